import { printExpression } from '../../schema/expression/print.ts';
import { binary, NO_VALUE } from '../../schema/expression/tree.ts';
import type { Table } from '../../schema/types.generated.ts';
import { quoteAmong } from '../blocks/quote.ts';
import { figure } from '../cells/figure.ts';
import type { Cell } from '../cells/figure.ts';
import { reportDoubtfulReading } from '../doubtful-reading.ts';
import type { Extraction } from '../extraction.ts';
import { addCapacities, addSeries, mergeKeys } from '../records/drafts.ts';
import type { Keys } from '../records/drafts.ts';
import { formulaBasisOf } from './basis.ts';
import type { Constant } from './constant-table.ts';
import { nailingOfConstant } from './constants.ts';
import { withException } from './definitions.ts';
import type { Definition } from './definitions.ts';
import { expandDefinition, fits } from './meanings.ts';
import type { Choice, Glossary } from './meanings.ts';
import { fromRecipe } from './recipes.ts';
import { notesBeside } from './notes.ts';
import { resistedForce } from './symbols.ts';

function distinct<T>(values: (T | undefined)[]): (T | undefined)[] {
  const given = [...new Set(values)].filter((value) => value !== undefined);
  return given.length > 0 ? given : [undefined];
}

/** Every nailing and fastener that the section tabulates, and every duration that the formula's own constants have. */
function choicesFor(glossary: Glossary, definition: Definition, product: string): Choice[] {
  const rows = glossary.constants.filter(({ products }) => products?.includes(product) ?? true);
  const used = [...glossary.meaningsIn(definition).values()].flatMap((meaning) =>
    meaning.kind === 'constant' ? meaning.constants : [],
  );
  const durations = distinct(used.map(({ duration }) => duration));
  return distinct(rows.map(({ nails }) => nails))
    .flatMap((nails) =>
      distinct(rows.map((row) => row.fastener)).map((fastener) => ({ product, nails, fastener })),
    )
    .flatMap((choice) => durations.map((duration) => ({ ...choice, duration })))
    .filter((choice) => fits(definition.only, choice));
}

function cellOf(glossary: Glossary, definition: Definition, choice: Choice): Cell {
  const exception = glossary.definitions.find(
    ({ isException, results, only }) =>
      isException && results[0] === definition.results[0] && fits(only, { ...choice, duration: 'I' }),
  );
  const general = expandDefinition(glossary, definition, choice);
  const special = exception && expandDefinition(glossary, exception, choice);
  const { source, id: formula, unit } = definition;
  const lost = general.lost ?? special?.lost;
  if (lost) return { reading: NO_VALUE, source, lost };
  const reading = special ? withException(general.reading, special.reading) : general.reading;
  return { reading: unit === 'N' ? binary('/', reading, figure('1000')) : reading, source, formula };
}

function keysOf({ product, fastener, duration, nails }: Choice): Keys {
  return {
    products: [product],
    ...(fastener && { fasteners: [fastener] }),
    ...(duration && { duration }),
    ...(nails && { nailing: nailingOfConstant({ nails }) }),
  };
}

/** The keys of each result of a formula: R2 = R3 has two. */
export function resultKeys(extraction: Extraction, { results, recipes, keys }: Definition): Keys[] {
  return results.map((result) =>
    mergeKeys(
      keys,
      { forces: [resistedForce(result) ?? result] },
      fromRecipe(extraction, recipes, (entry) => entry.keys),
      fromRecipe(extraction, recipes, (entry) => entry.results?.[result]),
    ),
  );
}

export function addFormulaCapacities(
  glossary: Glossary,
  table: Table,
  definition: Definition,
  products: string[],
): void {
  const { extraction } = glossary;
  // Choices that the formula does not tell apart share a cell, so that they cannot confirm each other.
  const cells = new Map<string, Cell>();
  const results = resultKeys(extraction, definition);
  const known = extraction.drafts.length;
  for (const choice of products.flatMap((product) => choicesFor(glossary, definition, product))) {
    const filled = cellOf(glossary, definition, choice);
    const text = printExpression(filled.reading);
    const cell = cells.get(text) ?? filled;
    cells.set(text, cell);
    const basis = formulaBasisOf(extraction, definition, choice);
    for (const keys of results) {
      addCapacities(extraction, table, mergeKeys(keys, keysOf(choice)), cell, basis);
    }
  }
  for (const entry of definition.recipes)
    reportDoubtfulReading(extraction, entry, extraction.drafts.slice(known));
}

/** A table by load duration whose rows name no symbol holds the capacities that the line above it names. */
export function addTabulatedCapacity(
  extraction: Extraction,
  table: Table,
  constant: Constant,
  stated: Keys,
): boolean {
  const { block, value: reading, source } = constant;
  const above = notesBeside(extraction, block, -1).slice(0, 1);
  const named = quoteAmong(extraction, above, /R_\{\d,k\}(?:\$ +and +\$R_\{\d,k\})?/)?.match[0];
  if (!named || !constant.duration) return false;
  const forces = named.match(/\d/g)?.map((digit) => `F${digit}`);
  const cell = { reading, source, ...(reading.kind === 'null' && { lost: 'The figure is garbled.' }) };
  for (const product of constant.products ?? stated.products ?? []) {
    const keys = mergeKeys(stated, { forces }, keysOf({ ...constant, product }));
    addSeries(extraction, table, keys, [{ cell, duration: constant.duration, basis: 'modified' }]);
  }
  return true;
}
