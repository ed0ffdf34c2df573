import { groupBy } from '../../schema/group-by.ts';
import { DURATIONS } from '../../schema/durations.ts';
import type { Capacity } from '../../schema/types.generated.ts';
import { hasWane, isFailureMode } from '../../schema/variants.ts';

/** One printed value: a capacity, and those of other forces that share its cell. */
export type CellCapacities = [Capacity, ...Capacity[]];

export interface CapacityColumn {
  /** Forces that share every cell, as F2 and F3 mostly do. */
  forces: string[];
  /** Fastener and failure mode. */
  label: string;
  printed: CellCapacities[];
}

/** Rows that differ only in their load duration. */
export interface DurationRows {
  sample: Capacity;
  /** For each column, its value and then the one with wane. */
  rows: { duration: Capacity['duration']; cells: CellCapacities[][] }[];
}

export interface CapacityLayout {
  columns: CapacityColumn[];
  groups: DurationRows[];
}

/** In characters: what fits beside the source lines, and across a printed page. */
const WIDEST_TABLE = 84;

export const rowTags = ({ variant }: Capacity): string[] =>
  variant.filter((tag) => tag !== 'wane' && !isFailureMode(tag));

const labelOf = ({ fastener, variant }: Capacity): string =>
  [fastener ?? [], variant.filter(isFailureMode)].flat().join(', ');
const rowKey = (capacity: Capacity): string =>
  JSON.stringify([capacity.connection, capacity.pattern, capacity.nailing, rowTags(capacity)]);
const cellKey = (capacity: Capacity): string =>
  JSON.stringify([rowKey(capacity), capacity.fastener, capacity.variant, capacity.duration]);
const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

function columnsOf(capacities: Capacity[]): CapacityColumn[] {
  const byForce = [...groupBy(capacities, ({ force }) => force)].sort(([a], [b]) => naturalOrder(a, b));
  const printOf = (capacity: Capacity): string =>
    JSON.stringify([cellKey(capacity), capacity.expression, capacity.status, capacity.source]);
  const twins = groupBy(byForce, ([, own]) => own.map(printOf).sort().join());
  return [...twins.values()].flatMap((same) => {
    const forces = same.map(([force]) => force);
    const printed = [
      ...groupBy(
        same.flatMap(([, own]) => own),
        printOf,
      ).values(),
    ] as CellCapacities[];
    return [...groupBy(printed, ([first]) => labelOf(first))]
      .sort(([a], [b]) => naturalOrder(a, b))
      .map(([label, own]) => ({ forces, label, printed: own }));
  });
}

/** Cuts a wide table into several, between forces where it can. */
function fitted(columns: CapacityColumn[], widthOf: (capacity: Capacity) => number): CapacityColumn[][] {
  const widths = new Map(
    columns.map((column) => [
      column,
      Math.max(column.label.length, ...column.printed.map(([first]) => widthOf(first))),
    ]),
  );
  const fits = (some: CapacityColumn[]): boolean =>
    some.reduce((sum, column) => sum + (widths.get(column) ?? 0), 0) <= WIDEST_TABLE;
  const pieces = [...groupBy(columns, ({ forces }) => forces).values()].flatMap((own) =>
    fits(own) ? [own] : own.map((column) => [column]),
  );
  const parts: CapacityColumn[][] = [];
  for (const piece of pieces) {
    const last = parts.at(-1);
    if (last && fits([...last, ...piece])) last.push(...piece);
    else parts.push(piece);
  }
  return parts;
}

function durationRowsOf(columns: CapacityColumn[], order: string[]): DurationRows[] {
  const byRow = columns.map(({ printed }) => groupBy(printed, ([first]) => rowKey(first)));
  return order.flatMap((key) => {
    const own = byRow.map((printed) => printed.get(key) ?? []);
    const sample = own.flat()[0]?.[0];
    const rows = [null, ...DURATIONS].map((duration) => ({
      duration,
      cells: own.map((printed) =>
        printed
          .filter(([first]) => first.duration === duration)
          .sort(([a], [b]) => Number(hasWane(a)) - Number(hasWane(b))),
      ),
    }));
    return sample ? { sample, rows: rows.filter(({ cells }) => cells.flat().length > 0) } : [];
  });
}

/** Lays out capacities of one basis and number of brackets: patterns and durations down, forces and fasteners across. */
export function layoutsOf(capacities: Capacity[], widthOf: (capacity: Capacity) => number): CapacityLayout[] {
  const order = [...new Set(capacities.map(rowKey))];
  return fitted(columnsOf(capacities), widthOf).map((columns) => ({
    columns,
    groups: durationRowsOf(columns, order),
  }));
}
