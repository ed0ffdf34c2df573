import type { Command } from 'commander';
import { matchProducts } from '../../dataset/find-product.ts';
import { outOfDateNotice } from '../../dataset/notice.ts';
import { nameKey } from '../../schema/names.ts';
import type { IssueEntry, ProductEntry } from '../../schema/types.generated.ts';
import { addDatasetOptions, loadEntries, loadIndex } from '../load-dataset.ts';
import type { DatasetOptions } from '../load-dataset.ts';
import { print, printJson, table } from '../output/terminal.ts';

const EXAMPLES = `
Examples:
  timber-eta list
  timber-eta list abr                 names that hold "abr"
  timber-eta list --eta ETA-08/0215 --json
  timber-eta list --issues`;

function holding(entries: IssueEntry[], part: string): IssueEntry[] {
  const holds = ({ name, family, aliases, stainless }: ProductEntry): boolean =>
    [name, family ?? '', ...aliases, ...stainless].some((known) => nameKey(known).includes(nameKey(part)));
  const found = entries
    .map((entry) => ({ ...entry, products: entry.products.filter(holds) }))
    .filter(({ products }) => products.length > 0);
  // With no such product, this throws the error that suggests near names.
  if (found.length === 0) matchProducts(entries, part);
  return found;
}

const noticeOf = (entry: IssueEntry): string | null => outOfDateNotice({ ...entry, id: entry.eta });

function productsText(entry: IssueEntry): string {
  const rows = entry.products.map(({ name, annex, aliases, stainless, capacities, served }) => [
    name,
    annex,
    capacities,
    served,
    [aliases.join(', '), stainless.length > 0 ? `stainless: ${stainless.join(', ')}` : '']
      .filter(Boolean)
      .join('; '),
  ]);
  return [
    `${entry.eta} of ${entry.issued}${entry.holder ? `, ${entry.holder}` : ''}`,
    noticeOf(entry),
    table(['product', 'annex', 'capacities', 'served', 'other names'], rows, '  '),
  ]
    .filter(Boolean)
    .join('\n');
}

function issuesText(entries: IssueEntry[]): string {
  const rows = entries.map((entry) => [
    entry.eta,
    entry.issued,
    entry.validUntil,
    noticeOf(entry) && 'out of date',
    entry.products.length,
    entry.holder,
  ]);
  return table(['ETA', 'issued', 'valid until', 'state', 'products', 'holder'], rows);
}

async function list(
  part: string | undefined,
  options: DatasetOptions & { issues?: boolean; json?: boolean },
): Promise<void> {
  const selected = await loadEntries(options);
  const all = options.issues
    ? (await loadIndex(options.data)).issues.filter(({ eta }) => selected.some((entry) => entry.eta === eta))
    : selected;
  const entries = part === undefined ? all : holding(all, part);
  if (options.json) printJson({ formatVersion: 1, issues: entries });
  else print(options.issues ? issuesText(entries) : entries.map(productsText).join('\n\n'));
}

export function define(command: Command): void {
  addDatasetOptions(command)
    .description('List products, with their other names and how many of their capacities are served.')
    .argument('[text]', 'only products with this in one of their names')
    .option('--issues', 'list the issues instead, older ones too')
    .option('--json', 'print JSON, in the form of json/index.json')
    .addHelpText('after', EXAMPLES)
    .action(list);
}
