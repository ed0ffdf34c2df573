import { widened, overlaps, middleOf } from '../geometry.ts';
import { LOST } from '../unicode.ts';
import { latexOf } from './notation.ts';
import { linesOfTerms } from './term-lines.ts';
import { AXIS, boxOf, byLeft, compoundTerm, LARGEST_SCRIPT, replaced, sizeOf } from './term.ts';
import type { Term } from './term.ts';
import { baselineOf, latexOfLine } from './tokens.ts';

/** A bracket this many font sizes high may hold a fraction or several lines. */
const TALL = 1.35;

export function isTall(sign: Term, terms: readonly Term[]): boolean {
  if (sign.kind !== 'sign' || sign.bottom - sign.top < TALL * 5) return false;
  const reach = widened(sign, 15, 0);
  const beside = terms.filter((term) => term.kind !== 'sign' && overlaps(reach, term));
  return beside.length > 0 && sign.bottom - sign.top > TALL * sizeOf(beside);
}

function isAsHigh(a: Term, b: Term): boolean {
  const slack = 0.08 * (b.bottom - b.top);
  return Math.abs(a.top - b.top) < slack && Math.abs(a.bottom - b.bottom) < slack;
}

const isWithinHeight = (sign: Term, { top, bottom }: Term): boolean =>
  (top + bottom) / 2 > sign.top && (top + bottom) / 2 < sign.bottom;

/** A brace without its partner holds the lines beside it. What goes on at its middle, beyond their ends, is outside. */
function besideBrace(brace: Term, right: readonly Term[]): Term[] {
  const size = sizeOf(right.filter(({ left }) => left < brace.right + 60));
  const isOnAxis = ({ baseline }: Term): boolean =>
    Math.abs(baseline - AXIS * size - (brace.top + brace.bottom) / 2) < 0.3 * size;
  const lines = linesOfTerms(right);
  const held: Term[] = [];
  let end = brace.right;
  for (const { terms, right: lineEnd } of lines.toSorted((a, b) => byLeft(boxOf(a.terms), boxOf(b.terms)))) {
    const [first] = terms as [Term];
    if (isOnAxis(first) ? first.left > end + (held.length > 0 ? 0 : 6 * size) : first.left > end + 8 * size)
      continue;
    held.push(...terms);
    end = Math.max(end, lineEnd);
  }
  const middle =
    lines.find(({ base, terms }) => isOnAxis(base) && held.includes(terms[0] as Term))?.terms ?? [];
  const othersEnd = Math.max(...held.filter((term) => !middle.includes(term)).map((term) => term.right));
  const cut = middle.findIndex(
    (term, index) =>
      term.left > othersEnd && term.left - (middle[index - 1]?.right ?? term.left) > 0.7 * size,
  );
  return cut < 0 ? held : held.filter((term) => !middle.slice(cut).includes(term));
}

/** Lines that share a baseline are the columns of one row. */
function rowsOf(terms: readonly Term[]): Term[][] {
  const rows: Term[][] = [];
  for (const line of linesOfTerms(terms)) {
    const row = rows.at(-1);
    if (row && Math.abs(baselineOf(row) - baselineOf(line.terms)) < 0.2 * sizeOf(row))
      row.push(...line.terms);
    else rows.push(line.terms);
  }
  return rows;
}

function groupOf(opener: Term, inside: readonly Term[], closer: Term | undefined): Term {
  const rows = rowsOf(inside);
  const size = sizeOf(inside) || opener.size;
  // Rows may end in the sign that would part them on one line.
  const texts = rows.map((row) => latexOfLine(row).replace(/\s*[;,]$/, ''));
  const isStacked = rows.every(
    (row, index) => index === 0 || baselineOf(row) - baselineOf(rows[index - 1] ?? []) > 0.8 * size,
  );
  // What starts where the row next to it ends is a script that was not known for one.
  const boxes = rows.map(boxOf);
  const hasStrayRow = boxes.some((box) =>
    boxes.some(
      (other) =>
        box.left > other.right - 1 &&
        box.left < other.right + size &&
        box.bottom > other.top &&
        box.top < other.bottom,
    ),
  );
  const content =
    rows.length === 1 ? (texts[0] ?? '') : `\\begin{matrix} ${texts.join(' \\\\ ')} \\end{matrix}`;
  const paired = closer && `\\left${latexOf(opener.text)} ${content} \\right${latexOf(closer.text)}`;
  const cases = opener.text === '{' && rows.length > 1 ? content.replaceAll('{matrix}', '{cases}') : LOST;
  const isDoubted = [opener, closer].some((sign) => sign?.letters[0]?.doubt);
  // A row that starts with an operator is the rest of the row above.
  const isBroken =
    texts.slice(1).some((text) => /^(?:[-+/]|\\cdot|\\times)/.test(text)) ||
    texts.some((text) => /(?:[-+/]|\\cdot|\\times) *$/.test(text));
  const text =
    rows.length === 0 || !isStacked || isDoubted || hasStrayRow || isBroken ? LOST : (paired ?? cases);
  const baseline = rows.length === 1 ? baselineOf(inside) : (opener.top + opener.bottom) / 2 + AXIS * size;
  return compoundTerm([opener, ...inside, ...(closer ? [closer] : [])], {
    kind: 'group',
    text,
    baseline,
    size,
  });
}

/** A bracket that holds only a fraction in small type is as large as its power shows it to be. */
function withSizeOfPower(group: Term, terms: readonly Term[]): Term {
  const power = terms.find(
    ({ kind, left, baseline, size }) =>
      kind === 'letter' &&
      Math.abs(left - group.right) < 0.5 * size &&
      baseline < group.baseline - 0.5 * size &&
      baseline > group.top - 0.3 * size,
  );
  return power && power.size > LARGEST_SCRIPT * group.size ? { ...group, size: power.size / 0.7 } : group;
}

/** Makes one term of each tall bracket with what it holds, from the innermost on. */
export function withGroups(terms: Term[]): Term[] {
  const tall = terms.filter((term) => isTall(term, terms));
  const openers = terms
    .filter(
      (term) =>
        term.kind === 'sign' && /^[([{]$/.test(term.text) && tall.some((other) => isAsHigh(term, other)),
    )
    .sort((a, b) => byLeft(b, a));
  return openers.reduce((rest, opener) => {
    if (!rest.includes(opener)) return rest;
    const right = rest
      .filter((term) => middleOf(term) > middleOf(opener) && isWithinHeight(opener, term))
      .sort(byLeft);
    const closer = right.find(
      (term) => term.kind === 'sign' && /^[)\]}]$/.test(term.text) && isAsHigh(term, opener),
    );
    const isPair = closer && '()[]{}'.includes(opener.text + closer.text);
    const before = closer ? right.filter((term) => middleOf(term) < middleOf(closer)) : right;
    const inside = isPair ? before : besideBrace(opener, before);
    const group = withSizeOfPower(groupOf(opener, inside, isPair ? closer : undefined), rest);
    return replaced(rest, [opener, ...inside, ...(isPair ? [closer] : [])], group);
  }, terms);
}
