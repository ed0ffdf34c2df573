import { Option } from 'commander';
import type { Command } from 'commander';
import type { Both } from '../../dataset/diff/compute/pairing.ts';
import { withSignOffs } from '../../dataset/diff/judge/sign-offs.ts';
import type { Change, Diff } from '../../schema/types.generated.ts';
import { staleNotes } from '../diff/overview.ts';
import { drawChangedPages } from '../diff/pictures.ts';
import { renderCsv } from '../diff/render-csv.ts';
import { renderHtml } from '../diff/render-html.ts';
import { renderMarkdown } from '../diff/render-markdown.ts';
import { renderText } from '../diff/render-text.ts';
import { compareSides, loadSide } from '../diff/sides.ts';
import type { DiffSide } from '../diff/sides.ts';
import { draftSignOffs, readSignOffs } from '../diff/sign-off-file.ts';
import { writeOut } from '../output/stdout.ts';
import { warn } from '../output/terminal.ts';

const RENDERERS = {
  text: renderText,
  json: (diff: Diff) => `${JSON.stringify(diff, null, 2)}\n`,
  markdown: renderMarkdown,
  csv: renderCsv,
  html: async (diff: Diff, sides: Both<DiffSide>) => renderHtml(diff, await drawChangedPages(diff, sides)),
  'sign-off': draftSignOffs,
};

/** The changes that give exit status 1, unless they are signed off. */
const FAILS = {
  any: () => true,
  lower: ({ reduces }: Change) => reduces,
  never: () => false,
};

interface DiffOptions {
  format: keyof typeof RENDERERS;
  failOn: keyof typeof FAILS;
  accepted?: string;
  data?: string;
}

const HELP = `
Each side is an ETA as text or PDF, a built JSON file, or an issue of the dataset as ID@DATE.
Changed paragraphs are shown only where both sides are full texts.

Examples:
  timber-eta diff ETA-08/0215@2008-08-29 new-issue.pdf
  timber-eta diff old-issue.pdf new-issue.pdf --format html > changes.html
  timber-eta diff old-issue.pdf new-issue.pdf --format sign-off > accepted.yaml
  timber-eta diff approved.json ETA-06/0106 --fail-on lower --accepted accepted.yaml

The file of sign-offs is YAML or JSON as "--format sign-off" drafts it, or has a fingerprint and its
reason on each line.

Exit status: 0 no changes, 1 changes, 2 bad usage or input. With --fail-on lower, 1 only for a
reduction, a value that is no longer served, or new text that may limit and is not reviewed.
A change that is signed off never gives 1.`;

async function run(oldName: string, newName: string, options: DiffOptions): Promise<void> {
  const { format, failOn, accepted, data } = options;
  const signOffs = accepted === undefined ? undefined : readSignOffs(accepted);
  const sides = { old: await loadSide(oldName, data), new: await loadSide(newName, data) };
  const diff = signOffs ? withSignOffs(compareSides(sides), signOffs) : compareSides(sides);
  // A CSV file has no place for what the comparison could not see, and nobody reads that in JSON.
  if (format === 'csv') for (const note of diff.summary.notes) warn(`Note: ${note}`);
  if (format === 'csv' || format === 'json' || format === 'sign-off') staleNotes(diff).forEach(warn);
  writeOut(await RENDERERS[format](diff, sides));
  if (diff.changes.some((change) => change.accepted === undefined && FAILS[failOn](change)))
    process.exitCode = 1;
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
    .option('--accepted <file>', 'sign-offs: fingerprints that a reviewer accepts, each with a reason')
    .option('--data <dir>', 'the built dataset in which ID@DATE is looked up (default: the bundled one)')
    .addHelpText('after', HELP)
    .action(run);
}
