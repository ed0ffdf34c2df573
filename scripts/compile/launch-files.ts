import { chmodSync, copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

/** V8 compiles a function when it is first called, and would leave the others out. */
function bytecodeOf(source: string): Buffer {
  setFlagsFromString('--no-lazy');
  const script = new Script(source);
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

/** Writes cli.cjs, and the bundle as the function that it calls. A cached script has no `import()` of its own. */
export function writeLaunchFiles(folder: string, bundle: string): void {
  const body = bundle.replace(/\bimport\((?="\.\/)/g, 'importPart(');
  const source = `(function (moduleUrl, importPart) {'use strict';\n${body}})\n`;
  writeFileSync(join(folder, 'queries.js'), source);
  writeFileSync(join(folder, 'queries.cache'), bytecodeOf(source));
  copyFileSync(new URL('launcher.cjs', import.meta.url), join(folder, 'cli.cjs'));
  chmodSync(join(folder, 'cli.cjs'), 0o755);
}
