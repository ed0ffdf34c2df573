import type { SentenceRecipe } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import type { Extraction } from '../extraction.ts';
import { hashOf, bareText } from './hash.ts';

const UNREAD_EQUATION = /^\[unread equation:/;

export const isUnreadEquation = ({ outcomes }: Extraction, block: Block): boolean =>
  block.kind === 'formula' ? outcomes.get(block)?.outcome === 'unreadable' : UNREAD_EQUATION.test(block.text);

export const hashesOf = ({ hash }: SentenceRecipe): string[] => [hash].flat();

const figuresIn = (text: string): string[] =>
  bareText(text.replace(/[_^]/g, ' ').replace(/\}\{/g, ' '))
    .replace(/(?<=\d),(?=\d)/g, '.')
    .match(/\d+(?:\.\d+)?/g) ?? [];

/** A recipe says how an equation's glyphs are arranged. Its figures have to be among them. */
function hasOnlyPrintedFigures(latex: string, glyphs: string): boolean {
  const printed = figuresIn(glyphs);
  return figuresIn(latex).every((figure) => printed.includes(figure));
}

/** Puts the recipe's LaTeX in the place of the equations that it names. */
export function applyEquationRecipes(extraction: Extraction): void {
  const entries = (extraction.recipe.sentences ?? []).filter(({ latex }) => latex);
  if (entries.length === 0) return;
  for (const block of extraction.blocks) {
    if (block.kind === 'table' || (block.kind !== 'formula' && !UNREAD_EQUATION.test(block.text))) continue;
    const hash = hashOf(block.text);
    const entry = entries.find(
      (candidate) => hashesOf(candidate).includes(hash) && (candidate.annex ?? block.annex) === block.annex,
    );
    if (!entry?.latex || !hasOnlyPrintedFigures(entry.latex, block.text)) continue;
    const text = `$$${entry.latex.replace(/^\$+|\$+$/g, '')}$$`;
    Object.assign(block, { kind: 'formula', text });
    extraction.recipeUse.set(entry, 'needed');
  }
}
