import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inject, vi } from 'vitest';
import { PACKAGE_ROOT } from '../scripts/locations.ts';
import { tempFolder } from './temp-folder.ts';

const PACKAGE = join(inject('scratch'), 'package');

/** The compiled command. The first test file that needs it compiles it for all. */
export const CLI = join(PACKAGE, 'dist', 'cli.cjs');

// Only the worker that makes this folder compiles. The others wait for it.
if (mkdirSync(`${PACKAGE}.claimed`, { recursive: true })) {
  const { compileCommand } = await import('../scripts/dev/compile/command.ts');
  const draft = tempFolder({ 'package.json': '{ "type": "module" }' });
  for (const name of ['dataset', 'node_modules', 'schema', 'sources']) {
    symlinkSync(join(PACKAGE_ROOT, name), join(draft, name), 'junction');
  }
  await compileCommand(join(draft, 'dist')).finally(() => renameSync(draft, PACKAGE));
}
await vi.waitUntil(() => existsSync(PACKAGE), { timeout: 600_000 });

/** Runs of a few tenths of a second gain nothing from compiling code and patterns a second time. */
export const NODE_OPTIONS = ['--no-opt', '--no-regexp-tier-up'];

/** Runs the command as a user would, by default in an empty folder. */
export function runCli(args: string[], { cwd = tempFolder() } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...NODE_OPTIONS, CLI, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}
