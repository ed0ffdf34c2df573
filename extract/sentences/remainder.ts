/** A sentence is understood only if what is left of it, once all that was read is taken out, cannot change its meaning. */
import type { Span } from '../edition/prose.ts';
import type { Quotation } from '../extraction.ts';
import { bareText } from './hash.ts';
import { hasLimitingWords } from './limiting.ts';
import { ELISION, placedParts } from './sentence.ts';
import type { Sentence } from './sentence.ts';

/** No negation, condition, comparison, figure, force, material or kind of member is among them. */
const FILLER: ReadonlySet<string> = new Set(
  `a an the this these those of for to in on at by with and or as is are be been being shall should must has have it they
  their its that which there thus therefore however generally primarily note notes see according accordance acc value values
  capacity capacities load carrying bearing characteristic stated states given gives listed tabulated shown above below following table
  connection connections connector connectors bracket brackets angle hanger hangers product products timber wood wooden
  member members apply applies applicable valid use used intended can may based assumed determined defined subject
  structures required was were refer refers relate relates hold holds calculated`.split(/\s+/),
);

export const REFERENCE =
  /\b(?:F?pr)?EN(?: ISO)? ?\d[\d:+A-]*(?:<sup>\d+\)?<\/sup>|\^\{\d+\)?\}|[¹²³⁰⁴-⁹]+)?|\bETA[- ]?\d\d\/\d{4}|\bEAD \d[\d-]*|\bEuro ?code ?\d|\bEC ?5|\b(?:clause|section|paragraph|figure|fig\.) [A-Z]?[\d.-]+|\bsee (?:also )?(?:annex|table) [A-Z\d][\d.-]*/gi;

/** A note's mark, a clause's number or a bullet. */
export const LEADING_MARK =
  /^[\s*#\\-]*(?:<sup>[^<]{1,6}<\/sup>|\^\{[^}]{1,6}\}|[⁽[(]?[\d¹²³⁴-⁹a-e][⁾)\]]|[1-9]\d?(?:\.\d\d?)+(?= [\p{Lu} ])|\*+\)?)?/u;

/** The text without some stretches, and without the marks of the figures edition. */
export function without(text: string, read: readonly Span[]): string {
  let rest = text.replace(ELISION, (mark, kept = '') => `  ${kept}`.padEnd(mark.length));
  for (const { start, end } of read) rest = rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end);
  return rest;
}

/** The stretches of a sentence's text that readers have quoted. */
export function quotedSpans(sentence: Sentence, quotationsOf: (part: Quotation) => Span[]): Span[] {
  return placedParts(sentence).flatMap((part) =>
    quotationsOf(part)
      .filter(({ start, end }) => start < part.end && end > part.start)
      .map(({ start, end }) => ({
        start: Math.max(start, part.start) - part.start + part.offset,
        end: Math.min(end, part.end) - part.start + part.offset,
      })),
  );
}

export const bareWords = (text: string): string[] =>
  bareText(text)
    .toLowerCase()
    .match(/\p{L}+|\d+|[<>≤≥%�]/gu) ?? [];

/** The words of a remainder that are neither filler nor `harmless` in this sentence. */
export function wordsThatMatter(remainder: string, harmless: ReadonlySet<string>): string[] {
  const words = bareWords(remainder.replace(LEADING_MARK, '').replace(REFERENCE, ' '));
  return words.filter((word) => !FILLER.has(word) && !harmless.has(word));
}

/** Nothing is left but filler, and the force that the words which were read are about. */
export const isAllRead = (remainder: string): boolean =>
  wordsThatMatter(bareText(remainder).replace(/\b[FR] ?\d(?:\/\d)?\b/g, ''), new Set()).length === 0;

const SYMBOL = String.raw`\$[^$]{1,40}\$|\*?(?:\p{L}{1,2}|\\[a-z]+)\*? ?(?:_\S+|<sub>[^<]+</sub>)\*?|\p{Script=Greek}\w{0,4}|[b-zB-HJ-Z]\b`;
const LEGEND = new RegExp(String.raw`^[\s$-]*(?:(?:[Ww]here|[Ww]ith):?\s+)?(?:${SYMBOL}|\\begin)`, 'u');
/** In a legend these would be a key or a basis, which a symbol's description must not bring in unseen. */
const KEY_WORDS =
  /\b(?:two|double|pair|values|design (?:value|capacity|resistance)|concrete|includ\w+)\b|\b0[.,]\d/i;

const SLIP_MODULUS = /slip modulus (?:for|in|at) the (?:serviceability|ultimate) limit state/i;

/** It only says what a symbol stands for, in the dataset's units. */
export const isPlainLegend = ({ text }: Sentence, remainder: string): boolean =>
  LEGEND.test(text) && !hasLimitingWords(remainder.replace(SLIP_MODULUS, '')) && !KEY_WORDS.test(remainder);
