import { memoised } from '../../schema/memoise.ts';
import { nameKey } from '../../schema/names.ts';
import type { Product } from '../../schema/types.generated.ts';
import type { GridCell } from '../grid/grid.ts';
import type { Gloss } from '../recipe/glosses.ts';
import { CONNECTOR, NAMED } from '../vocabulary/counts.ts';
import { addTo } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { TAKEN, readPhrase } from '../vocabulary/phrase.ts';
import { plainWords, splitMarks } from '../vocabulary/plain-words.ts';
import { titleOf } from '../vocabulary/titles.ts';
import type { Title } from '../vocabulary/titles.ts';

/** A caption, head, stub, band or note, as far as it can be read on its own. */
export interface Label {
  cell: GridCell;
  /** Its plain words, without note marks. */
  text: string;
  marks: string[];
  meaning: Meaning;
  unknown: string[];
  /** What the cells under it are, if it may be the head of keys. */
  title?: Title;
  /** A recipe says what the whole of it means. */
  gloss?: Gloss;
}

export type ProductNames = ReadonlyMap<string, readonly string[]>;

/** What the words of one table mean beyond the vocabulary. */
export interface Lexicon {
  /** The recipe's, the longest first. */
  glosses: readonly Gloss[];
  /** The products that each name, other name and family stands for, by `nameKey`. */
  names: ProductNames;
  read: ReturnType<typeof wordReader>;
  /** Abbreviations, with the words that a note gives for them. */
  legend: ReadonlyMap<string, string>;
}

export function namesOf(products: readonly Product[]): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const { name, family, stainlessVariants, aliases } of products) {
    const others = [
      ...[...stainlessVariants, ...aliases].map((other) => other.name),
      ...(family ? [family] : []),
    ];
    for (const key of new Set(others.map(nameKey))) names.set(key, [...(names.get(key) ?? []), name]);
  }
  for (const { name } of products) names.set(nameKey(name), [name]);
  return names;
}

const LONGEST_NAME = 6;
/** In running words, a short number or a plain word is more likely something else than a product. */
const DISTINCT_NAME = /^(?:\d{4,}|(?=.*\d)[A-Za-z].+|\d+[A-Z].*|[A-Z]{2,}.*)$/;

function takeProducts(text: string, names: ProductNames, meaning: Meaning): string {
  if (names.size === 0) return text;
  // Words stand at the even places, and what parts them at the odd ones.
  const parts = text.split(/([ ;:()]+|[,.](?= |$)|(?<=\d)\/(?=[A-Z]{2}))/);
  for (let start = 0; start < parts.length; start += 2) {
    if (!/^[A-Z\d]/.test(parts[start] ?? '')) continue;
    for (let end = Math.min(parts.length, start + 2 * LONGEST_NAME - 1); end > start; end -= 2) {
      const words = parts.slice(start, end).join('');
      const product = DISTINCT_NAME.test(words) && !words.endsWith(' ') && names.get(nameKey(words));
      if (!product || (/^ ?\d/.test(parts.slice(end, end + 2).join('')) && !/\d$/.test(words))) continue;
      addTo(meaning, { product });
      parts.splice(start, end - start, NAMED);
      break;
    }
  }
  return parts.join('');
}

const CODE = String.raw`(?!(?:[CDFRM]_?\d|GL|CLT|LVL|OSB|EN|ETA|CNA|CSA|NP\d|S[23]\d\d))[A-Z][A-Z\d]*(?:[-/.]?[A-Z\d]+)*(?: \d{2,}(?:[x/]\d+)*(?![.,]\d| ?x| mm))?(?![\wÀ-ž])`;
const SERIES = new RegExp(
  String.raw`(?<=(?:${CONNECTOR.replace(/(?<=[(:|])[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)}|[Tt]ypes?|[Mm]odels?),? )${CODE}(?:(?:, | and )${CODE})*`,
  'g',
);

/** A name in capitals after the word for a connector is a product that no table has named. */
function takeSeries(text: string, meaning: Meaning): string {
  return text.replace(SERIES, (names) => {
    addTo(meaning, { series: names.split(/, | and /) });
    return NAMED;
  });
}

const SHORT_LIST = /\b([A-Z]{2,} ?)(\d+(?:, \d{2,})* and \d{2,})(?![.,]\d| ?x| (?:mm|kg))/g;

type WordsRead = Pick<Label, 'meaning' | 'unknown'>;

/** Reads words with what a whole ETA knows: its products, and the words of its trade name, which say nothing of a value. */
export function wordReader(names: ProductNames, brand: readonly string[]): (text: string) => WordsRead {
  return memoised((text) => {
    const meaning: Meaning = {};
    // "AB 90, 105 and 120" names three products.
    let rest = text.replace(SHORT_LIST, (_, series: string, sizes: string) =>
      sizes.replace(/\d+/g, `${series}$&`),
    );
    rest = takeProducts(rest, names, meaning);
    // "Type A" would pass for an article.
    if (/\b[Tt]ype [A-Z]\b/.test(rest)) rest = takeSeries(rest, meaning);
    let phrase = readPhrase(rest);
    if (phrase.unknown.length > 0) {
      const unknown = phrase.unknown.join();
      phrase = readPhrase(
        takeSeries(
          rest.replace(/[A-ZÀ-ž]+/gi, (word) => (brand.includes(word) && unknown.includes(word) ? '' : word)),
          meaning,
        ),
      );
    }
    return { meaning: addTo(meaning, phrase.meaning), unknown: phrase.unknown };
  });
}

function readWords(text: string, { glosses, legend, read }: Lexicon): WordsRead {
  const glossed: Meaning = {};
  let rest = text;
  for (const gloss of glosses.filter(({ words }) => text.includes(words))) {
    rest = rest.replace(gloss.wording, () => {
      addTo(glossed, gloss.meaning);
      gloss.use();
      return TAKEN;
    });
  }
  const { unknown } = read(rest);
  if (legend.size > 0)
    rest = rest.replace(/\b[A-Z]{2,5}\b/g, (word) =>
      unknown.join().includes(word) ? (legend.get(word) ?? word) : word,
    );
  return { meaning: addTo(glossed, read(rest).meaning), unknown: read(rest).unknown };
}

const plainLabel = memoised((printed) => {
  const { text, marks } = splitMarks(printed);
  return { text: plainWords(text), marks };
});

export function readLabel(cell: GridCell, lexicon: Lexicon): Label {
  const { text, marks: printedMarks } = plainLabel(cell.text);
  const marks = printedMarks.filter((mark) => !lexicon.glosses.some((gloss) => gloss.isMark(mark)));
  const gloss = lexicon.glosses.find(({ words }) => words === text);
  gloss?.use();
  if (gloss) return { cell, text, marks, meaning: gloss.meaning, unknown: [], title: gloss.title, gloss };
  const { meaning, unknown } = readWords(text, lexicon);
  for (const mark of printedMarks)
    addTo(meaning, lexicon.glosses.find((own) => own.isMark(mark))?.meaning ?? {});
  return {
    cell,
    text,
    marks,
    meaning,
    unknown,
    title: meaning.unit || meaning.force || meaning.quantity ? undefined : titleOf(text),
  };
}
