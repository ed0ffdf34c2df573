import { middleOf } from '../geometry.ts';
import type { Box, Rule } from '../geometry.ts';
import { runAlong, pairsOf, widthOf } from './boxes.ts';
import type { Layout } from './missing-uprights.ts';
import { crosses, levelOf, linesIn, phrasesIn } from './phrases.ts';
import type { Phrase, PhraseLine } from './phrases.ts';
import { goesOn } from './row-starts.ts';

type Stretch = Pick<Box, 'left' | 'right'>;

/** The first and last column that a head may stand over, and how well that fits. */
interface HeadSpan {
  first: number;
  last: number;
  merit: number;
}

/** In font sizes: how far off the middle of its columns a head may be. */
const OFF_CENTRE = 0.7;

/** How far the text below a line reaches in each column. */
function inksBelow(line: PhraseLine, { outline, lines, edges }: Layout): Stretch[] {
  return pairsOf(edges).map(([left, right]) => {
    const below = { left, right, top: line.baseline, bottom: outline.bottom };
    const own = phrasesIn(lines, below).filter((phrase) => !crosses(phrase, left) && !crosses(phrase, right));
    if (own.length === 0) return { left, right };
    return { left: Math.min(...own.map((one) => one.left)), right: Math.max(...own.map((one) => one.right)) };
  });
}

/** Where the middle of some columns is depends on whether their text is set left, right or centred. */
function middlesOf(
  first: number,
  last: number,
  inks: readonly Stretch[],
  edges: readonly number[],
): number[] {
  const [left = 0, right = 0] = [edges[first], edges[last + 1]];
  const [start = left, end = right] = [inks[first]?.left, inks[last]?.right];
  return [
    left + right,
    start + end,
    start + (inks[last + 1]?.left ?? right),
    (inks[first - 1]?.right ?? left) + end,
  ].map((sum) => sum / 2);
}

/** A short rule under a head, with no other head over it, shows its columns. */
function ruledSpan(
  phrase: Phrase,
  inks: readonly Stretch[],
  { outline, lines }: Layout,
): HeadSpan | undefined {
  const [rule] = outline.horizontal
    .filter(({ at, from, to }) => at > levelOf(phrase) && from < middleOf(phrase) && to > middleOf(phrase))
    .sort((a, b) => a.at - b.at);
  if (!rule || rule.to - rule.from > 0.95 * widthOf(outline)) return undefined;
  const over = linesIn(lines, { left: rule.from, right: rule.to, top: levelOf(phrase) - 2, bottom: rule.at });
  const isUnder = (ink: Stretch): boolean => middleOf(ink) > rule.from && middleOf(ink) < rule.to;
  const [first, last] = [inks.findIndex(isUnder), inks.findLastIndex(isUnder)];
  return first >= 0 && over.every(({ phrases }) => phrases.length === 1)
    ? { first, last, merit: 0 }
    : undefined;
}

/** How the next line of a head would show that it only wraps: it is set as the head is, or goes on in small letters. */
function wrapOf(phrase: Phrase, { lines, outline }: Layout): 'sure' | 'likely' | undefined {
  const next = phrasesIn(lines, { ...outline, top: phrase.baseline }).find(
    ({ left, right }) => left < phrase.right && right > phrase.left,
  );
  if (!next) return undefined;
  const isBetween = (rule: Rule): boolean =>
    rule.at > levelOf(phrase) && rule.at < levelOf(next) && runAlong([rule], phrase.left, phrase.right);
  if (!next.isFigure && outline.horizontal.some(isBetween)) return undefined;
  const isLevel = (offset: number): boolean => Math.abs(offset) < 0.12 * phrase.size;
  if (isLevel(next.left - phrase.left) || isLevel(next.right - phrase.right)) return 'sure';
  if (!isLevel(middleOf(next) - middleOf(phrase))) return undefined;
  return goesOn(next) ? 'sure' : 'likely';
}

function spansOf(phrase: Phrase, inks: readonly Stretch[], layout: Layout): HeadSpan[] {
  const ruled = ruledSpan(phrase, inks, layout);
  if (ruled) return [ruled];
  const { edges } = layout;
  const columnAt = (x: number): number =>
    Math.min(
      inks.length - 1,
      Math.max(
        0,
        edges.findLastIndex((edge) => edge < x),
      ),
    );
  const [start, end] = [
    columnAt(phrase.left + 0.2 * phrase.size),
    columnAt(phrase.right - 0.2 * phrase.size),
  ];
  const spans = [{ first: start, last: end, merit: 0 }];
  if (start === 0 || (start === end && wrapOf(phrase, layout))) return spans;
  for (let first = 1; first <= start; first++) {
    for (let last = Math.max(end, first + 1); last < inks.length; last++) {
      const off =
        Math.min(
          ...middlesOf(first, last, inks, edges).map((middle) => Math.abs(middle - middleOf(phrase))),
        ) / phrase.size;
      if (off < OFF_CENTRE) spans.push({ first, last, merit: last - first + 1 - off });
    }
  }
  return spans;
}

/** Heads that are set left each reach to the next, if the same heads repeat under each. */
function repeatingSpans(
  own: readonly HeadSpan[],
  line: PhraseLine,
  { outline, lines, edges }: Layout,
): HeadSpan[] | undefined {
  const heads = own.filter(({ first }) => first > 0);
  const below = lines.find(
    (other) => other.baseline > line.baseline && other.phrases.length > line.phrases.length,
  );
  if (!below) return undefined;
  const spans = heads.map((span, index) => ({
    ...span,
    last: (heads[index + 1]?.first ?? edges.length - 1) - 1,
  }));
  const under = spans.map(({ first, last }) =>
    phrasesIn([below], { ...outline, left: edges[first] ?? 0, right: edges[last + 1] ?? 0 })
      .map(({ text }) => text)
      .join('\t'),
  );
  const start = under.findIndex((text) => text.includes('\t'));
  const repeats = start >= 0 && start < under.length - 1 && new Set(under.slice(start)).size === 1;
  return repeats ? [...own.slice(0, own.length - heads.length + start), ...spans.slice(start)] : undefined;
}

/** Most often, the heads of a line share the last columns evenly. */
function evenSpans(
  line: PhraseLine,
  own: readonly HeadSpan[],
  inks: readonly Stretch[],
  layout: Layout,
): HeadSpan[] | undefined {
  const { edges } = layout;
  for (let stubs = 0; stubs < own.length - 1; stubs++) {
    const heads = line.phrases.slice(stubs);
    if (heads.some((head) => wrapOf(head, layout) === 'sure')) continue;
    for (let each = Math.floor((inks.length - Math.max(1, stubs)) / heads.length); each > 1; each--) {
      const start = inks.length - each * heads.length;
      const spans = heads.map((_, index) => ({
        first: start + each * index,
        last: start + each * (index + 1) - 1,
        merit: 0,
      }));
      const fits = spans.every(({ first, last }, index) => {
        const off = Math.min(
          ...middlesOf(first, last, inks, edges).map((middle) =>
            Math.abs(middle - middleOf(heads[index] as Phrase)),
          ),
        );
        return off < 0.12 * ((edges[last + 1] ?? 0) - (edges[first] ?? 0));
      });
      if (fits && (own[stubs - 1]?.last ?? -1) < start) return [...own.slice(0, stubs), ...spans];
    }
  }
  return undefined;
}

/** The columns that each head of a line stands over: as many as they are centred over without sharing one. */
export function stretchesOf(line: PhraseLine, layout: Layout): Stretch[] {
  const inks = inksBelow(line, layout);
  const choices = line.phrases.map((phrase) => spansOf(phrase, inks, layout));
  const meritOf = (spans: readonly HeadSpan[]): number => spans.reduce((sum, { merit }) => sum + merit, 0);
  const best = (options: readonly HeadSpan[][]): HeadSpan[] | undefined =>
    options.toSorted((a, b) => meritOf(b) - meritOf(a))[0];
  let sequences: HeadSpan[][] = [[]];
  for (const spans of choices) {
    const before = sequences;
    sequences = spans.flatMap((span) => {
      const start = best(before.filter((sequence) => (sequence.at(-1)?.last ?? -1) < span.first));
      return start ? [[...start, span]] : [];
    });
  }
  const own = choices.flatMap((spans) => spans.slice(0, 1));
  const isRuled = line.phrases.some((phrase) => ruledSpan(phrase, inks, layout));
  const regular = isRuled
    ? undefined
    : (repeatingSpans(own, line, layout) ?? evenSpans(line, own, inks, layout));
  const chosen = regular ?? best(sequences) ?? own;
  return chosen.map(({ first, last }) => ({
    left: layout.edges[first] ?? 0,
    right: layout.edges[last + 1] ?? 0,
  }));
}
