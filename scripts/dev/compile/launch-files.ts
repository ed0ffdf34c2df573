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

/** Writes a bundle as the function that cli.cjs calls. A cached script has no `import()` of its own. */
export function writeCachedScript(path: string, bundle: string): void {
  const body = bundle.replace(/\bimport\((?="\.\/)/g, 'importPart(');
  const source = `(function (moduleUrl, importPart) {'use strict';\n${body}})\n`;
  writeFileSync(`${path}.js`, source);
  writeFileSync(`${path}.cache`, bytecodeOf(source));
}

export function writeLauncher(folder: string): void {
  copyFileSync(new URL('launcher.cjs', import.meta.url), join(folder, 'cli.cjs'));
  chmodSync(join(folder, 'cli.cjs'), 0o755);
}
