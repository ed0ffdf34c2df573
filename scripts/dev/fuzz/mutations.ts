import { LIMITS } from '../../../extract/read/limits.ts';
import { pick } from '../misprints/kinds.ts';
import type { Random } from '../misprints/kinds.ts';

type TextMutation = (text: string, random: Random) => string;
/** Changes the lines in place, at or around one of them. */
type LineMutation = (lines: string[], at: number, random: Random) => unknown;

export const below = (limit: number, random: Random): number => Math.floor(random() * limit);

const SIGNS = [
  ...' \t0197,.:;-+/*^_=<>≤$\\{}()[]#|?·…abefkxARDM\f',
  ...['<u>', '</u>', '<b>', '**', '$$', '\\frac{', '\\left(', 'min ', 'max ', '0,0', '1,', '1 ', 'e-', 'R_{'],
  ...['Table D1-', 'Annex D', 'nailing ', ' and ', 'constructor', '__proto__'],
];
const NESTS = [['(', ')'], ['{', '}'], ['\\frac{1}{', '}'], ['min(', ';1)'], ['-', ''], ['', '+e'], ['2^', '']]; // prettier-ignore

const sign = (random: Random): string => pick(SIGNS, random) ?? '';
const spliced = (text: string, at: number, cut: number, added: string): string =>
  text.slice(0, at) + added + text.slice(at + cut);
const filling = (unit: string, text: string): string =>
  unit && unit.repeat(Math.max(0, LIMITS.lineLength - text.length) / unit.length);

/** What a converter does to a cell or a line. */
export const TEXT_DAMAGE: Record<string, TextMutation> = {
  'cut short': (text, random) => text.slice(0, below(text.length, random)),
  'start cut': (text, random) => text.slice(below(text.length, random)),
  doubled: (text) => `${text} ${text}`,
  'signs lost': (text, random) => spliced(text, below(text.length, random), 1 + below(3, random), ''),
  'sign misread': (text, random) => spliced(text, below(text.length, random), 1, sign(random)),
  'number misread': (text, random) =>
    text.replace(/\d+/g, (digits) =>
      random() < 0.4 ? (pick(['0', '1', '2', '99', '9'.repeat(400)], random) ?? '') : digits,
    ),
};

/** Text up to the longest line that is let in. */
export const TEXT_FLOODS: Record<string, TextMutation> = {
  'run of one sign': (text, random) =>
    spliced(text, below(text.length + 1, random), 0, filling(sign(random), text)),
  'part repeated': (text, random) => {
    const at = below(text.length, random);
    return spliced(text, at, 0, filling(text.slice(at, at + 1 + below(20, random)), text));
  },
  nested: (text, random) => {
    const [open = '', close = ''] = pick(NESTS, random) ?? [];
    const depth = pick([30, 95, 800], random) ?? 0;
    return open.repeat(depth) + text + close.repeat(depth);
  },
};

function inCells(change: (cells: string[], column: number, random: Random) => unknown): LineMutation {
  return (lines, at, random) => {
    const cells = (lines[at] ?? '').split('\t');
    change(cells, below(cells.length, random), random);
    lines[at] = cells.join('\t');
  };
}

function inOneCell(mutations: Record<string, TextMutation>): Record<string, LineMutation> {
  return Object.fromEntries(
    Object.entries(mutations).map(([name, mutate]) => [
      name,
      inCells((cells, column, random) => (cells[column] = mutate(cells[column] ?? '', random))),
    ]),
  );
}

const swap = (items: string[], at: number): unknown =>
  items.splice(at, 2, ...items.slice(at, at + 2).reverse());

export const DAMAGE: Record<string, LineMutation> = {
  ...inOneCell(TEXT_DAMAGE),
  'cell deleted': inCells((cells, column) => cells.splice(column, 1)),
  'cell doubled': inCells((cells, column) => cells.splice(column, 0, cells[column] ?? '')),
  'cells shifted': inCells((cells, column) => cells.splice(column, 0, '')),
  'cells swapped': inCells(swap),
  'lines swapped': swap,
  'lines joined': (lines, at) => lines.splice(at, 2, lines.slice(at, at + 2).join(' ')),
  'table parted': (lines, at) => lines.splice(at, 0, ''),
  'lines deleted': (lines, at, random) => lines.splice(at, 1 + below(2 ** below(7, random), random)),
  'lines doubled': (lines, at, random) =>
    lines.splice(at, 0, ...lines.slice(at, at + 1 + below(2 ** below(9, random), random))),
  'line from elsewhere': (lines, at, random) => lines.splice(at, 0, pick(lines, random) ?? ''),
};

const FLOOD_LINES = 4000;

function repeatLines(lines: string[], at: number, unit: string[], numbered: boolean): void {
  const copies = Array.from({ length: FLOOD_LINES / unit.length }, (_, copy) =>
    unit.map((line) => (numbered ? line.replace(/(?<=[-A-Z ])\d+(?![\d-])/, String(copy)) : line)),
  );
  lines.splice(at, 0, ...copies.flat());
}

/** Thousands of rows, columns, captions, figures or tables in one annex. */
export const FLOODS: Record<string, LineMutation> = {
  ...inOneCell(TEXT_FLOODS),
  'line repeated': (lines, at, random) => repeatLines(lines, at, lines.slice(at, at + 1), random() < 0.5),
  'lines repeated': (lines, at, random) =>
    repeatLines(lines, at, lines.slice(at, at + 2 + below(20, random)), random() < 0.5),
  'columns repeated': (lines, at) => {
    for (let row = Math.max(0, at - 10); row < Math.min(lines.length, at + 10); row++) {
      const line = lines[row] ?? '';
      if (line.includes('\t')) lines[row] = line + filling(line.slice(line.lastIndexOf('\t')), line);
    }
  },
};

/** One of some mutations, with its name. */
export function oneOf<Mutation>(mutations: Record<string, Mutation>, random: Random): [string, Mutation] {
  return pick(Object.entries(mutations), random) as [string, Mutation];
}
