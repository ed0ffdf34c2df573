import type { Scope, SentenceCondition } from '../../../schema/types.generated.ts';
import type { Span } from '../../edition/prose.ts';
import type { Extraction } from '../../extraction.ts';
import { without, bareWords, wordsThatMatter } from '../../sentences/remainder.ts';
import { isAbridged, markedHashes, quoteWords } from '../../sentences/sentence.ts';
import type { Sentence } from '../../sentences/sentence.ts';
import type { ConditionDraft } from './add-condition.ts';
import { DENSITY_PROVISIONS } from './density-provisions.ts';
import { FASTENER_PROVISIONS } from './fastener-provisions.ts';
import { MEMBER_PROVISIONS } from './member-provisions.ts';
import { narrowingIn, NO_NARROWING, openingForces } from './narrowing.ts';
import type { Narrowing } from './narrowing.ts';
import { PAIR_PROVISIONS } from './pair-provisions.ts';
import type { Provision } from './provision.ts';
import { REMARKS } from './remarks.ts';
import { scopeOf } from './surroundings.ts';
import type { Surroundings } from './surroundings.ts';
import { TIMBER_PROVISIONS } from './timber-provisions.ts';

const PROVISIONS = [
  ...TIMBER_PROVISIONS,
  ...MEMBER_PROVISIONS,
  ...DENSITY_PROVISIONS,
  ...PAIR_PROVISIONS,
  ...FASTENER_PROVISIONS,
  ...REMARKS,
];

const STATING = PROVISIONS.filter(({ kind }) => kind !== 'remark');

/** The provision's further words in a sentence, or null if some are missing. */
function furtherWords(
  provision: Provision,
  sentence: Sentence,
): Pick<ProvisionMatch, 'second' | 'guard'> | null {
  const second = provision.with?.exec(sentence.text);
  const guard = isAbridged(sentence) ? undefined : provision.guard?.exec(sentence.text);
  return second === null || guard === null ? null : { second, guard };
}

/** A sentence that states a condition is limiting, even with none of the usual words. */
export const statesCondition = (sentence: Sentence): boolean =>
  STATING.some((provision) => provision.words.test(sentence.text) && furtherWords(provision, sentence));

/** What a key to a table explains, as in "n/a: not assessed". */
const ABBREVIATION = /^[A-Za-z./]{1,6}(?= ?[:=])/;
const LONGEST_SENTENCE = 1500;
const IN_DOUBT =
  /^(?:not|no|never|cannot|need|without|if|when|where|unless|except|case|whether|optional\w*)$/;

export interface ProvisionReading {
  conditions: ConditionDraft[];
  /** Nothing in the sentence is left unread. */
  isWhole: boolean;
  spans: Span[];
}

const spanOf = (match: RegExpExecArray): Span => ({ start: match.index, end: match.index + match[0].length });

interface ProvisionMatch {
  provision: Provision;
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
): ProvisionMatch[] {
  const { text } = sentence;
  const found = PROVISIONS.flatMap((provision) => {
    const further = provision.words.test(text) && furtherWords(provision, sentence);
    if (!further) return [];
    const { second, guard } = further;
    return [...text.matchAll(new RegExp(provision.words, 'gi'))].flatMap((first) => {
      const { start, end } = spanOf(first);
      if (taken.some((span) => span.start < end && start < span.end)) return [];
      const given = provision.gives
        ? provision.gives({ ...second?.groups, ...first.groups }, around, extraction)
        : [];
      return given ? { provision, given, first, second, guard } : [];
    });
  });
  // What a permission presumes is part of it, and no condition of the values themselves.
  const permissions = found.filter(({ provision }) => provision.kind === 'permission');
  return permissions.length > 0 ? permissions : found;
}

/** The words that are harmless beside these provisions, in this place. */
function harmlessWords(
  provisions: Provision[],
  { text }: Sentence,
  { assessment }: Surroundings,
): Set<string> {
  const kinds = provisions.map(({ kind }) => kind);
  const own = provisions.flatMap(({ also = '' }) => also.split(/\s+/));
  if (kinds.includes('permission')) return new Set(own);
  // A limit that is set for some products is served for all of them, which is on the safe side.
  const names = bareWords(assessment.tradeName ?? '').filter(
    (word) => !/^(?:\d+|steel|concrete|screws?|nails?)$/.test(word),
  );
  if (kinds.some((kind) => kind !== 'remark')) return new Set([...own, ...names, 'only']);
  return new Set([...own, ...names, ...bareWords(ABBREVIATION.exec(text)?.[0] ?? '')]);
}

function narrowingFor(
  extraction: Extraction,
  provisions: Provision[],
  sentence: Sentence,
  around: Surroundings,
): Narrowing | null {
  if (provisions.some(({ forOpeningForces }) => forOpeningForces)) return openingForces(extraction, sentence);
  return provisions[0]?.kind === 'permission' ? NO_NARROWING : narrowingIn(sentence, around);
}

/** Reads a sentence by the general provisions. `quoted` is what other readers took, and `taken` what the recipe did. */
export function readProvisions(
  extraction: Extraction,
  sentence: Sentence,
  around: Surroundings,
  quoted: readonly Span[],
  taken: readonly Span[],
): ProvisionReading | null {
  const found = sentence.text.length > LONGEST_SENTENCE ? [] : matchesIn(extraction, sentence, around, taken);
  if (found.length === 0) return null;
  const provisions = found.map(({ provision }) => provision);
  const narrowing = narrowingFor(extraction, provisions, sentence, around);
  if (!narrowing) return null;
  const spans = [
    ...found.flatMap(({ first, second, guard }) => [first, second, guard]),
    ...narrowing.matches,
  ].flatMap((match) => (match ? spanOf(match) : []));
  const remainder = without(sentence.text, [...quoted, ...spans]);
  const left = wordsThatMatter(remainder, harmlessWords(provisions, sentence, around));
  const isWhole = left.length === 0 && markedHashes(sentence).length === 0;
  const isCautious = !bareWords(remainder).some((word) => IN_DOUBT.test(word));
  const holding = found.filter(({ provision }) => isWhole || (provision.kind === 'caution' && isCautious));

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
