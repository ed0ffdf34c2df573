import { Option } from 'commander';
import type { Command } from 'commander';
import { directionText } from '../../dataset/evaluate/directions.ts';
import type { VerifyResult } from '../../dataset/evaluate/results.ts';
import { verify } from '../../dataset/evaluate/verify.ts';
import { askAbout } from '../evaluator/ask.ts';
import { figureText, utilisationFigure } from '../evaluator/numbers.ts';
import { addLoadOption, addQueryOptions, loadsOf, queryOf } from '../evaluator/options.ts';
import type { QueryOptions } from '../evaluator/options.ts';
import {
  describeAssumptions,
  describeBolt,
  describeConfiguration,
  explanation,
  pageAndLine,
  section,
} from '../evaluator/working.ts';
import { print, printJson } from '../output/terminal.ts';
import { UsageError } from '../usage-error.ts';

const EXAMPLES = `
A schedule is a CSV or .xlsx file with a column "product", one for each load (F1, F2, ...), and any for options
(connection, brackets, ...) and inputs (b, e, f, ...). Options given here fill its empty cells.

Examples:
  timber-eta verify ABR90 --connection beam-beam --brackets 1 --nailing 4+6 --fastener 4.0x60 --duration M --set f=35 --load F1=0.9 --load F2=1.1
  timber-eta verify 6145 --connection beam-beam --brackets 2 --duration M --load up=2.5 --format html
  timber-eta verify --batch schedule.csv --timber C16

Exit status: 0 all loads are carried, 1 one is not or has no capacity, 2 bad usage or input.`;

function report(result: VerifyResult): void {
  const { utilisation, loadRatio, ok, forces, bolts, slipModuli } = result;
  print(
    describeConfiguration(result.configuration),
    describeAssumptions(result.assumptions),
    '',
    `Utilisation ${utilisationFigure(utilisation)}: ${ok ? 'OK' : 'FAILS'}`,
    `Load ratio ${utilisationFigure(loadRatio)}: the loads over the greatest multiple of them that passes`,
    ...forces.map(
      ({ force, direction, load, Rd, unit, ratio }) =>
        `  ${force} = ${figureText(load)} ${unit} of Rd = ${figureText(Rd)} ${unit} (${utilisationFigure(ratio)}), acting ${directionText(direction)}`,
    ),
    ...section('Check the bolts for', bolts.map(describeBolt)),
    ...section(
      'Slip moduli',
      slipModuli.map((own) => `${own.force}: K_ser = ${own.value} kN/mm (${pageAndLine(own)})`),
    ),
    ...explanation(result),
  );
}

async function run(
  words: string[],
  given: QueryOptions & { batch?: string; sheet?: string; format?: string },
): Promise<void> {
  const options = { ...given, json: given.json || given.format === 'json' };
  const isHtml = options.format === 'html';
  if (isHtml && (options.json || options.batch !== undefined))
    throw new UsageError('--format html is the calculation of one connection. Leave out --json and --batch.');
  const query = { ...queryOf(options), loads: loadsOf(options) };
  const stray = words.find((word) => word.includes('='));
  if (stray) throw new UsageError(`${stray} needs a --load or --set of its own.`);
  if (options.batch !== undefined) {
    const { verifySchedule } = await import('../evaluator/batch.ts');
    return verifySchedule(options.batch, { ...query, product: words.join(' ') || undefined }, options);
  }
  if (options.sheet !== undefined) throw new UsageError('--sheet goes with --batch FILE.xlsx.');
  if (words.length === 0) throw new UsageError('Name a product, or give a schedule with --batch FILE.csv.');
  const verification = await askAbout(
    words,
    options,
    { utilisation: null, loadRatio: null, ok: false },
    (issue, match) => {
      const asked = { ...query, ...match };
      return { issue, query: asked, result: verify(issue, asked) };
    },
  );
  if (!verification) return;
  const { result } = verification;
  if (!result.ok) process.exitCode = 1;
  if (options.json) printJson(result);
  else if (isHtml)
    print((await import('../report/calculation/document.ts')).calculationDocument(verification));
  else report(result);
}

export function define(command: Command): void {
  command
    .description("Check loads that act together, by the ETA's own inequality.")
    .argument('[product...]', 'its name or an alias')
    .option('--batch <file>', 'check a schedule of connections, and print one result a row as CSV')
    .option('--sheet <name>', 'the sheet of an .xlsx schedule, where several hold one')
    .addOption(
      new Option('--format <format>', 'html gives a calculation to print and file').choices([
        'text',
        'json',
        'html',
      ]),
    );
  addQueryOptions(addLoadOption(command)).addHelpText('after', EXAMPLES).action(run);
}
