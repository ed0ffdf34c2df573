import { groupBy } from '../../schema/group-by.ts';
import { unique } from '../../schema/unique.ts';
import type { Keys } from '../records/drafts.ts';
import type { KeyedValue } from './keyed-values.ts';

const signatureOf = ({ quantity, meaning }: KeyedValue, keys: Keys): string =>
  [
    quantity,
    meaning.action,
    keys.products,
    keys.connections,
    keys.brackets,
    keys.nailing,
    keys.pattern,
    keys.fasteners,
    keys.forces,
    keys.duration,
    keys.variant,
  ].join('|');

const kindOfTag = (tag: string): string => tag.replace(/\d[\d.x]*/g, '');

function addTags({ keys }: KeyedValue, tags: readonly string[]): void {
  for (const own of tags.length > 0 ? keys : [])
    own.variant = unique([...(own.variant ?? []), ...tags]).sort();
}

function alike(values: readonly KeyedValue[]): KeyedValue[][] {
  const keyed = values.filter(({ keys }) => keys.length > 0);
  return [...groupBy(keyed, (value) => signatureOf(value, value.keys[0] as Keys)).values()].filter(
    ({ length }) => length > 1,
  );
}

/** Beside a value for the steel, those that name no failure are for the timber, and the lower of the two governs. */
function tagTimberFailure(values: readonly KeyedValue[]): void {
  const caseOf = ({ keys: [keys] }: KeyedValue): string =>
    [keys?.products, keys?.forces, keys?.direction].join('|');
  const capacities = values.filter(({ quantity }) => quantity === 'capacity');
  const withSteel = new Set(
    capacities.filter(({ meaning }) => meaning.failure?.join() === 'steel').map(caseOf),
  );
  for (const value of withSteel.size > 0 ? capacities : []) {
    if (value.meaning.failure?.length !== 1 && withSteel.has(caseOf(value))) addTags(value, ['timber']);
  }
}

/** Beside a value of the same keys that is not understood, it is open which of the two governs. */
function shareGaps(values: readonly KeyedValue[]): void {
  for (const group of values.some(({ gaps }) => gaps.length > 0) ? alike(values) : [])
    for (const row of groupBy(group, (value) => value.row).values()) {
      const gaps = unique(row.flatMap((value) => value.gaps));
      for (const value of row) value.gaps = [...gaps];
    }
}

/** Gives values that would share their keys the details in which they differ, over all the tables of an ETA. */
export function tellApart(tables: readonly (readonly KeyedValue[])[]): void {
  for (const values of tables) {
    tagTimberFailure(values);
    shareGaps(values);
  }
  const groups = alike(tables.flat());
  const differing = new Map(
    groups.flatMap((group) =>
      group.map(
        (value) =>
          [
            value,
            value.details.filter((tag) => !group.every(({ details }) => details.includes(tag))),
          ] as const,
      ),
    ),
  );
  for (const values of groups.length > 0 ? tables : []) {
    // One product's height makes the heights of all the table's products a key.
    const kinds = new Set(values.flatMap((value) => differing.get(value) ?? []).map(kindOfTag));
    for (const value of values)
      addTags(
        value,
        value.details.filter((tag) => kinds.has(kindOfTag(tag))),
      );
  }
  // A value that is not understood must not pass for a rival of one that is.
  for (const group of alike(groups.flat()).filter((own) => own.some(({ gaps }) => gaps.length === 0)))
    for (const value of group) addTags(value, value.gaps.length > 0 ? ['unexplained'] : []);
}
