import type { Formula, Issue } from '../../../schema/types.generated.ts';
import { keyOf } from './alignment.ts';
import type { Alignment } from './alignment.ts';
import { sideOf, describedBy } from './difference.ts';
import type { Difference } from './difference.ts';
import { compareExpressions } from './expressions.ts';
import { isMatched, latestOf, mapBoth, mapPair } from './pairing.ts';
import { pairRules } from './rules.ts';
import type { ScopedRule } from './rules.ts';

/** Formulas that make up capacities have no adverse direction of their own: the capacities show their effect. */
const ADVERSE: Partial<Record<Formula['role'], Difference['adverse']>> = {
  density: 'lower',
  'partial-factor': 'lower',
  design: 'lower',
  combination: 'higher',
  'added-load': 'higher',
  'bolt-load': 'higher',
};

function asRule(formula: Formula): ScopedRule<Formula> {
  const { id, role, symbol, expression, unit, scope } = formula;
  return { record: formula, id, scope, topic: keyOf(role, symbol), statement: keyOf(expression, unit) };
}

/** A rule that names products replaces the general one of its role. */
function withoutReplaced(rules: ScopedRule<Formula>[]): ScopedRule<Formula>[] {
  const replaced = rules.filter(({ scope }) => scope.products).map(({ record }) => record.role);
  return rules.filter(
    ({ scope, record }) => scope.products || !ADVERSE[record.role] || !replaced.includes(record.role),
  );
}

/** The formulas that a capacity is filled in from, and those that they use. */
function behindCapacities({ capacities, formulas }: Issue): Set<string> {
  const uses = new Map(formulas.map(({ id, uses: used }) => [id, used]));
  const ids = new Set(capacities.flatMap(({ formula }) => formula ?? []));
  for (const id of ids) for (const used of uses.get(id) ?? []) ids.add(used);
  return ids;
}

export function compareFormulas(alignment: Alignment): Difference[] {
  const { issues } = alignment;
  const rules = mapBoth(issues, ({ formulas }) => formulas.map(asRule));
  const inputs = [...issues.new.inputs, ...issues.old.inputs];
  const limits = [issues.old, issues.new].map(({ assessment: { density } }) => ({
    input: 'rho_k',
    min: density.min ?? undefined,
    max: density.max ?? undefined,
  }));

  const shownByCapacities = behindCapacities(issues.old);

  return pairRules(alignment, rules, withoutReplaced).flatMap((pair): Difference[] => {
    const { role, symbol } = latestOf(pair);
    const adverse = ADVERSE[role];
    const found: Difference = {
      entity: 'formula',
      subject: describedBy(symbol ? `${symbol} (${role})` : role, pair.reach),
      products: pair.products,
      ...(adverse && { adverse }),
      // A formula that gives no capacity is for the designer to apply, and nothing says which way is worse.
      possible: !adverse && isMatched(pair) && !shownByCapacities.has(pair.old.id),
      ...mapPair(pair, ({ id, expression, unit, source }) => ({
        ...sideOf(expression, source),
        expression,
        unit,
        id,
      })),
    };
    if (!isMatched(pair)) {
      // A new rule is one more thing to satisfy, and without an old one the design can no longer be made.
      return [
        adverse && pair.affected.length > 0 ? { ...found, direction: 'lower', adverse: 'lower' } : found,
      ];
    }
    if (pair.old.unit !== pair.new.unit) {
      return [
        { ...found, direction: 'mixed', notes: [`The unit was ${pair.old.unit} and is ${pair.new.unit}.`] },
      ];
    }
    const expressions = mapBoth(pair, ({ expression }) => expression);
    const { direction, percent, notes } = compareExpressions(expressions, { inputs, limits }, false);
    return direction === 'none' ? [] : [{ ...found, direction, percent, notes }];
  });
}
