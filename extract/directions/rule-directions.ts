import { parseExpression } from '../../schema/expression/parse.ts';
import { inputsOf } from '../../schema/expression/tree.ts';
import { forcesIn, isLoad } from '../../schema/forces.ts';
import { groupBy } from '../../schema/group-by.ts';
import { inScope } from '../../schema/scope.ts';
import type { Direction } from '../../schema/types.generated.ts';
import type { Draft, Extraction } from '../extraction.ts';

function usualDirection(drafts: Draft[]): Direction | undefined {
  const groups = [...groupBy(drafts, ({ direction }) => direction)].filter(([direction]) => direction);
  return groups.sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/**
 * A general rule for combined loads is written for the forces as most products number them. Recording what those
 * are lets the evaluator find the right term for a product that numbers them otherwise.
 */
export function directRules({ formulas, drafts }: Extraction): void {
  const rules = formulas.filter(({ role }) => role === 'combination');
  const own = rules.filter(({ scope }) => scope.products ?? scope.tables);
  const byForce = groupBy(
    drafts.filter((draft) => !own.some(({ scope }) => inScope(scope, draft))),
    ({ force }) => force,
  );
  for (const rule of rules.filter((other) => !own.includes(other))) {
    const forces = inputsOf(parseExpression(rule.expression)).filter(isLoad).flatMap(forcesIn);
    const directions = forces.flatMap((force) => {
      const direction = usualDirection(
        byForce.get(force)?.filter((draft) => inScope(rule.scope, draft)) ?? [],
      );
      return direction ? [[force, direction]] : [];
    });
    if (directions.length > 0) rule.directions = Object.fromEntries(directions);
  }
}
