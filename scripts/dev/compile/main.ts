import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLED_DATA, COMPILED_LIBRARY, PACKAGE_ROOT } from '../../locations.ts';
import { compileCommand } from './command.ts';
import { compileLibrary, compileTypes } from './library.ts';

const DIST = join(PACKAGE_ROOT, 'dist');

rmSync(DIST, { recursive: true, force: true });
await compileCommand(DIST);
// The library holds the data, so a checkout whose data was removed needs it built first.
if (!existsSync(BUNDLED_DATA))
  execFileSync(process.execPath, [join(DIST, 'cli.cjs'), 'build'], { cwd: PACKAGE_ROOT });
await compileLibrary(COMPILED_LIBRARY);
compileTypes(join(DIST, 'types'));
