import type { Capacity, Scope } from '../../../schema/types.generated.ts';
import { keyOf } from './alignment.ts';
import type { Alignment } from './alignment.ts';
import { bracketsText, describedBy } from './difference.ts';
import { isMatched, mapBoth, mapPair, otherAge, pairUp } from './pairing.ts';
import type { Both, Pair } from './pairing.ts';
import { indexByScope } from './scope-index.ts';

/** A condition, formula or factor that applies to some capacities. */
export interface ScopedRule<T> {
  record: T;
  scope: Scope;
  /** Rules of one topic can succeed each other. */
  topic: string;
  /** Tells which succeeds which, where a topic has more rules in one issue than in the other. */
  id?: string;
  /** What it says of its topic. */
  statement: string;
}

interface RulePair<T> extends Pair<T> {
  /** The capacities of both issues for which the one took the place of the other. */
  affected: Capacity[];
  products: string[];
  /** Whom it concerns, in words that name no table; empty for the whole ETA. */
  reach: string;
}

/** Leaves, of the rules in scope of a capacity, those that hold for it. */
type Precedence<T> = (rules: ScopedRule<T>[], capacity: Capacity) => ScopedRule<T>[];

const NAMES_SHOWN = 4;

export function nameList(values: (string | null)[]): string {
  const names = [...new Set(values)].filter((value) => value !== null).sort();
  const more = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join('/') + (more > 0 ? ` and ${more} more` : '');
}

const meaningOf = <T>({ topic, statement }: ScopedRule<T>): string => `${topic}\n${statement}`;

/** The pairs of rules that differ, of those that the two issues have for the same thing. */
function differing<T>(rules: Both<ScopedRule<T>[]>): Pair<ScopedRule<T>>[] {
  const said = mapBoth(rules, (side) => new Map(side.map((rule) => [meaningOf(rule), rule])));
  const own = mapBoth(said, (side, age) =>
    [...side].filter(([meaning]) => !said[otherAge(age)].has(meaning)).map(([, rule]) => rule),
  );
  if (own.old.length + own.new.length === 0) return [];
  return pairUp(
    own,
    ({ topic }) => topic,
    ({ topic, id }) => (id ? keyOf(topic, id) : null),
  );
}

function described<T>(pair: Pair<ScopedRule<T>>, affected: Capacity[], products: string[]): RulePair<T> {
  const isNarrowedBy = (...lists: (keyof Scope)[]): boolean =>
    lists.some((list) => pair.old?.scope[list] ?? pair.new?.scope[list]);
  const ofProducts = isNarrowedBy('products', 'tables', 'patterns');
  const reach = describedBy(
    ofProducts && nameList(products),
    isNarrowedBy('forces', 'tables') && nameList(affected.map(({ force }) => force)),
    isNarrowedBy('connections', 'tables') && nameList(affected.map(({ connection }) => connection)),
    isNarrowedBy('brackets', 'tables') && nameList(affected.map(({ brackets }) => bracketsText(brackets))),
    isNarrowedBy('patterns') && nameList(affected.map(({ nailing }) => nailing)),
    isNarrowedBy('fasteners') && nameList(affected.map(({ fastener }) => fastener)),
  );
  const records = mapPair(pair, ({ record }) => record);
  return { ...records, affected, reach, products: ofProducts ? [...new Set(products)].sort() : [] };
}

/**
 * Scopes name tables and patterns, whose ids change when they are renumbered. So rules are not matched by scope:
 * each capacity that both issues hold is asked which rules it had and which it has.
 */
export function pairRules<T>(
  alignment: Alignment,
  rules: Both<ScopedRule<T>[]>,
  precedence: Precedence<T> = (all) => all,
): RulePair<T>[] {
  const inScopeOf = mapBoth(rules, (side) => indexByScope(side));
  const numberOf = mapBoth(rules, (side) => {
    const numbers = new Map<ScopedRule<T> | null, number>(side.map((rule, index) => [rule, index]));
    return (rule: ScopedRule<T> | null) => numbers.get(rule);
  });
  const seen = new Set<ScopedRule<T>>();
  const pairsBySituation = new Map<string, Pair<ScopedRule<T>>[]>();
  const found = new Map<string, { pair: Pair<ScopedRule<T>>; affected: Capacity[] }>();

  for (const capacities of alignment.capacities.filter(isMatched)) {
    const held = mapBoth(capacities, (capacity, age) => {
      const inScope = inScopeOf[age](capacity);
      for (const rule of inScope) seen.add(rule);
      return precedence(inScope, capacity);
    });
    const situation = `${held.old.map(numberOf.old)}/${held.new.map(numberOf.new)}`;
    const pairs = pairsBySituation.get(situation) ?? differing(held);
    pairsBySituation.set(situation, pairs);
    for (const pair of pairs) {
      const key = `${numberOf.old(pair.old)}/${numberOf.new(pair.new)}`;
      const entry = found.get(key) ?? { pair, affected: [] };
      entry.affected.push(capacities.new);
      found.set(key, entry);
    }
  }

  // What is left applies to no capacity of both issues, and is known by its products alone.
  const left = mapBoth(rules, (side, age) => {
    const tables = new Map(alignment.issues[age].tables.map(({ id, products }) => [id, products]));
    return side
      .filter((rule) => !seen.has(rule))
      .map((rule) => {
        const named = rule.scope.products ?? rule.scope.tables?.flatMap((id) => tables.get(id) ?? []) ?? [];
        const products = [...new Set(named.map((name) => alignment.productName(name, age)))].sort();
        return { ...rule, products, topic: keyOf(rule.topic, products, rule.scope.forces) };
      });
  });
  const productsOf = new Map<ScopedRule<T> | null, string[]>(
    [...left.old, ...left.new].map((rule) => [rule, rule.products]),
  );
  return [
    ...[...found.values()].map(({ pair, affected }) =>
      described(
        pair,
        affected,
        affected.map(({ product }) => product),
      ),
    ),
    ...differing(left).map((pair) => described(pair, [], productsOf.get(pair.new ?? pair.old) ?? [])),
  ];
}
