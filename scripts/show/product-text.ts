import { outOfDateNotice } from '../../dataset/notice.ts';
import type { ProductRecords } from '../../dataset/product-records.ts';
import { inScope } from '../../schema/scope.ts';
import type { Alias, Flange, Formula, Scope } from '../../schema/types.generated.ts';
import { table } from '../output/terminal.ts';
import type { Cell } from '../output/terminal.ts';
import { capacityTableText, groupsOf, LEGEND, marked } from './capacity-table.ts';

export const RULES: Partial<Record<Formula['role'], string>> = {
  density: 'factor for density',
  'partial-factor': 'factor for other partial factors',
  combination: 'combined loads, at most 1',
  'added-load': 'added load',
  'bolt-load': 'load on bolts',
};

const section = (title: string, header: string[], rows: Cell[][]): string[] =>
  rows.length > 0 ? [`${title}\n${table(header, rows, '  ')}`] : [];

function aliasesText(aliases: Alias[]): string {
  const withCountries = (same: Alias[]): string => {
    const countries = same.flatMap(({ country }) => country ?? []).join(', ');
    return `${same[0]?.name}${countries && ` (${countries})`}`;
  };
  return groupsOf(aliases, ({ name }) => name)
    .map(withCountries)
    .join(', ');
}

/** Labels, and what the ETA gives for them, if anything. */
export function productFacts({ assessment, product }: ProductRecords): [string, string | null][] {
  const { min, max } = assessment.density;
  return [
    ['Holder', assessment.holder],
    ['Also sold as', aliasesText(product.aliases)],
    [
      'Stainless',
      aliasesText(
        product.stainlessVariants.flatMap(({ name, aliases }) => [{ name, country: null }, ...aliases]),
      ),
    ],
    ['Material', [product.material, product.coating].filter(Boolean).join(', ')],
    [
      'Sizes in mm',
      product.dimensions
        .map(({ name, value, max }) => `${name} ${value}${max ? ` to ${max}` : ''}`)
        .join(', '),
    ],
    [
      'Holes in mm',
      product.holes
        .map(({ flange, count, size }) => `${count} of ${size}${flange ? ` in ${flange}` : ''}`)
        .join(', '),
    ],
    [
      'Density',
      [min && `from ${min}`, max && `up to ${max}`, (min ?? max) && 'kg/m³'].filter(Boolean).join(' '),
    ],
    ['Service class', assessment.serviceClasses.join(', ')],
  ];
}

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

/** What narrows a rule within one product. */
export function scopeText(scope: Scope, { tables, patterns }: ProductRecords): string {
  const own = new Set([...tables, ...patterns].map(({ id }) => id));
  return Object.entries(scope)
    .filter(([key]) => key !== 'products')
    .map(([key, values]: [string, string[]]) => {
      const relevant = key === 'tables' || key === 'patterns' ? values.filter((id) => own.has(id)) : values;
      return `${key} ${relevant.join(', ')}`;
    })
    .join('; ');
}

function capacitySections({ tables, capacities, patterns, durationFactors }: ProductRecords): string[] {
  if (capacities.length === 0)
    return ['The text gives no capacity for it. "timber-eta check" lists what is lost.'];
  return tables.flatMap((printed) => {
    const isInTable = (record: { table: string }): boolean => record.table === printed.id;
    const own = capacities.filter(isInTable);
    return own.length > 0 ? capacityTableText(printed, own, patterns, durationFactors.filter(isInTable)) : [];
  });
}

/** The product's own rules, and the general ones that they do not replace. */
export function rulesOf({ formulas, capacities }: ProductRecords): Formula[] {
  const own = formulas.filter(({ scope }) => scope.products);
  const isReplaced = ({ role }: Formula): boolean =>
    capacities.length > 0 &&
    capacities.every((capacity) => own.some((rule) => rule.role === role && inScope(rule.scope, capacity)));
  return formulas.filter((rule) => RULES[rule.role] && (own.includes(rule) || !isReplaced(rule)));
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
        RULES[role],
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
    ...section(
      'Slip moduli',
      ['connection', 'brackets', 'pattern', 'nailing', 'fastener', 'force', 'kN/mm'],
      slipModuli.map(({ connection, brackets, pattern, nailing, fastener, force, value, status }) => [
        connection,
        brackets,
        pattern,
        nailing,
        fastener,
        force,
        marked(value, status),
      ]),
    ),
    ...ruleSections(records),
    ...(capacities.length > 0 ? [LEGEND.join('\n')] : []),
  ].join('\n\n');
}
