import { groupBy } from '../../schema/group-by.ts';
import { nameKey } from '../../schema/names.ts';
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
import { limitedInput } from './limits.ts';
import { onceEach } from './once-each.ts';

/** All that bears on one product. */
export interface ProductIndex {
  issue: Issue;
  product: Product;
  /** By force. */
  rows: Map<string, Capacity[]>;
  boltFactors: BoltFactor[];
  patterns: Pattern[];
  conditions: Condition[];
  /** The conditions that limit a value or enter its calculation. */
  limits: Condition[];
  formulas: Map<Formula['role'], Formula[]>;
  /** By table id. */
  durationFactors: Map<string, DurationFactor[]>;
}

const LIMITS: readonly Condition['code'][] = [
  'wane-not-allowed',
  'wane-allowed',
  'input-range',
  'durations-only',
  'density-cap',
  'thick-plate',
  'thin-plate',
  'service-class',
  'service-class-3',
  'strength-class',
  'glulam-classes',
  'fastener-diameter',
  'fastener-length',
];

/** Gives for a product the records whose scope may reach it, the general ones first. */
function byProduct<T extends { scope: Scope }>(
  records: T[],
  tables: Map<string, string[]>,
): (product: string) => T[] {
  const general = records.filter(({ scope }) => !scope.products && !scope.tables);
  const own = new Map<string, T[]>();
  for (const record of records) {
    const { products, tables: ids = [] } = record.scope;
    for (const name of products ?? new Set(ids.flatMap((id) => tables.get(id) ?? []))) {
      own.set(name, [...(own.get(name) ?? general), record]);
    }
  }
  return (product) => own.get(product) ?? general;
}

/** A table's rows follow one another, so the product is looked up only where it changes. */
function rowsByProduct(capacities: Capacity[]): Map<string, ProductIndex['rows']> {
  const products = new Map<string, ProductIndex['rows']>();
  let product: string | undefined;
  let byForce: ProductIndex['rows'] = new Map();
  for (const row of capacities) {
    if (row.product !== product) {
      product = row.product;
      byForce = products.get(product) ?? new Map();
      products.set(product, byForce);
    }
    const rows = byForce.get(row.force);
    if (rows) rows.push(row);
    else byForce.set(row.force, [row]);
  }
  return products;
}

function buildIndex(issue: Issue): Map<string, ProductIndex> {
  const rows = rowsByProduct(issue.capacities);
  const patterns = groupBy(issue.patterns, (pattern) => pattern.product);
  const boltFactors = groupBy(issue.boltFactors, (factor) => factor.product);
  const durationFactors = groupBy(issue.durationFactors, (factor) => factor.table);
  const tables = new Map(issue.tables.map((table) => [table.id, table.products]));
  const conditionsOf = byProduct(issue.conditions, tables);
  const formulasOf = byProduct(issue.formulas, tables);
  const products = new Map<string, ProductIndex>();
  for (const product of issue.products) {
    const { name } = product;
    products.set(name, {
      issue,
      product,
      rows: rows.get(name) ?? new Map(),
      boltFactors: boltFactors.get(name) ?? [],
      patterns: patterns.get(name) ?? [],
      conditions: conditionsOf(name),
      limits: conditionsOf(name).filter(
        (condition) => LIMITS.includes(condition.code) || limitedInput(condition),
      ),
      formulas: groupBy(formulasOf(name), ({ role }) => role),
      durationFactors,
    });
  }
  return products;
}

/** Built once for each issue, which therefore must not change after its first use. */
export const productsOf = onceEach(buildIndex);

const isNamed = (key: string, names: { name: string }[]): boolean =>
  names.some(({ name }) => nameKey(name) === key);

const stainlessNames = ({ stainlessVariants }: Product): { name: string }[] =>
  stainlessVariants.flatMap((variant) => [variant, ...variant.aliases]);

/** A product's own name goes before another, and another name of several products names none. */
function productCalled(products: ProductIndex[], key: string): ProductIndex | undefined {
  for (const namesOf of [(own: Product) => [own], (own: Product) => own.aliases, stainlessNames]) {
    const [found, another] = products.filter(({ product }) => isNamed(key, namesOf(product)));
    if (found) return another ? undefined : found;
  }
  return undefined;
}

/** The stainless version that a name means, if it does not mean the product itself. */
export function stainlessName(product: Product, asked: string): string | null {
  const key = nameKey(asked);
  if (isNamed(key, [product, ...product.aliases])) return null;
  return stainlessNames(product).find(({ name }) => nameKey(name) === key)?.name ?? null;
}

export function productIndex(issue: Issue, name: string): ProductIndex {
  const products = productsOf(issue);
  const found = products.get(name) ?? productCalled([...products.values()], nameKey(String(name)));
  if (found) return found;
  const message = `${issue.assessment.id} has no product "${name}".`;
  throw new EvaluationError('unknown-product', message, 'product', [...products.keys()]);
}

const isOwn = ({ scope }: { scope: Scope }): boolean =>
  scope.products !== undefined || scope.tables !== undefined;

/** Rules that name products replace the general ones. */
export const ownBeforeGeneral = <T extends { scope: Scope }>(rules: T[]): T[] =>
  rules.length > 1 && rules.some(isOwn) ? rules.filter(isOwn) : rules;

export const rulesFor = (
  index: ProductIndex,
  role: Formula['role'],
  test: (rule: Formula) => boolean,
): Formula[] => ownBeforeGeneral(index.formulas.get(role)?.filter(test) ?? []);

const conditionsByCode = onceEach(({ conditions }: ProductIndex) => groupBy(conditions, ({ code }) => code));

export const conditionsWith = (index: ProductIndex, code: Condition['code']): Condition[] =>
  conditionsByCode(index).get(code) ?? [];
