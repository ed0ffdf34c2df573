import { binary, call, inputsOf, NO_VALUE, nodesOf } from '../../../schema/expression/tree.ts';
import type { Line, Row } from '../../blocks/block.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell, Figure, Reading } from '../../cells/figure.ts';
import type { Keys } from '../../records/drafts.ts';
import { cellOn, DASH } from './entries.ts';
import { textOf } from './head.ts';
import { interpolated, joinedCell } from './interpolation.ts';
import { fastenersIn, forcesIn, patternsIn, productsOf } from './key-words.ts';
import { lowestOf, positiveRange, readTerm, tidy } from './printed-value.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';

/** One row's share of a tall cell, which the converter spread over a few narrow columns. */
interface Strip {
  line: Line;
  texts: string[];
}

const opensBand = ({ cells }: Row): boolean => cells.filter((cell) => cell === 'min of:').length > 1;
const isLeaf = ({ kind }: Reading): boolean => kind === 'number' || kind === 'input';

/** A semicolon ends a cell only where the list in it runs on into the next. */
function cellsOf({ cells }: Row): string[] {
  const texts = cells.map(tidy);
  return texts.map((text, index) => (texts[index - 1]?.endsWith(';') ? '' : text));
}

/** The text stands in the strip's last column, unless it is cut or has slipped to the left. */
function termOf({ line, texts }: Strip): Cell | null {
  const [left = '', own = ''] = ['', ...texts].slice(-2);
  const candidates = own
    ? [own, left + own, left.slice(0, -1) + own]
    : texts.filter((text) => /\([^()]*\)/.test(text));
  if (candidates.length === 0 || /^min/.test(own)) return null;
  const raw = candidates.find((text) => readTerm(text)) ?? own;
  return cellOn(line, raw, readTerm(raw));
}

function isDenominator({ reading }: Cell): boolean {
  const names = inputsOf(reading);
  return names.includes('e') || (names.includes('kmod') && nodesOf(reading).find(isLeaf)?.kind === 'input');
}

/** A wider member never carries less, so a formula that divides by `b` has its brackets in the wrong place. */
function dividesByWidth(reading: Reading): boolean {
  return nodesOf(reading).some(
    (node) => node.kind === 'binary' && node.operator === '/' && inputsOf(node.right).includes('b'),
  );
}

/** A fraction whose numerator is lost leaves the list sound where its denominator is not positive. */
function readList(strips: Strip[]): Cell {
  const parts = strips.flatMap((strip) => termOf(strip) ?? []);
  const terms: Reading[] = [];
  const lostRanges: Reading[] = [];
  parts.forEach((part, index) => {
    if (index > 0 && isDenominator(part)) return;
    const next = parts[index + 1];
    const below = next && isDenominator(next) ? next.reading : undefined;
    const lacksDenominator = !below && part.source.raw.includes('<u>');
    const isLost = part.lost || lacksDenominator || dividesByWidth(part.reading);
    if (isLost) lostRanges.push((below && positiveRange(below)) ?? { kind: 'true' });
    else terms.push(below ? binary('/', part.reading, below) : part.reading);
  });
  const lowest = lowestOf(terms);
  if (lostRanges.length === 0) return joinedCell(lowest, parts);
  const sound =
    lowest.kind === 'call' && lowest.name === 'cases' ? lowest.args : [{ kind: 'true' } as const, lowest];
  const isWhollyLost = terms.length === 0 || lostRanges.some(({ kind }) => kind === 'true');
  const reading = isWhollyLost
    ? NO_VALUE
    : call<Figure>('cases', [...sound, ...lostRanges.flatMap((range) => [range, NO_VALUE])]);
  return {
    ...joinedCell(reading, parts),
    lost: 'A term of the list is garbled, or has its brackets misplaced.',
  };
}

/** Under `e=`, each row has an e and its value. */
function readPoints(strips: Strip[]): Cell {
  const points = strips.flatMap(({ line, texts }) => {
    const [e = '', value = '', ...rest] = texts.filter(Boolean);
    const cell = cellOn(line, [value, ...rest].join('\t'), rest.length === 0 ? readTerm(value) : null);
    return /^\d+$/.test(e) ? [{ at: figure(e), cell }] : [];
  });
  return interpolated('e', points);
}

function readTallCell(strips: Strip[]): Cell | null {
  const [top] = strips;
  if (!top) return null;
  if (top.texts.includes('e=')) return readPoints(strips);
  if (top.texts.some((text) => text.startsWith('min'))) return readList(strips);
  const [only, another] = strips.filter(({ texts }) => texts.some(Boolean));
  const text = only?.texts.join('') ?? '';
  if (DASH.test(text)) return null;
  return cellOn((only ?? top).line, text || top.line.text, another ? null : readTerm(text));
}

/** `index` is the cell that holds a column's label; the column takes in the unlabelled cells before it. */
function readBand(sheet: Sheet, rows: Row[], columns: { keys: Keys; index: number }[]): void {
  const band = rows.map((row) => ({ line: row.line, cells: cellsOf(row) }));
  let from = columns[0]?.index ?? 0;
  const labels = band.flatMap(({ cells }) => cells.slice(0, from));
  const own = { products: productsOf(labels, sheet.products), ...patternsIn(labels.join(' '))[0] };
  columns.forEach(({ keys, index }, column) => {
    const places = Array.from({ length: index + 1 - from }, (_, offset) => from + offset);
    const strips = band.map(({ line, cells }) => ({
      line,
      texts: places.map((place) => cells[place] ?? ''),
    }));
    const cell = readTallCell(strips);
    if (cell) addCell(sheet, { ...own, ...keys }, cell, { column });
    from = index + 1;
  });
}

/** Each product has a band of rows, in which a cell is a number, a stacked "min of" list or a list over e. */
export const stackedMinima = sheetLayout('stacked-minima', ({ rows }) => {
  const starts = rows.flatMap((row, index) => (opensBand(row) ? [index] : []));
  if (starts.length < 2) return null;
  const headRows = rows.slice(0, starts[0]);
  const head = textOf(headRows);
  const forces = forcesIn(head);
  const sizes = (headRows.at(-1)?.cells ?? []).flatMap((cell, index) =>
    fastenersIn(cell).map((fastener) => ({ fastener, index })),
  );
  if (sizes.length === 0 || sizes.length % forces.length !== 0) return null;
  const columns = sizes.map(({ fastener, index }, column) => ({
    keys: { forces: forces[Math.floor((column * forces.length) / sizes.length)], fasteners: [fastener] },
    index,
  }));
  return {
    head,
    read(sheet) {
      starts.forEach((start, position) => readBand(sheet, rows.slice(start, starts[position + 1]), columns));
    },
  };
});
