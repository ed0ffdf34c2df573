import { memoised } from '../../schema/memoise.ts';
import { unique } from '../../schema/unique.ts';
import { sourceOf } from '../blocks/block.ts';
import type { TableBlock } from '../blocks/block.ts';
import { plainGlyphs } from '../cells/glyphs.ts';
import type { Extraction } from '../extraction.ts';
import type { Grid, GridCell } from '../grid/grid.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { namesOfAnnex } from './table-keys.ts';

/** The words of any table of these kinds, none of which changes what a value means. */
const USUAL = `
  angle brackets knight per connection connector connectors characteristic modified capacity capacities values load durations
  nails nailing pattern patterns fasteners fastened number type model size sizes see fig figure table according eta and for the with one two
  vertical horizontal flap flange beam timber joist purlin header member support fixing bolts anchors direction force
  minimum maximum full partial between min max mod rotate may given below are valid pins pdpa upward free factors other multiply`;

/** Words that limit or negate are never taken for a misprint of another. */
const LIMITING = /^(?:no|not|non|only|if|each|mean|half|less|more|least|most|but|twice|times|three|four)$/;

/** Markup, "no." for number, and an M that is read as strokes. */
const MARKUP = /\\[a-z]+(?:\{[a-z]+\})?|<\/?[a-z]{1,4}\b(?:="")?>?|\b(?:td|th)=""|\bno\b\.|\bIVI+/gi;

/** Letters, and what can only be a condition: a class, a density, a share, a length, a factor, a design value, a count. */
const WORD = new RegExp(
  [
    String.raw`\b(?:C|GL ?)[1-7]\d\b|\d+ ?(?:%|kg)|(?<=[\s=≤≥<>(])(?<!Ø |, )[1-9]\d* ?(?:°(?!\S)|mm\b(?! steel))|\b(?:MN|kp|lb)\b|[ργ]|mod\}? ?= ?\d|(?<=\s)[x×] ?0[.,]\d+|\d[,.] ?R?d\b`,
    String.raw`(?<![Ff]astener )\bper (?:[Aa]ngle |[Bb]racket|[Cc]onnector\b)|(?<![\d/.,-] ?)\b[3-9] (?:[Aa]ngle|[Bb]racket)|\b(?:no|if)\b`,
    String.raw`[A-Z]?[a-z]{2,}|[A-Z]{3,}(?![a-z])`,
  ].join('|'),
  'g',
);

/** The fewest letters to change for `word` to be `known`, or a part of it if `isCut`. */
function distance(word: string, known: string, isCut: boolean): number {
  let costs = Array.from({ length: known.length + 1 }, (_, at) => (isCut ? 0 : at));
  for (const letter of word) {
    const next = [(costs[0] ?? 0) + 1];
    for (let at = 0; at < known.length; at++)
      next.push(
        Math.min(
          (costs[at] ?? 0) + Number(known[at] !== letter),
          (costs[at + 1] ?? 0) + 1,
          (next[at] ?? 0) + 1,
        ),
      );
    costs = next;
  }
  return isCut ? Math.min(...costs) : (costs.at(-1) ?? 0);
}

function isRemnant(word: string, known: readonly string[]): boolean {
  if (known.includes(word)) return true;
  if (LIMITING.test(word) || /[^a-z]/.test(word)) return false;
  if (word.length < 3 || known.some((own) => own.includes(word))) return true;
  if (word.length === 3 && ['fig', 'min', 'max', 'per'].some((own) => distance(word, own, false) < 2))
    return true;
  if (Object.keys(readPhrase(word).meaning).length > 0) return false;
  const ranTogether = (own: string): boolean =>
    word.startsWith(own) && known.some((next) => next.startsWith(word.slice(own.length)));
  const slips = Math.floor(word.length / 3.5);
  return known.some(
    (own) => ranTogether(own) || (own.length + slips >= word.length && distance(word, own, true) <= slips),
  );
}

const USUAL_WORDS = USUAL.trim().split(/\s+/);
const isUsual = memoised((word) => isRemnant(word, USUAL_WORDS));

const unusualIn = memoised((text): string[] =>
  (plainGlyphs(text).replace(MARKUP, ' ').match(WORD) ?? []).filter((word) => !isUsual(word.toLowerCase())),
);

/** Other words for what a grid says, by a word or size that it has. */
const SAID_ALSO: readonly [RegExp, string][] = [
  [/\b5\.0x|CSA/, 'csa screws'],
  [/^(?![^]*\b5\.0x)|CNA/, 'cna'],
  [/post|column/, 'post column'],
  [/K_\{ser/, 'kser slip modulus'],
  [/k_\{ax/, 'kax description'],
  [/"flap-/, 'turned upwards downwards'],
  [/nail 3/, 'round smooth'],
  [/beam-steel|strap/, 'steel'],
];

/**
 * The legible words of a table and its caption that its grids do not account for, cell by cell. A word is accounted
 * for if it is usual, or said by the grids or the names of the annex's products, or what OCR leaves of such a word.
 */
export function unplacedWords(extraction: Extraction, block: TableBlock, grids: readonly Grid[]): GridCell[] {
  const lines = [...(block.caption?.lines ?? []), ...block.lines];
  const unusual = lines.flatMap((line) =>
    line.text
      .split('\t')
      .flatMap((raw) => (/[^\d,.]/.test(raw) && unusualIn(raw).length > 0 ? { line, raw } : [])),
  );
  if (unusual.length === 0) return [];
  const labels = unique(grids.flatMap(({ rows }) => rows.flat().filter(({ keys }) => keys)));
  const said = labels.map(({ text, keys = {} }) => text + JSON.stringify(Object.values(keys))).join(' ');
  const also = SAID_ALSO.flatMap(([sign, words]) => (sign.test(said) ? words : []));
  const known = unique(
    [said, ...also, ...namesOfAnnex(extraction, block)]
      .join(' ')
      .toLowerCase()
      .match(/[a-z]{2,}/g) ?? [],
  );
  return unusual.flatMap(({ line, raw }) => {
    const words = unusualIn(raw).filter((word) => !isRemnant(word.toLowerCase(), known));
    return words.length > 0 ? { text: words.join(' '), source: sourceOf([line], raw) } : [];
  });
}
