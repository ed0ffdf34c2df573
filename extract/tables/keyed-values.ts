import { groupBy } from '../../schema/group-by.ts';
import { nameKey } from '../../schema/names.ts';
import { unique } from '../../schema/unique.ts';
import type { Cell } from '../cells/figure.ts';
import type { Keys } from '../records/drafts.ts';
import { meaningKeys } from '../vocabulary/meaning.ts';
import type { Meaning, MeaningKey } from '../vocabulary/meaning.ts';
import { PUBLISHED_UNITS } from '../vocabulary/units.ts';
import { basisOf, durationPatternOf } from './basis.ts';
import type { BASIS_MESSAGES } from './basis.ts';
import type { TableValue } from './compose.ts';
import type { DocumentKeys } from './document-keys.ts';
import { narrowed } from './layers.ts';
import type { Gap } from './layers.ts';
import { productsOfMeaning } from './products.ts';
import type { ProductRange } from './products.ts';
import { settleKeys, tagsIn } from './settle-keys.ts';
import { converted } from './value-cell.ts';

/** A value with the keys of its records. */
export interface KeyedValue extends TableValue {
  quantity: string;
  gaps: Gap[];
  /** None where the labels are not enough to say what the value is. */
  keys: Keys[];
  /** Tags that it takes only where nothing else tells it from another value. */
  details: string[];
  oddity?: keyof typeof BASIS_MESSAGES;
}

export interface Setting {
  document: DocumentKeys;
  range: Omit<ProductRange, 'sized'>;
  /** What holds where the table is silent. */
  around: Meaning;
}

/** Keys of which a table that gives one has said all. */
const ALTERNATIVES: readonly MeaningKey[][] = [
  ['connection', 'member', 'support'],
  ['product', 'series'],
  ['size', 'fastener', 'length'],
];

function quantityOf({ quantity = [], unit, stiffnessUnit }: Meaning): string | undefined {
  const fitting =
    quantity.length > 1
      ? quantity.filter((own) => (own === 'capacity' ? unit : own.endsWith('modulus') && stiffnessUnit))
      : quantity;
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** What stands around a table holds for the keys on which the table is silent. */
function withContext(value: TableValue, around: Meaning, isOneForce: boolean): TableValue {
  const own = value.meaning;
  const isSaid = (key: MeaningKey): boolean =>
    (ALTERNATIVES.find((keys) => keys.includes(key)) ?? [key]).some((each) => own[each]);
  const missing = meaningKeys(around).filter((key) => !isSaid(key) && (key !== 'direction' || isOneForce));
  return missing.length === 0
    ? value
    : { ...value, meaning: { ...Object.fromEntries(missing.map((key) => [key, around[key]])), ...own } };
}

const isCapacity = ({ meaning }: TableValue): boolean => quantityOf(meaning) === 'capacity';
const actingOf = ({ meaning }: TableValue): string => [meaning.force, meaning.direction].join();

/** A factor or modulus that names no force is for the table's only one, or for that before it where each force has its own. */
function withForces(values: readonly TableValue[]): TableValue[] {
  const [first, second] = groupBy(values.filter(isCapacity), actingOf).values();
  const rows = groupBy(values, ({ row }) => row);
  return values.map((value) => {
    if (!first || isCapacity(value) || value.meaning.force || value.meaning.direction) return value;
    const row = rows.get(value.row) ?? [value];
    const before = row.slice(0, row.indexOf(value)).filter(isCapacity);
    const alike = row.filter(
      ({ meaning }) =>
        quantityOf(meaning) === quantityOf(value.meaning) && meaning.action === value.meaning.action,
    );
    const isInTurn =
      alike.length === unique(row.filter(isCapacity).map(actingOf)).length &&
      alike.indexOf(value) === unique(before.map(actingOf)).length - 1;
    const { force, direction } = (second ? (isInTurn ? before.at(-1) : undefined) : first[0])?.meaning ?? {};
    return {
      ...value,
      meaning: { ...value.meaning, ...(force && { force }), ...(direction && { direction }) },
    };
  });
}

/** Settles the products, unit, basis and other keys of a table's values. What is left open becomes a gap. */
export function withKeys(read: readonly TableValue[], { document, range, around }: Setting): KeyedValue[] {
  const isOneForce = unique(read.map(({ meaning }) => meaning.force?.join())).length === 1;
  // Values that differ by k_mod include it.
  const isByKmod = unique(read.flatMap(({ meaning }) => meaning.kmod ?? [])).length > 1;
  const values = withForces(
    read.map((value) =>
      withContext(
        isByKmod ? { ...value, meaning: narrowed(value.meaning, { basis: ['modified'] }).meaning } : value,
        around,
        isOneForce,
      ),
    ),
  );
  const byName = groupBy(
    values.filter(({ meaning }) => meaning.measure?.join('x').includes('x')),
    ({ meaning }) => meaning.product?.[0] ?? '',
  );
  const sized = new Set(
    [...byName]
      .filter(
        ([name, own]) =>
          !/\d/.test(name) &&
          !range.names.has(nameKey(name)) &&
          unique(own.map(({ meaning }) => meaning.measure?.join())).length > 1,
      )
      .map(([name]) => name),
  );
  const pattern = durationPatternOf(values.filter(isCapacity));
  const hasSeveralTimbers =
    unique(values.map(({ meaning }) => [meaning.strengthClass, meaning.density].join())).length > 1;
  const scaled = new Map<Cell, Cell>();

  const keyed = values.map((value): KeyedValue => {
    const { meaning, cell } = value;
    const own: KeyedValue = {
      ...value,
      quantity: quantityOf(meaning) ?? '',
      gaps: [...value.gaps],
      keys: [],
      details: [],
    };
    const complain = (message: string): void =>
      void own.gaps.push({ words: null, message, source: cell.source });
    const refuse = (message: string): KeyedValue => (complain(message), own);
    if (!own.quantity) return refuse('The labels do not say what the figures are.');
    const statesCapacity = own.quantity === 'capacity';
    const [printedUnit, otherUnit] = (statesCapacity ? meaning.unit : meaning.stiffnessUnit) ?? [];
    const [unit, divisor = 1] = PUBLISHED_UNITS[printedUnit ?? ''] ?? [];
    if (statesCapacity || own.quantity.endsWith('modulus')) {
      if (!unit || otherUnit) return refuse('The table gives no unit for these figures, or more than one.');
      own.cell = scaled.get(cell) ?? converted(cell, divisor);
      scaled.set(cell, own.cell);
    }
    const isFactor = own.quantity.endsWith('factor');
    const products = [
      ...productsOfMeaning(meaning, { ...range, sized }, isFactor ? () => undefined : complain),
    ];
    const settled = settleKeys(meaning, document, complain);
    if (!settled[0]?.forces && own.quantity !== 'coefficient' && own.quantity !== 'duration-factor')
      return refuse('The labels do not say which force the figures are for.');
    for (const keys of settled) {
      const { basis, oddity } = statesCapacity
        ? basisOf(value, keys.duration, pattern, around, complain)
        : {};
      if (statesCapacity && !basis) return own;
      const { variant, detail } = tagsIn(
        statesCapacity ? meaning : { ...meaning, failure: [] },
        basis,
        hasSeveralTimbers,
      );
      own.details = detail;
      own.oddity = oddity;
      own.keys.push({
        ...keys,
        products,
        variant: unique(variant).sort(),
        ...(statesCapacity && { basis, unit }),
      });
    }
    return own;
  });
  // Figures of an unknown kind may be a factor on the values beside them, or show that a row has slipped.
  for (const row of groupBy(keyed, (value) => value.row).values()) {
    const gaps = row.flatMap((value) =>
      value.keys.length === 0 && /^(?:capacity)?$/.test(value.quantity) ? value.gaps : [],
    );
    for (const value of gaps.length > 0 ? row : []) value.gaps = unique([...value.gaps, ...gaps]);
  }
  return keyed;
}
