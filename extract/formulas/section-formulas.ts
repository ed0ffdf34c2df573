import type { Scope } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import type { Extraction, Outcome } from '../extraction.ts';
import type { Keys } from '../tables/drafts.ts';
import { reportModifiedHeading } from './basis.ts';
import { addFormulaCapacities, addTabulatedCapacity, resultKeys } from './capacities.ts';
import { coefficientOf, readConstants, sectionTable } from './constants.ts';
import { definitionsOf } from './definitions.ts';
import type { Definition } from './definitions.ts';
import { glossaryOf } from './meanings.ts';
import type { Glossary } from './meanings.ts';
import { fromRecipe } from './recipes.ts';
import { addFormula, GARBLED, setOutcome, uniqueIds, unknownSymbol, unknownSymbolIn } from './records.ts';
import type { Section } from './sections.ts';
import { statedKeys } from './sentences.ts';
import type { Statement } from './statements.ts';

function scopeOf(extraction: Extraction, definition: Definition, products: string[]): Scope {
  const keys = definition.role === 'capacity' ? resultKeys(extraction, definition) : [];
  const { brackets, variant } = keys[0] ?? {};
  return {
    ...(products.length > 0 && { products: definition.only.products ?? products }),
    ...(brackets && { brackets: [brackets] }),
    ...(keys.length > 0 && { forces: keys.flatMap(({ forces = [] }) => forces) }),
    ...(variant && { variants: variant }),
  };
}

/** Adds the formula's record, or gives the reason why there is none. */
function record(glossary: Glossary, definition: Definition, products: string[]): string | undefined {
  const { extraction } = glossary;
  const { id, reference, reading, results, unit, source, lost, recipes } = definition;
  if (!reading || lost) return lost ?? GARBLED;
  const meanings = [...glossary.meaningsIn(definition)];
  const tabulated = fromRecipe(extraction, recipes, (entry) => entry.tabulated) ?? [];
  const given = meanings.filter(([, { kind }]) => kind !== 'input' && kind !== 'unknown');
  const defined = [...tabulated, ...given.map(([name]) => name)];
  const unknown = unknownSymbolIn(reading, defined);
  if (unknown) return unknownSymbol(unknown);
  const uses = given.flatMap(([, meaning]) => (meaning.kind === 'formula' ? meaning.definition.id : []));
  const fromTables = given.flatMap(([name, meaning]) => {
    if (meaning.kind === 'formula') return [];
    return meaning.kind === 'constant' ? meaning.symbol : name;
  });
  const constants = [...new Set([...fromTables, ...tabulated])];
  const role = definition.role ?? 'part';
  const scope = scopeOf(extraction, definition, products);
  const fields = { id, reference, role, symbol: results[0], unit, uses, constants, scope, source };
  addFormula(extraction, reading, fields, defined);
  return undefined;
}

/** A table's figures are coefficients where it names their symbol, and capacities otherwise. */
function addTabulated(glossary: Glossary, section: Section, stated: ReadonlyMap<Block, Keys>): void {
  const { extraction, definitions, constants } = glossary;
  const users = new Map<string, string | undefined>();
  for (const definition of definitions.toReversed()) {
    for (const meaning of glossary.meaningsIn(definition).values()) {
      if (meaning.kind === 'constant')
        users.set(`${meaning.block.index} ${meaning.symbol}`, definition.results[0]);
    }
  }
  const uniqueId = uniqueIds();
  for (const constant of constants) {
    const { block, symbols } = constant;
    const table = sectionTable(extraction, section, block);
    for (const symbol of symbols ?? []) {
      const coefficient = coefficientOf(
        constant,
        symbol,
        table,
        section,
        users.get(`${block.index} ${symbol}`),
      );
      extraction.coefficients.push({ ...coefficient, id: uniqueId(coefficient.id) });
      table.products = [...new Set([...table.products, ...coefficient.products])];
    }
    const keys = { products: section.products, ...stated.get(block) };
    if (symbols || addTabulatedCapacity(extraction, table, constant, keys)) continue;
    const reason = 'The text does not show which capacity or constant it gives.';
    setOutcome(extraction, block, { outcome: 'unreadable', reason, table: table.id });
  }
}

/** A force for which the ETA prints 0 has no capacity. */
const declaresNothing = ({ reading }: Definition): boolean =>
  reading?.kind === 'number' && reading.value === 0;

/** Records a section's capacity formulas, their parts and their constants, and adds the capacities that they give. */
export function readDefinitions(extraction: Extraction, section: Section, statements: Statement[]): void {
  const givesCapacities = statements.some(({ role }) => role === 'capacity');
  const stated = givesCapacities ? statedKeys(extraction, section) : new Map<Block, Keys>();
  const constants = givesCapacities ? readConstants(extraction, section, statements) : [];
  const definitions = definitionsOf(extraction, section, statements, stated);
  const glossary = glossaryOf(extraction, givesCapacities ? section.blocks : [], definitions, constants);
  const tabulated = [...new Set(constants.flatMap((constant) => constant.products ?? []))];
  const products = section.products.length > 0 ? section.products : tabulated;

  for (const definition of definitions) {
    const isCapacity = definition.role === 'capacity';
    if (isCapacity && products.length === 0)
      definition.lost ??= 'The text does not show which products it is for.';
    const reason = record(glossary, definition, products);
    const outcome: Outcome = reason ? { outcome: 'unreadable', reason } : { outcome: 'extracted' };
    for (const block of definition.blocks) {
      const table =
        givesCapacities && block.kind === 'formula' ? sectionTable(extraction, section, block).id : undefined;
      setOutcome(extraction, block, { ...outcome, table });
    }
    if (!isCapacity || definition.isException || declaresNothing(definition)) continue;
    // Of a sentence, the table's sources keep only the formula.
    const table = sectionTable(extraction, section, { ...definition.block, text: definition.source.raw });
    addFormulaCapacities(glossary, table, definition, products);
  }
  if (!section.isProductAnnex) addTabulated(glossary, section, stated);
  if (givesCapacities) reportModifiedHeading(extraction, section);
}
