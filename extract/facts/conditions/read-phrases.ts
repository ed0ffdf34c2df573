import type { Scope, SentenceCondition } from '../../../schema/types.generated.ts';
import type { Span } from '../../edition/prose.ts';
import type { Extraction } from '../../extraction.ts';
import { without, wordsOf, wordsThatMatter } from '../../sentences/remainder.ts';
import { isAbridged, markedHashes, quoteWords } from '../../sentences/sentence.ts';
import type { Sentence } from '../../sentences/sentence.ts';
import type { ConditionDraft } from './add-condition.ts';
import { DENSITY_PHRASES } from './density-phrases.ts';
import { FASTENER_PHRASES } from './fastener-phrases.ts';
import { narrowingIn, NO_NARROWING, openingForces } from './narrowing.ts';
import type { Narrowing } from './narrowing.ts';
import { PAIR_PHRASES } from './pair-phrases.ts';
import type { Phrase } from './phrase.ts';
import { REMARKS } from './remarks.ts';
import { scopeOf } from './surroundings.ts';
import type { Surroundings } from './surroundings.ts';
import { TIMBER_PHRASES } from './timber-phrases.ts';

const PHRASES = [...TIMBER_PHRASES, ...DENSITY_PHRASES, ...PAIR_PHRASES, ...FASTENER_PHRASES, ...REMARKS];

const STATING = PHRASES.filter(({ kind }) => kind !== 'remark');

/** Few sentences state a condition, and one search tells the others. */
const ANY_STATING = new RegExp(
  STATING.map(({ words }) => words.source.replace(/\(\?<\w+>/g, '(?:')).join('|'),
  'i',
);

/** The phrase's further words in a sentence, or null if some are missing. */
function furtherWords(phrase: Phrase, sentence: Sentence): Pick<PhraseMatch, 'second' | 'guard'> | null {
  const second = phrase.with?.exec(sentence.text);
  const guard = isAbridged(sentence) ? undefined : phrase.guard?.exec(sentence.text);
  return second === null || guard === null ? null : { second, guard };
}

/** A sentence that states a condition is limiting, even with none of the usual words. */
export const statesCondition = (sentence: Sentence): boolean =>
  ANY_STATING.test(sentence.text) &&
  STATING.some((phrase) => phrase.words.test(sentence.text) && furtherWords(phrase, sentence));

const LONGEST_SENTENCE = 1500;
const IN_DOUBT =
  /^(?:not|no|never|cannot|need|without|if|when|where|unless|except|case|whether|optional\w*)$/;

export interface PhraseReading {
  conditions: ConditionDraft[];
  /** Nothing in the sentence is left unread. */
  isWhole: boolean;
  spans: Span[];
}

const spanOf = (match: RegExpExecArray): Span => ({ start: match.index, end: match.index + match[0].length });

interface PhraseMatch {
  phrase: Phrase;
  given: SentenceCondition[];
  first: RegExpExecArray;
  second?: RegExpExecArray;
  guard?: RegExpExecArray;
}

function matchesIn(
  extraction: Extraction,
  sentence: Sentence,
  around: Surroundings,
  taken: readonly Span[],
): PhraseMatch[] {
  const { text } = sentence;
  const found = PHRASES.flatMap((phrase) => {
    const further = phrase.words.test(text) && furtherWords(phrase, sentence);
    if (!further) return [];
    const { second, guard } = further;
    return [...text.matchAll(new RegExp(phrase.words, 'gi'))].flatMap((first) => {
      const { start, end } = spanOf(first);
      if (taken.some((span) => span.start < end && start < span.end)) return [];
      const given = phrase.gives
        ? phrase.gives({ ...second?.groups, ...first.groups }, around, extraction)
        : [];
      return given ? { phrase, given, first, second, guard } : [];
    });
  });
  // What a permission presumes is part of it, and no condition of the values themselves.
  const permissions = found.filter(({ phrase }) => phrase.kind === 'permission');
  return permissions.length > 0 ? permissions : found;
}

/** The words that are harmless beside these phrases, in this place. */
function harmlessWords(phrases: Phrase[], { assessment }: Surroundings): Set<string> {
  const kinds = phrases.map(({ kind }) => kind);
  const own = phrases.flatMap(({ also = '' }) => also.split(/\s+/));
  if (kinds.includes('permission')) return new Set(own);
  // A limit that is set for some products is served for all of them, which is on the safe side.
  const names = wordsOf(assessment.tradeName ?? '').filter(
    (word) => !/^(?:\d+|steel|concrete|screws?|nails?)$/.test(word),
  );
  return new Set([...own, ...names, ...(kinds.every((kind) => kind === 'remark') ? [] : ['only'])]);
}

function narrowingFor(phrases: Phrase[], sentence: Sentence, around: Surroundings): Narrowing | null {
  if (phrases.some(({ forOpeningForces }) => forOpeningForces)) return openingForces(sentence);
  return phrases[0]?.kind === 'permission' ? NO_NARROWING : narrowingIn(sentence, around);
}

/** Reads a sentence by the general phrases. `quoted` is what other readers took, and `taken` what the recipe did. */
export function readPhrases(
  extraction: Extraction,
  sentence: Sentence,
  around: Surroundings,
  quoted: readonly Span[],
  taken: readonly Span[],
): PhraseReading | null {
  const found = sentence.text.length > LONGEST_SENTENCE ? [] : matchesIn(extraction, sentence, around, taken);
  if (found.length === 0) return null;
  const phrases = found.map(({ phrase }) => phrase);
  const narrowing = narrowingFor(phrases, sentence, around);
  if (!narrowing) return null;
  const spans = [
    ...found.flatMap(({ first, second, guard }) => [first, second, guard]),
    ...narrowing.matches,
  ].flatMap((match) => (match ? spanOf(match) : []));
  const remainder = without(sentence.text, [...quoted, ...spans]);
  const left = wordsThatMatter(remainder, harmlessWords(phrases, around));
  const isWhole = left.length === 0 && markedHashes(sentence).length === 0;
  const isCautious = !wordsOf(remainder).some((word) => IN_DOUBT.test(word));
  const holding = found.filter(({ phrase }) => isWhole || (phrase.kind === 'caution' && isCautious));

  const conditions = holding.flatMap(({ given, first, second }) =>
    given.map(({ reach = 'table', scope: own, ...fields }) => {
      if (second) quoteWords(extraction, sentence, second);
      const scope: Scope = {
        ...scopeOf(around, reach),
        ...own,
        ...(isWhole && narrowing.take(extraction, own)),
      };
      return { ...fields, scope, source: quoteWords(extraction, sentence, first) };
    }),
  );
  return { conditions, isWhole, spans };
}
