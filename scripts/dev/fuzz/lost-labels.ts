import { splitIntoBlocks } from '../../../extract/blocks/split.ts';
import type { Random } from '../misprints/kinds.ts';
import { below } from './mutations.ts';

/** Both count from zero. */
export interface LabelPlace {
  line: number;
  column: number;
}

/** None of these makes another legible label, which nothing could tell from a true one. */
export const LABEL_LOSSES: Record<string, (label: string, random: Random) => string> = {
  deleted: () => '',
  'cut short': (label, random) => label.slice(0, below(label.length, random)).replace(/\S+$/, ''),
  garbled: (label, random) => label.replace(/[a-z]/gi, (letter) => (random() < 0.2 ? '~' : letter)),
};

const HEADINGS = new Set(['annex', 'heading', 'caption', 'figure']);
const HEAD_ROWS = 4;

export function headingsIn(lines: string[]): LabelPlace[] {
  return splitIntoBlocks(lines)
    .filter(({ kind }) => HEADINGS.has(kind))
    .map(({ lines: [first] }) => ({ line: first.number - 1, column: 0 }));
}

/** The cells with letters in the head and the first column of each table. */
export function tableLabelsIn(lines: string[]): LabelPlace[] {
  return splitIntoBlocks(lines)
    .flatMap((block) => (block.kind === 'table' ? [...block.rows.entries()] : []))
    .flatMap(([row, { line, cells }]) =>
      cells.flatMap((cell, column) =>
        /[a-z]/i.test(cell) && (row < HEAD_ROWS || column === 0) ? { line: line.number - 1, column } : [],
      ),
    );
}
