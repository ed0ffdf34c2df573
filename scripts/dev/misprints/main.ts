import { parseArgs } from 'node:util';
import { readRecords } from '../../../extract/extract-issue.ts';
import { shareText } from '../../check/coverage.ts';
import { loadSources } from '../../find-sources.ts';
import { BUNDLED_SOURCES } from '../../locations.ts';
import { KINDS, seededRandom } from './kinds.ts';
import { runTrials, targetsIn } from './trials.ts';
import type { Trial } from './trials.ts';
import { print, table } from '../../output/terminal.ts';

// Plants misprints in the tables, one at a time, and reports how many the checks catch.
// Usage: tsx scripts/dev/misprints/main.ts [--trials N] [--seed N] [--missed] [SOURCES...]

const LARGE = 0.2 - 1e-9;
const REQUIRED_SHARE = 0.95;

const SIZES: Record<string, (trial: Trial) => boolean> = {
  'under 5%': ({ size }) => size < 0.05,
  '5 to 10%': ({ size }) => size >= 0.05 && size < 0.1,
  '10 to 20%': ({ size }) => size >= 0.1 && size < LARGE,
  '20% or more': ({ size }) => size >= LARGE,
};

const caughtOf = (trials: Trial[]): string =>
  shareText({ count: trials.filter(({ caught }) => caught).length, of: trials.length });

function bySize(label: string, trials: Trial[]): string[] {
  return [label, ...Object.values(SIZES).map((isOfSize) => caughtOf(trials.filter(isOfSize)))];
}

function report(trials: Trial[]): string {
  const byDuration = trials.filter((trial) => trial.byDuration);
  const places = ['number', 'coefficient', 'limit'];
  return table(
    ['Caught', ...Object.keys(SIZES)],
    [
      bySize('tables by load duration', byDuration),
      ...Object.keys(KINDS).map((name) =>
        bySize(
          `- ${name}`,
          byDuration.filter(({ kind }) => kind === name),
        ),
      ),
      ...places.map((name) =>
        bySize(
          `- in a ${name}`,
          byDuration.filter(({ place }) => place === name),
        ),
      ),
      bySize(
        'other tables and formulas',
        trials.filter((trial) => !trial.byDuration),
      ),
    ],
  );
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    trials: { type: 'string', default: '4000' },
    seed: { type: 'string', default: '1' },
    missed: { type: 'boolean' },
  },
});

const targets = [];
for await (const { text, recipe } of loadSources(positionals.length > 0 ? positionals : [BUNDLED_SOURCES])) {
  const { drafts, tables } = readRecords(text, recipe).extraction;
  const annexes = new Map(tables.map(({ id, annex }) => [id, annex ?? '']));
  targets.push(...targetsIn(drafts, (id) => annexes.get(id) ?? ''));
}
const trials = runTrials(targets, Number(values.trials), seededRandom(Number(values.seed)));
const large = trials.filter(({ byDuration, size }) => byDuration && size >= LARGE);
const caught = large.filter((trial) => trial.caught);
const costly = { count: caught.filter(({ collateral }) => collateral > 0).length, of: caught.length };

print(
  `${trials.length} misprints among ${targets.length} figures, seed ${values.seed}`,
  report(trials),
  `Errors of 20% or more in tables by load duration, caught: ${caughtOf(large)}`,
  `Of those, costing another cell too: ${shareText(costly)}`,
  ...(values.missed
    ? large.filter((trial) => !trial.caught).map(({ description }) => `missed ${description}`)
    : []),
);
if (!(caught.length / large.length >= REQUIRED_SHARE)) process.exitCode = 1;
