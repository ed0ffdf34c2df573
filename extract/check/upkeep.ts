import type { Acknowledgement, Finding } from '../../schema/types.generated.ts';
import { foldSpace } from '../cells/glyphs.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';
import { isUnanswered } from '../recipe/table-entries.ts';

/** Reports the entries of the recipe that match no text, or change nothing. */
export function checkRecipe(extraction: Extraction): void {
  const { tables = [], formulas = [], conditions = [], directions = [], facts = [] } = extraction.recipe;
  for (const [list, entries] of Object.entries({ tables, formulas, conditions, directions, facts })) {
    for (const entry of entries) {
      const use = extraction.recipeUse.get(entry) ?? 'stale';
      if (
        use === 'needed' ||
        extraction.recipe.inherited?.has(entry) ||
        (list === 'tables' && isUnanswered(entry))
      )
        continue;
      const annex = 'annex' in entry && entry.annex ? [entry.annex] : [];
      const problem = use === 'stale' ? 'matches no text, or more than one place' : 'changes nothing';
      addFinding(extraction, [list, ...annex, foldSpace(entry.contains ?? '')].join(':'), {
        rule: `${use}-recipe`,
        severity: 'upkeep',
        message: `The recipe's entry under ${list} ${annex.map((name) => `for annex ${name} `).join('')}that quotes "${entry.contains}" ${problem}.`,
      });
    }
  }
}

/** Two findings of one rule about one subject are told apart by their order. */
export function makeIdsUnique(findings: readonly Finding[]): void {
  const counts = new Map<string, number>();
  for (const finding of findings) {
    const count = (counts.get(finding.id) ?? 0) + 1;
    counts.set(finding.id, count);
    if (count > 1) finding.id += `:${count}`;
  }
}

function whyNotApplied(finding: Finding | undefined, printed: string | null): string | undefined {
  if (!finding) return 'there is no such finding';
  if (finding.severity === 'upkeep') return 'mend or remove the entry that it is about instead';
  if (finding.state !== 'open') return `it is already ${finding.state}`;
  const same = foldSpace(finding.printed ?? '') === foldSpace(printed ?? '');
  return same ? undefined : `it was for "${printed}", and the text now has "${finding.printed}"`;
}

/** An acknowledgement holds only for the text that it was written for. */
export function applyAcknowledgements(
  extraction: Extraction,
  acknowledgements: readonly Acknowledgement[],
): void {
  const byId = new Map(extraction.findings.map((finding) => [finding.id, finding]));
  for (const { reason, findings } of acknowledgements) {
    for (const [id, printed] of Object.entries(findings)) {
      const finding = byId.get(id);
      const problem = whyNotApplied(finding, printed);
      if (problem) {
        const message = `The acknowledgement of ${id} is not applied: ${problem}.`;
        addFinding(extraction, id, { rule: 'stale-acknowledgement', severity: 'upkeep', message });
      } else if (finding) Object.assign(finding, { state: 'acknowledged', note: reason });
    }
  }
}
