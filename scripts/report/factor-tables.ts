import { groupBy } from '../../schema/group-by.ts';
import { DURATIONS } from '../../schema/durations.ts';
import type { BoltFactor, Coefficient, DurationFactor, SlipModulus } from '../../schema/types.generated.ts';
import { separatedBy, markup } from '../output/html.ts';
import type { Content } from '../output/html.ts';
import { listTable } from './elements.ts';
import { symbol } from './mathml.ts';
import { valueLink } from './values.ts';
import type { ValueRecord } from './values.ts';
import { listed } from './wording.ts';

interface CrossTable<T> {
  title: Content;
  /** What tells the rows apart, by the title of its column. */
  keys: Record<string, (record: T) => string | number | null>;
  columnOf: (record: T) => string;
  columns?: readonly string[];
  heading?: (column: string) => Content;
}

function crossTable<T extends ValueRecord>(records: T[], layout: CrossTable<T>): Content {
  const { title, keys, columnOf, columns = [...new Set(records.map(columnOf))], heading = String } = layout;
  const keysOf = (record: T): Content[] => Object.values(keys).map((read) => read(record));
  const rows = [...groupBy(records, (record) => JSON.stringify(keysOf(record))).values()].map((same) => [
    ...keysOf(same[0] as T),
    ...columns.map((column) =>
      same.filter((record) => columnOf(record) === column).map((one) => valueLink([one])),
    ),
  ]);
  const table = listTable(
    [...Object.keys(keys), ...columns.map((column) => heading(column))],
    rows,
    'factors',
  );
  return table && markup`<p class="basis">${title}</p>${table}`;
}

export const durationFactorTable = (factors: DurationFactor[]): Content =>
  crossTable(factors, {
    title: markup`<b>Factors for other load durations</b>`,
    keys: {
      For: ({ forces, fastener, variant }) => listed(...forces, fastener, ...variant),
    },
    columnOf: ({ from, to }) => `${to} = ${from} ×`,
    columns: DURATIONS.flatMap((to) => DURATIONS.map((from) => `${to} = ${from} ×`)),
  });

export const slipModulusTable = (moduli: SlipModulus[]): Content =>
  crossTable(moduli, {
    title: markup`<b>Slip moduli, in kN/mm</b>`,
    keys: {
      Connection: ({ connection }) => connection,
      Connectors: ({ brackets }) => brackets,
      Nailing: ({ nailing, pattern }) => listed(nailing, pattern && `pattern ${pattern}`),
      Fastener: ({ fastener }) => fastener,
      Variant: ({ variant = [] }) => listed(...variant),
    },
    columnOf: ({ force, ultimate }) => `${ultimate ? 'K_u' : 'K_ser'} ${force}`,
    heading: (column) => {
      const [name = '', force] = column.split(' ');
      return markup`${symbol(name)} for ${force}`;
    },
  });

export const coefficientTable = (coefficients: Coefficient[]): Content =>
  crossTable(coefficients, {
    title: markup`<b>Constants</b>`,
    keys: {
      Connectors: ({ brackets }) => brackets,
      Nailing: ({ nailing }) => nailing,
      Fastener: ({ fastener }) => fastener,
      Load: ({ duration }) => duration,
      At: ({ at }) => listed(...Object.entries(at).map(([name, value]) => `${name} = ${value}`)),
    },
    columnOf: ({ symbol: name, unit }) => `${name} ${unit ?? ''}`,
    heading: (column) => {
      const [name = '', ...unit] = column.split(' ');
      return markup`${separatedBy(name.split('/').map(symbol), ' / ')} ${unit.join(' ')}`;
    },
  });

export const boltFactorTable = (factors: BoltFactor[]): Content =>
  crossTable(factors, {
    title: 'The load on a bolt or bolt group is the factor times the design load on the connection.',
    keys: {
      Connectors: ({ brackets }) => brackets,
      Pattern: ({ pattern, variant }) => listed(pattern, ...variant),
      Bolt: ({ bolt }) => bolt,
      Action: ({ action, unit }) => listed(action, unit !== '1' && `lever arm in ${unit}`),
    },
    columnOf: ({ force }) => force,
    columns: [...new Set(factors.map(({ force }) => force))].sort(),
  });
