import { NO_VALUE, binary, input, inputsOf } from '../../schema/expression/tree.ts';
import { memoised } from '../../schema/memoise.ts';
import { readCell } from '../cells/cell.ts';
import { figure, figuresOf } from '../cells/figure.ts';
import type { Cell } from '../cells/figure.ts';
import { withoutEmphasis } from '../cells/glyphs.ts';
import type { GridCell } from '../grid/grid.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { plainWords, splitMarks } from '../vocabulary/plain-words.ts';

const NUMBER = /^\d+(?:[.,]\d+)?$/;
const NOT_DECLARED =
  /^(?:[-–—−_/]+|NP[DA]|n\.? ?\/? ?a\.?|n\.[dp]\.(?:[da]\.)?|not (?:assessed|applicable|determined)|no performance (?:assessed|determined))$/i;
const UNIT_AFTER = /(?<=\d) ?((?:k|da)?N(?:\/?mm?)?)$/;
const WORDS_BEFORE = /^(\p{L}[^:<>≤≥]{7,}): ?(\S.*)$/u;
/** The load on a bolt as a multiple of the load on the connection, or a moment by its lever arm. */
const LOAD_TIMES = /^\$?F ?_\{\d[.,]d\}\$?(?: x ([\d.,]+)(?:mm)?)?$/;
const SHADED = /<mark>(.*?)<\/mark>/g;

const bare = memoised((text) => withoutEmphasis(splitMarks(text).text).trim());

/** A dash or NPD: the ETA declares nothing there. */
export const declaresNothing = ({ text, value }: GridCell): boolean =>
  !value && NOT_DECLARED.test(bare(text));

export const isNumber = ({ text, value }: GridCell): boolean => !value && NUMBER.test(bare(text));

const holdsFigures = memoised((printed): boolean => {
  const text = bare(printed).replace(UNIT_AFTER, '');
  if (/^\d+(?:[.,]\d+)?(?: \d+[.,]\d+)?$/.test(text) || LOAD_TIMES.test(text)) return true;
  if (!/\d/.test(text) || readPhrase(plainWords(text)).unknown.length === 0) return false;
  return /\d.*k_?\{?mod|<u>|\\frac|^min/i.test(text) || !readCell(WORDS_BEFORE.exec(text)?.[2] ?? text).lost;
});

/** Whether a cell is a number or a formula, and so no label unless a title makes it one. */
export const looksLikeValue = (cell: GridCell): boolean =>
  cell.value !== undefined || holdsFigures(cell.text);

/** One value that a place in a table gives, with what the place itself says of it. */
export interface PlacedValue {
  cell: Cell;
  meaning: Meaning;
  marks: string[];
  isShaded: boolean;
}

/** A value that is read from several printed cells. */
export function joinedCell(reading: Cell['reading'], parts: readonly Pick<Cell, 'source' | 'lost'>[]): Cell {
  const sources = [...new Set(parts.map(({ source }) => source))];
  const line = Math.min(...sources.map((source) => source.line));
  const endLine = Math.max(...sources.map((source) => source.endLine ?? source.line));
  const raw = sources.map((source) => source.raw).join('\n');
  const lost = parts.find((part) => part.lost)?.lost;
  const source = { page: sources[0]?.page ?? null, line, ...(endLine > line && { endLine }), raw };
  return { reading, source, ...(lost && { lost }) };
}

function readText(
  printed: string,
  cells: readonly GridCell[],
  names: readonly string[],
  isShaded: boolean,
): PlacedValue {
  const { text: unmarked, marks } = splitMarks(printed);
  const [, words = '', after = unmarked] = WORDS_BEFORE.exec(unmarked) ?? [];
  const said = readPhrase(plainWords(words));
  const isLabelled = words !== '' && said.unknown.length === 0;
  const text = withoutEmphasis(isLabelled ? after : unmarked).trim();
  const [load, factor = '1'] = LOAD_TIMES.exec(text) ?? [];
  if (load)
    return {
      cell: joinedCell(figure(factor), cells),
      meaning: { quantity: ['bolt-factor'] },
      marks,
      isShaded,
    };
  const unit = UNIT_AFTER.exec(text)?.[1];
  const symbols = (word: string): Cell['reading'] | undefined =>
    names.includes(word) ? input(word) : undefined;
  const { reading, lost } = text
    ? readCell(text.replace(UNIT_AFTER, ''), symbols)
    : { reading: NO_VALUE, lost: 'The cell is empty.' };
  const meaning = { ...(isLabelled && said.meaning), ...(unit && readPhrase(unit).meaning) };
  return { cell: { ...joinedCell(reading, cells), ...(lost && { lost }) }, meaning, marks, isShaded };
}

/**
 * The values of the cells that stand, one above the other, under the same labels: one value that runs over them,
 * and another where a figure is shaded. `names` are the symbols that a recipe lets a formula take.
 */
export function readValues(cells: readonly GridCell[], names: readonly string[]): PlacedValue[] {
  const [first] = cells;
  if (first?.value)
    return [{ cell: first.value, meaning: {}, marks: splitMarks(first.text).marks, isShaded: false }];
  const shaded = cells.flatMap((cell) =>
    [...cell.text.matchAll(SHADED)].map(([, text = '']) => readText(text, [cell], names, true)),
  );
  const rest = cells.filter(({ text }) => text.replace(SHADED, '').trim());
  if (rest.length === 0 && shaded.length > 0) return shaded;
  const text = rest.map((cell) => cell.text.replace(SHADED, '')).join('\n');
  return [readText(text, rest.length > 0 ? rest : cells, names, false), ...shaded];
}

const AMBIGUOUS_THOUSANDS =
  'In a table in N or daN, a point or comma before three digits may part thousands or decimals.';
const MIXED_UNITS = 'The formula takes forces in kN, but its table is in another unit.';

/** A value in the unit that the data is published in. */
export function converted(cell: Cell, divisor: number): Cell {
  const { reading, source } = cell;
  if (divisor === 1 || reading.kind === 'null') return cell;
  if (/(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/.test(source.raw))
    return { reading: NO_VALUE, source, lost: AMBIGUOUS_THOUSANDS };
  if (inputsOf(reading).some((name) => /^[RF]/.test(name)))
    return { reading: NO_VALUE, source, lost: MIXED_UNITS };
  if (figuresOf(reading).some(({ doubt }) => doubt))
    return { reading: NO_VALUE, source, lost: 'The number is damaged.' };
  if (reading.kind !== 'number') return { ...cell, reading: binary('/', reading, figure(String(divisor))) };
  const decimals = reading.decimals + Math.log10(divisor);
  return {
    ...cell,
    reading: { ...reading, value: Number((reading.value / divisor).toFixed(decimals)), decimals },
  };
}
