import { NO_VALUE } from '../../schema/expression/tree.ts';
import type { Scope } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import { TOO_LARGE } from '../cells/reading-size.ts';
import type { Extraction, Outcome } from '../extraction.ts';
import type { Keys } from '../records/drafts.ts';
import { reportModifiedHeading } from './basis.ts';
import { addFormulaCapacities, addTabulatedCapacity, resultKeys } from './capacities.ts';
import { coefficientOf, readConstants, sectionTable } from './constants.ts';
import { isZeroCapacity, definitionsOf } from './definitions.ts';
import type { Definition } from './definitions.ts';
import { MAX_SUBSTITUTIONS, glossaryOf } from './meanings.ts';
import type { Glossary } from './meanings.ts';
import { fromRecipe } from './recipes.ts';
import { addFormula, setOutcome, uniqueIds, unknownSymbol } from './records.ts';
import type { Section } from './sections.ts';
import { statedKeys } from './stated-keys.ts';
import type { Statement } from './statements.ts';
import { statesKilonewtons } from './units.ts';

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

function tabulatedSymbols({ extraction }: Glossary, { recipes }: Definition): string[] {
  return fromRecipe(extraction, recipes, ({ tabulated }) => tabulated) ?? [];
}

/** A formula that uses an unreadable one is unreadable too. */
function whyUnreadable(
  glossary: Glossary,
  definition: Definition,
  seen = new Set<Definition>(),
): string | undefined {
  if (definition.lost) return definition.lost;
  if (seen.add(definition).size > MAX_SUBSTITUTIONS) return TOO_LARGE;
  for (const [name, meaning] of glossary.meaningsIn(definition)) {
    if (meaning.kind === 'unknown' && !tabulatedSymbols(glossary, definition).includes(name))
      return unknownSymbol(name);
    if (
      meaning.kind === 'formula' &&
      !seen.has(meaning.definition) &&
      whyUnreadable(glossary, meaning.definition, seen)
    ) {
      return `It uses ${name}, which could not be read.`;
    }
  }
  return undefined;
}

function record(glossary: Glossary, definition: Definition, products: string[]): void {
  const { id, reference, reading, results, unit, source } = definition;
  const uses: string[] = [];
  const constants = new Set<string>();
  const defined: string[] = [];
  for (const [name, meaning] of glossary.meaningsIn(definition)) {
    if (meaning.kind === 'input' && !tabulatedSymbols(glossary, definition).includes(name)) continue;
    defined.push(name);
    if (meaning.kind === 'formula') uses.push(meaning.definition.id);
    else constants.add(meaning.kind === 'constant' ? meaning.symbol : name);
  }
  const role = definition.role ?? 'part';
  const scope = scopeOf(glossary.extraction, definition, products);
  const fields = {
    id,
    reference,
    role,
    symbol: results[0],
    unit,
    uses,
    constants: [...constants],
    scope,
    source,
  };
  addFormula(glossary.extraction, reading ?? NO_VALUE, fields, defined);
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
  let hasUnit: boolean | undefined;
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
    if (symbols) continue;
    hasUnit ??= statesKilonewtons(extraction, section);
    if (hasUnit && addTabulatedCapacity(extraction, table, constant, keys)) continue;
    const reason = 'The text does not show which capacity or constant it gives, or in which unit.';
    setOutcome(extraction, block, { outcome: 'unreadable', reason, table: table.id });
  }
}

/** Records a section's capacity formulas, their parts and their constants, and adds the capacities that they give. */
export function readDefinitions(extraction: Extraction, section: Section, statements: Statement[]): void {
  const givesCapacities = statements.some(({ role }) => role === 'capacity');
  const stated = givesCapacities ? statedKeys(extraction, section) : new Map<Block, Keys>();
  const constants = givesCapacities ? readConstants(extraction, section, statements) : [];
  const definitions = definitionsOf(extraction, section, statements, stated);
  const glossary = glossaryOf(extraction, givesCapacities ? section.blocks : [], definitions, constants);
  const tabulated = [...new Set(constants.flatMap((constant) => constant.products ?? []))];
  const products = section.products.length > 0 ? section.products : tabulated;
  for (const definition of products.length === 0 ? definitions : []) {
    if (definition.role === 'capacity')
      definition.lost ??= 'The text does not show which products it is for.';
  }

  for (const definition of definitions) {
    const reason = whyUnreadable(glossary, definition);
    if (!reason) record(glossary, definition, products);
    const outcome: Outcome = reason ? { outcome: 'unreadable', reason } : { outcome: 'extracted' };
    for (const block of definition.blocks) {
      const table =
        givesCapacities && block.kind === 'formula' ? sectionTable(extraction, section, block).id : undefined;
      setOutcome(extraction, block, { ...outcome, table });
    }
    if (definition.role !== 'capacity' || definition.isException || isZeroCapacity(definition)) continue;
    // Of a sentence, the table's sources keep only the formula.
    const table = sectionTable(extraction, section, { ...definition.block, text: definition.source.raw });
    addFormulaCapacities(glossary, table, definition, products);
  }
  if (!section.isProductAnnex) addTabulated(glossary, section, stated);
  if (givesCapacities) reportModifiedHeading(extraction, section);
}
