import { Option } from 'commander';
import type { Command } from 'commander';
import type { Diff } from '../../schema/types.generated.ts';
import { renderCsv } from '../diff/render-csv.ts';
import { renderHtml } from '../diff/render-html.ts';
import { renderMarkdown } from '../diff/render-markdown.ts';
import { renderText } from '../diff/render-text.ts';
import { compareSides, loadSide } from '../diff/sides.ts';
import { writeOut } from '../output/stdout.ts';
import { warn } from '../output/terminal.ts';

const RENDERERS = {
  text: renderText,
  json: (diff: Diff) => `${JSON.stringify(diff, null, 2)}\n`,
  markdown: renderMarkdown,
  csv: renderCsv,
  html: renderHtml,
};

const FAILS = {
  any: ({ summary }: Diff) => summary.total > 0,
  lower: ({ summary }: Diff) => summary.reductions > 0,
  never: () => false,
};

interface DiffOptions {
  format: keyof typeof RENDERERS;
  failOn: keyof typeof FAILS;
  data?: string;
}

const HELP = `
Each side is an ETA as text or PDF, a built JSON file, or an issue of the dataset as ID@DATE.
Changed paragraphs are shown only where both sides are full texts.

Examples:
  timber-eta diff ETA-08/0215@2008-08-29 new-issue.pdf
  timber-eta diff old-issue.pdf new-issue.pdf --format html > changes.html
  timber-eta diff approved.json ETA-06/0106 --fail-on lower

Exit status: 0 no changes, 1 changes, 2 bad usage or input. With --fail-on lower, 1 only for a
reduction or for a value that is no longer served.`;

async function run(oldName: string, newName: string, { format, failOn, data }: DiffOptions): Promise<void> {
  const diff = compareSides({ old: await loadSide(oldName, data), new: await loadSide(newName, data) });
  // A CSV file has no place for what the comparison could not see.
  if (format === 'csv') for (const note of diff.summary.notes) warn(`Note: ${note}`);
  writeOut(RENDERERS[format](diff));
  if (FAILS[failOn](diff)) process.exitCode = 1;
}

export function define(command: Command): void {
  command
    .description(
      'Show what changed in meaning between two issues of an ETA, reductions and withdrawals first.',
    )
    .argument('<old>', 'the earlier issue')
    .argument('<new>', 'the later issue')
    .addOption(
      new Option('--format <format>', 'how to print it').choices(Object.keys(RENDERERS)).default('text'),
    )
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .addOption(
      new Option('--fail-on <changes>', 'which changes give exit status 1')
        .choices(Object.keys(FAILS))
        .default('any'),
    )
    .option('--data <dir>', 'the built dataset in which ID@DATE is looked up (default: the bundled one)')
    .addHelpText('after', HELP)
    .action(run);
}
