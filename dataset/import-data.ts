import type { Issue } from '../schema/types.generated.ts';
import { cutToProduct, withoutAuditData } from './cut-to-product.ts';

// `path` is where an issue is filed, as ETA-06-0106/2016-12-06. Compiling replaces this file by one that imports
// a ready module for each issue and each product, so that a consumer loads no more than it asks for.

export async function importIssue(path: string): Promise<Issue> {
  const [folder, date] = path.split('/');
  return (await import(`./data/json/${folder}/${date}.json`, { with: { type: 'json' } })).default;
}

export async function importProduct(path: string, product: string): Promise<Issue> {
  return cutToProduct(withoutAuditData(await importIssue(path)), product);
}
