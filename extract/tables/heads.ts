import { nameKey } from '../../schema/names.ts';
import { unique } from '../../schema/unique.ts';
import { isEmpty } from '../grid/grid.ts';
import type { GridCell } from '../grid/grid.ts';
import { meaningOfKeys } from '../recipe/glosses.ts';
import { addTo } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { variantTitle } from '../vocabulary/titles.ts';
import type { Title } from '../vocabulary/titles.ts';
import { keyMeaning, namesIn } from './key-cell.ts';
import type { Label, Lexicon } from './labels.ts';
import { NOTHING, layered, unknownWords } from './layers.ts';
import type { Gap, Layer } from './layers.ts';
import { namesQuantity } from './lines.ts';
import type { TableLine } from './lines.ts';
import type { LabelOf } from './sections.ts';
import { isNumber } from './value-cell.ts';

export interface Reader {
  labelOf: LabelOf;
  lexicon: Lexicon;
  /** Keeps the meaning that a label was given, for the review pages. */
  note(label: Label, means: Meaning | Title | undefined): void;
}

const CODES = /^[A-Z]{2,}[- ]?\d[\dA-Z/.x-]*(?:(?:, | \/ )[A-Z]{2,}[- ]?\d[\dA-Z/.x-]*)*$/;

/** Codes such as "HD 340" name products where the ETA has listed none, or others of the same series. */
function withNewNames({ meaning, unknown }: Label, { names }: Lexicon): Pick<Label, 'meaning' | 'unknown'> {
  const isName = (code: string): boolean =>
    CODES.test(code) &&
    (names.size === 0 ||
      [...names.keys()].some((name) => name.replace(/\d.*/, '') === nameKey(code).replace(/\d.*/, '')));
  if (unknown.length === 0 || !unknown.every(isName)) return { meaning, unknown };
  return {
    meaning: addTo({ product: unknown.flatMap((codes) => namesIn(codes, { names })) }, meaning),
    unknown: [],
  };
}

/** What a label says, under a title if it has one. */
export function layerOf(label: Label, place: string, { lexicon, note }: Reader, title?: Title): Layer {
  const keyed = title && keyMeaning(title, label, lexicon);
  const { meaning, unknown } = title
    ? { meaning: keyed ?? {}, unknown: keyed ? [] : [label.text] }
    : withNewNames(label, lexicon);
  note(label, unknown.length > 0 ? undefined : meaning);
  return {
    meaning,
    gaps: unknown.map((words) => unknownWords(label, words, place)),
    marked: label.marks.length > 0 ? [label] : [],
    given: label.cell.keys && meaningOfKeys(label.cell.keys),
  };
}

/** A head such as "Width [mm]" or "Post base" is the title of the numbers or names under it. */
function titleOver(parent: Label | undefined, label: Label): Title | undefined {
  if (!parent || label.gloss || namesQuantity(parent.meaning) || namesQuantity(label.meaning))
    return undefined;
  const { title, meaning, text } = parent;
  if (title?.kind === 'timber')
    return label.meaning.strengthClass || label.meaning.density ? title : undefined;
  if (title?.kind === 'support') return label.meaning.failure || label.meaning.support ? title : undefined;
  const isTitleToo = label.title && /\p{Ll}{3}/u.test(label.text);
  if (title?.kind === 'product')
    return label.meaning.product ||
      (!isTitleToo && label.unknown.length > 0 && /\d|^[A-Z -]+$/.test(label.text))
      ? title
      : undefined;
  const isUnknown =
    label.unknown.length > 0 &&
    !(title?.kind === 'fastener' && CODES.test(label.text)) &&
    !/\p{Ll}{3} \p{Ll}/u.test(label.text);
  if (
    title?.kind === 'phrase' ||
    !(isUnknown || isNumber(label.cell) || (title?.kind === 'pattern' && label.text.length === 1))
  )
    return undefined;
  return (
    title ?? (meaning.otherUnit || /^(?:washer|version)s?$/i.test(text) ? variantTitle(text) : undefined)
  );
}

/**
 * The titles that the corner of a table gives to the heads beside it, as "Type" does to names that run across.
 * Such a corner is taken from its own column, since it is not the title of the stubs below it too.
 */
export function titlesAcross(
  head: readonly GridCell[][],
  columns: readonly TableLine[],
  valueColumns: readonly number[],
  labelOf: LabelOf,
): Map<GridCell, Title> {
  const titles = new Map<GridCell, Title>();
  const [firstValue = 0] = valueColumns;
  head.forEach((row, depth) => {
    const isOwn = (cell: GridCell): boolean => !isEmpty(cell) && !head[depth - 1]?.includes(cell);
    const at = row.slice(0, firstValue).findLastIndex(isOwn);
    const [corner, line] = [row[at], columns[at]];
    const cells = unique(valueColumns.flatMap((column) => row[column] ?? []).filter(isOwn));
    const isUnderTitle = (cell: GridCell): boolean =>
      titleOver(head[depth - 1] && labelOf(head[depth - 1]?.[row.indexOf(cell)] ?? cell), labelOf(cell)) !==
      undefined;
    const title = corner && cells[0] && titleOver(labelOf(corner), labelOf(cells[0]));
    if (
      !title ||
      !line ||
      !cells.every((cell) => titleOver(labelOf(corner), labelOf(cell)) && !isUnderTitle(cell))
    )
      return;
    for (const cell of cells) titles.set(cell, title);
    if (line.labels.at(-1)?.cell === corner)
      Object.assign(line, { title: { kind: 'phrase', name: '' }, labels: line.labels.slice(0, -1) });
  });
  return titles;
}

/** What the heads of a column say. */
export function headLayer(
  { labels }: TableLine,
  across: ReadonlyMap<GridCell, Title>,
  reader: Reader,
): Layer {
  return labels.reduce((layer, label, at) => {
    const child = labels[at + 1];
    const asTitle = child && titleOver(label, child);
    if (asTitle) reader.note(label, asTitle);
    const title = titleOver(labels[at - 1], label) ?? across.get(label.cell);
    return layered(
      layer,
      asTitle ? titleLayer([label]) : layerOf(label, 'head', reader, title),
      label.cell.source,
    );
  }, NOTHING);
}

/** Where a head is divided over some of its columns and not over others, a label is lost and the rest may have shifted. */
export function lostHeadLayer({ labels }: TableLine, valueLines: readonly TableLine[]): Layer {
  const endsAt = (label: Label): boolean => valueLines.some((line) => line.labels.at(-1) === label);
  const goesOnFrom = (label: Label): boolean =>
    valueLines.some((line) => line.labels.slice(0, -1).includes(label));
  const parent = labels.find((label) => endsAt(label) && goesOnFrom(label));
  if (!parent) return NOTHING;
  const message = `A head under "${parent.text}" is empty.`;
  return { ...NOTHING, gaps: [{ words: null, message, source: parent.cell.source }] };
}

/** Where values fall under the head of the stubs, the heads beside it do not stand at the start of their columns. */
export function strayHeadGaps(columns: readonly TableLine[]): Gap[] {
  const divided = columns
    .filter(({ title, labels }) => !title && labels.length > 1)
    .map(({ labels }) => labels[0]);
  const stubHead = columns.find(({ title, labels }) => title?.kind === 'product' && labels.length === 1)
    ?.labels[0];
  if (!stubHead || !divided.includes(stubHead) || divided.every((label) => label === stubHead)) return [];
  const message = 'It is open which columns the upper heads stand over.';
  return [{ words: null, message, source: stubHead.cell.source }];
}

/** A title may name the fastener that it counts or measures, and may have a note. */
export function titleLayer(labels: readonly Label[]): Layer {
  const { size, fastener } = labels.find(({ meaning }) => meaning.size)?.meaning ?? {};
  const diameter = labels.find(({ meaning }) => meaning.diameter)?.meaning.diameter;
  const marked = labels.filter(({ marks }) => marks.length > 0);
  if (!size && !diameter && marked.length === 0) return NOTHING;
  return {
    meaning: { ...(size && { size }), ...(fastener && { fastener }), ...(diameter && { diameter }) },
    gaps: [],
    marked,
  };
}

/** The corner of a table may say something of all its values, as "2 brackets per connection" does. */
export function cornerLayer(columns: readonly TableLine[], reader: Reader): Layer {
  const ofValues = new Set(columns.flatMap(({ title, labels }) => (title ? [] : labels)));
  const labels = columns.flatMap(({ title, labels: own, outer, isIgnored }) => {
    if (!title || isIgnored) return [];
    const isTitled = title.name !== '';
    if (isTitled) for (const label of own.slice(outer)) reader.note(label, title);
    return (isTitled ? own.slice(0, outer) : own).filter((label) => !ofValues.has(label) && !label.title);
  });
  return unique(labels).reduce(
    (layer, label) => layered(layer, layerOf(label, 'head', reader), label.cell.source),
    NOTHING,
  );
}
