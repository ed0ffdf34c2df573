import { namedIn } from '../../schema/names.ts';
import type { RecipeKeys } from '../../schema/types.generated.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { blocksBeside, quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import { bracketsIn, connectionsIn } from '../vocabulary/mentions.ts';
import { forceGroupsIn, patternKeys } from './labels.ts';

export const namesOfAnnex = ({ products }: Extraction, block: Block): string[] =>
  products.filter(({ annex }) => annex === block.annex).map(({ name }) => name);

/** A caption can be parted from its number, and then is the line above the table.  */
function connectionsAbove(extraction: Extraction, block: TableBlock): string[] | undefined {
  const above = extraction.blocks[block.index - 1];
  const words =
    above?.kind === 'note' && quote(extraction, above, /(?:beam|post) to (?:beam|rigid support) connection/i);
  return words ? connectionsIn(words.match[0]) : undefined;
}

const forcesOf = ({ rows }: TableBlock): string =>
  rows
    .slice(1, 3)
    .flatMap(({ line }) => forceGroupsIn(line.text))
    .join();

function titleToCompare(other: Block, block: TableBlock): string {
  if (other.kind === 'caption') return other.text;
  const isAlike = other.kind === 'table' && forcesOf(block) !== '' && forcesOf(other) === forcesOf(block);
  return isAlike ? (other.rows[0]?.line.text ?? '') : '';
}

/**
 * A table that names no product is for all of its annex. Not so where it names a further size of their series,
 * or lacks the caption or title by which the tables around it tell them apart.
 */
function unnamedProducts(extraction: Extraction, block: TableBlock, head: string, names: string[]): string[] {
  if (names.length < 2) return names;
  const series = new Set(names.map((name) => /^[A-Z]*/.exec(name)?.[0]));
  const isFurtherSize = ([word = '', letters]: string[]): boolean =>
    series.has(letters) && !names.some((name) => name.startsWith(word));
  if ([...head.matchAll(/\b([A-Z]{2,})\d+/g)].some(isFurtherSize)) return [];
  const around = [
    ...blocksBeside(extraction.blocks, block, -1),
    ...blocksBeside(extraction.blocks, block, 1),
  ];
  const counts = around.map((other) => namedIn(titleToCompare(other, block), names).length);
  return counts.some((count) => count > 0 && count < names.length) ? [] : names;
}

/** What a table's head and caption say of all its cells. The head wins, as captions are more often copied wrongly. */
export function tableKeys(extraction: Extraction, block: TableBlock, head: string): RecipeKeys {
  const caption = (block.caption?.text ?? '').replace(/(D?\d+-\d+?a?)(?=[12] [Aa]ngle|[A-Z])/, '$1 ');
  const names = namesOfAnnex(extraction, block);
  const first = <T>(find: (text: string) => T[]): T[] | undefined =>
    [head, caption].map((text) => find(text)).find(({ length }) => length > 0);
  const connections = first(connectionsIn) ?? connectionsAbove(extraction, block);
  const brackets = first(bracketsIn);
  const { pattern } = patternKeys(caption);
  return {
    products: first((text) => namedIn(text, names)) ?? unnamedProducts(extraction, block, head, names),
    ...(connections && { connections }),
    ...(brackets?.length === 1 && { brackets: brackets[0] }),
    ...(pattern && { pattern }),
  };
}
