import { createHash } from 'node:crypto';
import { sourceOf } from '../blocks/block.ts';
import type { Row } from '../blocks/block.ts';
import { withSpans } from '../grid/grid.ts';
import type { GridCell } from '../grid/grid.ts';

const ROWS = /^rows (\d+)(?:-(\d+))?(?:: (.*))?$/;
const REFERENCE = /\{([A-Z])(\d*)(?:-([A-Z])(\d*))?(?:([:#])(\d+))?\}/g;
const PIECES = { ':': /\S+/g, '#': /\d+(?:[.,]\d+)?/g };

const columnOf = (letter: string): number => letter.charCodeAt(0) - 'A'.charCodeAt(0);
const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

export interface LaidOut {
  rows: GridCell[][];
  /** The hash of the printed text that no cell refers to. */
  omits: string;
}

/** The grid that a recipe lays out from the printed rows. A cell that refers to none is a label, and never a value. */
export function layOut(lines: readonly string[], printed: readonly Row[]): LaidOut {
  const rest = printed.map(({ cells }) => [...cells]);

  function take(row: number, column: number, kind?: string, serial?: string): string {
    const [text = '', left] = [printed[row]?.cells[column], rest[row]];
    const pieces = kind ? PIECES[kind as keyof typeof PIECES] : undefined;
    let count = 0;
    if (left)
      left[column] = pieces
        ? (left[column] ?? '').replace(pieces, (piece) => (++count === Number(serial) ? '0' : piece))
        : '';
    return pieces ? (text.match(pieces)?.[Number(serial) - 1] ?? '') : text.trim();
  }

  function cellOf(template: string, ownRow: number): GridCell {
    const taken: { row: number; raw: string }[] = [];
    const text = template.replace(
      REFERENCE,
      (_, letter: string, row: string, endLetter = letter, endRow = row, kind?: string, serial?: string) => {
        const parts = between(Number(row || ownRow), Number(endRow || ownRow)).flatMap((number) =>
          between(columnOf(letter), columnOf(endLetter)).map((column) => ({
            row: number - 1,
            raw: take(number - 1, column, kind, serial),
          })),
        );
        const printedParts = parts.filter(({ raw }) => raw);
        taken.push(...(printedParts.length > 0 ? printedParts : parts));
        return printedParts.map(({ raw }) => raw).join(' ');
      },
    );
    const rows = taken.map(({ row }) => row).sort((a, b) => a - b);
    const [first, last] = [rows[0] ?? 0, rows.at(-1) ?? 0].map(
      (row) => (printed[row] ?? (printed[0] as Row)).line,
    );
    const raw = taken.map((part) => part.raw).join('\n');
    return {
      text: text.trim(),
      source: sourceOf([first ?? (printed[0] as Row).line, last ?? (printed[0] as Row).line], raw),
      isTyped: taken.length === 0,
    };
  }

  const rows = lines.flatMap((line) => {
    const [, first, last = first, template] = ROWS.exec(line) ?? [];
    const numbers = first ? between(Number(first), Math.min(Number(last), printed.length)) : [1];
    return numbers.map((number) => {
      const whole =
        printed[number - 1]?.cells.map((_, column) => `{${String.fromCharCode(65 + column)}}`) ?? [];
      const templates = first ? (template?.split('|') ?? whole) : line.split('|');
      return templates.map((own) => cellOf(own.trim(), number));
    });
  });
  const omitted = rest
    .map((cells) =>
      cells
        .join('|')
        .replace(/\s|\|+$/g, '')
        .toLowerCase(),
    )
    .join('\n');
  // The letter keeps YAML from taking it for a number.
  return {
    rows: withSpans(rows),
    omits: `h${createHash('sha256').update(omitted).digest('hex').slice(0, 11)}`,
  };
}
