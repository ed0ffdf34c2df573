import { createHash } from 'node:crypto';
import { parseExpression } from '../../schema/expression/parse.ts';
import { NO_VALUE, input, nodesOf, rewrite } from '../../schema/expression/tree.ts';
import { sourceOf } from '../blocks/block.ts';
import type { Row } from '../blocks/block.ts';
import { readCell } from '../cells/cell.ts';
import { figure } from '../cells/figure.ts';
import type { Cell, Reading } from '../cells/figure.ts';
import { withSpans } from '../grid/grid.ts';
import type { Grid, GridCell } from '../grid/grid.ts';

const ROWS = /^rows (\d+)-(\d+): (.*)$/;
const REFERENCE = /\{([A-Z])(\d*)(?:-([A-Z])(\d*)|(\^)|([:#])(\d+))?\}/g;
const PIECES: Readonly<Record<string, RegExp>> = { ':': /\S+/g, '#': /\d+(?:[.,]\d+)?/g };

const columnOf = (letter: string): number => letter.charCodeAt(0) - 'A'.charCodeAt(0);
const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

/** A recipe's expression, whose numbers are figures like any that is printed. */
export const readingOf = (expression: string): Reading =>
  rewrite(parseExpression(expression) as Reading, (node) =>
    node.kind === 'number' ? figure(String(node.value)) : undefined,
  );

/** `_0`, `_1` and so on in the expression stand for the texts. A single letter in those may be a term. */
function expressionCell(expression: string, texts: readonly string[]): Pick<Cell, 'reading' | 'lost'> {
  const parts = texts.map((text) => readCell(text, (word) => (word.length === 1 ? input(word) : undefined)));
  const reading = rewrite(readingOf(expression), (node) =>
    node.kind === 'input' && node.name.startsWith('_')
      ? parts[Number(node.name.slice(1))]?.reading
      : undefined,
  );
  const lost = parts.find((part) => part.lost)?.lost;
  if (lost) return { reading: NO_VALUE, lost };
  return nodesOf(reading).some(({ kind }) => kind === 'null')
    ? { reading, lost: 'A piece of the formula is garbled.' }
    : { reading };
}

/**
 * The grid that a recipe lays out from the printed rows, and the hash of the printed text that it leaves out.
 * A cell that refers to no printed one is a label, and never a value.
 */
export function layOut(
  lines: readonly string[],
  printed: readonly [Row, ...Row[]],
  printedCaption: string,
): { grid: Grid; omits: string } {
  const used = new Map<string, Set<string>>();
  const known = new Map<string, GridCell>();

  function take(row: number, column: number, piece?: string): string {
    const text = printed[row]?.cells[column] ?? '';
    used.set(`${row},${column}`, (used.get(`${row},${column}`) ?? new Set<string>()).add(piece ?? 'all'));
    return piece
      ? (text.match(PIECES[piece.charAt(0)] as RegExp)?.[Number(piece.slice(1)) - 1] ?? '')
      : text.trim();
  }

  function cellOf(template: string, ownRow: number): GridCell {
    const taken: { row: number; column: number }[] = [];
    const texts: string[] = [];
    const isExpression = template.startsWith('=');
    const text = template.replace(
      REFERENCE,
      (
        _,
        letter: string,
        row: string,
        endLetter = letter,
        endRow = row,
        above?: string,
        kind?: string,
        serial?: string,
      ) => {
        const [first, last] = [Number(row || ownRow) - 1, Number(endRow || ownRow) - 1];
        const filled =
          above && printed.findLastIndex(({ cells }, index) => index <= first && cells[columnOf(letter)]);
        const parts = (typeof filled === 'number' ? [filled] : between(first, last)).flatMap((index) =>
          between(columnOf(letter), columnOf(endLetter)).map((column) => ({
            row: index,
            column,
            raw: take(index, column, kind && kind + serial),
          })),
        );
        const printedParts = parts.filter(({ raw }) => raw);
        taken.push(...(printedParts.length > 0 ? printedParts : parts.slice(0, 1)));
        texts.push(printedParts.map(({ raw }) => raw).join(' '));
        return isExpression ? `_${texts.length - 1}` : (texts.at(-1) as string);
      },
    );
    const [first, last] = [Math.min, Math.max].map(
      (end) => (printed[end(...taken.map(({ row }) => row))] ?? printed[0]).line,
    );
    const raws = new Map(
      taken.map(({ row, column }) => [`${row},${column}`, printed[row]?.cells[column] ?? '']),
    );
    const source = sourceOf(
      [first ?? printed[0].line, last ?? printed[0].line],
      [...raws.values()].join('\n'),
    );
    const cell: GridCell = { text: isExpression ? '' : text.trim(), source, isTyped: taken.length === 0 };
    if (isExpression) cell.value = { ...expressionCell(text.slice(1), texts), source };
    // A printed cell that is referred to twice in the same way is one merged cell.
    const place = template.replace(/\{[A-Z](?=[}:#-])/g, `$&${ownRow}`);
    if (cell.isTyped || template.includes('^}')) return cell;
    return known.get(place) ?? (known.set(place, cell).get(place) as GridCell);
  }

  const caption = lines.find((line) => line.startsWith('caption:'))?.slice('caption:'.length);
  const rows = lines
    .filter((line) => !line.startsWith('caption:'))
    .flatMap((line) => {
      const [, first = '1', last = '1', template = line] = ROWS.exec(line) ?? [];
      return between(Number(first), Math.min(Number(last), printed.length)).map((row) =>
        template.split('|').map((own) => cellOf(own.trim(), row)),
      );
    });
  const omitted = printed.map(({ cells }, row) =>
    cells
      .map((text, column) => {
        const pieces = used.get(`${row},${column}`) ?? new Set();
        const without = (rest: string, kind: string): string => {
          let count = 0;
          return rest.replace(PIECES[kind] as RegExp, (piece) =>
            pieces.has(`${kind}${++count}`) ? '0' : piece,
          );
        };
        return pieces.has('all') ? '' : without(without(text, '#'), ':');
      })
      .join('|')
      .replace(/\|+$/, ''),
  );
  const hashed = [caption === undefined ? '' : printedCaption, ...omitted]
    .join('/')
    .replace(/\s/g, '')
    .replaceAll(',', '.')
    .toLowerCase();
  // The letter keeps YAML from taking the hash for a number.
  const omits = `h${createHash('sha256').update(hashed).digest('hex').slice(0, 11)}`;
  return {
    grid: { caption: caption ?? printedCaption, rows: withSpans(rows), hasSpans: true, isRepaired: true },
    omits,
  };
}
