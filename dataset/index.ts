import type { DatasetIndex, Issue, IssueEntry } from '../schema/types.generated.ts';
import { issuePath, referenceOf, selectIssues } from './catalogue.ts';
import { cutToProduct } from './cut-to-product.ts';
import indexFile from './data/json/index.json' with { type: 'json' };
import { matchProduct, matchProducts } from './find-product.ts';
import type { ProductMatch } from './find-product.ts';
import { importIssue, importProduct } from './import-data.ts';

export type {
  Alias,
  AllowedFastener,
  Assessment,
  Basis,
  BoltFactor,
  Capacity,
  Coefficient,
  Condition,
  DatasetIndex,
  Dimension,
  Duration,
  DurationFactor,
  Finding,
  Flange,
  Formula,
  Holes,
  Input,
  Issue,
  IssueEntry,
  LedgerEntry,
  Pattern,
  Product,
  ProductEntry,
  Revision,
  Scope,
  SlipModulus,
  Source,
  Status,
  Table,
} from '../schema/types.generated.ts';
export type { ProductMatch };
export { LookupError } from './lookup-error.ts';
export { outOfDateNotice } from './notice.ts';
export { productRecords } from './product-records.ts';
export type { ProductRecords } from './product-records.ts';

const index = indexFile as DatasetIndex;

function entryFor(eta: string | { eta: string; issued: string }): IssueEntry {
  return selectIssues(index, typeof eta === 'object' ? referenceOf(eta) : String(eta))[0] as IssueEntry;
}

/** Every issue in the package, with the names of its products. No issue is loaded. */
export function listIssues(): IssueEntry[] {
  return [...index.issues];
}

/**
 * The products that go by a name, an alias or a family's name, whatever its case or spacing: in the newest
 * issue of each ETA, or in the issue given as `ETA-06/0106` or `ETA-06/0106@2016-12-06`.
 * @throws LookupError with near names, if there is none.
 */
export function findProducts(name: string, eta?: string): ProductMatch[] {
  return matchProducts(selectIssues(index, eta), name);
}

/**
 * Loads one issue: `ETA-06/0106` for the newest, `ETA-06/0106@2016-12-06`, or what `listIssues` or
 * `findProducts` gave. A bundler that splits code makes a chunk of each. Treat the result as read-only.
 */
export async function loadIssue(eta: string | { eta: string; issued: string }): Promise<Issue> {
  const entry = entryFor(eta);
  return importIssue(issuePath(entry.eta, entry.issued));
}

/**
 * Loads an issue cut down to one product, which the evaluator takes as it takes a whole one. Give what
 * `findProducts` gave, or a name that fits one product. The ledger, the history of revisions, the tables as printed
 * and the findings that no result shows are left out, unless `audit` is set, which loads the whole issue for them.
 * @throws LookupError if there is no such product, or a name fits several.
 */
export async function loadProduct(
  match: string | Pick<ProductMatch, 'eta' | 'issued' | 'product'>,
  { audit = false }: { audit?: boolean } = {},
): Promise<Issue> {
  const { eta, issued, product } =
    typeof match === 'object' && match !== null
      ? matchProduct([entryFor(match)], String(match.product))
      : matchProduct(selectIssues(index), String(match));
  const path = issuePath(eta, issued);
  return audit ? cutToProduct(await importIssue(path), product) : importProduct(path, product);
}
