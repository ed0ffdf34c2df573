import { countBelow } from './geometry.ts';
import type { Rule, Rules } from './geometry.ts';

/** Pieces of one rule lie this close to one line, and end this close to each other. */
const IN_LINE = 0.55;
const END_TO_END = 0.8;
/** Rules this close are one border: a double line, or the edges of two cells with a space between them. */
export const SAME_BORDER = 2.8;
const SHORTEST_RULE = 2.5;

/** Sorts items into groups whose values lie within a span. */
export function clusters<T>(items: readonly T[], key: (item: T) => number, span: number): T[][] {
  const groups: T[][] = [];
  let start = -Infinity;
  for (const item of items.toSorted((a, b) => key(a) - key(b))) {
    if (key(item) - start <= span) groups.at(-1)?.push(item);
    else {
      start = key(item);
      groups.push([item]);
    }
  }
  return groups;
}

/** Producers draw a border cell by cell. The result is sorted by position. */
function joined(pieces: readonly Rule[]): Rule[] {
  const rules: Rule[] = [];
  for (const line of clusters(pieces, (piece) => piece.at, IN_LINE)) {
    let open: Rule | undefined;
    for (const piece of line.sort((a, b) => a.from - b.from)) {
      if (open && piece.from <= open.to + END_TO_END) open.to = Math.max(open.to, piece.to);
      else rules.push((open = { ...piece }));
    }
  }
  return rules
    .filter(({ from, to, thickness }) => to - from > Math.max(SHORTEST_RULE, 2 * thickness))
    .sort((a, b) => a.at - b.at);
}

const position = (rule: Rule): number => rule.at;
const reaches = (rule: Rule, at: number, slack: number): boolean =>
  at >= rule.from - slack && at <= rule.to + slack;

function verticalsNear(rule: Rule, vertical: readonly Rule[]): Rule[] {
  const first = countBelow(vertical, rule.from - SAME_BORDER, position);
  const end = countBelow(vertical, rule.to + SAME_BORDER, position);
  return vertical.slice(first, end).filter((other) => reaches(other, rule.at, SAME_BORDER));
}

/** A border runs from one upright rule to another, or through one. An underline stops short of them. */
function isBorder(rule: Rule, near: readonly Rule[]): boolean {
  const met = near.filter((other) => reaches(rule, other.at, other.thickness / 2 + END_TO_END));
  const [first, last] = [met[0], met.at(-1)];
  if (!first || !last) return false;
  return last.at - first.at > SAME_BORDER || reaches(rule, first.at, -2 * SAME_BORDER);
}

function connected(starts: Iterable<Rule>, neighbours: ReadonlyMap<Rule, Rule[]>): Set<Rule>[] {
  const seen = new Set<Rule>();
  const groups: Set<Rule>[] = [];
  for (const start of starts) {
    if (seen.has(start)) continue;
    const group = new Set([start]);
    for (const rule of group) {
      seen.add(rule);
      for (const other of neighbours.get(rule) ?? []) group.add(other);
    }
    groups.push(group);
  }
  return groups;
}

/** Sorts a page's rules into lattices, each of which may be a table, and bars: underlines and fraction bars. */
export function latticesOf(rules: Rules): { lattices: Rules[]; bars: Rule[] } {
  const vertical = joined(rules.vertical);
  const neighbours = new Map<Rule, Rule[]>(vertical.map((rule) => [rule, []]));
  const borders = new Set<Rule>();
  const bars: Rule[] = [];
  for (const rule of joined(rules.horizontal)) {
    const near = verticalsNear(rule, vertical);
    if (!isBorder(rule, near)) {
      bars.push(rule);
      continue;
    }
    borders.add(rule);
    neighbours.set(rule, near);
    for (const other of near) neighbours.get(other)?.push(rule);
  }
  const lattices = connected(borders, neighbours).map((group) => ({
    horizontal: [...group].filter((rule) => borders.has(rule)),
    vertical: [...group].filter((rule) => !borders.has(rule)),
  }));
  return { lattices, bars };
}
