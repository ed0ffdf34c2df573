import type { DatasetIndex, Issue, IssueEntry } from '../schema/types.generated.ts';
import { selectIssues } from './catalogue.ts';
import indexFile from './data/json/index.json' with { type: 'json' };
import { matchProducts } from './find-product.ts';
import type { ProductMatch } from './find-product.ts';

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
  const reference = typeof eta === 'object' ? `${eta.eta}@${eta.issued}` : String(eta);
  const [{ file }] = selectIssues(index, reference) as [IssueEntry];
  const [folder, date] = file.split(/[/.]/);
  // Compiling turns each file into a module, so a consumer needs no support for JSON imports.
  return (await import(`./data/json/${folder}/${date}.json`, { with: { type: 'json' } })).default;
}
