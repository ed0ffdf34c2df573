import type { Command } from 'commander';
import { outOfDateNotice } from '../../dataset/notice.ts';
import { productRecords } from '../../dataset/product-records.ts';
import { addDatasetOptions, loadNamedProduct } from '../load-dataset.ts';
import type { DatasetOptions } from '../load-dataset.ts';
import { print, printJson } from '../output/terminal.ts';
import { productText } from '../show/product-text.ts';

const EXAMPLES = `
Examples:
  timber-eta show ABR90
  timber-eta show "90 m/R"            another name of the same bracket
  timber-eta show E9/2,5 --json`;

async function show(words: string[], options: DatasetOptions & { json?: boolean }): Promise<void> {
  const { issue, match } = await loadNamedProduct(words.join(' '), options);
  const records = productRecords(issue, match.product);
  if (options.json) printJson({ ...records, notice: outOfDateNotice(records.assessment) });
  else print(productText(records));
}

export function define(command: Command): void {
  addDatasetOptions(command)
    .description("Show a product's names, sizes, nail patterns, capacity tables and conditions of use.")
    .argument('<product...>', 'its name or another name of it, in any case or spacing')
    .option('--json', 'print its records as JSON')
    .addHelpText('after', EXAMPLES)
    .action(show);
}
