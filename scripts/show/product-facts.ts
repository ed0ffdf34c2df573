import type { ProductRecords } from '../../dataset/product-records.ts';
import { groupBy } from '../../schema/group-by.ts';
import { inScope } from '../../schema/scope.ts';
import type { Alias, Formula, Scope } from '../../schema/types.generated.ts';

export const ROLE_NAMES: Partial<Record<Formula['role'], string>> = {
  density: 'factor for density',
  'partial-factor': 'factor for other partial factors',
  combination: 'combined loads, at most 1',
  'added-load': 'added load',
  'bolt-load': 'load on bolts',
};

function aliasesText(aliases: Alias[]): string {
  const withCountries = (same: Alias[]): string => {
    const countries = same.flatMap(({ country }) => country ?? []).join(', ');
    return `${same[0]?.name}${countries && ` (${countries})`}`;
  };
  return [...groupBy(aliases, ({ name }) => name).values()].map(withCountries).join(', ');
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

/** The product's own rules, and the general ones that they do not replace. */
export function rulesOf({ formulas, capacities }: ProductRecords): Formula[] {
  const own = formulas.filter(({ scope }) => scope.products);
  const isReplaced = ({ role }: Formula): boolean =>
    capacities.length > 0 &&
    capacities.every((capacity) => own.some((rule) => rule.role === role && inScope(rule.scope, capacity)));
  return formulas.filter((rule) => ROLE_NAMES[rule.role] && (own.includes(rule) || !isReplaced(rule)));
}
