import { ExpressionError, parseExpression } from '../../schema/expression/parse.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { inputsOf, nodesOf, rewrite } from '../../schema/expression/tree.ts';
import type { Correction } from '../../schema/types.generated.ts';
import { figure } from '../cells/figure.ts';
import type { Cell, Reading } from '../cells/figure.ts';
import { addFinding } from '../extraction.ts';
import type { Draft, Extraction } from '../extraction.ts';
import { about, foldSpace } from './cell-findings.ts';
import { groupBy } from './group-by.ts';
import { judge } from './judge.ts';
import type { Verdict } from './status.ts';

type Verdicts = Map<Cell, Verdict>;

function parseReading({ reading }: Correction, knownInputs: Set<string>): Reading | string {
  try {
    const tree = parseExpression(String(reading));
    const unknown = inputsOf(tree).find((name) => !knownInputs.has(name));
    if (unknown) return `its reading uses "${unknown}", which is no input of this product's tables`;
    if (
      tree.kind === 'null' ||
      (inputsOf(tree).length === 0 && (tree.kind !== 'number' || tree.value === 0))
    ) {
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

function correctedVerdict({ reason, evidence }: Correction, cell: Cell, reading: Reading): Verdict {
  const partial = nodesOf(reading).some(({ kind }) => kind === 'null');
  return {
    value: reading.kind === 'number' ? reading.value : null,
    expression: printExpression(reading),
    status: partial ? 'partial' : 'repaired',
    reason: partial ? 'Corrected, but for a piece that is lost.' : 'Corrected.',
    ...(cell.reading.kind !== 'null' && { printed: printExpression(cell.reading) }),
    correction: { reason, evidence },
  };
}

/** A slip of the pen in a correction must not pass: the rules see it too, though it is served whatever they say. */
function checkCorrected(extraction: Extraction, drafts: Draft[], corrected: Map<Cell, Cell>): void {
  const products = new Set(drafts.filter(({ cell }) => corrected.has(cell)).map(({ product }) => product));
  const related = drafts.filter(({ product }) => products.has(product));
  const cells = new Set(corrected.values());
  for (const entry of judge(
    related.map((draft) => ({ ...draft, cell: corrected.get(draft.cell) ?? draft.cell })),
  ).sheet.entries) {
    const fault = cells.has(entry.cell) && entry.slots.find((slot) => slot.fault)?.fault;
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

function reportUpkeep(extraction: Extraction, correction: Correction, rule: string, problem: string): void {
  const { capacity, printed } = correction;
  const message = `The correction of ${capacity} is not applied: ${problem}.`;
  addFinding(extraction, capacity, { rule, severity: 'upkeep', message, printed: printed || null });
}

/** Replaces the verdict on each cell that a correction still matches, and settles the findings against that cell. */
export function applyCorrections(
  extraction: Extraction,
  drafts: Draft[],
  verdicts: Verdicts,
  corrections: Correction[],
): void {
  if (corrections.length === 0) return;
  const byId = new Map(drafts.map((draft) => [draft.id, draft]));
  const byProduct = groupBy(drafts, ({ product }) => product);
  const findings = groupBy(extraction.findings, ({ sources }) => sources[0]);
  const corrected = new Map<Cell, Cell>();
  for (const correction of corrections) {
    const refuse = (rule: string, problem: string): void =>
      reportUpkeep(extraction, correction, rule, problem);
    const draft = byId.get(correction.capacity);
    if (!draft) {
      refuse('stale-correction', 'there is no such capacity');
      continue;
    }
    const { cell, product } = draft;
    const inputs = new Set([
      'b',
      'e',
      'f',
      'kmod',
      ...(byProduct.get(product) ?? []).flatMap((other) => inputsOf(other.cell.reading)),
    ]);
    const reading = parseReading(correction, inputs);
    if (foldSpace(cell.source.raw) !== foldSpace(correction.printed)) {
      refuse('stale-correction', `the cell now says "${foldSpace(cell.source.raw)}"`);
    } else if (typeof reading === 'string') refuse('invalid-correction', reading);
    else if (corrected.has(cell)) refuse('needless-correction', 'an earlier entry corrects the same cell');
    else if (verdicts.get(cell)?.expression === printExpression(reading)) {
      refuse('needless-correction', 'the cell is read that way without it');
    } else {
      corrected.set(cell, { reading, source: cell.source });
      verdicts.set(cell, correctedVerdict(correction, cell, reading));
      for (const finding of findings.get(cell.source) ?? []) {
        if (finding.severity !== 'oddity')
          Object.assign(finding, { state: 'settled', note: correction.reason });
      }
    }
  }
  checkCorrected(extraction, drafts, corrected);
}
