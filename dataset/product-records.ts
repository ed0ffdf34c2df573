import { inScope } from '../schema/scope.ts';
import type { Issue, Product, Scope } from '../schema/types.generated.ts';
import { entryOf } from './catalogue.ts';
import { matchProduct } from './find-product.ts';

/** The records of an issue that bear on one product. */
export interface ProductRecords extends Omit<Issue, 'products' | 'ledger'> {
  product: Product;
}

/** Takes the product's name in any spelling, or another name of it. */
export function productRecords(issue: Issue, name: string): ProductRecords {
  const own = matchProduct([entryOf(issue)], name).product;
  const isFor = (record: { product: string }): boolean => record.product === own;
  const names = (record: { products: string[] }): boolean => record.products.includes(own);
  const capacities = issue.capacities.filter(isFor);
  const printing = new Set(capacities.map(({ table }) => table));
  const tables = issue.tables.filter((table) => names(table) || printing.has(table.id));
  const applies = ({ scope }: { scope: Scope }): boolean =>
    Object.keys(scope).length === 0 ||
    Boolean(scope.products?.includes(own)) ||
    capacities.some((capacity) => inScope(scope, capacity));
  return {
    formatVersion: issue.formatVersion,
    assessment: issue.assessment,
    product: issue.products.find((product) => product.name === own) as Product,
    inputs: issue.inputs,
    patterns: issue.patterns.filter(isFor),
    tables,
    capacities,
    coefficients: issue.coefficients.filter(names),
    durationFactors: issue.durationFactors.filter(({ table }) => printing.has(table)),
    boltFactors: issue.boltFactors.filter(isFor),
    slipModuli: issue.slipModuli.filter(isFor),
    formulas: issue.formulas.filter(applies),
    conditions: issue.conditions.filter(applies),
    findings: issue.findings.filter(names),
  };
}
