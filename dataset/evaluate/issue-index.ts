import { nameKey } from '../../schema/names.ts';
import { inScope } from '../../schema/scope.ts';
import type {
  BoltFactor,
  Capacity,
  Condition,
  DurationFactor,
  Formula,
  Issue,
  Pattern,
  Product,
  Scope,
} from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';
import type { Offer } from './offers.ts';

export type ScopeKeys = Parameters<typeof inScope>[1];

/** All that bears on one product. */
export interface ProductIndex {
  issue: Issue;
  product: Product;
  /** By force. */
  rows: Map<string, Capacity[]>;
  boltFactors: BoltFactor[];
  patterns: Pattern[];
  conditions: Condition[];
  formulas: Formula[];
  /** By table id. */
  durationFactors: Map<string, DurationFactor[]>;
  /** By force, filled in when first asked for. */
  offers: Map<string, Offer[]>;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

function buildIndex(issue: Issue): Map<string, ProductIndex> {
  const rows = groupBy(issue.capacities, (row) => row.product);
  const patterns = groupBy(issue.patterns, (pattern) => pattern.product);
  const boltFactors = groupBy(issue.boltFactors, (factor) => factor.product);
  const durationFactors = groupBy(issue.durationFactors, (factor) => factor.table);
  const products = new Map<string, ProductIndex>();
  for (const product of issue.products) {
    const own = {
      rows: groupBy(rows.get(product.name) ?? [], (row) => row.force),
      boltFactors: boltFactors.get(product.name) ?? [],
      patterns: patterns.get(product.name) ?? [],
    };
    products.set(product.name, {
      issue,
      product,
      ...own,
      conditions: [],
      formulas: [],
      durationFactors,
      offers: new Map(),
    });
  }
  const tables = new Map(issue.tables.map((table) => [table.id, table.products]));
  const reachedBy = (scope: Scope): ProductIndex[] => {
    const names = scope.products ?? scope.tables?.flatMap((id) => tables.get(id) ?? []) ?? products.keys();
    return [...new Set(names)].flatMap((name) => products.get(name) ?? []);
  };
  for (const condition of issue.conditions) {
    for (const index of reachedBy(condition.scope)) index.conditions.push(condition);
  }
  for (const formula of issue.formulas) {
    if (formula.role === 'capacity' || formula.role === 'part') continue;
    for (const index of reachedBy(formula.scope)) index.formulas.push(formula);
  }
  return products;
}

const indexes = new WeakMap<Issue, Map<string, ProductIndex>>();

/** Built once for each issue, which therefore must not change after its first use. */
export function productsOf(issue: Issue): Map<string, ProductIndex> {
  const products = indexes.get(issue) ?? buildIndex(issue);
  indexes.set(issue, products);
  return products;
}

export function productIndex(issue: Issue, name: string): ProductIndex {
  const products = productsOf(issue);
  const found =
    products.get(name) ??
    [...products.values()].find(({ product }) => nameKey(product.name) === nameKey(name));
  if (found) return found;
  const message = `${issue.assessment.id} has no product "${name}".`;
  throw new EvaluationError('unknown-product', message, 'product', [...products.keys()]);
}

/** Of rules with one purpose, those that name products replace the general ones. */
export function ownFirst(rules: Formula[]): Formula[] {
  const own = rules.filter(({ scope }) => scope.products ?? scope.tables);
  return own.length > 0 ? own : rules;
}

export function rulesFor(index: ProductIndex, role: Formula['role'], keys: ScopeKeys): Formula[] {
  return ownFirst(index.formulas.filter((formula) => formula.role === role && inScope(formula.scope, keys)));
}
