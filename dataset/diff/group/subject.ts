import type { Capacity, Change } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import { bracketsText, describedBy } from '../compute/difference.ts';
import { latestOf } from '../compute/pairing.ts';
import { nameList } from '../compute/rules.ts';
import type { CapacitiesOf } from './ties.ts';

/** A key that takes more values than this in an entry does not describe it. */
const MOST_VALUES_NAMED = 3;

/** The keys that the capacities have in common, or nearly. */
function sharedKeys(capacities: Capacity[]): string {
  const few = (read: (capacity: Capacity) => string | null): string | false => {
    const values = [...new Set(capacities.map(read))];
    return values.length <= MOST_VALUES_NAMED && !values.includes(null) && values.join('/');
  };
  return describedBy(
    few(({ connection }) => connection),
    few(({ brackets }) => bracketsText(brackets)),
    few(({ nailing }) => nailing),
    few(({ fastener }) => fastener),
    few(({ duration }) => duration),
    few(({ variant }) => variant.join(' ') || null),
  );
}

/** As `ABR90 F4/F5, beam-beam, 2 brackets`. The subject of each change is its product and force, then its keys. */
function subjectOfCapacities(changes: Change[], capacities: Capacity[]): string {
  const keys = unique(changes.map(({ subject }) => subject.split(', ').slice(1).join(', ')));
  return describedBy(
    `${nameList(capacities.map(({ product }) => product))} ${nameList(capacities.map(({ force }) => force))}`,
    keys.length === 1 ? keys[0] : sharedKeys(capacities),
  );
}

/** What an entry is about. Its first change is the one that the others follow from. */
export function describeEntry(changes: Change[], capacitiesOf: CapacitiesOf): string {
  const lead = changes[0] as Change;
  const alike = changes.filter(({ entity, cause }) => entity === lead.entity && cause === lead.cause);
  if (alike.length === 1 || lead.entity === 'sentence' || lead.entity === 'paragraph') return lead.subject;
  const capacities = alike.flatMap((change) => latestOf(capacitiesOf(change)) ?? []);
  if (capacities.length > 0) return subjectOfCapacities(alike, capacities);
  if (lead.entity === 'product' && lead.subject === lead.products[0])
    return nameList(alike.map(({ subject }) => subject));
  return `${lead.subject} and ${alike.length - 1} more`;
}
