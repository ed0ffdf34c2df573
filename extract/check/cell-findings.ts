import { compileExpression } from '../../schema/expression/compile.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Finding } from '../../schema/types.generated.ts';
import type { Cell } from '../cells/figure.ts';
import { foldSpace } from '../cells/glyphs.ts';
import { addFinding } from '../extraction.ts';
import type { Draft, Extraction } from '../extraction.ts';
import { withValues } from './entries.ts';
import type { Entry, Slot } from './entries.ts';
import type { Judgement } from './judge.ts';
import { expectedOf, lossOf, repairOf } from './status.ts';
import { isIntact } from './withhold.ts';

/** Tells the cells whose faults are reported in another way. */
type Exemption = (cell: Cell) => boolean;

/** The fields of a finding that say which cells it is about. */
export function about(
  entries: [Entry, ...Entry[]],
): Pick<Finding, 'table' | 'products' | 'records' | 'sources'> {
  const distinct = [...new Set(entries)];
  const drafts: Draft[] = [];
  distinct.forEach((entry) => drafts.push(...entry.drafts));
  return {
    table: entries[0].drafts[0].table,
    products: [...new Set(drafts.map(({ product }) => product))],
    records: [...new Set(drafts.map(({ id }) => id))],
    sources: distinct.map(({ cell }) => cell.source),
  };
}

/** Whether the term of a figure gives more as printed than as expected. */
function isUnsafe(slot: Slot): boolean | null {
  const term = slot.entry.terms.find(({ slots }) => slots.includes(slot));
  if (!term || !slot.fault?.expected) return null;
  const printed = compileExpression(withValues(term.node, term.slots));
  const expected = compileExpression(withValues(term.node, [slot], ({ fault }) => fault?.expected));
  const inputs = [10, 200].map((e) => ({ b: 80, e, f: 50, kmod: 0.8 })).find((one) => expected(one) > 0);
  return inputs ? printed(inputs) > expected(inputs) : null;
}

function addContradictions(extraction: Extraction, { contradictions }: Judgement, isExempt: Exemption): void {
  const blamed = contradictions.flatMap(({ rule, message, suspects }) =>
    suspects.map(({ slot }) => ({ rule, message, slot })),
  );
  for (const [entry, ofEntry] of groupBy(blamed, ({ slot }) => slot.entry)) {
    if (isExempt(entry.cell)) continue;
    for (const [rule, faults] of groupBy(ofEntry, (fault) => fault.rule)) {
      const sides = faults.map(({ slot }) => isUnsafe(slot));
      addFinding(extraction, entry.drafts[0].id, {
        rule,
        severity: 'contradiction',
        message: [...new Set(faults.map(({ message }) => message))].join(' '),
        ...about([entry]),
        printed: printExpression(entry.cell.reading),
        expected: expectedOf(entry) ?? null,
        unsafe: sides.includes(true) || (sides.includes(null) ? null : false),
      });
    }
  }
}

function addOddities(extraction: Extraction, { oddities }: Judgement): void {
  const subjectOf = ({ drafts: [{ product, connection, brackets, force }] }: Entry): string =>
    [product, connection, brackets && `${brackets}x`, force].filter(Boolean).join(':');
  for (const group of groupBy(oddities, ({ rule, entries }) => rule + subjectOf(entries[0])).values()) {
    const [{ rule, message, entries }] = group;
    const sides = group.map(({ high }) => high && high.length > 0);
    addFinding(extraction, subjectOf(entries[0]), {
      rule,
      severity: 'oddity',
      message,
      ...about([entries[0], ...group.flatMap((oddity) => oddity.entries)]),
      printed: [...new Set(group.map(({ printed }) => printed))].join('; '),
      unsafe: sides.includes(true) || (sides.includes(undefined) ? null : false),
    });
  }
}

function isDamaged(entry: Entry): boolean {
  if (entry.cell.lost || entry.slots.some(({ figure }) => figure.doubt)) return true;
  return !entry.plain && !isIntact(entry);
}

function addDamage(extraction: Extraction, entry: Entry): void {
  const loss = lossOf(entry);
  const repair = loss ? undefined : repairOf(entry);
  if (!loss && !repair) return;
  const finding = addFinding(extraction, entry.drafts[0].id, {
    rule: 'damaged-cell',
    severity: 'gap',
    message: loss ?? 'The text of the cell is damaged.',
    printed: foldSpace(entry.cell.source.raw) || null,
  });
  Object.assign(finding, about([entry]), repair && { state: 'settled', note: repair });
}

/** One finding for each cell at fault and each damaged cell, and one for the oddities of each connection and force. */
export function addCellFindings(extraction: Extraction, judgement: Judgement, isExempt: Exemption): void {
  addContradictions(extraction, judgement, isExempt);
  addOddities(extraction, judgement);
  for (const entry of judgement.sheet.entries.filter((one) => !isExempt(one.cell) && isDamaged(one)))
    addDamage(extraction, entry);
}
