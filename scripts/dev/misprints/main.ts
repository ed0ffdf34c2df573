import { parseArgs } from 'node:util';
import { readRecords } from '../../../extract/extract-issue.ts';
import { groupBy } from '../../../schema/group-by.ts';
import { shareText } from '../../check/coverage.ts';
import { loadSources } from '../../find-sources.ts';
import { BUNDLED_SOURCES } from '../../locations.ts';
import { seededRandom } from './kinds.ts';
import { runTrials, targetsIn } from './trials.ts';
import type { Misprint } from './trials.ts';
import { print, table } from '../../output/terminal.ts';

// Plants misprints in the tables, one at a time, and reports how many the checks catch.
// Usage: tsx scripts/dev/misprints/main.ts [--trials N] [--seed N] [--missed] [--per-use] [SOURCES...]

const LARGE = 0.2 - 1e-9;

const SIZES: Record<string, (trial: Misprint) => boolean> = {
  'under 5%': ({ size }) => size < 0.05,
  '5 to 10%': ({ size }) => size >= 0.05 && size < 0.1,
  '10 to 20%': ({ size }) => size >= 0.1 && size < LARGE,
  '20% or more': ({ size }) => size >= LARGE,
};

const caughtOf = (trials: Misprint[]): string =>
  shareText({ count: trials.filter(({ caught }) => caught).length, of: trials.length });

function bySize(label: string, trials: Misprint[]): string[] {
  return [label, ...Object.values(SIZES).map((isOfSize) => caughtOf(trials.filter(isOfSize)))];
}

const isByDuration = ({ printedIn }: Misprint): boolean => printedIn === 'table by duration';

/** A row for each value that the trials have under `key`. */
function rowsBy(trials: Misprint[], key: 'kind' | 'place' | 'printedIn', prefix = ''): string[][] {
  return [...groupBy(trials, (trial) => trial[key])]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([name, alike]) => bySize(`- ${prefix}${name}`, alike));
}

function report(byDuration: Misprint[], others: Misprint[]): string {
  return table(
    ['Caught', ...Object.keys(SIZES)],
    [
      bySize('tables by load duration', byDuration),
      ...rowsBy(byDuration, 'kind'),
      ...rowsBy(byDuration, 'place', 'in a '),
      bySize('other tables and formulas', others),
      ...rowsBy(others, 'kind'),
      ...rowsBy(others, 'printedIn'),
    ],
  );
}

/** Prints the share of large errors that is caught, and fails the run if that is below `required`. */
function summarise(place: string, trials: Misprint[], required: number): void {
  const large = trials.filter(({ size }) => size >= LARGE);
  const caught = large.filter((trial) => trial.caught);
  const costly = { count: caught.filter(({ collateral }) => collateral > 0).length, of: caught.length };
  print(
    `Errors of 20% or more in ${place}, caught: ${caughtOf(large)}`,
    `  Of those, costing another cell too: ${shareText(costly)}`,
    ...(values.missed
      ? large.filter((trial) => !trial.caught).map(({ description }) => `  missed ${description}`)
      : []),
  );
  if (caught.length < required * large.length) process.exitCode = 1;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    trials: { type: 'string', default: '4000' },
    seed: { type: 'string', default: '1' },
    missed: { type: 'boolean' },
    'per-use': { type: 'boolean' },
  },
});

const targets = [];
for await (const { text, recipe } of loadSources(positionals.length > 0 ? positionals : [BUNDLED_SOURCES])) {
  const { drafts, tables } = readRecords(text, recipe).extraction;
  targets.push(...targetsIn(drafts, tables, values['per-use']));
}
const trials = runTrials(targets, Number(values.trials), seededRandom(Number(values.seed)));
const byDuration = trials.filter(isByDuration);
const others = trials.filter((trial) => !isByDuration(trial));

print(
  `${trials.length} misprints among ${targets.length} figures, seed ${values.seed}`,
  report(byDuration, others),
);
summarise('tables by load duration', byDuration, 0.95);
summarise('other tables and formulas', others, 0.7);
