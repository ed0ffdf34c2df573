import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import type { BuildOptions, Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../locations.ts';
import { inlineAssets } from '../../report/inline-assets.ts';
import { standaloneValidators } from './standalone-validators.ts';

/** Large, loaded only when a file needs them, and not made to be bundled. */
const EXTERNAL = ['iconv-lite', 'pdf-parse', 'pdfjs-dist'];

const QUERIES = /commands\/(?:list|show|capacity|verify|select)\.ts$/;

const COMMONJS_HEAD = `#!/usr/bin/env node
'use strict';
const moduleUrl = require('node:url').pathToFileURL(__filename).href;`;

/** Bundled CommonJS packages ask for Node's modules by `require`. */
const MODULE_HEAD = "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);";

/** `scripts-commands-build` */
const nameOfPart = (path: string): string =>
  relative(PACKAGE_ROOT, path).replace(/\.ts$/, '').replace(/[\\/]/g, '-');

/** The licence texts of the packages that a bundle holds, which those licences ask to be passed on. */
function licencesOf(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const texts = [...folders].sort().flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder))
      .filter((file) => /^licen[cs]e/i.test(file))
      .map(
        (file) =>
          `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(PACKAGE_ROOT, folder, file), 'utf8')}`,
      ),
  );
  return texts.join('\n\n');
}

const OPTIONS = {
  absWorkingDir: PACKAGE_ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  minifyWhitespace: true,
  lineLimit: 500,
  external: EXTERNAL,
  metafile: true,
  logLevel: 'warning',
} satisfies BuildOptions;

/** Leaves out what is imported on demand, but for the queries, and adds its path to `parts`. */
const leaveOutParts = (parts: Set<string>): Plugin => ({
  name: 'leave-out-parts',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import' || QUERIES.test(path)) return undefined;
      const part = join(resolveDir, path);
      parts.add(part);
      return { path: `./${nameOfPart(part)}.js`, external: true };
    });
  },
});

/**
 * Bundles the `timber-eta` command into `folder`. Loading code is most of a query's time, so cli.cjs holds the
 * queries and nothing else. The other parts are modules beside it, with their own copy of the code that they share.
 */
export async function compileCommand(folder: string): Promise<void> {
  const parts = new Set<string>();
  const queries = await build({
    ...OPTIONS,
    entryPoints: ['scripts/cli.ts'],
    outfile: join(folder, 'cli.cjs'),
    format: 'cjs',
    banner: { js: COMMONJS_HEAD },
    define: { 'import.meta.url': 'moduleUrl' },
    alias: { 'node:child_process': './scripts/dev/compile/no-child-process.ts' },
    plugins: [leaveOutParts(parts), standaloneValidators, inlineAssets],
  });
  chmodSync(join(folder, 'cli.cjs'), 0o755);
  const rest = await build({
    ...OPTIONS,
    entryPoints: Object.fromEntries([...parts].sort().map((part) => [nameOfPart(part), part])),
    outdir: folder,
    format: 'esm',
    splitting: true,
    banner: { js: MODULE_HEAD },
    plugins: [standaloneValidators, inlineAssets],
  });
  const inputs = Object.keys({ ...queries.metafile.inputs, ...rest.metafile.inputs });
  writeFileSync(join(folder, 'THIRD-PARTY-LICENSES.txt'), licencesOf(inputs));
}
