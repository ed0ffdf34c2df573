import { referenceOf } from '../../dataset/catalogue.ts';
import { AGES } from '../../dataset/diff/compute/pairing.ts';
import type { Diff } from '../../schema/types.generated.ts';
import { count } from '../output/terminal.ts';
import type { DiffSection, ShownEntry } from './outline.ts';

const MOST_SERIOUS = 8;
const MOST_STALE = 5;

export const diffTitleOf = ({ summary }: Diff): string =>
  `${referenceOf(summary.old)} → ${referenceOf(summary.new)}`;

/** The whole diff in a line. */
export function totalsOf({ summary, entries }: Diff): string {
  const open = entries.filter(({ reduces }) => reduces).length;
  const found = summary.total
    ? `${count(entries.length, 'change')} to ${count(summary.total, 'record')}; ${open || 'none'} ${open > 1 ? 'need' : 'needs'} a sign-off`
    : 'No changes';
  return `${found}. ${count(summary.capacitiesCompared, 'capacity is', 'capacities are')} in both issues.`;
}

/** A section's title, and how many of its entries fail the gate where its name does not say so. */
export function countOf({ group, title, entries }: DiffSection): string {
  const open = entries.filter(({ reduces }) => reduces).length;
  const goesWithoutSaying = open === (group === 'reduction' || group === 'possible' ? entries.length : 0);
  return goesWithoutSaying ? title : `${title}: ${open} to sign off`;
}

/** The greatest falls in print, then withdrawals and possible reductions. None if the whole diff is as short. */
export function mostSerious(sections: DiffSection[]): ShownEntry[] {
  if (sections.flatMap(({ entries }) => entries).length <= MOST_SERIOUS) return [];
  return sections
    .filter(({ group }) => group === 'reduction' || group === 'possible')
    .flatMap(({ entries }) =>
      entries.toSorted((a, b) => Math.min(a.percent ?? 0, 0) - Math.min(b.percent ?? 0, 0)),
    )
    .filter(({ reduces }) => reduces)
    .slice(0, MOST_SERIOUS);
}

export const staleNotes = ({ summary: { stale = [] } }: Diff): string[] =>
  stale.map(
    ({ fingerprint, reason }) =>
      `The sign-off ${fingerprint} is stale: no change has it. Its reason: ${reason}`,
  );

/** What the comparison could not see, and the first sign-offs that fit nothing. */
export function diffNotesOf(diff: Diff): string[] {
  const stale = staleNotes(diff);
  const others = diff.summary.stale?.slice(MOST_STALE).map(({ fingerprint }) => fingerprint) ?? [];
  return [
    ...diff.summary.notes,
    ...stale.slice(0, MOST_STALE),
    ...(others.length > 0 ? [`Also stale: ${others.join(', ')}.`] : []),
  ];
}

/** What was compared, and by which version. */
export function provenanceOf({ summary: { inputs, tool } }: Diff): [label: string, text: string][] {
  if (!inputs || !tool) return [];
  return [
    ...AGES.map((age): [string, string] => [
      age === 'old' ? 'Old' : 'New',
      `${inputs[age].name}, SHA-256 ${inputs[age].sha256}`,
    ]),
    ['By', tool],
  ];
}
