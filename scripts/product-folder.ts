import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { IssueEntry } from '../schema/types.generated.ts';
import { BUNDLED_DATA } from './locations.ts';

/**
 * The folder of the compiled library that has a module for each product of a bundled issue. It is named by the
 * hash of the issue's file, so that a module is never found for other data than it was cut from.
 */
export function productFolder({ file }: IssueEntry): string {
  const { resources } = JSON.parse(readFileSync(join(BUNDLED_DATA, 'datapackage.json'), 'utf8')) as {
    resources: { path: string; hash: string }[];
  };
  const hash = resources.find(({ path }) => path === `json/${file}`)?.hash.slice(-12);
  return `products/${hash}`;
}
