import { countBelow } from '../geometry.ts';
import type { Rule, Rules } from '../geometry.ts';
import { clusters, lengthOf, SAME_BORDER } from './boxes.ts';

/** Pieces of one rule lie this close to one line, and end this close to each other. */
const IN_LINE = 0.55;
const END_TO_END = 0.8;
/** The gaps of a dashed or broken rule, and those that a rule leaves to an upright, are no wider. */
export const WIDEST_GAP = 4.5;
const SHORTEST_RULE = 2.5;

/** Producers draw a border cell by cell. The result is sorted by position. */
export function joinedRules(pieces: readonly Rule[], gap = END_TO_END): Rule[] {
  const rules: Rule[] = [];
  for (const line of clusters(pieces, (piece) => piece.at, IN_LINE)) {
    let open: Rule | undefined;
    for (const piece of line.sort((a, b) => a.from - b.from)) {
      const isDash = lengthOf(piece) < WIDEST_GAP;
      if (open && piece.from <= open.to + (isDash ? WIDEST_GAP : gap)) open.to = Math.max(open.to, piece.to);
      else rules.push((open = { ...piece }));
    }
  }
  return rules
    .filter(({ from, to, thickness }) => to - from > Math.max(SHORTEST_RULE, 2 * thickness))
    .sort((a, b) => a.at - b.at);
}

const position = (rule: Rule): number => rule.at;
const sorted = (rules: readonly Rule[]): Rule[] => rules.toSorted((a, b) => a.at - b.at);
const reaches = (rule: Rule, at: number, slack: number): boolean =>
  at >= rule.from - slack && at <= rule.to + slack;

/** The rules across a rule that come within some distance of it. */
export function meeting(rule: Rule, across: readonly Rule[], slack: number): Rule[] {
  const [first, end] = [
    countBelow(across, rule.from - slack, position),
    countBelow(across, rule.to + slack, position),
  ];
  return across.slice(first, end).filter((other) => reaches(other, rule.at, slack));
}

/** Draws a rule's loose ends on to the rules that they stop short of. */
function drawnOn(rule: Rule, across: readonly Rule[]): Rule {
  const near = meeting(rule, across, WIDEST_GAP).map(position);
  const from = near.findLast((at) => at < rule.from + SAME_BORDER) ?? rule.from;
  const to = near.find((at) => at > rule.to - SAME_BORDER) ?? rule.to;
  return { ...rule, from: Math.min(from, rule.from), to: Math.max(to, rule.to) };
}

/** Closes the gaps that rules leave at their crossings. Underlines and the bars of fractions stay as they are. */
export function withCornersClosed(rules: Rules, isBar: (rule: Rule) => boolean): Rules {
  const [level, upright] = [sorted(rules.horizontal), sorted(rules.vertical)];
  const bars = new Set(level.filter(isBar));
  const borders = level.filter((rule) => !bars.has(rule));
  return {
    horizontal: joinedRules(level.map((rule) => (bars.has(rule) ? rule : drawnOn(rule, upright)))),
    vertical: joinedRules(upright.map((rule) => drawnOn(rule, borders))),
  };
}

/**
 * The uprights that a border links. A border runs from one upright to another, or through one; an underline stops short
 * of them. A double line is linked too, but not a frame that passes close by.
 */
function uprightsOf(rule: Rule, vertical: readonly Rule[]): Rule[] {
  const near = meeting(rule, vertical, SAME_BORDER);
  const met = near.filter((other) => reaches(rule, other.at, other.thickness / 2 + END_TO_END));
  const [first, last] = [met[0], met.at(-1)];
  if (!first || !last || !(last.at - first.at > SAME_BORDER || reaches(rule, first.at, -2 * SAME_BORDER)))
    return [];
  const longest = Math.max(...met.map(lengthOf));
  return near.filter((other) => lengthOf(other) < longest + 4 * SAME_BORDER);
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

/** Sorts a page's rules into lattices, each of which may be a table, and the level rules that belong to none. */
export function latticesOf(rules: Rules): { lattices: Rules[]; loose: Rule[] } {
  const vertical = sorted(rules.vertical);
  const neighbours = new Map<Rule, Rule[]>(vertical.map((rule) => [rule, []]));
  const borders = new Set<Rule>();
  const loose: Rule[] = [];
  for (const rule of rules.horizontal) {
    const near = uprightsOf(rule, vertical);
    if (near.length === 0) {
      loose.push(rule);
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
  return { lattices, loose };
}
