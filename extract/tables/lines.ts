import { unique } from '../../schema/unique.ts';
import { isEmpty } from '../grid/grid.ts';
import type { GridCell } from '../grid/grid.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { namesFlange, titleOf, variantTitle } from '../vocabulary/titles.ts';
import type { Title } from '../vocabulary/titles.ts';
import type { Label } from './labels.ts';
import { isFirmTitle } from './sections.ts';
import type { LabelOf } from './sections.ts';
import { declaresNothing, looksLikeValue } from './value-cell.ts';

/** A column under its heads, or a row beside its stubs. The reader treats the two alike. */
export interface TableLine {
  /** From the outside in. */
  labels: Label[];
  cells: GridCell[];
  /** Set where the cells are keys. The labels before `outer` then say which values they are keys of. */
  title?: Title;
  outer: number;
  isIgnored: boolean;
}

export const namesQuantity = ({ force, direction, quantity, unit, stiffnessUnit }: Meaning): boolean =>
  Boolean(force ?? direction ?? quantity ?? unit ?? stiffnessUnit);

const isUnit = ({ text, meaning, unknown }: Label): boolean =>
  unknown.length === 0 &&
  (Object.keys(meaning).join() === 'otherUnit' ? !/[a-z]{4}|^[A-Z]/.test(text) : /^[[(]?-[\])]?$/.test(text));

/** The title that the last labels of a line make up, and where it starts. */
function titleAmong(labels: readonly Label[]): { title?: Title; outer: number } {
  // A nail pattern under a title tells two sets of keys apart, and is no title itself.
  const isPattern = (label: Label, index: number): boolean =>
    Object.keys(label.meaning).join() === 'pattern' && labels.slice(0, index).some(isFirmTitle);
  const at = labels.findLastIndex((label, index) => !isUnit(label) && !isPattern(label, index));
  const [parent, own] = [labels[at - 1], labels[at]];
  if (!own) return { outer: 0 };
  if (own.gloss) return { title: own.title, outer: at };
  const joined = parent && !namesQuantity(parent.meaning) && titleOf(`${parent.text} ${own.text}`);
  if (joined) return { title: joined, outer: at - 1 };
  const kind = parent?.title?.kind;
  const isCount = kind === 'count' || kind === 'holes' || kind === 'fastener';
  if (
    parent?.title &&
    isCount &&
    (namesFlange(own.text) || own.title?.kind === 'count' || own.title?.kind === 'fastener')
  )
    return {
      title: { kind: kind === 'holes' ? kind : 'count', name: `${parent.text} ${own.text}` },
      outer: at - 1,
    };
  if (parent?.title && (kind === 'size' || kind === 'dimension') && !own.title && !/\d/.test(own.text))
    return { title: { kind: 'dimension', name: own.text }, outer: at - 1 };
  // The width of a timber member is no dimension of the product.
  if (
    parent &&
    own.title?.kind === 'dimension' &&
    /timber|column|post|beam|joist/i.test(parent.text) &&
    !parent.title
  )
    return { title: variantTitle(`${variantTitle(parent.text).name} ${own.title.name}`), outer: at - 1 };
  return { title: own.title, outer: parent?.title && own.title && !parent.meaning.failure ? at - 1 : at };
}

function titleOfKeys(
  labels: Label[],
  cells: GridCell[],
  mayBeStub: boolean,
): Pick<TableLine, 'title' | 'outer'> {
  const { title, outer } = titleAmong(labels);
  const own = labels.slice(outer);
  const printed = cells.filter((cell) => !isEmpty(cell) && !declaresNothing(cell));
  const hasUnit = own.some(({ meaning }) => meaning.otherUnit);
  const [isWords, isWhole] = [
    !printed.some(looksLikeValue),
    printed.every((cell) => !looksLikeValue(cell) || /^[1-6]?\d$/.test(cell.text)),
  ];
  const underQuantity = labels.some(({ meaning }) => namesQuantity(meaning) || meaning.duration);
  const [first] = own;
  // Under a sized fastener, "Timber" heads either the count in that member or the value at which it fails.
  const isFailure = !isWhole && first?.meaning.size && own.at(-1)?.meaning.failure;
  if (title && first && !isFailure) {
    const isFirm = isFirmTitle({ ...first, title, meaning: hasUnit ? {} : first.meaning });
    // A letter under a force names a column of values, and is no dimension.
    if (isFirm && !(underQuantity && /^[A-Z]$/.test(title.name) && !hasUnit)) return { title, outer };
    const isCounts =
      title.kind === 'fastener' && !labels.slice(0, outer).some(({ meaning }) => namesQuantity(meaning));
    if (
      printed.length > 0 &&
      (isWords || (isCounts && (isWhole || printed.some(({ text }) => /,\d+,/.test(text)))))
    )
      return { title, outer };
  }
  if (underQuantity && !(mayBeStub && isWords && printed.length > 0)) return { outer };
  const isUnknown = own.some(({ unknown }) => unknown.length > 0);
  if (
    !(isWords && printed.length > 0) &&
    !hasUnit &&
    !(mayBeStub && isUnknown && printed.every((cell) => !looksLikeValue(cell) || /^\d+$/.test(cell.text)))
  )
    return { outer };
  if (!first || (!isUnknown && !hasUnit && Object.keys(first.meaning).length > 0))
    return { title: { kind: 'phrase', name: '' }, outer };
  return { title: variantTitle(first.text), outer };
}

export function lineOf(labels: Label[], cells: GridCell[], mayBeStub: boolean): TableLine {
  const isIgnored = labels.some(({ gloss }) => gloss?.isIgnored);
  return { labels, cells, isIgnored, ...titleOfKeys(labels, cells, mayBeStub) };
}

export const labelsOf = (cells: readonly GridCell[], labelOf: LabelOf): Label[] =>
  unique(cells.filter((cell) => !isEmpty(cell))).map(labelOf);

/** "Nail number" and "n_V" head the numbers of holes in some ETAs, and counts in others. Lists tell which. */
export function tellHolesFromCounts(lines: readonly TableLine[]): void {
  const counts = lines.filter(({ title }) => title && ['count', 'holes', 'fastener'].includes(title.kind));
  const texts = counts.flatMap(({ cells }) => cells.map(({ text }) => text));
  const hasLists = texts.some((text) => /^\d+(?: ?, ?\d+){2,}$/.test(text));
  for (const line of counts) {
    const { name, kind } = line.title as Title;
    const isPlain = line.cells.every((cell) => /^[\d, -]*$/.test(cell.text) || declaresNothing(cell));
    const saysHoles =
      /hole(?!s? ø)|position/i.test(name) ||
      (kind === 'holes' && texts.some((text) => /^\d+,\d+$/.test(text)));
    if (isPlain && !/number of/i.test(name) && (hasLists || saysHoles)) line.title = { kind: 'holes', name };
    else if (kind === 'holes') line.title = { kind: 'count', name };
  }
}

/** The lines of keys that hold for the line of values at `index`. */
export function keyLinesFor(lines: readonly TableLine[], index: number): number[] {
  const values = lines[index]?.labels.map(({ cell }) => cell) ?? [];
  const spansValues = (cell: GridCell): boolean =>
    lines.some(({ title, labels }) => !title && labels.some((label) => label.cell === cell));
  const fitting = lines.flatMap((line, at) => {
    const outer = line.labels.slice(0, line.outer).map(({ cell }) => cell);
    return line.title && !line.isIgnored && outer.every((cell) => values.includes(cell) || !spansValues(cell))
      ? at
      : [];
  });
  // Where the same keys come again, each set is for the values that follow it.
  const nameOf = (at: number): string | undefined => lines[at]?.title?.name;
  const repeats = (a: number, b: number): boolean =>
    a !== b &&
    nameOf(a) !== '' &&
    nameOf(a) === nameOf(b) &&
    lines.slice(Math.min(a, b), Math.max(a, b)).some(({ title }) => !title);
  return fitting.filter(
    (at) =>
      !fitting.some((other) => repeats(at, other) && (at > index ? other < at : other > at && other < index)),
  );
}
