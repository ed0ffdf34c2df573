import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { compared, sideBySide } from './measure.ts';
import type { Measurement } from './measure.ts';
import { CLI, peakMemory, runNode } from './processes.ts';

const CAPACITY =
  'capacity ABR90 --connection beam-beam --brackets 1 --nailing 4+6 --fastener 4.0x60 --force F1 --duration M --set f=35';

const emptyNode = (): unknown => runNode(['-e', '0']);

/** Into a new folder each time, so that every file is written. */
export function buildArguments(scratch: string, ...inputs: string[]): string[] {
  return [CLI, 'build', ...inputs, '--out', mkdtempSync(join(scratch, 'out-'))];
}

export async function measureBuild(scratch: string): Promise<Measurement[]> {
  const ours = (): unknown => runNode(buildArguments(scratch));
  return [
    await sideBySide('build of all ETAs / node -e 0', 15, 9, { ours, theirs: emptyNode }),
    compared('build of all ETAs, peak memory / 300 MB', 1, peakMemory(buildArguments(scratch)), 300, 'MB'),
  ];
}

export async function measureStart(): Promise<Measurement[]> {
  const ours = (): unknown => runNode([CLI, ...CAPACITY.split(' ')]);
  return [await sideBySide('one capacity command / node -e 0', 2.5, 25, { ours, theirs: emptyNode })];
}
