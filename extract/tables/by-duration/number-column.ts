import { NO_VALUE } from '../../../schema/expression/tree.ts';
import { DESTROYED_SIGN, DESTROYED_SIGN_CAUSE } from '../../cells/cell.ts';
import { doubted, withGhosts } from '../../cells/figure.ts';
import type { Cell, Figure } from '../../cells/figure.ts';
import { withHalves } from '../../repair/values/ghost-halves.ts';
import { numbersIn, withLostComma } from '../../repair/values/printed-number.ts';
import type { Fragment } from './grid.ts';
import { cellSource, isMergedInMiddle } from './slots.ts';
import type { Slot } from './slots.ts';

interface Printed {
  figure: Figure;
  row: number;
}

function median(values: number[]): number | undefined {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The `3` of `2,2 2,9 3` is what is left of a number with decimals. */
const isCutOff = ({ text, raw }: Fragment): boolean => /^\d+$/.test(text) && /\d,\d /.test(raw);

/** A lone digit beside a full number is a speck or a piece of a rule. */
const isSpeck = ({ figure }: Printed): boolean => figure.decimals === 0 && figure.value < 10;

function numbersOf({ fragments }: Slot): Printed[] {
  const numbers: Printed[] = [];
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

function printedIn(slots: readonly Slot[]): Printed[][] {
  const found = slots.map(numbersOf);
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
function cellOf(slot: Slot, numbers: Printed[], rows: Fragment[] = []): Cell {
  const source = cellSource(slot);
  if (numbers.length === 0) return { reading: NO_VALUE, source, lost: whyLost(source.raw) };
  const read = withGhosts(numbers.map(({ figure }) => figure) as [Figure, ...Figure[]]) as Figure;
  const texts = rows.map(({ text }) => text);
  return { reading: texts.length > 1 ? withHalves(read, texts) : read, source };
}

/** One number for each duration. */
export function readNumberColumn(slots: readonly Slot[]): Cell[] {
  const printed = printedIn(slots);
  const cells = slots.map((slot, index) => {
    const own = printed[index] ?? [];
    const slotAbove = slots[index - 1];
    const stray = own.length === 0 ? printed[index - 1]?.slice(1).at(-1) : undefined;
    // The number of an empty cell can have run into the cell above.
    if (!stray || !slotAbove) return cellOf(slot, own, slot.fragments);
    return cellOf(slotAbove, [{ ...stray, figure: doubted(stray.figure, 'shifted cell') }]);
  });
  const merged =
    isMergedInMiddle(printed.map((numbers) => numbers.length > 0)) && cells[Math.floor(cells.length / 2)];
  return merged ? cells.map(() => merged) : cells;
}

/** Ghosts come with a point or no mark, so cells that hold two numbers with commas hold two values. */
export function cellsWithTwoValues(slots: readonly Slot[]): number {
  const commas = ({ fragments }: Slot): number =>
    fragments.flatMap(({ text }) => text.match(/\d(?:,\d|\.\d\d)/g) ?? []).length;
  return slots.filter((slot) => slot.fragments.length > 0 && commas(slot) >= 2).length;
}

/** A cell's second value can be printed at the top of the cell below, which then has its values in the wrong order. */
function takeBackStrays(printed: Printed[][], falling: boolean): void {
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
export function readWaneColumn(slots: readonly Slot[]): { plain: Cell[]; wane: Cell[] } {
  const printed = printedIn(slots);
  const rises = ([first, ...rest]: Printed[]): boolean =>
    (first?.figure.value ?? 0) < (rest.at(-1)?.figure.value ?? 0);
  const falling = printed.filter(rises).length <= slots.length / 2;
  takeBackStrays(printed, falling);
  const cells = slots.map((slot, index) => {
    const numbers = printed[index] ?? [];
    const last = numbers.length > 1 ? numbers.length - 1 : 1;
    const secondRow = numbers[last]?.row;
    const firstRows = slot.fragments.slice(0, secondRow);
    // Among ghosts it is open which row is whose, so both values quote them all.
    const second = numbers.length === 2 ? { ...slot, fragments: slot.fragments.slice(secondRow) } : slot;
    return [cellOf(slot, numbers.slice(0, last), firstRows), cellOf(second, numbers.slice(last))] as const;
  });
  const [upper, lower] = [cells.map(([first]) => first), cells.map(([, second]) => second)];
  return falling ? { plain: upper, wane: lower } : { plain: lower, wane: upper };
}
