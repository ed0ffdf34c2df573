import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { prepareCapacity, select } from '../../dataset/evaluate/index.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { checkSchedule } from '../evaluator/schedule.ts';
import { loadIssues } from '../load-dataset.ts';
import { PACKAGE_ROOT } from '../locations.ts';

interface Measurement {
  name: string;
  ratio: number;
  limit: number;
  /** In ms. */
  ours: number;
  theirs: number;
}

const ROUNDS = 15;
const CALLS = 300_000;
const SCHEDULE_ROWS = 500;

const CONNECTION = {
  product: 'ABR90',
  connection: 'beam-beam',
  brackets: 1,
  nailing: '4+6',
  fastener: 'CNA4.0x60',
  duration: 'M',
};

/** The two take turns, and the best round of each counts, so that a busy machine favours neither. */
async function sideBySide(
  name: string,
  limit: number,
  theirs: () => unknown,
  ours: () => unknown,
): Promise<Measurement> {
  const best = { theirs: Infinity, ours: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [side, work] of [
      ['theirs', theirs],
      ['ours', ours],
    ] as const) {
      const start = performance.now();
      await work();
      best[side] = Math.min(best[side], performance.now() - start);
    }
  }
  return { name, ratio: best.ours / best.theirs, limit, ...best };
}

function preparedCapacity(issues: Issue[]): Promise<Measurement> {
  const issue = issues.find(({ products }) =>
    products.some(({ name }) => name === CONNECTION.product),
  ) as Issue;
  const prepared = prepareCapacity(issue, { ...CONNECTION, force: 'F1' });
  const plain = ({ f }: { f: number }): number => (f <= 55 ? 145 / (f + 60) : 68.9 / f) / 1.3;
  const inputs = Array.from({ length: 200 }, (_, step) => ({ f: step + 0.5 }));
  if (inputs.some((input) => Math.abs(prepared(input) - plain(input)) > 1e-9)) {
    throw new Error('The plain function is no longer the formula that the dataset serves.');
  }
  const sumOf = (resistance: typeof plain) => (): number => {
    let sum = 0;
    for (let call = 0; call < CALLS; call++) sum += resistance(inputs[call % inputs.length] as { f: number });
    return sum;
  };
  return sideBySide('a prepared capacity / the same plain function', 10, sumOf(plain), sumOf(prepared));
}

/** Each round selects from the issues that it has just loaded, so indexing them is counted. */
function selection(): Promise<Measurement> {
  let issues: Issue[] = [];
  const query = {
    loads: { F1: 3, F2: 2 },
    duration: 'M',
    inputs: { b: 100, e: 50, f: 35, R_lat: 1.8, R_ax: 0.7 },
  };
  const load = async (): Promise<Issue[]> => (issues = await loadIssues({}));
  return sideBySide('select over everything / loading the data', 1, load, () => select(issues, query));
}

function command(cli: string): Promise<Measurement> {
  const { product, ...keys } = CONNECTION;
  const options = Object.entries(keys).flatMap(([key, value]) => [`--${key}`, String(value)]);
  const node =
    (...args: string[]) =>
    (): void => {
      const { status, stderr } = spawnSync(process.execPath, args);
      if (status !== 0) throw new Error(String(stderr));
    };
  const ours = node(cli, 'capacity', product, ...options, '--force', 'F1', '--set', 'f=35');
  return sideBySide('one capacity command / node -e 0', 2.5, node('-e', '0'), ours);
}

function schedule(issues: Issue[]): Promise<Measurement> {
  const checking = (rows: number): (() => void) => {
    const lines = Array.from({ length: rows }, (_, row) => `${row % 90},0.9,1.1`);
    const text = ['f,F1,F2', ...lines].join('\n');
    return () => {
      for (const { error } of checkSchedule('schedule', text, issues, { ...CONNECTION, loads: {} })
        .outcomes) {
        if (error) throw new Error(error.message);
      }
    };
  };
  const name = `a schedule of ${10 * SCHEDULE_ROWS} rows / one of ${SCHEDULE_ROWS}`;
  return sideBySide(name, 12, checking(SCHEDULE_ROWS), checking(10 * SCHEDULE_ROWS));
}

/** `cli` is the compiled command. */
export async function measureEvaluator(cli = join(PACKAGE_ROOT, 'dist', 'cli.js')): Promise<Measurement[]> {
  const issues = await loadIssues({});
  return [await preparedCapacity(issues), await selection(), await command(cli), await schedule(issues)];
}
