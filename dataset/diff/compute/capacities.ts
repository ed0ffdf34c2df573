import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity, Issue } from '../../../schema/types.generated.ts';
import { keyOf } from './alignment.ts';
import type { Alignment } from './alignment.ts';
import { derivedValueFinder } from './derived-values.ts';
import { bracketsText, describedBy } from './difference.ts';
import type { Difference } from './difference.ts';
import { compareDirections } from './force-directions.ts';
import type { Domain } from './input-ranges.ts';
import { isMatched, latestOf, mapBoth } from './pairing.ts';
import type { Pair } from './pairing.ts';
import { indexByScope } from './scope-index.ts';
import { compareValues } from './values.ts';
import type { Topic } from './values.ts';

function limitFinder(issue: Issue): (capacity: Capacity | null) => Domain['limits'] {
  const rangesOf = indexByScope(issue.conditions.filter(({ code }) => code === 'input-range'));
  const { min, max } = issue.assessment.density;
  return (capacity) => [
    { input: 'rho_k', min: min ?? undefined, max: max ?? undefined },
    ...(capacity ? rangesOf(capacity) : []).map((range) => ({ ...range, input: range.input ?? '' })),
  ];
}

const RETAGGED: Partial<Difference> = {
  cause: 'unknown',
  notes: [
    'The other issue has this value with other tags. They come from notes and recipes, so compare those.',
  ],
};

/** The capacities that only one issue holds, though the other has the same value with other tags. */
function retagged({ capacities }: Alignment): Set<Capacity> {
  const alone = capacities.filter((pair) => !isMatched(pair));
  const alike = groupBy(alone, (pair) => {
    const { product, connection, brackets, nailing, fastener, force, duration, basis, expression } =
      latestOf(pair);
    return keyOf(product, connection, brackets, nailing, fastener, force, duration, basis, expression);
  });
  const isOnBothSides = (pairs: Pair<Capacity>[]): boolean =>
    pairs.some((pair) =>
      pairs.some((other) => pair.old && other.new && `${pair.old.variant}` !== `${other.new.variant}`),
    );
  return new Set([...alike.values()].filter(isOnBothSides).flat().map(latestOf));
}

export function compareCapacities(alignment: Alignment): Difference[] {
  const { issues, capacities } = alignment;
  const limitsOn = mapBoth(issues, limitFinder);
  const patternNames = mapBoth(issues, ({ patterns }) => new Map(patterns.map(({ id, name }) => [id, name])));
  const inputs = [...issues.new.inputs, ...issues.old.inputs];

  function subjectOf(pair: Pair<Capacity>): string {
    const { product, force, connection, brackets, nailing, pattern, fastener, duration, variant } =
      latestOf(pair);
    const name = patternNames[pair.new ? 'new' : 'old'].get(pattern ?? '');
    const nails = name ? `${nailing ?? 'pattern'} (${name})` : nailing;
    return describedBy(
      `${product} ${force}`,
      connection,
      bracketsText(brackets),
      nails,
      fastener,
      duration,
      ...variant,
    );
  }

  // Data built before directions were read has none, which says nothing of its document.
  const statesDirections = [issues.old, issues.new].every((issue) =>
    issue.capacities.some(({ direction }) => direction),
  );
  const withOtherTags = retagged(alignment);
  const replacesDerived = derivedValueFinder(alignment);

  return capacities.flatMap((pair): Difference[] => {
    const topic = (): Topic => ({
      entity: 'capacity',
      subject: subjectOf(pair),
      products: [latestOf(pair).product],
      adverse: 'lower',
    });
    // Limits that differ are a change of their own, so formulas are compared where both issues allow them.
    const domain = (): Domain => ({ inputs, limits: [...limitsOn.old(pair.old), ...limitsOn.new(pair.new)] });
    const found = compareValues(pair, topic, domain);
    if (isMatched(pair)) return statesDirections ? [...found, ...compareDirections(pair, topic)] : found;
    if (withOtherTags.has(latestOf(pair))) return found.map((difference) => ({ ...difference, ...RETAGGED }));
    const note = pair.new && replacesDerived(pair.new, domain());
    return note ? found.map((difference) => ({ ...difference, possible: true, notes: [note] })) : found;
  });
}
