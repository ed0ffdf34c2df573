import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../locations.ts';
import { warn } from '../../output/terminal.ts';

/** The first release, against which the targets for `build` and `select` are set. */
export const BASELINE = '42d310d';

/** The baseline's command. It is built from git history with its own dependencies, unless a built copy is named. */
export function baselineCommand(scratch: string): string {
  const folder = process.env.TIMBER_ETA_BASELINE ?? join(scratch, BASELINE);
  if (!existsSync(folder)) {
    warn(`Building commit ${BASELINE}`);
    const archive = execFileSync('git', ['archive', BASELINE], { cwd: PACKAGE_ROOT, maxBuffer: Infinity });
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x'], { cwd: folder, input: archive });
    execFileSync('npm', ['ci', '--prefer-offline'], { cwd: folder });
  }
  return join(folder, 'dist', 'cli.cjs');
}
