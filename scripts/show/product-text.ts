import { outOfDateNotice } from '../../dataset/notice.ts';
import type { ProductRecords } from '../../dataset/product-records.ts';
import { GUARD_NOTE, hasGuardedTerm } from '../../schema/expression/guard.ts';
import type { Flange, SlipModulus } from '../../schema/types.generated.ts';
import { table } from '../output/terminal.ts';
import type { ColumnValue } from '../output/terminal.ts';
import { capacityTableText, groupsOf, LEGEND, marked } from './capacity-table.ts';
import { joinedTables } from './joined-tables.ts';
import { productFacts, ROLE_NAMES, rulesOf, scopeText } from './product-facts.ts';

const section = (title: string, header: string[], rows: ColumnValue[][]): string[] =>
  rows.length > 0 ? [`${title}\n${table(header, rows, '  ')}`] : [];

function heading(records: ProductRecords): string {
  const { assessment, product } = records;
  return [
    `${product.name}: ${assessment.id} of ${assessment.issued}${product.annex ? `, annex ${product.annex}` : ''}`,
    outOfDateNotice(assessment) ?? 'The ETA itself is the authority.',
    ...productFacts(records)
      .filter(([, text]) => text)
      .map(([label, text]) => `  ${label.padEnd(15)}${text}`),
  ].join('\n');
}

function flangeText({ name, count, bolts, holes, fastener }: Flange): string {
  const details = [
    bolts > 0 && `bolts ${bolts}`,
    fastener,
    holes.length > 0 && `holes ${holes.join(' ')}`,
  ].filter(Boolean);
  return [name, count, details.length > 0 && `(${details.join(', ')})`].filter(Boolean).join(' ');
}

function capacitySections(records: ProductRecords): string[] {
  const { tables, capacities } = records;
  if (capacities.length === 0)
    return ['The text gives no capacity for it. "timber-eta check" lists what is lost.'];
  return joinedTables(tables, capacities).map((parts) => capacityTableText(records, parts));
}

/** K_ser and K_u of one configuration share a row. */
function slipSection(moduli: SlipModulus[]): string[] {
  const keysOf = ({
    connection,
    brackets,
    pattern,
    nailing,
    fastener,
    force,
    variant,
  }: SlipModulus): ColumnValue[] => [
    connection,
    brackets,
    pattern,
    nailing,
    fastener,
    force,
    variant?.join(', '),
  ];
  const figures = (row: SlipModulus[], isUltimate: boolean): string =>
    row
      .flatMap(({ value, status, ultimate = false }) =>
        ultimate === isUltimate ? marked(value, status) : [],
      )
      .join(' / ');
  return section(
    'Slip moduli, in kN/mm',
    ['connection', 'brackets', 'pattern', 'nailing', 'fastener', 'force', 'variant', 'K_ser', 'K_u'],
    groupsOf(moduli, (modulus) => keysOf(modulus).join('|')).map((row) => [
      ...keysOf(row[0] as SlipModulus),
      figures(row, false),
      figures(row, true),
    ]),
  );
}

function ruleSections(records: ProductRecords): string[] {
  const { conditions, capacities, boltFactors, inputs } = records;
  const rules = rulesOf(records);
  const used = new Set(
    [...capacities, ...boltFactors, ...rules].flatMap(({ expression }) => expression?.match(/\w+/g) ?? []),
  );
  const withheld = groupsOf(
    capacities.filter(({ expression }) => expression === null),
    ({ source, reason }) => `${source.line} ${reason}`,
  );
  return [
    ...section(
      'Rules',
      ['rule', 'for', 'expression'],
      rules.map(({ role, scope, symbol, expression }) => [
        ROLE_NAMES[role],
        scopeText(scope, records),
        symbol ? `${symbol} = ${expression}` : expression,
      ]),
    ),
    ...section(
      'Conditions of use',
      ['line', 'condition'],
      conditions.map(({ source, description, scope }) => [
        source.line,
        description + scopeText(scope, records).replace(/.+/, ' [$&]'),
      ]),
    ),
    ...section(
      'Inputs',
      ['name', 'unit', 'meaning'],
      inputs
        .filter(({ name }) => used.has(name))
        .map(({ name, unit, description }) => [name, unit, description]),
    ),
    ...section(
      'Withheld',
      ['line', 'values', 'why'],
      withheld.map((same) => [same[0]?.source.line, same.length, same[0]?.reason]),
    ),
  ];
}

/** All that an ETA says of one product, for reading in a terminal. */
export function productText(records: ProductRecords): string {
  const { patterns, boltFactors, slipModuli, capacities } = records;
  const isGuarded = capacities.some(({ expression }) => expression && hasGuardedTerm(expression));
  return [
    heading(records),
    ...section(
      'Nail patterns',
      ['connection', 'pattern', 'nailing', 'figure', 'flanges'],
      patterns.map((pattern) => [
        pattern.connection,
        pattern.name,
        pattern.nailing,
        pattern.figure,
        pattern.flanges.map(flangeText).join('; '),
      ]),
    ),
    ...capacitySections(records),
    ...section(
      'Bolt factors',
      ['brackets', 'pattern', 'force', 'action', 'bolt', 'variant', 'unit', 'factor'],
      boltFactors.map(({ brackets, pattern, force, action, bolt, variant, unit, expression, status }) => [
        brackets,
        pattern,
        force,
        action,
        bolt,
        variant.join(', '),
        unit === '1' ? '' : unit,
        marked(expression, status),
      ]),
    ),
    ...slipSection(slipModuli),
    ...ruleSections(records),
    ...(capacities.length > 0 ? [[...LEGEND, ...(isGuarded ? [GUARD_NOTE] : [])].join('\n')] : []),
  ].join('\n\n');
}
