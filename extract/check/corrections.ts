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

export const isCorrected = (parsed: Cell): parsed is Corrected => 'correction' in parsed;

function parseReading({ reading }: Correction, ofProduct: () => readonly Draft[]): Reading | string {
  try {
    const tree = parseExpression(String(reading));
    const isKnown = (name: string): boolean =>
      TABLE_INPUTS.includes(name) ||
      ofProduct().some(({ cell: parsed }) => inputsOf(parsed.reading).includes(name));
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
      named?.find(({ cell: parsed }) => foldSpace(parsed.source.raw) === foldSpace(correction.printed)) ??
      named?.[0];
    if (!draft) {
      refuse(extraction, correction, 'stale', 'there is no such capacity');
      continue;
    }
    const { cell: parsed, product } = draft;
    const reading = parseReading(correction, () => draftsOf(product));
    const raw = foldSpace(parsed.source.raw);
    if (raw !== foldSpace(correction.printed))
      refuse(extraction, correction, 'stale', `the cell now says "${raw}"`);
    else if (typeof reading === 'string') refuse(extraction, correction, 'invalid', reading);
    else if (matched.has(parsed))
      refuse(extraction, correction, 'needless', 'an earlier entry corrects the same cell');
    else matched.set(parsed, { reading, source: parsed.source, correction, printed: parsed.reading });
  }
  return matched;
}

/** Judges the cells as printed, which tells whether each correction is needed and which findings it settles. */
function keepNeeded(extraction: Extraction, drafts: Draft[], matched: Map<Cell, Corrected>): void {
  const related = witnessesOf(matched, drafts, extraction.tables);
  const asPrinted = judge([...new Map(related.map((draft) => [draft.id, draft])).values()]);
  const scratch = startExtraction([]);
  addCellFindings(scratch, { ...asPrinted, oddities: [] }, (parsed) => !matched.has(parsed));
  const findings = groupBy(scratch.findings, ({ sources }) => sources[0]);
  for (const cell of asPrinted.checked.cells.filter(({ parsed }) => matched.has(parsed))) {
    const corrected = matched.get(cell.parsed) as Corrected;
    if (verdictOn(cell).expression === printExpression(corrected.reading)) {
      refuse(extraction, corrected.correction, 'needless', 'the cell is read that way without it');
      matched.delete(cell.parsed);
      continue;
    }
    for (const finding of findings.get(cell.parsed.source) ?? []) {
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
    const parsed = matched.get(draft.cell);
    return parsed ? { ...draft, cell: parsed } : draft;
  });
}

/** A correction is served whatever the rules say, but a slip of the pen in it must not pass unseen. */
export function reportContradictedCorrections(extraction: Extraction, { checked }: Judgement): void {
  for (const cell of checked.cells.filter(({ parsed }) => isCorrected(parsed))) {
    const fault = cell.figures.find((figure) => figure.fault)?.fault;
    if (!fault) continue;
    addFinding(extraction, cell.drafts[0].id, {
      rule: 'correction-contradicted',
      severity: 'oddity',
      message: `The corrected reading is served, but the document does not bear it out. ${fault.message}`,
      ...about([cell]),
      printed: printExpression(cell.parsed.reading),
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
