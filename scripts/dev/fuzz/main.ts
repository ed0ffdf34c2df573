// Feeds mutated sources to the parsers and the extractor, and fails on a crash, a hang or an invalid result.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { BUNDLED_SOURCES } from '../../locations.ts';
import { pick, seededRandom } from '../misprints/kinds.ts';
import { print, table } from '../../output/terminal.ts';
import type { ColumnValue } from '../../output/terminal.ts';
import { faultsOf } from './run-trial.ts';
import { samplesOf } from './samples.ts';
import type { FuzzSample } from './samples.ts';
import { TARGETS } from './trials.ts';
import type { TrialMaker } from './trials.ts';

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(text);
}

const { seed, rounds, only } = new Command('npm run fuzz --')
  .option('--seed <number>', 'the seed of the first round; each further round takes the next', wholeNumber, 1)
  .option('--rounds <number>', 'rounds for each target', wholeNumber, 5)
  .addOption(new Option('--only <targets...>', 'run only these').choices(Object.keys(TARGETS)))
  .parse()
  .opts<{ seed: number; rounds: number; only?: string[] }>();

let folder: string | undefined;

function keptInput(name: string, input: string): string {
  folder ??= mkdtempSync(join(tmpdir(), 'timber-eta-fuzz-'));
  const file = join(folder, `${name}.txt`);
  writeFileSync(file, input);
  return file;
}

function fuzz(name: string, target: TrialMaker, samples: FuzzSample[]): ColumnValue[] {
  let [failed, slowest, slowestSeed] = [0, 0, seed];
  for (let round = seed; round < seed + rounds; round++) {
    const random = seededRandom(round);
    const sample = pick(samples, random) as FuzzSample;
    const trial = target(sample, random);
    const start = performance.now();
    const [fault] = faultsOf(trial);
    const time = performance.now() - start;
    if (time > slowest) [slowest, slowestSeed] = [time, round];
    if (!fault) continue;
    failed++;
    process.exitCode = 1;
    print(
      `--only ${name} --seed ${round} --rounds 1: ${fault.slice(0, 400)}`,
      `  ${sample.name}: ${trial.mutation}`,
      `  ${keptInput(`${name}-${round}`, trial.input)}`,
    );
  }
  return [name, rounds, failed, `${Math.round(slowest)} ms, seed ${slowestSeed}`];
}

const samples = await samplesOf([BUNDLED_SOURCES]);
const chosen = Object.entries(TARGETS).filter(([name]) => only?.includes(name) ?? true);
const results = chosen.map(([name, target]) => fuzz(name, target, samples));
print(table(['TrialMaker', 'Rounds', 'Failed', 'Slowest'], results));
