import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../locations.ts';

export const CLI = join(PACKAGE_ROOT, 'dist', 'cli.cjs');

const REPORT_MEMORY = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/**
 * Runs Node to its end, and gives what it wrote to descriptor 3. A run that fails must not pass for a quick one.
 * Extra certificates would double the time of an empty run, and so flatter every ratio.
 */
export function runNode(args: string[], expectedStatus = 0): string {
  const { status, output } = spawnSync(process.execPath, args, {
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  if (status !== expectedStatus)
    throw new Error(`node ${args.join(' ')} ended with ${status}:\n${output[2]}`);
  return String(output[3]);
}

/** Peak resident memory in MB, from a run of its own, as the probe takes time. */
export function peakMemory(args: string[], expectedStatus = 0): number {
  return Number(runNode(['--import', REPORT_MEMORY, ...args], expectedStatus)) / 1024;
}
