import type { Command } from 'commander';
import { select } from '../../dataset/evaluate/select.ts';
import { knownDuration } from '../../dataset/evaluate/spelling.ts';
import { readNumber } from '../evaluator/numbers.ts';
import { addLoadOption, addQueryOptions, loadsOf, queryOf } from '../evaluator/options.ts';
import type { QueryOptions } from '../evaluator/options.ts';
import { answer } from '../evaluator/refusal.ts';
import { selectText } from '../evaluator/select-text.ts';
import { loadForSelection } from '../evaluator/selection-data.ts';
import { print, printJson } from '../output/terminal.ts';
import { UsageError } from '../usage-error.ts';

const EXAMPLES = `
--connection, --brackets, --nailing, --pattern, --fastener, --product and --eta are filters.
A load is named by its force, or by its direction: up, down, along, across, towards, away, lateral.

Examples:
  timber-eta select --load F1=8 --load F2=5 --duration M --connection beam-beam --brackets 2
  timber-eta select --load down=5 --duration M --connection beam-column
  timber-eta select --load F4=3 --duration S --set b=100 --set e=80 --product ABR --limit 10`;

async function run(options: QueryOptions & { product?: string; limit?: string }): Promise<void> {
  const query = { ...queryOf(options), loads: loadsOf(options), product: options.product };
  const limit = options.limit === undefined ? Infinity : readNumber(options.limit, '--limit');
  if (limit < 1 || Math.floor(limit) !== limit)
    throw new UsageError('--limit must be a whole number, 1 or more.');
  const issues = await loadForSelection(options, knownDuration(options.duration ?? ''));
  const result = answer(() => select(issues, query), options.json, { matches: [] });
  if (!result) return;
  const total = result.matches.length;
  result.matches = result.matches.slice(0, limit);
  if (total === 0) process.exitCode = 1;
  if (options.json) printJson(result);
  else print(...selectText(result, total));
}

export function define(command: Command): void {
  command
    .description('Find every configuration that carries the loads, fewest fasteners first.')
    .option('--product <text>', 'only products with this in one of their names')
    .option('--limit <count>', 'print only the first so many');
  addQueryOptions(addLoadOption(command)).addHelpText('after', EXAMPLES).action(run);
}
