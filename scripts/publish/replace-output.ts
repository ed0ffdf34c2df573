import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../usage-error.ts';
import { DATASET } from './data-package.ts';
import { planChanges } from './ownership.ts';
import type { OutputKind, Plan } from './ownership.ts';

const STAGING_PREFIX = '.timber-eta-staging-';
const STAGING_NAME = /^\.timber-eta-staging-([1-9]\d*)-\d+$/;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LONGEST_WRITE_MS = 60_000;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Staging folders that killed builds left behind. Refuses while another build is writing. */
function interruptedBuilds(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => STAGING_NAME.test(name));
  for (const name of names) {
    const [pid = 0, started = 0] = name.slice(STAGING_PREFIX.length).split('-').map(Number);
    // Process ids come round again, so an old folder is left over whatever runs under its id now.
    if (Date.now() - started < LONGEST_WRITE_MS && isRunning(pid)) {
      throw new UsageError(
        `Another build (process ${pid}) is writing to ${folder}. Try again when it has ended.`,
      );
    }
  }
  return names.map((name) => join(folder, name));
}

function stage(staging: string, folder: string, files: ReadonlyMap<string, Buffer>, paths: string[]): void {
  for (const path of paths) {
    for (const root of [staging, folder]) mkdirSync(dirname(join(root, path)), { recursive: true });
    accessSync(dirname(join(folder, path)), constants.W_OK);
    writeFileSync(join(staging, path), files.get(path) as Buffer);
  }
}

/** The descriptor moves last: until then, the staged one tells a later build which files were this one's. */
function moveIn(staging: string, folder: string, { write, remove }: Plan, descriptor: string): void {
  const move = (path: string): void => renameSync(join(staging, path), join(folder, path));
  write.filter((path) => path !== descriptor).forEach(move);
  for (const path of remove) {
    const parent = dirname(join(folder, path));
    rmSync(join(folder, path));
    if (readdirSync(parent).length === 0) rmdirSync(parent);
  }
  if (write.includes(descriptor)) move(descriptor);
}

/** Holds back Ctrl-C and the like while `work` runs. It is synchronous and takes a few milliseconds. */
function uninterrupted(work: () => void): void {
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}

/**
 * Makes `folder` hold `files`. All are written beside the old ones first, and then renamed into place,
 * so a full disk or a kill leaves no file missing or cut short.
 */
export function replaceOutput(
  folder: string,
  files: ReadonlyMap<string, Buffer>,
  kind: OutputKind = DATASET,
): void {
  if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
  const interrupted = interruptedBuilds(folder);
  const plan = planChanges(folder, files, kind, interrupted);
  const staging = join(folder, `${STAGING_PREFIX}${process.pid}-${Date.now()}`);
  const discard = (path: string): void => rmSync(path, { recursive: true, force: true });
  uninterrupted(() => {
    try {
      stage(staging, folder, files, plan.write);
    } catch (error) {
      discard(staging);
      throw error;
    }
    moveIn(staging, folder, plan, kind.descriptor);
    [staging, ...interrupted].forEach(discard);
  });
}
