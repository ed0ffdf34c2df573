import { ExpressionError, parseExpression } from '../../schema/expression/parse.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { inputsOf, rewrite } from '../../schema/expression/tree.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Correction } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { figure, figuresOf } from '../cells/figure.ts';
import type { Cell, Reading } from '../cells/figure.ts';
import { foldSpace } from '../cells/glyphs.ts';
import { addFinding } from '../extraction.ts';
import type { Draft, Extraction } from '../extraction.ts';
import { changedTables } from './carried-corrections.ts';
import type { LoadedCorrections } from './carried-corrections.ts';
import { about } from './cell-findings.ts';
import type { Judgement } from './judge.ts';
import { isReference, withReferences } from './references.ts';
import { isCorrected } from './corrected-cell.ts';
import type { CorrectedCell } from './corrected-cell.ts';

const TABLE_INPUTS = ['b', 'e', 'f', 'kmod'];

function parseReading({ reading }: Correction, ofProduct: () => readonly Draft[]): Reading | string {
  try {
    const tree = parseExpression(String(reading));
    const isKnown = (name: string): boolean =>
      TABLE_INPUTS.includes(name) ||
      isReference(name) ||
      ofProduct().some(({ cell }) => inputsOf(cell.reading).includes(name));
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
function match(
  extraction: Extraction,
  drafts: Draft[],
  corrections: Correction[],
  changed: ReadonlySet<string>,
): Map<Cell, CorrectedCell> {
  const ids = new Set(corrections.map(({ capacity }) => capacity));
  const byId = groupBy(
    drafts.filter(({ id }) => ids.has(id)),
    ({ id }) => id,
  );
  let byProduct: Map<string, Draft[]> | undefined;
  const draftsOf = (product: string): Draft[] =>
    (byProduct ??= groupBy(drafts, (draft) => draft.product)).get(product) ?? [];
  const matched = new Map<Cell, CorrectedCell>();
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
    else if (changed.has(draft.table))
      refuse(
        extraction,
        correction,
        'stale',
        `table ${draft.table} differs from the one that it was written for`,
      );
    else if (typeof reading === 'string') refuse(extraction, correction, 'invalid', reading);
    else if (matched.has(cell))
      refuse(extraction, correction, 'needless', 'an earlier entry corrects the same cell');
    else matched.set(cell, { reading, source: cell.source, correction, printed: cell.reading });
  }
  return matched;
}

/** What a correction settles: the damage that the reader saw, or else a fault that only the maintainer did. */
function addSettled(extraction: Extraction, drafts: [Draft, ...Draft[]], corrected: CorrectedCell): void {
  const [{ id, table, cell }] = drafts;
  const isDamaged = cell.lost !== undefined || figuresOf(cell.reading).some(({ doubt }) => doubt);
  addFinding(extraction, id, {
    ...(isDamaged
      ? { rule: 'damaged-cell', severity: 'gap', message: 'The text of the cell is damaged.' }
      : { rule: 'corrected-cell', severity: 'contradiction', message: 'The cell is misprinted or misread.' }),
    table,
    products: unique(drafts.map(({ product }) => product)),
    records: unique(drafts.map((draft) => draft.id)),
    sources: [cell.source],
    printed: isDamaged ? foldSpace(cell.source.raw) || null : printExpression(cell.reading),
    state: 'settled',
    note: corrected.correction.reason,
  });
}

/** The drafts with their corrected cells in place, so that the rules compare the other cells with those. */
export function applyCorrections(extraction: Extraction, loaded?: LoadedCorrections): Draft[] {
  const corrections = loaded?.corrections ?? [];
  const { drafts } = extraction;
  if (corrections.length === 0) return drafts;
  const matched = match(extraction, drafts, corrections, changedTables(extraction, loaded));
  const touched = drafts.filter(({ cell }) => matched.has(cell));
  const corrected = new Map<Draft, CorrectedCell>();
  for (const [printed, sharing] of groupBy(touched, ({ cell }) => cell)) {
    const cell = matched.get(printed) as CorrectedCell;
    addSettled(extraction, sharing, cell);
    for (const [draft, filled] of withReferences(cell, sharing, drafts)) corrected.set(draft, filled);
  }
  return drafts.map((draft) => {
    const cell = corrected.get(draft);
    return cell ? { ...draft, cell } : draft;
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
