import { relative, resolve } from 'node:path';
import type { Command } from 'commander';
import type { NumberAndDate } from '../../extract/facts/assessment/given-identity.ts';
import { identityOption } from '../identity-option.ts';
import { BUNDLED_DATA, BUNDLED_SOURCES, inCheckout } from '../locations.ts';
import { print, printJson } from '../output/terminal.ts';
import { extractAll, publishIssues } from '../publish/build-dataset.ts';
import { summarise, summaryText } from '../publish/summary.ts';

const EXAMPLES = `
A folder gives every .txt and .pdf below it. A file named text.txt is read with the recipe.yaml and
corrections.yaml beside it; any other borrows those of the nearest issue of its ETA.

Examples:
  timber-eta build                         the bundled sources
  timber-eta build sources --out data      your own folder of sources
  timber-eta build new-issue.pdf --out trial`;

/** Only the checkout's own sources go to its dataset unasked, so that a trial of one file cannot replace it. */
function defaultFolder(inputs: string[]): string {
  const ownSources = inCheckout() && inputs.every((input) => resolve(input) === BUNDLED_SOURCES);
  return ownSources ? relative('.', BUNDLED_DATA) : 'timber-eta-data';
}

async function build(
  inputs: string[],
  options: { out?: string; as?: NumberAndDate; json?: boolean },
): Promise<void> {
  const out = options.out || defaultFolder(inputs);
  const bundled = inCheckout() ? relative('.', BUNDLED_SOURCES) : BUNDLED_SOURCES;
  const issues = publishIssues(await extractAll(inputs.length > 0 ? inputs : [bundled], options.as), out).map(
    summarise,
  );
  if (options.json) printJson({ out, issues });
  else print(...issues.map(summaryText), `Published to ${out}: json/, csv/, datapackage.json and types.d.ts`);
}

export function define(command: Command): void {
  command
    .description('Extract, check and validate ETAs, and publish them as JSON and CSV.')
    .argument('[inputs...]', 'ETA texts, PDFs, or folders of them (default: the bundled sources)')
    .option('--out <dir>', 'where to publish (default: timber-eta-data; in the checkout, dataset/data)')
    .addOption(identityOption())
    .option('--json', 'print the summary as JSON')
    .addHelpText('after', EXAMPLES)
    .action(build);
}
