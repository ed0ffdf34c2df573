import { NO_VALUE } from '../../../schema/expression/tree.ts';
import { DESTROYED_SIGN, DESTROYED_SIGN_CAUSE } from '../../cells/cell.ts';
import { doubted, withGhosts } from '../../cells/figure.ts';
import type { Cell, Figure } from '../../cells/figure.ts';
import { withHalves } from '../values/ghost-halves.ts';
import { numbersIn, withLostComma } from '../values/printed-number.ts';
import type { Fragment } from './parts.ts';
import { cellSource, isMergedInMiddle } from './torn-cell.ts';
import type { TornCell } from './torn-cell.ts';

interface FigureInRow {
  figure: Figure;
  row: number;
}

function median(values: number[]): number | undefined {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The `3` of `2,2 2,9 3` is what is left of a number with decimals. */
const isCutOff = ({ text, raw }: Fragment): boolean => /^\d+$/.test(text) && /\d,\d /.test(raw);

/** A lone digit beside a full number is a speck or a piece of a rule. */
const isSpeck = ({ figure }: FigureInRow): boolean => figure.decimals === 0 && figure.value < 10;

function numbersOf({ fragments }: TornCell): FigureInRow[] {
  const numbers: FigureInRow[] = [];
  fragments.forEach((fragment, row) => {
    if (isCutOff(fragment)) return;
    for (const figure of numbersIn(fragment.text))
      numbers.push({
        figure: fragment.shifted && !figure.doubt ? doubted(figure, 'shifted cell') : figure,
        row,
      });
  });
  return numbers.length < 2 || numbers.every(isSpeck)
    ? numbers
    : numbers.filter((number) => !isSpeck(number));
}

function printedIn(tornCells: readonly TornCell[]): FigureInRow[][] {
  const found = tornCells.map(numbersOf);
  const all = found.flat();
  const sound = all.filter(({ figure }) => figure.decimals > 0 && figure.value >= 0.1);
  if (sound.length === all.length) return found;
  const usual = median(sound.map(({ figure }) => figure.value));
  for (const number of all) number.figure = withLostComma(number.figure, usual);
  return found;
}

function whyLost(raw: string): string {
  if (DESTROYED_SIGN.test(raw)) return DESTROYED_SIGN_CAUSE;
  return raw ? 'The number is garbled.' : 'The cell is empty.';
}

/** `rows` may hold the halves of the number. */
function cellOf(torn: TornCell, numbers: FigureInRow[], rows: Fragment[] = []): Cell {
  const source = cellSource(torn);
  if (numbers.length === 0) return { reading: NO_VALUE, source, lost: whyLost(source.raw) };
  const read = withGhosts(numbers.map(({ figure }) => figure) as [Figure, ...Figure[]]) as Figure;
  const texts = rows.map(({ text }) => text);
  return { reading: texts.length > 1 ? withHalves(read, texts) : read, source };
}

/** One number for each duration. */
export function readNumberColumn(tornCells: readonly TornCell[]): Cell[] {
  const printed = printedIn(tornCells);
  const cells = tornCells.map((torn, index) => {
    const own = printed[index] ?? [];
    const tornAbove = tornCells[index - 1];
    const stray = own.length === 0 ? printed[index - 1]?.slice(1).at(-1) : undefined;
    // The number of an empty cell can have run into the cell above.
    if (!stray || !tornAbove) return cellOf(torn, own, torn.fragments);
    return cellOf(tornAbove, [{ ...stray, figure: doubted(stray.figure, 'shifted cell') }]);
  });
  const merged =
    isMergedInMiddle(printed.map((numbers) => numbers.length > 0)) && cells[Math.floor(cells.length / 2)];
  return merged ? cells.map(() => merged) : cells;
}

/** Ghosts come with a point or no mark, so cells that hold two numbers with commas hold two values. */
function cellsWithTwoValues(tornCells: readonly TornCell[]): number {
  const commas = ({ fragments }: TornCell): number =>
    fragments.flatMap(({ text }) => text.match(/\d(?:,\d|\.\d\d)/g) ?? []).length;
  return tornCells.filter((torn) => torn.fragments.length > 0 && commas(torn) >= 2).length;
}

/** Without a note on wane, ghosts could pass for second values, so nearly every cell must show two. */
export const hasWaneValues = (columns: TornCell[][], waneIsNoted: boolean): boolean =>
  Math.max(...columns.map(cellsWithTwoValues)) >= (waneIsNoted ? 1 : 4);

/** A cell's second value can be printed at the top of the cell below, which then has its values in the wrong order. */
function takeBackStrays(printed: FigureInRow[][], falling: boolean): void {
  printed.forEach((numbers, index) => {
    const [first, second] = numbers;
    const above = printed[index - 1];
    if (!first || !second || above?.length !== 1 || first.row !== second.row) return;
    if (first.figure.value < second.figure.value !== falling) return;
    numbers.shift();
    above.push({ ...first, figure: doubted(first.figure, 'shifted cell') });
  });
}

/** Two numbers for each duration, of which the lower applies with wane. Either may come first. */
export function readWaneColumn(tornCells: readonly TornCell[]): { plain: Cell[]; wane: Cell[] } {
  const printed = printedIn(tornCells);
  const rises = ([first, ...rest]: FigureInRow[]): boolean =>
    (first?.figure.value ?? 0) < (rest.at(-1)?.figure.value ?? 0);
  const falling = printed.filter(rises).length <= tornCells.length / 2;
  takeBackStrays(printed, falling);
  const cells = tornCells.map((torn, index) => {
    const numbers = printed[index] ?? [];
    const last = numbers.length > 1 ? numbers.length - 1 : 1;
    const secondRow = numbers[last]?.row;
    const firstRows = torn.fragments.slice(0, secondRow);
    // Among ghosts it is open which row is whose, so both values quote them all.
    const second = numbers.length === 2 ? { ...torn, fragments: torn.fragments.slice(secondRow) } : torn;
    return [cellOf(torn, numbers.slice(0, last), firstRows), cellOf(second, numbers.slice(last))] as const;
  });
  const [upper, lower] = [cells.map(([first]) => first), cells.map(([, second]) => second)];
  return falling ? { plain: upper, wane: lower } : { plain: lower, wane: upper };
}
