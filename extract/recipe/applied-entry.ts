import { ExpressionError } from '../../schema/expression/parse.ts';
import { inputsOf } from '../../schema/expression/tree.ts';
import type { TableRecipe } from '../../schema/types.generated.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { captionTitle } from '../blocks/captions.ts';
import { blocksBeside, quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import type { Grid } from '../grid/grid.ts';
import { layOut, readingOf } from './laid-out-grid.ts';

/** A table's entry with the printed numbers that it quotes filled in, and the grid that it lays out. */
export interface AppliedEntry {
  entry: TableRecipe;
  grid?: Grid;
  /** The table that the grid has taken in. */
  next?: Block;
  /** Why the entry no longer holds as it was written. */
  faults: string[];
  gridFault?: string;
}

const wordingOf = (words: string): RegExp =>
  new RegExp(
    words
      .replace(/[.*+?^${}()|[\]\\/]/g, '\\$&')
      .replace(/\s+/g, '\\s*')
      .replaceAll('#', '(\\d+(?:[.,]\\d+)?)'),
    'i',
  );

function applied(extraction: Extraction, block: TableBlock, written: TableRecipe): AppliedEntry {
  const below = blocksBeside(extraction.blocks, block, 1);
  const around = [...blocksBeside(extraction.blocks, block, -1), ...below].sort(
    (a, b) => Math.abs(a.index - block.index) - Math.abs(b.index - block.index),
  );
  const faults: string[] = [];
  const numbers = (written.quotes ?? []).flatMap((words) => {
    const place = around.find(({ text }) => wordingOf(words).test(text));
    if (!place) faults.push(`The recipe rests on the words "${words}", which the annex no longer has.`);
    return (
      (place && quote(extraction, place, wordingOf(words))?.match.slice(1)) ??
      words.match(/#/g)?.map(() => 'null') ??
      []
    );
  });
  const filled = (text: string): string =>
    text.replace(/\$(\d)/g, (_, serial) => numbers[serial - 1]?.replace(',', '.') ?? 'null');
  const { formula } = written;
  const entry = {
    ...written,
    formula:
      typeof formula === 'object'
        ? Object.fromEntries(Object.entries(formula).map(([force, own]) => [force, filled(own)]))
        : formula && filled(formula),
  };
  namesInFormula(entry.formula);
  const [first, ...rest] = block.rows;
  if (!written.grid || !first) return { entry, faults };
  const next = written.withNext && below.find(({ kind }) => kind === 'table');
  const rows = [first, ...rest, ...(next?.kind === 'table' ? next.rows : [])] as const;
  const { grid, omits } = layOut(
    written.grid.map(filled),
    rows,
    block.caption ? captionTitle(block.caption) : '',
  );
  if (omits === written.omits) return { entry, grid, next, faults };
  return {
    entry,
    grid,
    next,
    faults,
    gridFault: `The text that the recipe's grid leaves out has changed. If the grid still holds, set "omits: ${omits}".`,
  };
}

/** The names that an entry's formulas take. */
export const namesInFormula = (formula: TableRecipe['formula']): string[] =>
  (typeof formula === 'string' ? [formula] : Object.values(formula ?? {})).flatMap((own) =>
    inputsOf(readingOf(own)),
  );

export function applyEntry(extraction: Extraction, block: TableBlock, written: TableRecipe): AppliedEntry {
  try {
    return applied(extraction, block, written);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return {
      entry: { ...written, formula: undefined },
      faults: [`An expression of the recipe cannot be read: ${error.message}.`],
    };
  }
}
