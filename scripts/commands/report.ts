import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { entryOf } from '../../dataset/catalogue.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { addDatasetOptions, loadEntry, loadIndex, loadIssues } from '../load-dataset.ts';
import type { DatasetOptions } from '../load-dataset.ts';
import { count, print, printJson } from '../output/terminal.ts';
import { openOriginal } from '../report/original/original.ts';
import type { Original } from '../report/original/original.ts';
import { INDEX_PAGE } from '../report/paths.ts';
import { pictureFiles, renderPages } from '../report/render.ts';
import { writeReport } from '../report/write.ts';
import { shortfallNotice } from '../shortfall.ts';

interface ReportOptions extends DatasetOptions {
  out: string;
  original?: string[];
  json?: boolean;
}

const DEFAULT_FOLDER = 'timber-eta-report';

const EXAMPLES = `
The pages open from disk, with no server or network. Writing them again replaces only the files of
an earlier report.

Examples:
  timber-eta report
  timber-eta report --data trial --out trial-pages     review a dataset that you have built
  timber-eta report --data trial --original new.pdf    with each table as it is printed
  timber-eta report --eta ETA-08/0215`;

/** A PDF may be that of an earlier issue, which is then reported beside the newest. */
async function openOriginals(
  issues: Issue[],
  { original = [], data, eta }: ReportOptions,
): Promise<Original[]> {
  if (original.length === 0) return [];
  const isLoaded = (entry: { eta: string; issued: string }): boolean =>
    issues.some(({ assessment }) => assessment.id === entry.eta && assessment.issued === entry.issued);
  const earlier = (await loadIndex(data)).issues.filter(
    (entry) =>
      !eta?.includes('@') && !isLoaded(entry) && issues.some(({ assessment }) => assessment.id === entry.eta),
  );
  const candidates = [...issues, ...(await Promise.all(earlier.map((entry) => loadEntry(entry, data))))];
  const originals = [];
  for (const file of original) originals.push(await openOriginal(file, candidates));
  return originals;
}

async function report(options: ReportOptions): Promise<void> {
  const out = options.out || DEFAULT_FOLDER;
  const issues = await loadIssues(options);
  const originals = await openOriginals(issues, options);
  const index = await loadIndex(options.data);
  const shortfalls = issues.flatMap((issue) => shortfallNotice(index.issues, entryOf(issue)) ?? []);
  const pages = renderPages(issues, originals, shortfalls);
  const pictures = originals.flatMap(pictureFiles);
  writeReport(out, new Map<string, string | Buffer>([...pages, ...pictures]));
  const url = pathToFileURL(join(out, INDEX_PAGE)).href;
  if (options.json) printJson({ out, pages: pages.size, pictures: pictures.length, url });
  else
    print(
      `Wrote ${count(pages.size, 'page')}${pictures.length > 0 ? ` and ${count(pictures.length, 'picture')}` : ''} to ${out}. Open ${url}`,
    );
}

export function define(command: Command): void {
  addDatasetOptions(command)
    .description(
      'Write pages that select a connector, and show every value beside its source lines, with its checks and design value.',
    )
    .option('--out <dir>', 'where to write them', DEFAULT_FOLDER)
    .option(
      '--original <file>',
      'the PDF that an issue was read from, for pictures of its tables; repeat for each',
      (file: string, earlier: string[] = []) => [...earlier, file],
    )
    .option('--json', 'print the summary as JSON')
    .addHelpText('after', EXAMPLES)
    .action(report);
}
