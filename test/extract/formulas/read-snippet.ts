import { splitIntoBlocks } from '../../../extract/blocks/split.ts';
import { startExtraction } from '../../../extract/extraction.ts';
import { readFormulas } from '../../../extract/formulas/read-formulas.ts';
import { ledgerOf } from '../../../extract/ledger.ts';
import { compileExpression } from '../../../schema/expression/compile.ts';
import { printExpression } from '../../../schema/expression/print.ts';

export const tex = String.raw;

/** Reads a few lines for the named products. `|` stands for a tab. */
export function readSnippet(
  products: string[],
  text: string,
  { annex = null, recipe = [], unit = 'Capacities in kN.' }: any = {},
) {
  const lines = text
    .replace(/^ *## .*:$/gm, `$&\n\n${unit}`)
    .split('\n')
    .map((line) => line.trim().replaceAll('|', '\t'));
  const formulas = recipe.map((entry) => ({ reason: 'Made up.', ...entry }));
  const blocks = splitIntoBlocks(annex ? [`Annex ${annex}`, '', ...lines] : lines);
  const extraction = startExtraction(blocks, { formatVersion: 2, formulas });
  extraction.products = products.map((name) => ({ name, annex }) as any);
  readFormulas(extraction);

  const drafts = (keys = {}) =>
    extraction.drafts.filter((draft) =>
      Object.entries(keys).every(([key, value]) => `${draft[key]}` === `${value}`),
    );
  return {
    extraction,
    drafts,
    expressions: (keys = {}) => drafts(keys).map(({ cell }) => printExpression(cell.reading)),
    value: (keys, inputs) => compileExpression(drafts(keys)[0]!.cell.reading)(inputs),
    rules: (role: string) => extraction.formulas.filter((formula) => formula.role === role),
    outcomes: ledgerOf(extraction).map(({ outcome }) => outcome),
    recipeUse: formulas.map((entry) => extraction.recipeUse.get(entry)),
  };
}
