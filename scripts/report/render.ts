import { groupBy } from '../../schema/group-by.ts';
import { productRecords } from '../../dataset/product-records.ts';
import type { ProductRecords } from '../../dataset/product-records.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { indexPage } from './index-page.ts';
import { issuePage } from './issue-page.ts';
import type { Original } from './original/original.ts';
import { INDEX_PAGE, issueFolder, pictureFile, productFile, SELECT_PAGE, TABLES_PAGE } from './paths.ts';
import { productPage } from './product-page.ts';
import { selectPage } from './select/select-page.ts';
import { tablesPage } from './tables-page.ts';

/** Each product gets its own capacities to look through, and not the whole issue's again. */
export function recordsByProduct(issue: Issue): ProductRecords[] {
  const capacities = groupBy(issue.capacities, ({ product }) => product);
  // Text that nobody has judged bears on every product, unless it names some.
  const unreadForAll = issue.findings.filter(
    ({ rule, products }) => products.length === 0 && (rule === 'unreviewed' || rule === 'unexplained'),
  );
  return issue.products.map((product) => {
    const narrowed = { ...issue, products: [product], capacities: capacities.get(product.name) ?? [] };
    const records = productRecords(narrowed, product.name);
    // A constant may stand in a table that does not name the product.
    const ids = new Set([...records.coefficients, ...records.slipModuli].map(({ table }) => table));
    const tables = issue.tables.filter((table) => ids.has(table.id) || records.tables.includes(table));
    return { ...records, tables, findings: [...records.findings, ...unreadForAll] };
  });
}

/** Every page, by path. The earlier issue of an original has its pages too, and no part in the selection. */
export function renderPages(
  issues: readonly Issue[],
  originals: readonly Original[] = [],
  shortfalls: readonly string[] = [],
): Map<string, string> {
  const all = [...new Set([...issues, ...originals.map(({ issue }) => issue)])];
  const pages = new Map([
    [INDEX_PAGE, indexPage(all, shortfalls)],
    [SELECT_PAGE, selectPage(issues, shortfalls)],
  ]);
  for (const issue of all) {
    const folder = issueFolder(issue.assessment);
    const original = originals.find((opened) => opened.issue === issue);
    pages.set(`${folder}/${INDEX_PAGE}`, issuePage(issue));
    pages.set(`${folder}/${TABLES_PAGE}`, tablesPage(issue, original));
    for (const records of recordsByProduct(issue))
      pages.set(`${folder}/${productFile(records.product.name)}`, productPage(records, original));
  }
  return pages;
}

/** The pictures of an original's pages, by path. */
export const pictureFiles = ({ issue, pictures }: Original): [string, Buffer][] =>
  Array.from(pictures, ([page, { png }]) => [`${issueFolder(issue.assessment)}/${pictureFile(page)}`, png]);
