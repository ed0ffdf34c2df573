import { directionText } from '../../dataset/evaluate/directions.ts';
import type { ProductRecords } from '../../dataset/product-records.ts';
import { groupBy } from '../../schema/group-by.ts';
import { DURATIONS } from '../../schema/durations.ts';
import type {
  Basis,
  Capacity,
  DurationFactor,
  Pattern,
  Status,
  Table,
} from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { table } from '../output/terminal.ts';
import { capacityLines, hanging } from './formula-text.ts';

const BASES: Record<Basis, string> = {
  characteristic: 'characteristic (k_mod and γ_M still to apply)',
  modified: 'modified (k_mod included, γ_M still to apply)',
  design: 'design values',
  ultimate: 'ultimate values, for accidental situations only',
};

const MARKS: Partial<Record<Status, string>> = { read: ' ~', repaired: ' *', partial: ' !' };

export const LEGEND = [
  'A value with no mark is confirmed by another in the ETA.  ~ read as printed, with nothing to confirm it',
  '* restored from damaged text  ! partial: some ranges have no value  disputed, unreadable: withheld',
  'Where the ranges of several pieces hold, the lowest governs. Where none does, there is no value.',
];

/** A value with the mark of its status, or that status where it is withheld. */
export const marked = (value: string | number | null, status: Status): string =>
  value === null ? status : `${value}${MARKS[status] ?? ''}`;

export const groupsOf = <T>(items: readonly T[], keyOf: (item: T) => string): T[][] => [
  ...groupBy(items, keyOf).values(),
];

type KeyColumn = [title: string, read: (capacity: Capacity) => string];

function keysOf(patterns: readonly Pattern[]): KeyColumn[] {
  const names = new Map(patterns.map(({ id, name }) => [id, name]));
  return [
    ['connection', ({ connection }) => connection ?? ''],
    ['brackets', ({ brackets }) => String(brackets ?? '')],
    ['pattern', ({ pattern }) => names.get(pattern ?? '') ?? ''],
    ['nailing', ({ nailing }) => nailing ?? ''],
    ['fastener', ({ fastener }) => fastener ?? ''],
    ['force', ({ force }) => force],
    ['variant', ({ variant }) => variant.join(', ')],
    ['unit', ({ unit }) => unit],
  ];
}

const shown = ({ expression, status }: Capacity): string => marked(expression, status);
const isFormula = ({ expression, value }: Capacity): boolean => expression !== null && value === null;

/** Numbers stand side by side, a column for each load duration. */
function numbersTable(rows: Capacity[][], keys: KeyColumn[]): string {
  const durations = [null, ...DURATIONS];
  const cells = rows.map((row) => [
    ...keys.map(([, read]) => read(row[0] as Capacity)),
    ...durations.map((duration) =>
      row
        .filter((capacity) => capacity.duration === duration)
        .map(shown)
        .join(' / '),
    ),
  ]);
  return table([...keys.map(([title]) => title), 'value', ...DURATIONS], cells, '  ');
}

/** Formulas are too long for that. They stand under their keys, a piece a line. */
function formulasText(records: ProductRecords, row: Capacity[], keys: KeyColumn[]): string {
  const title = keys.map(([, read]) => read(row[0] as Capacity)).filter(Boolean);
  const lines = row.flatMap((capacity) => {
    const { duration, expression, status } = capacity;
    const label = `    ${duration ?? ' '}${MARKS[status] ?? '  '}  `;
    return hanging(label, expression === null ? [status] : capacityLines(records, capacity, expression));
  });
  return [`  ${title.join(', ')}:`, ...lines].join('\n');
}

function directionsText(capacities: Capacity[]): string[] {
  const byDirection = groupBy(capacities, ({ direction = null }) => direction);
  return Array.from(byDirection, ([direction, rows]) => {
    const forces = unique(rows.map(({ force }) => force));
    const isShared = capacities.some((other) => forces.includes(other.force) && !rows.includes(other));
    const where = unique(rows.map(({ connection, brackets }) => connection ?? `brackets ${brackets}`));
    return `  ${forces.join(', ')}${isShared ? ` (${where.join(', ')})` : ''} ${forces.length > 1 ? 'act' : 'acts'} ${directionText(direction)}`;
  });
}

/** Forces that have the same values, as R2 = R3, share a row. */
function joinForces(rows: Capacity[][], keys: KeyColumn[]): Capacity[][] {
  const others = keys.filter(([title]) => title !== 'force');
  const textOf = (row: Capacity[]): string =>
    row
      .flatMap((cell) => [
        ...others.map(([, read]) => read(cell)),
        cell.duration,
        cell.source.line,
        shown(cell),
      ])
      .join('\n');
  return [...groupBy(rows, textOf).values()].map((same) => {
    const force = same.map(([cell]) => cell?.force).join(', ');
    return same[0].map((cell) => ({ ...cell, force }));
  });
}

function factorsText(factors: DurationFactor[]): string[] {
  const appliesTo = ({ forces, fastener, variant }: DurationFactor): string =>
    [...forces, ...(fastener ? [fastener] : []), ...variant].join(', ');
  return groupsOf(factors, appliesTo).map((group) => {
    const list = group.map(({ from, to, factor, status }) => `${to} = ${from} x ${marked(factor, status)}`);
    return `  Other durations (${appliesTo(group[0] as DurationFactor)}): ${list.join(', ')}`;
  });
}

function placeText(capacities: Capacity[]): string {
  const range = (word: string, numbers: number[]): string[] => {
    const [first, last] = [Math.min(...numbers), Math.max(...numbers)];
    if (numbers.length === 0) return [];
    return [first === last ? `${word} ${first}` : `${word}s ${first} to ${last}`];
  };
  const pages = capacities.flatMap(({ source }) => source.page ?? []);
  const lines = capacities.map(({ source }) => source.line);
  return [...range('page', pages), ...range('line', lines)].join(', ');
}

/** One product's capacities in one table, or in one that is printed in parts. Keys that hold for all of them go in the heading. */
export function capacityTableText(records: ProductRecords, tables: Table[]): string {
  const isInTables = (record: { table: string }): boolean => tables.some(({ id }) => id === record.table);
  const { patterns } = records;
  const capacities = records.capacities.filter(isInTables);
  const first = capacities[0] as Capacity;
  const bases = [...new Set(capacities.map(({ basis }) => basis))];
  const keys: KeyColumn[] =
    bases.length > 1 ? [...keysOf(patterns), ['basis', ({ basis }) => basis]] : keysOf(patterns);
  const varying = keys.filter(
    ([title, read]) => title === 'force' || capacities.some((other) => read(other) !== read(first)),
  );
  const shared = keys
    .filter((key) => !varying.includes(key) && key[1](first))
    .map(([title, read]) => `${title} ${read(first)}`);
  const rows = joinForces(
    groupsOf(capacities, (capacity) => varying.map(([, read]) => read(capacity)).join('\n')),
    varying,
  );
  const numbers = rows.filter((row) => !row.some(isFormula));
  const formulas = rows.filter((row) => row.some(isFormula));
  const names = tables.map(({ number, id }) => number ?? id).join(', ');
  return [
    `${tables[0]?.number ? `Table${tables.length > 1 ? 's' : ''} ` : ''}${names} (${placeText(capacities)}): ${bases.map((basis) => BASES[basis]).join('; ')}`,
    `  ${shared.join(', ')}`,
    ...directionsText(capacities),
    ...(numbers.length > 0 ? [numbersTable(numbers, varying)] : []),
    ...formulas.map((row) => formulasText(records, row, varying)),
    ...factorsText(records.durationFactors.filter(isInTables)),
  ].join('\n');
}
