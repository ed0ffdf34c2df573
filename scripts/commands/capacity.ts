import type { Command } from 'commander';
import { capacity } from '../../dataset/evaluate/capacity.ts';
import { directionText } from '../../dataset/evaluate/directions.ts';
import { askAbout } from '../evaluator/ask.ts';
import { figureText } from '../evaluator/numbers.ts';
import { addQueryOptions, queryOf } from '../evaluator/options.ts';
import type { QueryOptions } from '../evaluator/options.ts';
import { describeAssumptions, describeConfiguration, explanation } from '../evaluator/working.ts';
import { print, printJson } from '../output/terminal.ts';

const EXAMPLES = `
An option with one possible value may be left out; otherwise the error lists the choices.

Examples:
  timber-eta capacity ABR90 --connection beam-beam --brackets 1 --nailing 4+6 --fastener 4.0x60 --force F1 --duration M --set f=35
  timber-eta capacity 6145 --connection beam-beam --brackets 2 --force F1 --duration short --timber C16
  timber-eta capacity "Micro 96" --force F1 --duration M --set R_lat=1.2 --json`;

async function run(words: string[], options: QueryOptions): Promise<void> {
  const query = queryOf(options);
  const result = await askAbout(words, options, { R: null, Rd: null }, (issue, match) =>
    capacity(issue, { ...query, ...match, force: options.force }),
  );
  if (!result) return;
  if (options.json) return printJson(result);
  const { force, direction, R, Rd, basis, unit, governs } = result;
  print(
    describeConfiguration(result.configuration),
    describeAssumptions(result.assumptions),
    '',
    `${force}: Rd = ${figureText(Rd)} ${unit}, from ${figureText(R)} ${unit} ${basis}${governs ? `; ${governs} failure governs` : ''}`,
    `${force} acts ${directionText(direction)}.`,
    ...explanation(result),
  );
}

export function define(command: Command): void {
  command
    .description('Work out one design resistance, with its working, sources and conditions of use.')
    .argument('<product...>', 'its name or an alias')
    .option('--force <force>', 'F1 to F6, FX, FY, FZ, ...');
  addQueryOptions(command).addHelpText('after', EXAMPLES).action(run);
}
