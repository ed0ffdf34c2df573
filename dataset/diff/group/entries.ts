import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity, Change, DiffEntry } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Alignment } from '../compute/alignment.ts';
import { bracketsText, words } from '../compute/difference.ts';
import type { Difference } from '../compute/difference.ts';
import { latestOf } from '../compute/pairing.ts';
import { listed } from '../compute/rules.ts';
import { hash } from '../judge/fingerprint.ts';
import { capacityFinder, tiesOf } from './ties.ts';
import type { CapacitiesOf } from './ties.ts';

/** The groups in which a reviewer reads the entries, in that order. */
export const GROUPS: DiffEntry['group'][] = [
  'reduction',
  'possible',
  'document',
  'paragraph',
  'uncompared',
  'reading',
  'accepted',
];

/** Causes stand before their effects. */
const LEADING: Change['entity'][] = [
  'product',
  'pattern',
  'assessment',
  'fastener',
  'formula',
  'condition',
  'sentence',
  'coefficient',
  'capacity',
  'duration-factor',
  'bolt-factor',
  'slip-modulus',
  'alias',
  'table',
  'paragraph',
  'status',
];

/** A key that takes more values than this in an entry does not describe it. */
const MOST_VALUES_NAMED = 3;

/** Joins the sets that share a change. */
function merged(changes: Change[], ties: Change[][]): Change[][] {
  const setOf = new Map(changes.map((change) => [change, [change]]));
  for (const tied of ties) {
    const [largest = [], ...others] = unique(tied.map((change) => setOf.get(change) as Change[])).sort(
      (a, b) => b.length - a.length,
    );
    for (const change of others.flat()) {
      largest.push(change);
      setOf.set(change, largest);
    }
  }
  return [...groupBy(changes, (change) => setOf.get(change)).values()];
}

function leadingFirst(a: Change, b: Change): number {
  const isOurs = ({ cause, entity }: Change): number => Number(cause !== 'document' && entity !== 'sentence');
  return (
    isOurs(a) - isOurs(b) ||
    LEADING.indexOf(a.entity) - LEADING.indexOf(b.entity) ||
    Number(b.reduces) - Number(a.reduces) ||
    (a.percent ?? 0) - (b.percent ?? 0)
  );
}

function groupOf(changes: Change[]): DiffEntry['group'] {
  const printed = changes.filter(({ cause }) => cause === 'document');
  const reduces = changes.some((change) => change.reduces);
  if (printed.length === 0)
    return changes.some(({ cause }) => cause === 'unknown') ? 'uncompared' : 'reading';
  if (printed.some((change) => change.reduces && !change.possible)) return 'reduction';
  if (reduces) return 'possible';
  return printed.every(({ entity }) => entity === 'paragraph') ? 'paragraph' : 'document';
}

/** The keys that the capacities have in common, or nearly. */
function sharedKeys(capacities: Capacity[]): string {
  const few = (read: (capacity: Capacity) => string | null): string | false => {
    const values = [...new Set(capacities.map(read))];
    return values.length <= MOST_VALUES_NAMED && !values.includes(null) && values.join('/');
  };
  return words(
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
  return words(
    `${listed(capacities.map(({ product }) => product))} ${listed(capacities.map(({ force }) => force))}`,
    keys.length === 1 ? keys[0] : sharedKeys(capacities),
  );
}

function subjectOf(changes: Change[], capacitiesOf: CapacitiesOf): string {
  const lead = changes[0] as Change;
  const alike = changes.filter(({ entity, cause }) => entity === lead.entity && cause === lead.cause);
  if (alike.length === 1) return lead.subject;
  const capacities = alike.flatMap((change) => latestOf(capacitiesOf(change)) ?? []);
  if (capacities.length > 0) return subjectOfCapacities(alike, capacities);
  if (lead.entity === 'product' && lead.subject === lead.products[0])
    return listed(alike.map(({ subject }) => subject));
  return `${lead.subject} and ${alike.length - 1} more`;
}

function entryOf(changes: Change[], capacitiesOf: CapacitiesOf): DiffEntry {
  const fingerprints = changes.map(({ fingerprint }) => fingerprint);
  const percents = changes.flatMap(({ percent }) => percent ?? []).sort((a, b) => a - b);
  const tables = unique(changes.flatMap((change) => latestOf(change).table ?? []));
  const isGeneral = changes[0]?.products.length === 0;
  return {
    fingerprint: changes.length === 1 ? fingerprints.join() : hash(fingerprints.toSorted().join()),
    group: groupOf(changes),
    reduces: changes.some(({ reduces }) => reduces),
    subject: subjectOf(changes, capacitiesOf),
    products: isGeneral
      ? []
      : unique(
          changes.flatMap(({ products, entity }, place) =>
            place > 0 && entity === 'paragraph' ? [] : products,
          ),
        ).sort(),
    table: tables.length === 1 ? tables.join() : null,
    percent: percents.find((percent) => percent < 0) ?? percents.at(-1) ?? null,
    changes: fingerprints,
  };
}

const inNaturalOrder = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** By group, then product, then table. */
export function inReadingOrder(a: DiffEntry, b: DiffEntry): number {
  return (
    GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) ||
    inNaturalOrder(a.products.join(), b.products.join()) ||
    inNaturalOrder(a.table ?? '', b.table ?? '')
  );
}

export function entriesOf(alignment: Alignment, judged: Map<Change, Difference>): DiffEntry[] {
  const capacitiesOf = capacityFinder(alignment);
  return merged([...judged.keys()], tiesOf(alignment, judged, capacitiesOf))
    .map((changes) => entryOf(changes.sort(leadingFirst), capacitiesOf))
    .sort(inReadingOrder);
}
