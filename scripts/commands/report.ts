import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { addDatasetOptions, loadIssues } from '../load-dataset.ts';
import type { DatasetOptions } from '../load-dataset.ts';
import { count, print, printJson } from '../output/terminal.ts';
import { INDEX_PAGE } from '../report/paths.ts';
import { renderPages } from '../report/render.ts';
import { writeReport } from '../report/write.ts';

const DEFAULT_FOLDER = 'timber-eta-report';

const EXAMPLES = `
The pages open from disk, with no server or network. Writing them again replaces only the files of
an earlier report.

Examples:
  timber-eta report
  timber-eta report --data trial --out trial-pages     review a dataset that you have built
  timber-eta report --eta ETA-08/0215`;

async function report(options: DatasetOptions & { out: string; json?: boolean }): Promise<void> {
  const out = options.out || DEFAULT_FOLDER;
  const pages = renderPages(await loadIssues(options));
  writeReport(out, pages);
  const url = pathToFileURL(join(out, INDEX_PAGE)).href;
  if (options.json) printJson({ out, pages: pages.size, url });
  else print(`Wrote ${count(pages.size, 'page')} to ${out}. Open ${url}`);
}

export function define(command: Command): void {
  addDatasetOptions(command)
    .description(
      'Write pages that show every value beside its source lines, with its checks and design value.',
    )
    .option('--out <dir>', 'where to write them', DEFAULT_FOLDER)
    .option('--json', 'print the summary as JSON')
    .addHelpText('after', EXAMPLES)
    .action(report);
}
