import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { BASELINE, baselineCommand } from './baseline.ts';
import { compared, sideBySide } from './measure.ts';
import type { Measurement } from './measure.ts';
import { CLI, peakMemory, runNode } from './processes.ts';

const CAPACITY =
  'capacity ABR90 --connection beam-beam --brackets 1 --nailing 4+6 --fastener 4.0x60 --force F1 --duration M --set f=35';
const SELECT =
  'select --load F1=3 --load F2=2 --duration M --set b=100 --set e=50 --set f=35 --set R_lat=1.8 --set R_ax=0.7';

/** Into a new folder each time, so that every file is written. */
export function buildArguments(scratch: string, ...inputs: string[]): string[] {
  return ['build', ...inputs, '--out', mkdtempSync(join(scratch, 'out-'))];
}

function bothCommands(scratch: string, args: () => string[]): Record<'ours' | 'theirs', () => unknown> {
  const baseline = baselineCommand(scratch);
  return { ours: () => runNode([CLI, ...args()]), theirs: () => runNode([baseline, ...args()]) };
}

export async function measureBuild(scratch: string): Promise<Measurement[]> {
  const work = bothCommands(scratch, () => buildArguments(scratch));
  const memory = peakMemory([CLI, ...buildArguments(scratch)]);
  return [
    await sideBySide(`build of all ETAs / commit ${BASELINE}`, 0.8, 9, work),
    compared('build of all ETAs, peak memory / 300 MB', 1, memory, 300, 'MB'),
  ];
}

export async function measureSelect(scratch: string): Promise<Measurement[]> {
  const work = bothCommands(scratch, () => SELECT.split(' '));
  return [await sideBySide(`select over everything / commit ${BASELINE}`, 0.6, 15, work)];
}

export async function measureStart(): Promise<Measurement[]> {
  const work = { ours: () => runNode([CLI, ...CAPACITY.split(' ')]), theirs: () => runNode(['-e', '0']) };
  return [await sideBySide('one capacity command / node -e 0', 3, 25, work)];
}
