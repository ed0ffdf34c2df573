import { stringify } from 'yaml';
import { foldSpace } from '../../extract/cells/glyphs.ts';
import type { Acknowledgement, Correction, Finding, Issue } from '../../schema/types.generated.ts';

/** Only a recipe answers these. An acknowledgement or a correction would release no value. */
export const isNotUnderstood = ({ rule }: Finding): boolean =>
  rule === 'unexplained' || rule === 'unreviewed';

/**
 * Entries of corrections.yaml for the findings. What only a maintainer can say is left empty,
 * which the schema refuses: an expected value must not become a served one by being pasted.
 */
export function entriesToPaste(issue: Issue, findings: readonly Finding[]): string[] {
  const capacities = new Map(issue.capacities.map((capacity) => [capacity.id, capacity]));
  const corrections = new Map<string, Correction>();
  const acknowledgements: Acknowledgement[] = [];
  for (const { id, severity, state, records, printed } of findings.filter((one) => !isNotUnderstood(one))) {
    if (severity === 'upkeep' || state === 'settled') continue;
    if (state === 'open') acknowledgements.push({ reason: '', findings: { [id]: printed } });
    const capacity = severity === 'oddity' ? undefined : capacities.get(records[0] ?? '');
    if (!capacity || (capacity.expression !== null && capacity.status !== 'partial')) continue;

    const entry = {
      capacity: capacity.id,
      printed: foldSpace(capacity.source.raw),
      reading: '',
      reason: '',
      evidence: '',
    };
    corrections.set(capacity.id, entry);
  }
  const yaml = (lists: object): string =>
    stringify(lists, { lineWidth: 0, defaultStringType: 'QUOTE_SINGLE', defaultKeyType: 'PLAIN' });
  return [
    ...(findings.some(isNotUnderstood)
      ? [
          '# What is unexplained or unreviewed is answered in recipe.yaml, where "timber-eta add" drafts the questions.',
          '',
        ]
      : []),
    ...(corrections.size > 0
      ? [
          '# To serve a cell, fill in its entry and add it to corrections.yaml:',
          yaml({ corrections: [...corrections.values()] }),
        ]
      : []),
    ...(acknowledgements.length > 0
      ? [
          '# To accept a finding as it stands, give a reason and add it to corrections.yaml:',
          yaml({ acknowledgements }),
        ]
      : []),
  ];
}
