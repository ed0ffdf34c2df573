import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadNamedProduct } from '../../load-dataset.ts';
import { PACKAGE_ROOT } from '../../locations.ts';
import { compared, sideBySide } from './measure.ts';
import type { Measurement } from './measure.ts';
import { CLI, peakMemory, runNode } from './processes.ts';

// What an app imports. Run from source, every closure would pay for the name that tsx gives it.
const { prepareCapacity }: typeof import('../../../dataset/evaluate/index.ts') = await import(
  pathToFileURL(join(PACKAGE_ROOT, 'dist', 'library', 'evaluate.js')).href
);

const CALLS = 5_000;
const SCHEDULE_ROWS = 1_000;

const CONNECTION = {
  product: 'ABR90',
  connection: 'beam-beam',
  brackets: 1,
  nailing: '4+6',
  fastener: 'CNA4.0x60',
  duration: 'M',
};

async function preparedCapacity(): Promise<Measurement> {
  const { issue } = await loadNamedProduct(CONNECTION.product, {});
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
  return sideBySide('a prepared capacity / the same plain function', 30, 1000, {
    ours: sumOf(prepared),
    theirs: sumOf(plain),
  });
}

async function schedule(scratch: string): Promise<Measurement[]> {
  const batchOf = (rows: number): string[] => {
    const file = join(scratch, `schedule-${rows}.csv`);
    const lines = Array.from({ length: rows }, (_, row) =>
      [...Object.values(CONNECTION), row % 40, 0.9, 1.1].join(),
    );
    writeFileSync(file, [[...Object.keys(CONNECTION), 'f', 'F1', 'F2'].join(), ...lines].join('\n'));
    return [CLI, 'verify', '--batch', file];
  };
  const [long, short] = [batchOf(10 * SCHEDULE_ROWS), batchOf(SCHEDULE_ROWS)];
  const name = `batch of ${10 * SCHEDULE_ROWS} rows / ${SCHEDULE_ROWS}`;
  return [
    await sideBySide(name, 12, 3, { ours: () => runNode(long), theirs: () => runNode(short) }),
    compared(`${name}, peak memory`, 12, peakMemory(long), peakMemory(short), 'MB'),
  ];
}

export async function measureEvaluator(scratch: string): Promise<Measurement[]> {
  return [await preparedCapacity(), ...(await schedule(scratch))];
}
