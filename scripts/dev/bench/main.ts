import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { print, table, warn } from '../../output/terminal.ts';
import { measureBuild, measureSelect, measureStart } from './commands.ts';
import { measureEvaluator } from './evaluate.ts';
import type { Measurement } from './measure.ts';
import { measurePdfReading } from './pdf.ts';
import { measureScaling } from './scaling.ts';

const PARTS: Record<string, (scratch: string) => Promise<Measurement[]>> = {
  build: measureBuild,
  select: measureSelect,
  start: measureStart,
  evaluate: measureEvaluator,
  pdf: measurePdfReading,
  scaling: measureScaling,
};

function rowOf({ name, ours, theirs, unit = 'ms', ratio, limit }: Measurement): (string | number)[] {
  const amount = (value: number): string => `${Number(value.toPrecision(3))} ${unit}`;
  return [name, amount(ours), amount(theirs), ratio.toFixed(2), limit, ratio > limit ? 'OVER' : 'ok'];
}

const { args } = program
  .name('npm run bench --')
  .addArgument(new Argument('[parts...]', 'what to measure (default: all)').choices(Object.keys(PARTS)))
  .option('--no-limits', 'print the ratios, and fail only if a command does')
  .parse();

const scratch = mkdtempSync(join(tmpdir(), 'timber-eta-bench-'));
const measurements: Measurement[] = [];
try {
  for (const [name, measure] of Object.entries(PARTS)) {
    if (args.length > 0 && !args.includes(name)) continue;
    warn(`Measuring ${name}`);
    measurements.push(...(await measure(scratch)));
  }
} finally {
  rmSync(scratch, { recursive: true });
}
print(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`,
  table(['ours / theirs', 'ours', 'theirs', 'ratio', 'limit', ''], measurements.map(rowOf)),
);
if (program.opts().limits && measurements.some(({ ratio, limit }) => ratio > limit)) process.exitCode = 1;
