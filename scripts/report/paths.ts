import { createHash } from 'node:crypto';
import { issuePath } from '../../dataset/catalogue.ts';
import type { Assessment } from '../../schema/types.generated.ts';

export const INDEX_PAGE = 'index.html';
export const SELECT_PAGE = 'select.html';
export const TABLES_PAGE = 'tables.html';
export const REPORT_DESCRIPTOR = 'report.json';

/** Every path that a report writes has this form. */
export const REPORT_PATH =
  /^(?:(?:index|select)\.html|report\.(?:js|css|json)|ETA-\d\d-\d{4}\/\d{4}-\d\d-\d\d\/(?:(?:index|tables|product-[a-z\d-]+)\.html|page-\d+\.png))$/;

export const issueFolder = ({ id, issued }: Assessment): string => issuePath(id, issued);

export const pictureFile = (page: number): string => `page-${page}.png`;

/** Only letters and digits of a name reach the path. Where that loses something, a hash keeps names apart. */
export function productFile(name: string): string {
  const words =
    name
      .slice(0, 40)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const hash = /^[A-Z\d]{1,40}$/.test(name)
    ? []
    : [createHash('sha256').update(name).digest('hex').slice(0, 8)];
  return `product-${[...words, ...hash].join('-')}.html`;
}
