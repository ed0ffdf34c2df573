import type { Capacity, DurationFactor } from '../../../schema/types.generated.ts';
import { keyOf } from './alignment.ts';
import type { Alignment } from './alignment.ts';
import { describedBy } from './difference.ts';
import type { Difference } from './difference.ts';
import { latestOf, mapBoth, mapPair } from './pairing.ts';
import { pairRules } from './rules.ts';
import type { ScopedRule } from './rules.ts';
import { compareValues, expressionOf } from './values.ts';

function asRule(record: DurationFactor): ScopedRule<DurationFactor> {
  const { table, forces, fastener, from, to, factor, status, source } = record;
  return {
    record,
    scope: { tables: [table], forces, ...(fastener && { fasteners: [fastener] }) },
    topic: keyOf(from, to),
    statement: keyOf(factor ?? source.raw, status),
  };
}

/** Of the factors that fit a capacity, the one with most tags applies. */
function bestFitting(rules: ScopedRule<DurationFactor>[], capacity: Capacity): ScopedRule<DurationFactor>[] {
  const fitting = rules
    .filter(({ record }) => record.from === capacity.duration)
    .filter(({ record }) => record.variant.every((tag) => capacity.variant.includes(tag)))
    .sort((a, b) => a.record.variant.length - b.record.variant.length);
  return [...new Map(fitting.map((rule) => [rule.topic, rule])).values()];
}

export function compareDurationFactors(alignment: Alignment): Difference[] {
  const rules = mapBoth(alignment.issues, ({ durationFactors }) => durationFactors.map(asRule));
  return pairRules(alignment, rules, bestFitting).flatMap((pair) => {
    const { from, to, variant } = latestOf(pair);
    return compareValues(
      mapPair(pair, (record) => ({ ...record, expression: expressionOf(record.factor), unit: null })),
      () => ({
        entity: 'duration-factor',
        subject: describedBy(pair.reach, `from ${from} to ${to}`, ...variant),
        products: pair.products,
        adverse: 'lower',
      }),
      () => ({ inputs: [], limits: [] }),
    );
  });
}
