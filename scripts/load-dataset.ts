import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { referenceOf, selectIssues } from '../dataset/catalogue.ts';
import { matchProduct } from '../dataset/find-product.ts';
import type { ProductMatch } from '../dataset/find-product.ts';
import type { DatasetIndex, Issue, IssueEntry } from '../schema/types.generated.ts';
import { BUNDLED_DATA, COMPILED_LIBRARY } from './locations.ts';
import { warn } from './output/terminal.ts';
import { productFolder } from './product-folder.ts';
import { shortfallNotice } from './shortfall.ts';
import { UsageError } from './usage-error.ts';

export interface DatasetOptions {
  data?: string;
  eta?: string;
}

export function addDatasetOptions(command: Command): Command {
  return command
    .option('--eta <id[@date]>', 'only this ETA, or this issue of it (default: the newest issue of each)')
    .option('--data <dir>', 'a dataset written by "timber-eta build" (default: the bundled one)');
}

// The bundled data was validated when it was built, so only another dataset needs the validator loaded.
const validatingReader = (): Promise<typeof import('./files/json-file.ts')> => import('./files/json-file.ts');

const jsonFile = (file: string, data = BUNDLED_DATA): string => join(data, 'json', file);

export async function loadIndex(data?: string): Promise<DatasetIndex> {
  const file = jsonFile('index.json', data);
  if (!existsSync(file)) {
    const folder = data ?? BUNDLED_DATA;
    throw new UsageError(
      `${folder} is no built dataset: it has no json/index.json. Write one with "timber-eta build --out ${folder}".`,
    );
  }
  return data === undefined
    ? JSON.parse(readFileSync(file, 'utf8'))
    : (await validatingReader()).readIndexFile(file);
}

/** The newest issue must not hide a fuller one without a word. */
function warnOfShortfalls({ issues }: DatasetIndex, entries: IssueEntry[], product?: string): void {
  for (const entry of entries) {
    const notice = shortfallNotice(issues, entry, product);
    if (notice) warn(notice);
  }
}

/** Index entries of the newest issue of each ETA, or of the issue that --eta names. */
export async function loadEntries({ data, eta }: DatasetOptions, product?: string): Promise<IssueEntry[]> {
  const index = await loadIndex(data);
  const entries = selectIssues(index, eta);
  if (!eta?.includes('@')) warnOfShortfalls(index, entries, product);
  return entries;
}

export async function loadEntry(entry: IssueEntry, data?: string): Promise<Issue> {
  const file = jsonFile(entry.file, data);
  if (data === undefined) return JSON.parse(readFileSync(file, 'utf8'));
  const issue = (await validatingReader()).readIssueFile(file);
  const found = referenceOf({ eta: issue.assessment.id, issued: issue.assessment.issued });
  if (found === referenceOf(entry)) return issue;
  throw new UsageError(
    `${file}: assessment: expected ${referenceOf(entry)}, found ${found}. Build the dataset again.`,
  );
}

export async function loadIssues(options: DatasetOptions): Promise<Issue[]> {
  return Promise.all((await loadEntries(options)).map((entry) => loadEntry(entry, options.data)));
}

/** The module of a bundled product, unless the package was not compiled, or its data has been built anew since. */
async function compiledProduct(entry: IssueEntry, product: string): Promise<Issue | undefined> {
  const place = entry.products.findIndex(({ name }) => name === product);
  const file = join(COMPILED_LIBRARY, productFolder(entry), `${place}.js`);
  if (!existsSync(file)) return undefined;
  // `require` is the quicker way to load a module, but Node 22 could not do so before 22.12.
  const loaded = process.features.require_module
    ? createRequire(file)(file)
    : await import(pathToFileURL(file).href);
  return loaded.default;
}

/** An issue that holds all that a query on one product needs. Other products, and the audit data, may be left out. */
export async function loadNamedProduct(
  name: string,
  options: DatasetOptions,
): Promise<{ issue: Issue; match: ProductMatch }> {
  const entries = await loadEntries(options, name);
  const match = matchProduct(entries, name);
  const entry = entries.find(({ eta }) => eta === match.eta) as IssueEntry;
  const compiled = options.data === undefined ? await compiledProduct(entry, match.product) : undefined;
  return { issue: compiled ?? (await loadEntry(entry, options.data)), match };
}
