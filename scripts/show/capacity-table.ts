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
import { table } from '../output/terminal.ts';

const BASES: Record<Basis, string> = {
  characteristic: 'characteristic (k_mod and γ_M still to apply)',
  modified: 'modified (k_mod included, γ_M still to apply)',
  design: 'design values',
  ultimate: 'ultimate values, for accidental situations only',
};

const MARKS: Partial<Record<Status, string>> = { read: ' ~', repaired: ' *', partial: ' !' };

export const LEGEND = [
  'A value with no mark is confirmed by another in the ETA.  ~ read as printed, with nothing to confirm it',
  '* restored from damaged text  ! partial: no value where it says null  disputed, unreadable: withheld',
  'cases(c1, v1, c2, v2, ...) is the lowest value whose condition holds.',
];

/** A value with the mark of its status, or that status where it is withheld. */
export const marked = (value: string | number | null, status: Status): string =>
  value === null ? status : `${value}${MARKS[status] ?? ''}`;

export const groupsOf = <T>(items: readonly T[], keyOf: (item: T) => string): T[][] => [
  ...groupBy(items, keyOf).values(),
];

type Key = [title: string, read: (capacity: Capacity) => string];

function keysOf(patterns: readonly Pattern[]): Key[] {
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
function numbersTable(rows: Capacity[][], keys: Key[]): string {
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

/** Formulas are too long for that, and stand one below the other. */
function formulasTable(rows: Capacity[][], keys: Key[]): string {
  const cells = rows.flatMap((row) =>
    row.map((capacity, index) => [
      ...keys.map(([, read]) => (index === 0 ? read(capacity) : '')),
      capacity.duration,
      shown(capacity),
    ]),
  );
  return table([...keys.map(([title]) => title), 'duration', 'value'], cells, '  ');
}

/** Forces that have the same values, as R2 = R3, share a row. */
function joinForces(rows: Capacity[][], keys: Key[]): Capacity[][] {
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
  return [
    ...range(
      'page',
      capacities.flatMap(({ source }) => source.page ?? []),
    ),
    ...range(
      'line',
      capacities.map(({ source }) => source.line),
    ),
  ].join(', ');
}

/** One product's capacities in one table. Keys that hold for all of them go in the heading. */
export function capacityTableText(
  { number, id }: Table,
  capacities: Capacity[],
  patterns: readonly Pattern[],
  factors: DurationFactor[],
): string {
  const first = capacities[0] as Capacity;
  const bases = [...new Set(capacities.map(({ basis }) => basis))];
  const keys: Key[] =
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
  return [
    `${number ? `Table ${number}` : id} (${placeText(capacities)}): ${bases.map((basis) => BASES[basis]).join('; ')}`,
    `  ${shared.join(', ')}`,
    ...(numbers.length > 0 ? [numbersTable(numbers, varying)] : []),
    ...(formulas.length > 0 ? [formulasTable(formulas, varying)] : []),
    ...factorsText(factors),
  ].join('\n');
}
