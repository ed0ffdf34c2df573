import { relative, resolve } from 'node:path';
import type { Command } from 'commander';
import { referenceOf } from '../../dataset/catalogue.ts';
import type { NumberAndDate } from '../../extract/facts/assessment/given-identity.ts';
import { addIssue } from '../add/add-issue.ts';
import { toDoLines } from '../add/to-do-text.ts';
import { toDoOf } from '../add/to-do.ts';
import { identityOption } from '../identity-option.ts';
import { BUNDLED_DATA, BUNDLED_SOURCES, inCheckout } from '../locations.ts';
import { print, printJson } from '../output/terminal.ts';
import { summarise, summaryText } from '../publish/summary.ts';

interface AddOptions {
  sources: string;
  out?: string;
  replace?: boolean;
  as?: NumberAndDate;
  all?: boolean;
  json?: boolean;
}

const HELP = `
The number and date are read from the cover, or given with --as and filed with the text.
What is filed is the figures edition: the tables and
formulas without the sentences. Keep the file itself, to compare its text with the next issue's.
The recipe gets a question for all that is not understood, which counts once you have answered it.

Examples:
  timber-eta add new-issue.pdf
  timber-eta add new-issue.txt --sources our-etas --out our-data
  timber-eta add new-issue.pdf --replace     again, once you have answered the recipe's questions`;

const quoted = (path: string): string => (/^[\w./\\:-]+$/.test(path) ? path : `'${path}'`);

async function add(file: string, { sources, replace = false, ...options }: AddOptions): Promise<void> {
  const ownSources = inCheckout() && resolve(sources) === BUNDLED_SOURCES;
  const out = options.out || (ownSources ? relative('.', BUNDLED_DATA) : 'timber-eta-data');
  const added = await addIssue(file, { sources, out, replace }, options.as);
  const { folder, carriedFrom, source } = added;
  const [summary, toDo] = [summarise(added.issue), toDoOf(added)];
  if (options.json) return printJson({ folder, carriedFrom, out, summary, toDo });

  const data = resolve(out) === BUNDLED_DATA ? '' : ` --data ${quoted(out)}`;
  const previous = toDo.diff && referenceOf(toDo.diff.summary.old);
  print(
    summaryText(summary),
    `Filed in ${folder}${carriedFrom ? `, with the recipe and corrections of ${carriedFrom}` : ''}`,
    `Published to ${out}${data && `. Queries take it with${data}`}`,
    '',
    ...toDoLines(
      toDo,
      added.sentences,
      {
        check: `timber-eta check --eta ${referenceOf(source)}${data}`,
        diff: `timber-eta diff ${previous} ${referenceOf(source)}${data}`,
      },
      options.all,
    ),
  );
}

export function define(command: Command): void {
  command
    .description(
      'File a new ETA or issue among the sources, build the dataset, and say what needs attention.',
    )
    .argument('<file>', 'the ETA, as text or PDF')
    .option('--sources <dir>', 'the folder of sources to file it in', 'sources')
    .option('--out <dir>', 'where to publish (default: timber-eta-data; in the checkout, dataset/data)')
    .option(
      '--replace',
      'replace the text of an issue that is filed already; its recipe, corrections and changes by hand stay',
    )
    .addOption(identityOption())
    .option('--all', 'print the whole to-do list, and not only what fits a screen')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', HELP)
    .action(add);
}
