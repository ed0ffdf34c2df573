import { inputsOf } from '../../schema/expression/tree.ts';
import type { Formula, FormulaRecipe, Source } from '../../schema/types.generated.ts';
import { blockSource } from '../blocks/block.ts';
import type { Block } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import { parseEquations, REFERENCE } from './equation.ts';
import type { ParsedEquation } from './equation.ts';
import { knownInput } from './input-catalogue.ts';
import { withSymbolsMended } from './recipes.ts';
import type { RecipesFor } from './recipes.ts';
import type { Section } from './sections.ts';
import { INLINE_LATEX, quoteStretch } from './notes.ts';
import { resistedForce } from './symbols.ts';
import { DENSITY_FACTOR } from './typed-equations.ts';

/** An equation in its place in the text. */
export interface Statement extends ParsedEquation {
  /** Null for what defines nothing: a legend, a range, a label. */
  role: Formula['role'] | null;
  block: Block;
  source: Source;
  recipes: FormulaRecipe[];
}

export const DESIGN_VALUE = /^[FR]_(?:(\d(?:_\d)?)_|i_)?R?d$/;
const ARITHMETIC = /=.{0,80}(?:\\cdot|\\times|\\frac|\/)|\\sum/;

function roleOf({ results: [result], reading }: ParsedEquation, recipes: FormulaRecipe[]): Statement['role'] {
  const symbols = reading ? inputsOf(reading) : [];
  if (!result) return symbols.some((name) => name.startsWith('F_')) ? 'combination' : null;
  if (recipes.some(({ tabulated }) => tabulated)) return 'part';
  if (resistedForce(result) || recipes.some(({ results }) => results?.[result]?.forces)) {
    return reading?.kind === 'input' ? null : 'capacity';
  }
  if (result === 'k_dens') return 'density';
  if (result.startsWith('DeltaF_')) return 'added-load';
  if (DESIGN_VALUE.test(result)) return 'design';
  if (symbols.includes('k_modi')) return 'partial-factor';
  return reading && reading.kind !== 'input' ? 'part' : null;
}

function displayed(extraction: Extraction, block: Block, recipes: FormulaRecipe[]): Statement[] {
  const below = extraction.blocks[block.index + 1];
  const setBelow = below?.kind === 'note' && below.text.length < 12 && quote(extraction, below, REFERENCE);
  return parseEquations(withSymbolsMended(extraction, recipes, block.text)).map((equation) => ({
    ...equation,
    reference: equation.reference ?? (setBelow ? (setBelow.match[1] ?? null) : null),
    role: roleOf(equation, recipes),
    block,
    source: blockSource(block),
    recipes,
  }));
}

/** Sentences hold many equations that define nothing, so only these kinds are taken from them. */
function countsInSentence({ results: [result], reading }: ParsedEquation, role: Statement['role']): boolean {
  if (role === 'capacity' || (role === 'density' && reading)) return true;
  if (reading?.kind !== 'binary') return false;
  if (role === 'combination') return reading.operator === '+';
  return role === 'part' && [result ?? '', ...inputsOf(reading)].every(knownInput);
}

function inSentence(
  extraction: Extraction,
  block: Block,
  recipes: FormulaRecipe[],
  capacities: boolean,
): Statement[] {
  return [...block.text.matchAll(INLINE_LATEX)].flatMap(({ 0: span, index }) => {
    if (!(capacities ? /=|\\sum/ : ARITHMETIC).test(span)) return [];
    return parseEquations(withSymbolsMended(extraction, recipes, span)).flatMap((equation) => {
      const role = roleOf(equation, recipes);
      if (!countsInSentence(equation, role) || (role === 'capacity' && !capacities)) return [];
      return { ...equation, role, block, recipes, source: quoteStretch(extraction, block, index, span) };
    });
  });
}

function densityFactorIn(extraction: Extraction, block: Block): Statement[] {
  const found = quote(extraction, block, DENSITY_FACTOR);
  if (!found) return [];
  return parseEquations(`k_{dens} = ${found.match.groups?.factor}`).map((equation) => ({
    ...equation,
    role: 'density',
    block,
    recipes: [],
    source: found.source,
  }));
}

/** The formulas of a section that no other reader has taken, in order. */
export function statementsOf(extraction: Extraction, section: Section, recipesFor: RecipesFor): Statement[] {
  const display = section.blocks
    .filter((block) => block.kind === 'formula' && !extraction.outcomes.has(block))
    .flatMap((block) => displayed(extraction, block, recipesFor(block)));
  const capacities = display.some(({ role }) => role === 'capacity');
  const inline = section.blocks
    .filter(({ kind }) => kind === 'note')
    .flatMap((block) =>
      block.text.includes('$')
        ? inSentence(extraction, block, recipesFor(block), capacities)
        : densityFactorIn(extraction, block),
    );
  return [...display, ...inline].sort((a, b) => a.block.index - b.block.index);
}
