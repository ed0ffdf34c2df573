import { groupBy } from '../../schema/group-by.ts';
import { productRecords } from '../../dataset/product-records.ts';
import type { ProductRecords } from '../../dataset/product-records.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { indexPage } from './index-page.ts';
import { issuePage } from './issue-page.ts';
import { INDEX_PAGE, issueFolder, productFile } from './paths.ts';
import { productPage } from './product-page.ts';

/** Each product gets its own capacities to look through, and not the whole issue's again. */
export function recordsByProduct(issue: Issue): ProductRecords[] {
  const capacities = groupBy(issue.capacities, ({ product }) => product);
  return issue.products.map((product) => {
    const narrowed = { ...issue, products: [product], capacities: capacities.get(product.name) ?? [] };
    const records = productRecords(narrowed, product.name);
    // A constant may stand in a table that does not name the product.
    const ids = new Set([...records.coefficients, ...records.slipModuli].map(({ table }) => table));
    const tables = issue.tables.filter((table) => ids.has(table.id) || records.tables.includes(table));
    return { ...records, tables };
  });
}

/** Every page, by path. */
export function renderPages(issues: readonly Issue[]): Map<string, string> {
  const pages = new Map([[INDEX_PAGE, indexPage(issues)]]);
  for (const issue of issues) {
    const folder = issueFolder(issue.assessment);
    pages.set(`${folder}/${INDEX_PAGE}`, issuePage(issue));
    for (const records of recordsByProduct(issue))
      pages.set(`${folder}/${productFile(records.product.name)}`, productPage(records));
  }
  return pages;
}
