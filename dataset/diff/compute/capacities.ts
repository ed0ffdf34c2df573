import type { Capacity, Issue } from '../../../schema/types.generated.ts';
import type { Alignment } from './alignment.ts';
import { bracketsText, words } from './difference.ts';
import type { Difference } from './difference.ts';
import type { Domain } from './input-ranges.ts';
import { isMatched, latestOf, mapBoth } from './pairing.ts';
import type { Pair } from './pairing.ts';
import { indexByScope } from './scope-index.ts';
import type { UnreadTables } from './unread-tables.ts';
import { compareValues } from './values.ts';

function limitFinder(issue: Issue): (capacity: Capacity | null) => Domain['limits'] {
  const rangesOf = indexByScope(issue.conditions.filter(({ code }) => code === 'input-range'));
  const { min, max } = issue.assessment.density;
  return (capacity) => [
    { input: 'rho_k', min: min ?? undefined, max: max ?? undefined },
    ...(capacity ? rangesOf(capacity) : []).map((range) => ({ ...range, input: range.input ?? '' })),
  ];
}

export function compareCapacities({ issues, capacities }: Alignment, unread: UnreadTables): Difference[] {
  const limitsOn = mapBoth(issues, limitFinder);
  const patternNames = mapBoth(issues, ({ patterns }) => new Map(patterns.map(({ id, name }) => [id, name])));
  const inputs = [...issues.new.inputs, ...issues.old.inputs];

  function subjectOf(pair: Pair<Capacity>): string {
    const { product, force, connection, brackets, nailing, pattern, fastener, duration, variant } =
      latestOf(pair);
    const name = patternNames[pair.new ? 'new' : 'old'].get(pattern ?? '');
    const nails = name ? `${nailing ?? 'pattern'} (${name})` : nailing;
    return words(
      `${product} ${force}`,
      connection,
      bracketsText(brackets),
      nails,
      fastener,
      duration,
      ...variant,
    );
  }

  return capacities.flatMap((pair) => {
    const { product } = latestOf(pair);
    const found = compareValues(
      pair,
      () => ({ entity: 'capacity', subject: subjectOf(pair), products: [product], adverse: 'lower' }),
      // Limits that differ are a change of their own, so formulas are compared where both issues allow them.
      () => ({ inputs, limits: [...limitsOn.old(pair.old), ...limitsOn.new(pair.new)] }),
    );
    const doubt = isMatched(pair) ? null : unread.mayHide(product, pair.new ? 'old' : 'new');
    return doubt ? found.map((difference) => ({ ...difference, cause: 'unknown', notes: [doubt] })) : found;
  });
}
