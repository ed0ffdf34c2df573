import assessment from '../../schema/json/assessment.schema.json' with { type: 'json' };
import pattern from '../../schema/json/pattern.schema.json' with { type: 'json' };
import product from '../../schema/json/product.schema.json' with { type: 'json' };
import type { Assessment, Dimension, Flange, Holes, Pattern, Product } from '../../schema/types.generated.ts';
import { column, copied, SOURCE_COLUMNS } from './columns.ts';
import type { CsvColumn } from './columns.ts';
import { sheet } from './sheet.ts';

const assessments = sheet<Assessment>({
  name: 'assessments',
  description: 'One row for each issue of an ETA.',
  key: [],
  records: (issue) => [issue.assessment],
  columns: [
    ...copied<Assessment>(
      assessment,
      'validUntil',
      'superseded',
      'kind',
      'issuingBody',
      'holder',
      'tradeName',
    ),
    ...copied<Assessment>(assessment, 'replaces', 'guideline', 'pages', 'serviceClasses'),
    column(
      'density_min',
      'number',
      'Lowest timber density covered. Unit: kg/m³.',
      ({ density }) => density.min,
    ),
    column(
      'density_max',
      'number',
      'Highest timber density covered. Unit: kg/m³.',
      ({ density }) => density.max,
    ),
    ...copied<Assessment>(assessment, 'forTimber'),
  ],
});

const dimensionText = ({ name, value, max }: Dimension): string => `${name}=${value}${max ? `..${max}` : ''}`;
const holesText = ({ flange, count, size }: Holes): string =>
  `${flange ? `${flange}: ` : ''}${count} of ${size}`;

const products = sheet<Product>({
  name: 'products',
  description: 'One row for each product.',
  key: ['product'],
  records: (issue) => issue.products,
  columns: [
    column('product', 'string', 'Name of the product.', ({ name }) => name),
    ...copied<Product>(product, 'family', 'annex', 'material', 'coating'),
    column(
      'dimensions',
      'string',
      'As A=90, or A=90..120 for a range, joined by a semicolon. Unit: mm.',
      ({ dimensions }) => dimensions.map(dimensionText).join(';'),
    ),
    column('holes', 'string', 'As flange: count of diameter, joined by a semicolon. Unit: mm.', ({ holes }) =>
      holes.map(holesText).join(';'),
    ),
    ...SOURCE_COLUMNS,
  ],
});

interface OtherName {
  product: string;
  name: string;
  country: string | null;
  stainless: boolean;
}

function otherNames({ name: product, aliases, stainlessVariants }: Product): OtherName[] {
  const stainless = stainlessVariants.flatMap(({ name, aliases }) => [{ name, country: null }, ...aliases]);
  return [
    ...aliases.map((alias) => ({ ...alias, product, stainless: false })),
    ...stainless.map((alias) => ({ ...alias, product, stainless: true })),
  ];
}

const aliases = sheet<OtherName>({
  name: 'aliases',
  description: 'One row for each other name of a product or of its stainless versions.',
  records: (issue) => issue.products.flatMap(otherNames),
  columns: [
    column('product', 'string', 'Name of the product.', ({ product }) => product),
    column('alias', 'string', 'The other name.', ({ name }) => name),
    column('country', 'string', 'ISO 3166 code of the market, if one is given.', ({ country }) => country),
    column(
      'stainless',
      'boolean',
      'Whether it names a version in stainless steel.',
      ({ stainless }) => stainless,
    ),
  ],
});

function byFlange(
  name: string,
  what: string,
  read: (flange: Flange) => string | number | null,
): CsvColumn<Pattern> {
  return column(
    name,
    'string',
    `${what}. The flanges are joined by a semicolon, in the order of nailing.`,
    ({ flanges }) => {
      const values = flanges.map((flange) => read(flange) ?? '');
      return values.some((value) => value !== '') ? values.join(';') : null;
    },
  );
}

const patterns = sheet<Pattern>({
  name: 'nail-patterns',
  description: 'One row for each nail pattern.',
  key: ['id'],
  records: (issue) => issue.patterns,
  columns: [
    ...copied<Pattern>(pattern, 'id', 'product', 'connection', 'name', 'figure', 'nailing'),
    byFlange('flanges', 'Name of each flange', ({ name }) => name),
    byFlange('counts', 'Fasteners in each flange, bolts included', ({ count }) => count),
    byFlange('bolts', 'Bolts or anchors in each flange', ({ bolts }) => bolts),
    byFlange('holes', 'Hole numbers in each flange, with spaces between them', ({ holes }) =>
      holes.join(' '),
    ),
    byFlange(
      'fasteners',
      'The fastener in each flange, where the pattern fixes it',
      ({ fastener }) => fastener,
    ),
    ...SOURCE_COLUMNS,
  ],
});

export const PRODUCT_SHEETS = [assessments, products, aliases, patterns];
