import { attempt, EvaluationError } from '../../../dataset/evaluate/error.ts';
import { capacity } from '../../../dataset/evaluate/index.ts';
import type { CapacityQuery } from '../../../dataset/evaluate/index.ts';
import { ULTIMATE } from '../../../dataset/evaluate/ratings.ts';
import type { ProductRecords } from '../../../dataset/product-records.ts';
import { parseExpression } from '../../../schema/expression/parse.ts';
import { inputsOf } from '../../../schema/expression/tree.ts';
import { inScope } from '../../../schema/scope.ts';
import type { Capacity, Condition, Issue } from '../../../schema/types.generated.ts';
import { isFailureMode } from '../../../schema/variants.ts';
import { FROM_SITUATION } from './fields.ts';

/** The evaluator takes an issue, and this one holds a single product. */
export const asIssue = (records: ProductRecords): Issue => ({
  ...records,
  products: [records.product],
  ledger: [],
});

/** The question to which a capacity is the answer. Timber and steel failure are both worked out. */
export function queryForCapacity(row: Capacity): CapacityQuery {
  const tags = row.variant.filter((tag) => !isFailureMode(tag));
  return {
    product: row.product,
    force: row.force,
    connection: row.connection ?? undefined,
    brackets: row.brackets ?? undefined,
    pattern: row.pattern ?? undefined,
    fastener: row.fastener ?? undefined,
    variant: row.basis === 'ultimate' ? [...new Set([...tags, ULTIMATE])] : tags,
    duration: row.duration ?? 'M',
  };
}

export const limitsOn = (row: Capacity, { conditions }: Issue): Condition[] =>
  conditions.filter(({ code, scope }) => code === 'input-range' && inScope(scope, row));

/** The inputs to ask the reader for: those of the formula, of what else enters the result, and those the ETA limits. */
export function inputsFor(row: Capacity, issue: Issue): string[] {
  const result = attempt(() => capacity(issue, queryForCapacity(row)));
  const missing = result instanceof EvaluationError && result.code === 'missing-input' ? result.choices : [];
  const own = [row.expression, row.printed].flatMap((text) => (text ? inputsOf(parseExpression(text)) : []));
  const limited = limitsOn(row, issue).flatMap(({ input }) => input ?? []);
  return [...new Set([...own, ...missing, ...limited])]
    .filter((name) => !FROM_SITUATION.includes(name))
    .sort();
}

/** The nearest value of an input that the ETA allows for a capacity. */
export const withinLimits = (name: string, value: number, row: Capacity, issue: Issue): number =>
  limitsOn(row, issue)
    .filter(({ input }) => input === name)
    .reduce((own, { min = 0, max = Infinity }) => Math.min(Math.max(own, min), max), value);
