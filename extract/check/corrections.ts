import { ExpressionError, parseExpression } from '../../schema/expression/parse.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { inputsOf, nodesOf, rewrite } from '../../schema/expression/tree.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Correction } from '../../schema/types.generated.ts';
import { figure } from '../cells/figure.ts';
import type { Cell, Reading } from '../cells/figure.ts';
import { foldSpace } from '../cells/glyphs.ts';
import { addFinding, startExtraction } from '../extraction.ts';
import type { Draft, Extraction } from '../extraction.ts';
import { about, addCellFindings } from './cell-findings.ts';
import { judge } from './judge.ts';
import type { Judgement } from './judge.ts';
import { verdictOn } from './status.ts';
import type { Verdict } from './status.ts';
import { witnessesOf } from './witnesses.ts';

/** A cell as a correction reads it. */
interface Corrected extends Cell {
  correction: Correction;
  printed: Reading;
}

const TABLE_INPUTS = ['b', 'e', 'f', 'kmod'];

export const isCorrected = (cell: Cell): cell is Corrected => 'correction' in cell;

function parseReading({ reading }: Correction, ofProduct: () => readonly Draft[]): Reading | string {
  try {
    const tree = parseExpression(String(reading));
    const isKnown = (name: string): boolean =>
      TABLE_INPUTS.includes(name) || ofProduct().some(({ cell }) => inputsOf(cell.reading).includes(name));
    const inputs = inputsOf(tree);
    const unknown = inputs.find((name) => !isKnown(name));
    if (unknown) return `its reading uses "${unknown}", which is no input of this product's tables`;
    if (tree.kind === 'null' || (inputs.length === 0 && (tree.kind !== 'number' || tree.value === 0))) {
      return 'its reading is neither a positive number nor a formula with an input';
    }
    return rewrite(tree, (node) =>
      node.kind === 'number' ? figure(String(node.value)) : undefined,
    ) as Reading;
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return `its reading is no expression (${error.message}); write decimals with a point`;
  }
}

function refuse(
  extraction: Extraction,
  { capacity, printed }: Correction,
  rule: string,
  problem: string,
): void {
  const message = `The correction of ${capacity} is not applied: ${problem}.`;
  addFinding(extraction, capacity, {
    rule: `${rule}-correction`,
    severity: 'upkeep',
    message,
    printed: printed || null,
  });
}

/** The new reading of each cell that a correction still matches. */
function match(extraction: Extraction, drafts: Draft[], corrections: Correction[]): Map<Cell, Corrected> {
  const ids = new Set(corrections.map(({ capacity }) => capacity));
  const byId = groupBy(
    drafts.filter(({ id }) => ids.has(id)),
    ({ id }) => id,
  );
  let byProduct: Map<string, Draft[]> | undefined;
  const draftsOf = (product: string): Draft[] =>
    (byProduct ??= groupBy(drafts, (draft) => draft.product)).get(product) ?? [];
  const matched = new Map<Cell, Corrected>();
  for (const correction of corrections) {
    // Two cells under the same keys are told apart by their text.
    const named = byId.get(correction.capacity);
    const draft =
      named?.find(({ cell }) => foldSpace(cell.source.raw) === foldSpace(correction.printed)) ?? named?.[0];
    if (!draft) {
      refuse(extraction, correction, 'stale', 'there is no such capacity');
      continue;
    }
    const { cell, product } = draft;
    const reading = parseReading(correction, () => draftsOf(product));
    const raw = foldSpace(cell.source.raw);
    if (raw !== foldSpace(correction.printed))
      refuse(extraction, correction, 'stale', `the cell now says "${raw}"`);
    else if (typeof reading === 'string') refuse(extraction, correction, 'invalid', reading);
    else if (matched.has(cell))
      refuse(extraction, correction, 'needless', 'an earlier entry corrects the same cell');
    else matched.set(cell, { reading, source: cell.source, correction, printed: cell.reading });
  }
  return matched;
}

/** Judges the cells as printed, which tells whether each correction is needed and which findings it settles. */
function keepNeeded(extraction: Extraction, drafts: Draft[], matched: Map<Cell, Corrected>): void {
  const related = witnessesOf(matched, drafts, extraction.tables);
  const asPrinted = judge([...new Map(related.map((draft) => [draft.id, draft])).values()]);
  const scratch = startExtraction([]);
  addCellFindings(scratch, { ...asPrinted, oddities: [] }, (cell) => !matched.has(cell));
  const findings = groupBy(scratch.findings, ({ sources }) => sources[0]);
  for (const entry of asPrinted.sheet.entries.filter(({ cell }) => matched.has(cell))) {
    const corrected = matched.get(entry.cell) as Corrected;
    if (verdictOn(entry).expression === printExpression(corrected.reading)) {
      refuse(extraction, corrected.correction, 'needless', 'the cell is read that way without it');
      matched.delete(entry.cell);
      continue;
    }
    for (const finding of findings.get(entry.cell.source) ?? []) {
      extraction.findings.push({ ...finding, state: 'settled', note: corrected.correction.reason });
    }
  }
}

/** The drafts with their corrected cells in place, so that the rules compare the other cells with those. */
export function applyCorrections(extraction: Extraction, corrections: Correction[]): Draft[] {
  const { drafts } = extraction;
  if (corrections.length === 0) return drafts;
  const matched = match(extraction, drafts, corrections);
  keepNeeded(extraction, drafts, matched);
  return drafts.map((draft) => {
    const cell = matched.get(draft.cell);
    return cell ? { ...draft, cell } : draft;
  });
}

/** A correction is served whatever the rules say, but a slip of the pen in it must not pass unseen. */
export function reportContradictedCorrections(extraction: Extraction, { sheet }: Judgement): void {
  for (const entry of sheet.entries.filter(({ cell }) => isCorrected(cell))) {
    const fault = entry.slots.find((slot) => slot.fault)?.fault;
    if (!fault) continue;
    addFinding(extraction, entry.drafts[0].id, {
      rule: 'correction-contradicted',
      severity: 'oddity',
      message: `The corrected reading is served, but the document does not bear it out. ${fault.message}`,
      ...about([entry]),
      printed: printExpression(entry.cell.reading),
    });
  }
}

export function correctedVerdict({ reading, printed, correction: { reason, evidence } }: Corrected): Verdict {
  const partial = nodesOf(reading).some(({ kind }) => kind === 'null');
  return {
    value: reading.kind === 'number' ? reading.value : null,
    expression: printExpression(reading),
    status: partial ? 'partial' : 'repaired',
    reason: partial ? 'Corrected, with a piece that is lost or withheld.' : 'Corrected.',
    ...(printed.kind !== 'null' && { printed: printExpression(printed) }),
    correction: { reason, evidence },
  };
}
