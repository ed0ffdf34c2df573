import { inScope } from '../../schema/scope.ts';
import type { Condition } from '../../schema/types.generated.ts';
import { axisOf } from './directions.ts';
import type { ProductIndex } from './issue-index.ts';
import { onceEach } from './once-each.ts';
import { derive, fastenerCount, isTwin, printedRatings } from './ratings.ts';
import type { Derivation, Rating } from './ratings.ts';

const HELD = 'rotation-prevented';

function singleFromPair(
  rule: Condition,
  printed: Rating[],
  how: Pick<Derivation, 'formula' | 'at'>,
): Rating[] {
  return printed
    .filter((pair) => pair.brackets === 2 && inScope(rule.scope, pair))
    .map((pair) => {
      const variant = pair.variant.includes(HELD) ? pair.variant : [...pair.variant, HELD].sort();
      // One connector takes a force across the member in one sense only: that of its own tables.
      const single = printed.find(
        ({ brackets, connection }) => brackets === 1 && connection === pair.connection,
      );
      const direction = pair.direction === 'across' ? (single?.direction ?? null) : pair.direction;
      return derive(
        pair,
        { brackets: 1, variant, direction },
        { rule, parts: [pair], formula: how.formula, at: how.at },
      );
    });
}

const singlesOf = (rule: Condition, printed: Rating[]): Rating[] =>
  printed.filter((rating) => rating.brackets === 1 && inScope(rule.scope, rating));

function pairFromOpposites(index: ProductIndex, rule: Condition, singles: Rating[]): Rating[] {
  return singles.flatMap((single) => {
    const force = rule.scope.forces?.find((other) => other !== single.force);
    const opposite = force && printedRatings(index, force).find((other) => isTwin(other, single));
    if (!opposite) return [];
    return derive(
      single,
      { brackets: 2, direction: single.direction && axisOf(single.direction) },
      { rule, parts: [single, opposite], formula: (a, b) => `${a} + ${b}` },
    );
  });
}

/** Where each force has its own pattern, the one with most fasteners carries the others' forces too. */
function onFullestPattern(index: ProductIndex, rule: Condition, printed: Rating[]): Rating[] {
  return printed.flatMap((rating) => {
    const count = fastenerCount(rating.nailing);
    if (count === null || !inScope(rule.scope, rating)) return [];
    return index.patterns
      .filter(
        ({ connection, nailing }) =>
          connection === rating.connection && (fastenerCount(nailing) ?? 0) >= count,
      )
      .map(({ id, nailing }) =>
        derive(rating, { pattern: id, nailing }, { rule, parts: [rating], formula: (a) => a }),
      );
  });
}

function pairFromSingle(rule: Condition, printed: Rating[]): Rating[] {
  return singlesOf(rule, printed).map((one) =>
    derive(one, { brackets: 2 }, { rule, parts: [one], formula: (a) => `2*${a}` }),
  );
}

function derivedRatings(index: ProductIndex, rule: Condition, printed: Rating[]): Rating[] {
  switch (rule.code) {
    case 'half-of-pair':
      // Two connectors take a force across the member between them, so half holds for it only if the ETA names it.
      if (!rule.scope.forces && printed.some(({ direction }) => direction === 'across')) return [];
      return singleFromPair(rule, printed, { formula: (pair) => `${pair}/2` });
    case 'pair-at-zero-eccentricity':
      return singleFromPair(rule, printed, { formula: (pair) => pair, at: { e: 0 } });
    case 'double-of-single':
      return pairFromSingle(rule, printed);
    case 'sum-of-opposite':
      return pairFromOpposites(index, rule, singlesOf(rule, printed));
    case 'fullest-pattern':
      return onFullestPattern(index, rule, printed);
    default:
      return [];
  }
}

const ratingsByForce = onceEach<ProductIndex, Map<string, Rating[]>>(() => new Map());

/** What the tables print for a force, and what the ETA's rules add. A printed value goes before a derived one. */
export function ratingsFor(index: ProductIndex, force: string): Rating[] {
  const known = ratingsByForce(index).get(force);
  if (known) return known;
  const printed = printedRatings(index, force);
  const ratings = [...printed];
  for (const rule of index.conditions) {
    if (rule.scope.forces?.includes(force) === false) continue;
    for (const rating of derivedRatings(index, rule, printed)) {
      if (!ratings.some((other) => isTwin(other, rating))) ratings.push(rating);
    }
  }
  ratingsByForce(index).set(force, ratings);
  return ratings;
}
