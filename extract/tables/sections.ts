import { unique } from '../../schema/unique.ts';
import { isEmpty } from '../grid/grid.ts';
import type { Grid, GridCell } from '../grid/grid.ts';
import { withImpliedSpans } from '../grid/implied-spans.ts';
import type { Label } from './labels.ts';
import { declaresNothing, isNumber, looksLikeValue } from './value-cell.ts';

export type LabelOf = (cell: GridCell) => Label;

export interface BodyRow {
  cells: GridCell[];
  /** The bands that it stands under. */
  bands: Label[];
}

/** A head and the rows below it. A table has several where a head starts over. */
export interface GridSection {
  head: GridCell[][];
  body: BodyRow[];
}

export interface SectionedGrid {
  /** Rows across the whole table, above its head or below its values. */
  titles: Label[];
  footnotes: Label[];
  sections: GridSection[];
  /** Those that hold where the grid ends. */
  lastBands: Label[];
}

const filled = (row: readonly GridCell[]): GridCell[] => unique(row.filter((cell) => !isEmpty(cell)));

/** Titles that are never a value's own label, as "Timber" or "Screws" may be. */
export function isFirmTitle({ title, meaning, gloss }: Label): boolean {
  if (!title || gloss) return title !== undefined;
  return !['fastener', 'timber', 'support', 'phrase'].includes(title.kind) && !meaning.duration;
}

/** Whether a stub is the title of a row of keys. In capitals, as BASE or A, it is rather a name. */
export const opensKeys = (label: Label): boolean => isFirmTitle(label) && /\p{Ll}/u.test(label.text);

function soleLabel(row: readonly GridCell[]): GridCell | undefined {
  const [only, another] = filled(row);
  return only && !another && row.length > 1 && !looksLikeValue(only) && !declaresNothing(only)
    ? only
    : undefined;
}

/** Numbers belong to the head where their row has no stub, or has a title for one. */
function isHeadRow(
  row: GridCell[],
  above: GridCell[] | undefined,
  isLast: boolean,
  labelOf: LabelOf,
): boolean {
  const [first] = row;
  const cells = filled(row).filter((cell) => !above?.includes(cell));
  const numbers = cells.filter(looksLikeValue);
  const last = cells.at(-1);
  if (!first || !last) return true;
  if (numbers.length === 0) return !declaresNothing(last) || isEmpty(first) || first === above?.[0];
  if (isLast || !numbers.every((cell) => isNumber(cell) || labelOf(cell).gloss)) return false;
  const hasStub = cells[0] === first && !labelOf(first).gloss?.title;
  if (!hasStub) return above !== undefined || !looksLikeValue(first);
  return (
    opensKeys(labelOf(first)) &&
    (!above || isEmpty(above[0] as GridCell) || labelOf(first).title?.kind === 'product')
  );
}

const kindsOf = ({ meaning, unknown }: Label): string[] => (unknown.length > 0 ? [] : Object.keys(meaning));

/** A band ends those above it that speak of the same things, and all that stand under those. */
function withBand(bands: readonly Label[], band: Label, followsBand: boolean): Label[] {
  const kinds = kindsOf(band);
  const ended = bands.findIndex((other) => kindsOf(other).some((kind) => kinds.includes(kind)));
  if (ended >= 0) return [...bands.slice(0, ended), band];
  const isUnderLast = followsBand || (kinds.length > 0 && bands.slice(-1).flatMap(kindsOf).length > 0);
  return isUnderLast ? [...bands, band] : [...bands.slice(0, -1), band];
}

function startsNewHead(row: GridCell[], first: GridCell[] | undefined, labelOf: LabelOf): boolean {
  const cells = filled(row);
  if (cells.some((cell) => looksLikeValue(cell) || declaresNothing(cell))) return false;
  const repeats = cells.length > 1 && cells.every((cell) => first?.some(({ text }) => text === cell.text));
  const namesQuantity = (cell: GridCell): boolean =>
    'force' in labelOf(cell).meaning || 'quantity' in labelOf(cell).meaning;
  return repeats || (cells.slice(1).some(namesQuantity) && !cells.slice(0, 1).some(namesQuantity));
}

const OF_WHOLE_TABLE = [
  'product',
  'connection',
  'member',
  'support',
  'brackets',
  'per',
  'duration',
  'nailing',
  'count',
  'pattern',
  'figure',
];

/** A top row may set side by side what holds for all values: the connection here, the quantity and its unit there. */
function isTitleRow(row: GridCell[], below: GridCell[] | undefined, labelOf: LabelOf): boolean {
  const labels = filled(row).map(labelOf);
  const [quantity, another] = labels.filter(({ meaning }) => meaning.quantity);
  const others = labels.filter((label) => label !== quantity);
  const keys = others.flatMap(({ meaning }) => Object.keys(meaning).filter((key) => key !== 'per'));
  return (
    Boolean(quantity && !another && !quantity.meaning.force) &&
    others.every(
      ({ title, meaning, cell }) => !title && Object.keys(meaning).length > 0 && !below?.includes(cell),
    ) &&
    others.length > 0 &&
    keys.every((key) => OF_WHOLE_TABLE.includes(key)) &&
    unique(keys).length === keys.length
  );
}

/** Parts a grid into its heads, its bands and its rows of values. `opening` are the bands that run on from the page before. */
export function gridSectionsOf(grid: Grid, labelOf: LabelOf, opening: Label[]): SectionedGrid {
  // Some issuers number the columns in a row of their own.
  const numbersColumns = (row: GridCell[]): boolean =>
    row.length > 2 && row.every(({ text }, column) => text === String(column + 1));
  const rows = grid.rows.filter((row) => filled(row).length > 0 && !numbersColumns(row));
  const parted: SectionedGrid = { titles: [], footnotes: [], sections: [], lastBands: [] };
  const lastValues = rows.findLastIndex((row) => !soleLabel(row));
  const hasValues = rows.some((row) => row.some(looksLikeValue));
  let bands = opening;
  let section: GridSection = { head: [], body: [] };
  parted.sections.push(section);
  rows.forEach((row, index) => {
    const [above, sole] = [rows[index - 1], soleLabel(row)];
    const inHead = section.body.length === 0;
    if (sole && above?.includes(sole) && !inHead && !soleLabel(above))
      return void section.body.push({ cells: row, bands });
    if (sole && index > lastValues) return void parted.footnotes.push(labelOf(sole));
    if (sole && sole === row[0] && inHead && section.head.length === 0)
      return void parted.titles.push(labelOf(sole));
    if (index === 0 && isTitleRow(row, rows[1], labelOf))
      return void parted.titles.push(...filled(row).map(labelOf));
    const opensBands = (): boolean =>
      rows
        .slice(index + 1, lastValues)
        .some((later) => later.indexOf(soleLabel(later) as GridCell) === row.indexOf(sole as GridCell));
    const goesOn = (): boolean =>
      isHeadRow(rows[index + 1] ?? [], row, index + 1 === lastValues, labelOf) &&
      !soleLabel(rows[index + 1] ?? []);
    if (sole && (!inHead || (section.head.length > 0 && (sole === row[0] || opensBands()) && !goesOn()))) {
      bands = withBand(bands, labelOf(sole), above !== undefined && soleLabel(above) !== undefined);
      return;
    }
    if (!inHead && hasValues && startsNewHead(row, section.head[0], labelOf))
      parted.sections.push((section = { head: [], body: [] }));
    const isListed =
      !hasValues && section.head.length > 0 && !isEmpty(row[0] as GridCell) && row[0] !== above?.[0];
    if (
      section.body.length === 0 &&
      !isListed &&
      isHeadRow(row, section.head.length > 0 ? above : undefined, index === lastValues, labelOf)
    )
      section.head.push(row);
    else section.body.push({ cells: row, bands });
  });
  if (!grid.hasSpans) for (const own of parted.sections) own.head = withImpliedSpans(own.head);
  return { ...parted, lastBands: bands };
}
