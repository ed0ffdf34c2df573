import type { Command } from 'commander';
import type { SelectResult } from '../../dataset/evaluate/results.ts';
import { select } from '../../dataset/evaluate/select.ts';
import { readNumber, utilisationFigure } from '../evaluator/numbers.ts';
import { addLoadOption, addQueryOptions, loadsOf, queryOf } from '../evaluator/options.ts';
import type { QueryOptions } from '../evaluator/options.ts';
import { answer } from '../evaluator/refusal.ts';
import { describeAssumptions, patternName, section } from '../evaluator/working.ts';
import { loadIssues } from '../load-dataset.ts';
import { count, print, printJson, table } from '../output/terminal.ts';
import { UsageError } from '../usage-error.ts';

const EXAMPLES = `
--connection, --brackets, --nailing, --pattern, --fastener, --product and --eta are filters.

Examples:
  timber-eta select --load F1=8 --load F2=5 --duration M --connection beam-beam --brackets 2
  timber-eta select --load F4=3 --duration S --set b=100 --set e=80 --product ABR --limit 10`;

const HEADER = [
  'fasteners',
  'utilisation',
  'product',
  'connection',
  'brackets',
  'nailing',
  'pattern',
  'fastener',
  'variant',
  'ETA',
];
const MOST_NAMED = 5;

function report(result: SelectResult, total: number): void {
  const { matches, tooWeak, withoutCapacity, unjudged } = result;
  const rows = matches.map((match) => {
    const { fasteners, product, connection, brackets, nailing, fastener, eta } = match;
    const [utilisation, variant] = [utilisationFigure(match.utilisation), match.variant.join(';')];
    return [
      fasteners,
      utilisation,
      product,
      connection,
      brackets,
      nailing,
      patternName(match),
      fastener,
      variant,
      eta,
    ];
  });
  const reasons = unjudged.map(({ reason, count: amount, products }) => {
    const more = products.length > MOST_NAMED ? ` and ${products.length - MOST_NAMED} more` : '';
    return `${amount}: ${reason}: ${products.slice(0, MOST_NAMED).join(', ')}${more}`;
  });
  const shown = matches.length < total ? ` (${matches.length} shown)` : '';
  print(
    describeAssumptions(result.assumptions),
    ...(rows.length > 0 ? ['', table(HEADER, rows)] : []),
    '',
    `${count(total, 'configuration carries', 'configurations carry')} the loads${shown}; too weak: ${tooWeak}; products without such a capacity: ${withoutCapacity}.`,
    ...(total > 0
      ? ['"timber-eta verify" gives the working, bolt loads and conditions of use of each.']
      : []),
    ...section(`Could not be judged: ${unjudged.reduce((sum, group) => sum + group.count, 0)}`, reasons),
    ...section('Warnings', result.warnings),
  );
}

async function run(options: QueryOptions & { product?: string; limit?: string }): Promise<void> {
  const query = { ...queryOf(options), loads: loadsOf(options), product: options.product };
  const limit = options.limit === undefined ? Infinity : readNumber(options.limit, '--limit');
  if (limit < 1 || Math.floor(limit) !== limit)
    throw new UsageError('--limit must be a whole number, 1 or more.');
  const issues = await loadIssues(options);
  const result = answer(() => select(issues, query), options.json, { matches: [] });
  if (!result) return;
  const total = result.matches.length;
  result.matches = result.matches.slice(0, limit);
  if (total === 0) process.exitCode = 1;
  if (options.json) printJson(result);
  else report(result, total);
}

export function define(command: Command): void {
  command
    .description('Find every configuration that carries the loads, fewest fasteners first.')
    .option('--product <text>', 'only products with this in one of their names')
    .option('--limit <count>', 'print only the first so many');
  addQueryOptions(addLoadOption(command)).addHelpText('after', EXAMPLES).action(run);
}
