import { blockSource } from '../blocks/block.ts';
import type { Block } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import type { Grid } from '../grid/grid.ts';
import { meaningKeys } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { openingMark, plainWords } from '../vocabulary/plain-words.ts';
import type { Label } from './labels.ts';
import { NOTHING, layered, narrowed, unknownWords } from './layers.ts';
import type { Layer } from './layers.ts';
import { headingsLayer, trailsTable } from './heading-layers.ts';
import { layerOf } from './heads.ts';
import type { Reader } from './heads.ts';
import { isSentence, labelOfBlock } from './surroundings.ts';
import type { TableInHand } from './table-in-hand.ts';
import type { PlacedValue } from './value-cell.ts';

/** A note that the vocabulary reads in full is one more label of the values that it is for. */
function noteMeaning({ extraction, reader }: TableInHand, note: Block, text: string): Meaning | undefined {
  const { meaning, unknown } = labelOfBlock(note, reader.labelOf, text);
  // What an edition has kept of a sentence is not the whole of it.
  if (unknown.length > 0 || note.kind === 'formula' || text.includes('[…')) return undefined;
  const keys = { ...meaning };
  delete keys.quantity;
  // Words on one force, or on the steel, may explain it as well as limit the values to it.
  if (
    meaningKeys(keys).length === 0 ||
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
export function outerLayer(table: TableInHand, grid: Grid, titles: readonly Label[]): Layer {
  const { block, reader, notes } = table;
  const source = block.caption ? blockSource(block.caption) : blockSource(block);
  const caption = reader.labelOf({ text: grid.caption, source, ...(!grid.isRepaired && { column: -1 }) });
  let layer = layerOf(caption, 'caption', reader);
  if (!grid.isRepaired) layer = layered(layer, headingsLayer(table), source);
  for (const title of titles.filter(({ text }) => !openingMark(text)))
    layer = layered(layer, layerOf(title, 'head', reader), title.cell.source);
  for (const note of grid.isRepaired
    ? []
    : notes.own.filter(
        (own) => (isSentence(own) || trailsTable(table.extraction.blocks, own)) && !openingMark(own.text),
      )) {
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

export function withNotes(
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

export function shadedLayer({ extraction, notes }: TableInHand, { cell }: PlacedValue): Layer {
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
