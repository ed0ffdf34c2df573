import { middleOf } from '../geometry.ts';
import type { Box, Rule } from '../geometry.ts';
import { LOST } from '../unicode.ts';
import { withGroups } from './brackets.ts';
import { AXIS, boxOf, compoundTerm, LARGEST_SCRIPT, replaced, sizeOf } from './term.ts';
import type { Term } from './term.ts';
import { baselineOf, isProseToken, latexOfLine, tokensOf } from './tokens.ts';

/** In font sizes. A bar closer under the baseline is an underline. */
const LEAST_CLEARANCE = 0.2;
const FURTHEST = 1;
const HIGHEST_PART = 8;
const MOST_TERMS = 200;
const MOST_SLACK = 1.3;
/** In points. Of two bars of one width, the one that stands in a line is the outer. */
const SAME_WIDTH = 0.4;

export const boxOfBar = ({ at, from, to }: Rule): Box => ({ left: from, right: to, top: at, bottom: at });

const isScriptOf = (base: Term, term: Term): boolean =>
  base.text !== '√' &&
  term.size < LARGEST_SCRIPT * base.size &&
  Math.abs(term.left - base.right) < 0.55 * term.size &&
  term.top < base.bottom + 0.4 * term.size &&
  term.bottom > base.top - 0.4 * term.size;

/** Rows may be set so close that the scripts of one reach the letters of the next. */
function hangTogether(a: Term, b: Term): boolean {
  const smaller = a.size < b.size ? a : b;
  const larger = smaller === a ? b : a;
  if (isScriptOf(larger, smaller)) return true;
  if (smaller.kind === 'letter' && larger.kind === 'letter' && smaller.size < LARGEST_SCRIPT * larger.size)
    return false;
  return Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.35 * smaller.size;
}

/** Whether something stands next to a bar, on the line whose axis the bar is. */
const standsInLine = (bar: Rule, terms: readonly Term[]): boolean =>
  terms.some((term) => {
    const gap = Math.max(term.left - bar.to, bar.from - term.right);
    return (
      gap > -0.1 * term.size &&
      gap < term.size &&
      Math.abs(term.baseline - AXIS * term.size - bar.at) < 0.15 * term.size
    );
  });

/** The term nearest to a bar on one side, and all that hangs together with it, up to the next bar. */
function along(terms: readonly Term[], bar: Rule, bars: readonly Rule[], side: 1 | -1): Term[] {
  const distance = (term: Term): number => (side > 0 ? term.top - bar.at : bar.at - term.bottom);
  const height = (term: Term): number => side * ((term.top + term.bottom) / 2 - bar.at);
  const isBehindBar = (term: Term): boolean =>
    bars.some(
      ({ at, from, to }) =>
        side * (at - bar.at) > 0.5 &&
        side * (at - bar.at) < height(term) &&
        from < middleOf(term) &&
        middleOf(term) < to,
    );
  const candidates = terms.filter(
    (term) =>
      middleOf(term) > bar.from &&
      middleOf(term) < bar.to &&
      height(term) > 0 &&
      distance(term) > -0.3 * term.size &&
      distance(term) < HIGHEST_PART * term.size,
  );
  const nearest = candidates.reduce(
    (best, term) => (best && distance(best) <= distance(term) ? best : term),
    candidates[0],
  );
  if (!nearest || distance(nearest) > FURTHEST * Math.max(nearest.size, 9) || isBehindBar(nearest)) return [];
  const waiting = candidates.length > MOST_TERMS ? [] : candidates.filter((term) => !isBehindBar(term));
  const found = new Set([nearest]);
  for (const term of found)
    for (const other of waiting) if (!found.has(other) && hangTogether(term, other)) found.add(other);
  return [...found];
}

function rootSignOf(terms: readonly Term[], bar: Rule): Term | undefined {
  return terms.find(({ kind, text, right, top, letters }) => {
    const inkRight = letters[0]?.ink?.right ?? right;
    return (
      kind === 'sign' && text === '√' && Math.abs(inkRight - bar.from) < 2.5 && Math.abs(top - bar.at) < 1.3
    );
  });
}

function withRoot(terms: Term[], sign: Term, bar: Rule): Term[] {
  const under = terms.filter((term) => {
    const middle = (term.top + term.bottom) / 2;
    return (
      term !== sign &&
      middleOf(term) > bar.from &&
      middleOf(term) < bar.to &&
      middle > bar.at &&
      term.top < sign.bottom
    );
  });
  const radicand = withGroups(under);
  const size = sizeOf(radicand) || sign.size;
  const isWhole = under.length > 0 && boxOf(under).right < bar.to + 0.3 * size && !sign.letters[0]?.doubt;
  const text = isWhole ? `\\sqrt{${latexOfLine(radicand)}}` : LOST;
  const baseline = under.length > 0 ? baselineOf(radicand) : sign.baseline;
  return replaced(
    terms,
    [sign, ...under],
    compoundTerm([sign, ...under], { kind: 'root', text, baseline, size }, boxOfBar(bar)),
  );
}

function withFraction(terms: Term[], bar: Rule, bars: readonly Rule[]): Term[] | null {
  const above = along(terms, bar, bars, -1);
  const below = above.length > 0 ? along(terms, bar, bars, 1) : [];
  if (below.length === 0) return null;
  const parts = [...above, ...below];
  const [size, box] = [sizeOf(parts), boxOf(parts)];
  const isCut = (part: Term[]): boolean =>
    terms.some(
      (term) =>
        !parts.includes(term) &&
        term.kind === 'letter' &&
        part.some(
          (own) =>
            own.kind === 'letter' &&
            Math.abs(own.baseline - term.baseline) < 0.01 &&
            Math.max(term.left - own.right, own.left - term.right) < 0.1 * size &&
            Math.abs(term.baseline - bar.at) > 0.45 * size,
        ),
    );
  const overhang = Math.max(bar.from - box.left, box.right - bar.to);
  if (
    overhang > 0.3 * size ||
    bar.to - bar.from - (box.right - box.left) > MOST_SLACK * size ||
    isCut(above) ||
    isCut(below)
  )
    return null;
  const [numerator, denominator] = [withGroups(above), withGroups(below)];
  const inLine = standsInLine(bar, terms);
  const isTypeset =
    inLine || parts.some(({ letters }) => letters[0]?.isMath && /\p{L}/u.test(letters[0].text));
  const isUnderline = bar.at - baselineOf(numerator) < LEAST_CLEARANCE * size;
  if (!isTypeset && (isUnderline || [numerator, denominator].flatMap(tokensOf).some(isProseToken)))
    return null;
  const isAmbiguous =
    !inLine &&
    parts.some(
      ({ kind, left, right }) => kind === 'fraction' && right - left > bar.to - bar.from - SAME_WIDTH,
    );
  const text = isAmbiguous ? LOST : `\\frac{${latexOfLine(numerator)}}{${latexOfLine(denominator)}}`;
  return replaced(
    terms,
    parts,
    compoundTerm(parts, { kind: 'fraction', text, baseline: bar.at + AXIS * size, size }, boxOfBar(bar)),
  );
}

/** A bar may be drawn in pieces, or twice. */
export function wholeBars(bars: readonly Rule[]): { bar: Rule; pieces: Rule[] }[] {
  const whole: { bar: Rule; pieces: Rule[] }[] = [];
  for (const piece of bars.toSorted((a, b) => a.from - b.from)) {
    const own = whole.find(({ bar }) => Math.abs(bar.at - piece.at) < 0.3 && piece.from < bar.to + 0.1);
    if (own) own.bar.to = Math.max(own.bar.to, piece.to);
    if (own) own.pieces.push(piece);
    else whole.push({ bar: { ...piece }, pieces: [piece] });
  }
  return whole;
}

/** Makes one term of each fraction and root, from the innermost on. Also gives the bars that are neither. */
export function withFractions(letters: Term[], bars: readonly Rule[]): { terms: Term[]; otherBars: Rule[] } {
  const widthOf = (bar: Rule): number =>
    bar.to - (rootSignOf(letters, bar)?.left ?? bar.from) + (standsInLine(bar, letters) ? SAME_WIDTH : 0);
  const waiting = wholeBars(bars)
    .map((whole) => ({ ...whole, width: widthOf(whole.bar) }))
    .sort((a, b) => a.width - b.width);
  const otherBars: Rule[] = [];
  let terms = letters;
  waiting.forEach(({ bar, pieces }, index) => {
    const sign = rootSignOf(terms, bar);
    const outer = waiting.slice(index + 1).map((other) => other.bar);
    const result = sign ? withRoot(terms, sign, bar) : withFraction(terms, bar, outer);
    if (result) terms = result;
    else otherBars.push(...pieces);
  });
  return { terms, otherBars };
}
