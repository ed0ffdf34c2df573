import { printExpression } from '../../schema/expression/print.ts';
import { binary, inputsOf } from '../../schema/expression/tree.ts';
import type { FormulaRecipe, Source } from '../../schema/types.generated.ts';
import { blockSource, sourceOf } from '../blocks/block.ts';
import type { Block } from '../blocks/block.ts';
import { quoteAmong } from '../blocks/quote.ts';
import { figure } from '../cells/figure.ts';
import { bracketsIn } from '../vocabulary/mentions.ts';
import type { Extraction } from '../extraction.ts';
import { boltClausesIn, hasUnreadClause } from './bolt-clauses.ts';
import type { BoltClause } from './bolt-clauses.ts';
import { fromRecipe, withSymbolsMended } from './recipes.ts';
import type { RecipesFor } from './recipes.ts';
import { addFormula, GARBLED, setOutcome, uniqueIds, unknownSymbolIn } from './records.ts';
import type { Section } from './sections.ts';
import { INLINE_LATEX, quoteStretch } from './notes.ts';

type SourcedBoltClause = BoltClause & { source: Source };

const MENTIONS_LOAD = /F\}?_\{?\d|G_k|R_\{\d,d/;
const IN_SENTENCE = new RegExp(
  String.raw`(?:(?:axial|lateral|shear|tension) force of )?${INLINE_LATEX.source}|M_\{[xyz],[^{}]*\}=[^\s$]+|R_\{bolt[^{}]*\} ?≥ ?[^$;…]*[^\s$;….]`,
  'g',
);
/** The converter took a column of equations for a table. */
const EQUATION_ROWS = /^R ?_\{[^{}]+\} =\t/;

function loadsIn(extraction: Extraction, block: Block, recipes: FormulaRecipe[]): SourcedBoltClause[] {
  const read = (text: string, source: () => Source): SourcedBoltClause[] =>
    boltClausesIn(withSymbolsMended(extraction, recipes, text)).map((clause) => ({
      ...clause,
      source: source(),
    }));
  if (block.kind === 'formula') return read(block.text, () => blockSource(block));
  if (block.kind === 'table') {
    const rows = EQUATION_ROWS.test(block.text) ? block.rows : [];
    return rows.flatMap(({ line }) => read(line.text, () => sourceOf([line], line.text)));
  }
  return [...block.text.matchAll(IN_SENTENCE)]
    .filter(([span]) => MENTIONS_LOAD.test(span))
    .flatMap(({ 0: span, index }) => read(span, () => quoteStretch(extraction, block, index, span)));
}

function whyWithheld({ reading }: BoltClause): string {
  return inputsOf(reading).some((name) => name.startsWith('R'))
    ? `The bolt load is printed as ${printExpression(reading)}, a multiple of the resistance and not of the load.`
    : 'The factor is garbled.';
}

function addBoltFactors(
  extraction: Extraction,
  section: Section,
  load: SourcedBoltClause,
  brackets: number | null,
): void {
  const { action, bolt = null, factor, source } = load;
  for (const product of section.products) {
    for (const force of load.forces) {
      extraction.boltFactors.push({
        id: [product, brackets && `${brackets}x`, force, action, bolt].filter(Boolean).join(':'),
        product,
        brackets,
        pattern: null,
        force,
        action,
        bolt,
        variant: [],
        expression: factor && printExpression(factor),
        unit: action.startsWith('moment') ? 'mm' : '1',
        ...(factor ? { status: 'read' } : { status: 'unreadable', reason: whyWithheld(load) }),
        source,
      });
    }
  }
}

function addLoad(
  extraction: Extraction,
  section: Section,
  load: SourcedBoltClause,
  brackets: number | null,
  isHalved: boolean,
): void {
  const { action, forces, reading, factor, source } = load;
  addBoltFactors(extraction, section, load, brackets);
  if (factor && brackets === 1 && isHalved) {
    addBoltFactors(extraction, section, { ...load, factor: binary('/', factor, figure('2')) }, 2);
  }
  if (factor || unknownSymbolIn(reading)) return;
  const id = ['bolt-load', section.name, ...forces, action].join(':');
  const scope = { products: section.products, forces };
  addFormula(extraction, reading, { id, role: 'bolt-load', unit: 'kN', scope, source });
}

/** Reads the loads on the anchorage that a product annex prints as formulas. They are for the table above them. */
export function readBoltLoads(extraction: Extraction, section: Section, recipesFor: RecipesFor): void {
  const [firstFactor, firstFormula] = [extraction.boltFactors.length, extraction.formulas.length];
  const isHalved = (block: Block): boolean =>
    fromRecipe(extraction, recipesFor(block), ({ sharedByPair }) => sharedByPair) ?? false;
  let counted: number | undefined;
  section.blocks.forEach((block) => {
    const countedAbove = counted;
    if (block.kind === 'table') counted = bracketsIn(block.text.slice(0, 200))[0] ?? counted;
    if (!MENTIONS_LOAD.test(block.text) || extraction.outcomes.has(block)) return;
    const recipes = recipesFor(block);
    const loads = loadsIn(extraction, block, recipes);
    if (loads.length === 0) return;

    const brackets = fromRecipe(extraction, recipes, ({ anyBrackets }) => anyBrackets)
      ? undefined
      : (fromRecipe(extraction, recipes, ({ keys }) => keys?.brackets) ?? countedAbove);
    const [, number, group] =
      quoteAmong(extraction, [block], /bolt (\d):|(first row|bolt group|both.{1,3}bolts)/)?.match ?? [];
    const bolt = number ?? group?.replace(/\W+/, ' ');
    for (const load of loads)
      addLoad(extraction, section, { ...load, bolt: load.bolt ?? bolt }, brackets ?? null, isHalved(block));
    const isPartial =
      block.kind === 'formula' && hasUnreadClause(withSymbolsMended(extraction, recipes, block.text));
    setOutcome(
      extraction,
      block,
      isPartial ? { outcome: 'unreadable', reason: GARBLED } : { outcome: 'extracted' },
    );
  });
  const uniqueId = uniqueIds();
  for (const added of [
    ...extraction.boltFactors.slice(firstFactor),
    ...extraction.formulas.slice(firstFormula),
  ]) {
    added.id = uniqueId(added.id);
  }
}
