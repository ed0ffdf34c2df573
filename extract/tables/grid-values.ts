import { NO_VALUE } from '../../schema/expression/tree.ts';
import type { HeadMeaning, TableRecipe } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { blockSource } from '../blocks/block.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import type { Grid, GridCell } from '../grid/grid.ts';
import { namesInFormula } from '../recipe/applied-entry.ts';
import { meaningOfKeys } from '../recipe/glosses.ts';
import { keysOf } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { openingMark, plainWords } from '../vocabulary/plain-words.ts';
import type { TableValue } from './compose.ts';
import { readLabel } from './labels.ts';
import type { Label, Lexicon } from './labels.ts';
import { NOTHING, layered, narrowed, unknownWords } from './layers.ts';
import type { Layer } from './layers.ts';
import { layerOf } from './heads.ts';
import type { Reader } from './heads.ts';
import { placeValues } from './place-values.ts';
import type { Arrangement, Place } from './place-values.ts';
import { isEmpty, sectionsOf } from './sections.ts';
import { isSentence, labelOfBlock } from './surroundings.ts';
import type { Notes } from './surroundings.ts';
import { declaresNothing, readValues } from './value-cell.ts';
import type { PlacedValue } from './value-cell.ts';

/** A table where it stands in its ETA. */
export interface TableInHand {
  extraction: Extraction;
  block: TableBlock;
  entry?: TableRecipe;
  notes: Notes;
  reader: Reader;
}

function inWords(means: Parameters<Reader['note']>[1]): string | null {
  if (!means) return null;
  if ('kind' in means) return `keys: ${means.kind}`;
  const shown = keysOf(means).filter((key) => key !== 'fastener');
  return (
    shown
      .map((key) => `${key.replace(/[A-Z]/g, ' $&').toLowerCase()} ${means[key]?.join(', ')}`)
      .join('; ') || 'no bearing'
  );
}

/** A reader of labels for one table. It keeps the meanings of all labels that are no plain keys in `meanings`. */
export function readerOf(lexicon: Lexicon, meanings: Map<GridCell, HeadMeaning>): Reader {
  const labels = new Map<GridCell, Label>();
  return {
    lexicon,
    labelOf: (cell) => labels.get(cell) ?? (labels.set(cell, readLabel(cell, lexicon)).get(cell) as Label),
    note({ cell }, means) {
      const { text, source, column } = cell;
      if (column !== undefined && text && !meanings.has(cell))
        meanings.set(cell, {
          text,
          means: inWords(means),
          line: source.line,
          ...(column >= 0 && { column }),
        });
    },
  };
}

/** A note that the vocabulary reads in full is one more label of the values that it is for. */
function noteMeaning({ extraction, reader }: TableInHand, note: Block, text: string): Meaning | undefined {
  const { meaning, unknown } = labelOfBlock(note, reader.labelOf, text);
  if (unknown.length > 0 || note.kind === 'formula') return undefined;
  const keys = { ...meaning };
  delete keys.quantity;
  // Words on one force, or on the steel, may explain it as well as limit the values to it.
  if (
    keysOf(keys).length === 0 ||
    keys.force ||
    keys.direction ||
    (keys.failure && text === note.text) ||
    keys.product
  )
    return undefined;
  extraction.explainedNotes.add(note);
  return keys;
}

const headsDesignValues = ({ rows }: Grid, { labelOf }: Reader): boolean =>
  rows.some((row) =>
    row.some((cell) => /d/.test(cell.text) && labelOf(cell).meaning.basis?.includes('design')),
  );

/** What the caption, the titles and the unmarked notes say of all values. */
function outerLayer(table: TableInHand, grid: Grid, titles: readonly Label[]): Layer {
  const { block, reader, notes } = table;
  const source = block.caption ? blockSource(block.caption) : blockSource(block);
  const caption = reader.labelOf({ text: grid.caption, source, ...(!grid.isRepaired && { column: -1 }) });
  let layer = layerOf(caption, 'caption', reader);
  for (const title of titles.filter(({ text }) => !openingMark(text)))
    layer = layered(layer, layerOf(title, 'head', reader), title.cell.source);
  for (const note of grid.isRepaired
    ? []
    : notes.own.filter((own) => isSentence(own) && !openingMark(own.text))) {
    const meaning = noteMeaning(table, note, note.text);
    // Where the heads tell design values from others, a note on design values only gives their factors.
    if (meaning?.basis?.includes('design') && headsDesignValues(grid, reader)) delete meaning.basis;
    if (meaning) layer = layered(layer, { ...NOTHING, meaning }, blockSource(note));
  }
  const unplaced = (grid.unplaced ?? []).map(reader.labelOf).filter(({ gloss }) => !gloss);
  return {
    ...layer,
    gaps: [...layer.gaps, ...unplaced.map((label) => unknownWords(label, label.text, 'table'))],
  };
}

const WANE_WORDS = [/\bwane\b/i, /gr[ae]y \w+|shad(?:ed|ing)/i];

function withNotes(
  table: TableInHand,
  place: Layer,
  inTable: readonly Label[],
): { layer: Layer; notes: Block[] } {
  const notes: Block[] = [];
  let layer = place;
  for (const { marks, cell } of place.marked) {
    for (const mark of marks) {
      const row = inTable.find((label) => openingMark(label.cell.text)?.mark === mark)?.cell;
      const note = row ? undefined : table.notes.marked.get(mark);
      const words = (row ?? note)?.text.slice(openingMark((row ?? note)?.text ?? '')?.printed.length) ?? '';
      const meaning = note && noteMeaning(table, note, words);
      if (row)
        layer = layered(
          layer,
          layerOf(table.reader.labelOf({ ...row, text: words }), 'note', table.reader),
          row.source,
        );
      // A note is about its own values, so it goes before what the table says of all.
      else if (meaning) layer = { ...layer, meaning: narrowed(layer.meaning, meaning).meaning };
      else if (note) notes.push(note);
      else
        layer = {
          ...layer,
          gaps: [
            ...layer.gaps,
            {
              words: /\w/.test(mark) ? `${mark})` : mark,
              message: `The note that the mark ${mark} refers to was not found.`,
              source: cell.source,
            },
          ],
        };
    }
  }
  return { layer, notes };
}

function shadedLayer({ extraction, notes }: TableInHand, { cell }: PlacedValue): Layer {
  const note = notes.own.find(({ text }) => WANE_WORDS.every((words) => words.test(text)));
  if (note) for (const words of WANE_WORDS) quote(extraction, note, words);
  const rest = note && WANE_WORDS.reduce((text, words) => text.replace(words, ''), plainWords(note.text));
  if (note && readPhrase(rest ?? '').unknown.length === 0) extraction.explainedNotes.add(note);
  if (note) return { ...NOTHING, meaning: { variant: ['wane'] } };
  return {
    ...NOTHING,
    gaps: [{ words: null, message: 'No note says what the shading of a figure means.', source: cell.source }],
  };
}

const TYPED = 'A recipe may lay out the printed figures, but give none of its own.';

/** Every value of a grid, with the meaning of all its labels. */
export function valuesOf(
  table: TableInHand,
  grid: Grid,
): { values: TableValue[]; arrangements: Arrangement[]; outer: Layer } {
  const { entry, reader } = table;
  const { titles, footnotes, sections } = sectionsOf(grid, reader.labelOf);
  const outer = outerLayer(table, grid, [...titles, ...footnotes]);
  const arrangements = sections.map((section) => placeValues(section, reader));
  const names = [
    ...namesInFormula(entry?.formula),
    ...reader.lexicon.glosses.flatMap(({ meaning }) => meaning.symbol ?? []),
  ];
  const read = new Map<GridCell | undefined, PlacedValue[]>();

  function valuesAt({ cells, layer: own, row, column }: Place): TableValue[] {
    const printed = cells.filter((cell) => !declaresNothing(cell));
    const [first] = printed;
    if (!first || (grid.hasSpans && printed.every(isEmpty))) return [];
    const placed = (printed.length === 1 && read.get(first)) || readValues(printed, unique(names));
    if (printed.length === 1) read.set(first, placed);
    // The repair has applied the keys of rows and columns, which it counts in its own way.
    const given = [
      entry?.contains ? entry.keys : undefined,
      ...(grid.isRepaired ? [] : [entry?.rows?.[row], entry?.columns?.[column]]),
    ];
    return placed.map((value) => {
      const { cell, meaning, marks, isShaded } = value;
      let layer = layered(outer, own, cell.source);
      if (marks.length > 0 || keysOf(meaning).length > 0)
        layer = layered(layer, { meaning, gaps: [], marked: [{ marks, cell: first }] }, cell.source);
      if (isShaded) layer = layered(layer, shadedLayer(table, value), cell.source);
      const noted = layer.marked.length > 0 ? withNotes(table, layer, footnotes) : { layer, notes: [] };
      const keys = [...given.map((keys) => keys && meaningOfKeys(keys)), noted.layer.given];
      const gaps = noted.layer.gaps.filter(({ key }) => !key || !keys.some((own) => own?.[key]));
      return {
        cell: first.isTyped ? { ...cell, reading: NO_VALUE, lost: TYPED } : cell,
        meaning: keys.reduce<Meaning>(overruled, noted.layer.meaning),
        gaps,
        notes: noted.notes,
        row,
      };
    });
  }

  return { values: arrangements.flatMap(({ places }) => places.flatMap(valuesAt)), arrangements, outer };
}

/** A recipe's keys replace those that were read, except that tags add up. */
function overruled(read: Meaning, given: Meaning | undefined): Meaning {
  if (!given) return read;
  return {
    ...read,
    ...given,
    ...(given.variant && { variant: unique([...(read.variant ?? []), ...given.variant]) }),
  };
}
