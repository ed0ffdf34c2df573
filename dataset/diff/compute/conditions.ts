import type { Condition, Issue } from '../../../schema/types.generated.ts';
import { keyOf } from './alignment.ts';
import type { Alignment } from './alignment.ts';
import { directionOf, sideOf, describedBy } from './difference.ts';
import type { Difference, Trend } from './difference.ts';
import { limitsDirection, boundsText, listDirection } from './limits.ts';
import { isMatched, latestOf, mapBoth, mapPair } from './pairing.ts';
import type { Both } from './pairing.ts';
import { pairRules } from './rules.ts';
import type { ScopedRule } from './rules.ts';

/** Conditions that allow something. Every other code restricts, which is the safe guess for a new one. */
const PERMISSIONS = new Set<Condition['code']>([
  'wane-allowed',
  'half-of-pair',
  'double-of-single',
  'pair-at-zero-eccentricity',
  'sum-of-opposite',
  'thick-plate',
  'longer-fastener',
  'interpolate-fastener',
  'service-class-3',
  'glulam-classes',
  'equivalent-fastener',
  'for-connection',
]);

/** Conditions that may allow as well as restrict, so that a design may rest on one that has gone. */
const TWO_EDGED = new Set<Condition['code']>([
  'fastener-diameter',
  'fastener-length',
  'separate-check',
  'other',
]);

const figuresOf = (condition: Condition): string =>
  describedBy(boundsText(condition, condition.unit), condition.durations?.join('/'));

/** The description is our wording and not the document's, so it counts only where no code gives the meaning. */
function asRule(condition: Condition): ScopedRule<Condition> {
  const { code, subject, input, description, scope } = condition;
  const topic = keyOf(code, subject ?? (code === 'other' && description), input);
  return { record: condition, scope, topic, statement: figuresOf(condition) };
}

function changedDirection(conditions: Both<Condition>): Trend {
  const directions = [
    limitsDirection(conditions),
    listDirection(mapBoth(conditions, ({ durations }) => durations ?? [])),
  ];
  const goes = (way: Trend): boolean => directions.includes(way) || directions.includes('mixed');
  return conditions.old.unit === conditions.new.unit ? directionOf(goes('lower'), goes('higher')) : 'mixed';
}

/** A recipe finds a condition by quoting its figures, so a stricter limit looks just like one that was lifted. */
const REWORDED: Partial<Difference> = {
  direction: 'mixed',
  cause: 'unknown',
  notes: [
    'The words that the recipe quotes are gone. The condition may have been lifted, reworded or tightened.',
  ],
};

function staleQuotations({ findings }: Issue): Set<string> {
  const ids = findings.filter(({ rule }) => rule === 'stale-recipe').map(({ id }) => id);
  return new Set(ids.map((id) => id.replace(/^stale-recipe:conditions:(?:[A-Z]?\d{0,3}:)?/, '')));
}

export function compareConditions(alignment: Alignment): Difference[] {
  const stale = staleQuotations(alignment.issues.new);
  const rules = mapBoth(alignment.issues, ({ conditions }) => conditions.map(asRule));
  return pairRules(alignment, rules).map((pair) => {
    const { code, subject, input, source } = latestOf(pair);
    const allowsMore = PERMISSIONS.has(code) === (pair.new !== null);
    // A condition that comes or goes with its product takes nothing from a design that was possible before.
    const onItsOwn = pair.affected.length === 0 ? 'none' : directionOf(!allowsMore, allowsMore);
    const isReworded = !pair.new && pair.affected.length > 0 && stale.has(source.raw.replace(/\s+/g, ' '));
    return {
      entity: 'condition',
      subject: describedBy([code, subject, input].filter(Boolean).join(' '), pair.reach),
      products: pair.products,
      direction: isMatched(pair) ? changedDirection(pair) : onItsOwn,
      adverse: 'lower',
      possible: !pair.new && pair.affected.length > 0 && TWO_EDGED.has(code),
      ...(isReworded && REWORDED),
      ...mapPair(pair, (condition) => ({
        ...sideOf(figuresOf(condition) || condition.description, condition.source),
        id: condition.id,
      })),
    };
  });
}
