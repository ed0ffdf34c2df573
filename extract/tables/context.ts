import { groupBy } from '../../schema/group-by.ts';
import { memoised } from '../../schema/memoise.ts';
import { nameKey } from '../../schema/names.ts';
import type { Product, TableRecipe } from '../../schema/types.generated.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import { bracketsIn, connectionsIn, patternLabelIn } from '../cells/labels.ts';
import type { Extraction } from '../extraction.ts';
import { mergeKeys } from '../records/drafts.ts';
import type { Keys } from '../records/drafts.ts';
import { forceGroupsIn } from './force-heads.ts';
import { blocksBeside } from './keyed/surroundings.ts';

const productsByAnnex = new WeakMap<Extraction, Map<string | null, Product[]>>();

/** Tables are read when all products are known, so these are grouped once. */
export function productsOfAnnex(extraction: Extraction, block: Block): Product[] {
  const byAnnex = productsByAnnex.get(extraction) ?? groupBy(extraction.products, ({ annex }) => annex);
  productsByAnnex.set(extraction, byAnnex);
  return byAnnex.get(block.annex) ?? [];
}

const nameKeysIn = memoised((text) => new Set(text.split(/[\s;:()$]+|,(?!\d)|(?<=\d)(?=The)/).map(nameKey)));

/** The products of a list that a text names in full. */
export function productsIn(text: string, products: readonly Product[]): string[] {
  const words = nameKeysIn(text);
  return products.filter(({ name }) => words.has(nameKey(name))).map(({ name }) => name);
}

export const patternKeys = memoised((text): Keys => {
  const { name, ...label } = patternLabelIn(text);
  return { ...label, ...(name && { pattern: name }) };
});

function captionText(block: TableBlock): string {
  return (block.caption?.text ?? '').replace(/(D?\d+-\d+?a?)(?=[12] [Aa]ngle|[A-Z])/, '$1 ');
}

/** A caption can be parted from its number, and then is the line above the table.  */
function connectionsAbove(extraction: Extraction, block: TableBlock): string[] | undefined {
  const above = extraction.blocks[block.index - 1];
  const words =
    above?.kind === 'note' && quote(extraction, above, /(?:beam|post) to (?:beam|rigid support) connection/i);
  return words ? connectionsIn(words.match[0]) : undefined;
}

function titleToCompare(other: Block, block: TableBlock): string {
  if (other.kind === 'caption') return block.caption ? '' : other.text;
  if (other.kind !== 'table') return '';
  const forcesOf = ({ rows }: TableBlock): string =>
    rows
      .slice(1, 3)
      .flatMap(({ line }) => forceGroupsIn(line.text))
      .join();
  const isAlike = forcesOf(block) !== '' && forcesOf(other) === forcesOf(block);
  return isAlike ? (other.rows[0]?.line.text ?? '') : '';
}

/**
 * A table that names no product is for all of its annex. Not so where it names a further size of their series,
 * or lacks the caption or title by which the tables around it tell them apart.
 */
function unnamedProducts(extraction: Extraction, block: TableBlock, head: string): string[] {
  const ofAnnex = productsOfAnnex(extraction, block);
  const names = ofAnnex.map(({ name }) => name);
  if (names.length < 2) return names;
  const series = new Set(names.map((name) => /^[A-Z]*/.exec(name)?.[0]));
  const isFurtherSize = ([word = '', letters]: string[]): boolean =>
    series.has(letters) && !names.some((name) => name.startsWith(word));
  if ([...head.matchAll(/\b([A-Z]{2,})\d+/g)].some(isFurtherSize)) return [];

  const around = [...blocksBeside(extraction, block, -1), ...blocksBeside(extraction, block, 1)];
  const counts = around.map((other) => productsIn(titleToCompare(other, block), ofAnnex).length);
  return counts.some((count) => count > 0 && count < names.length) ? [] : names;
}

/** What a table's head and caption say of all its cells. The head wins, as captions are more often copied wrongly. */
export function tableKeys(extraction: Extraction, block: TableBlock, head: string): Keys {
  const caption = captionText(block);
  const ofAnnex = productsOfAnnex(extraction, block);
  const first = <T>(find: (text: string) => T[]): T[] | undefined => {
    const headed = find(head);
    const found = headed.length > 0 ? headed : find(caption);
    return found.length > 0 ? found : undefined;
  };
  const connections = first(connectionsIn) ?? connectionsAbove(extraction, block);
  const brackets = first(bracketsIn);
  const { pattern } = patternKeys(caption);
  return {
    products: first((text) => productsIn(text, ofAnnex)) ?? unnamedProducts(extraction, block, head),
    ...(connections && { connections }),
    ...(brackets?.length === 1 && { brackets: brackets[0] }),
    ...(pattern && { pattern }),
  };
}

/** Lays a recipe's keys over those read from the text, and notes whether that changed anything. */
export function withRecipe(
  extraction: Extraction,
  recipe: TableRecipe | undefined,
  read: Keys,
  place: { row?: number; column?: number } = {},
): Keys {
  if (!recipe) return read;
  const keys = mergeKeys(
    read,
    recipe.keys,
    recipe.rows?.[place.row ?? -1],
    recipe.columns?.[place.column ?? -1],
  );
  const { recipeUse } = extraction;
  if (recipeUse.get(recipe) !== 'needed' && JSON.stringify(keys) !== JSON.stringify(mergeKeys(read)))
    recipeUse.set(recipe, 'needed');
  return keys;
}
