import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import type { BuildOptions, Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../locations.ts';
import { inlineAssets } from '../report/inline-assets.ts';
import { builtinsOnDemand } from './builtin-modules.ts';
import { writeLaunchFiles } from './launch-files.ts';
import { standaloneValidators } from './standalone-validators.ts';

/** Large, loaded only when a file needs them, and not made to be bundled. */
const EXTERNAL = ['iconv-lite', 'pdf-parse', 'pdfjs-dist'];

const QUERIES = /commands\/(?:list|show|capacity|verify|select)\.ts$/;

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
  minifyWhitespace: true,
  platform: 'node',
  target: 'node20.19',
  external: EXTERNAL,
  metafile: true,
  logLevel: 'warning',
} satisfies BuildOptions;

/** Leaves out what is imported on demand, but for the queries, and adds its path to `entries`. */
function leaveOutParts(entries: Set<string>): Plugin {
  return {
    name: 'leave-out-parts',
    setup(bundler) {
      bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path, resolveDir }) => {
        if (kind !== 'dynamic-import' || QUERIES.test(path)) return undefined;
        entries.add(join(resolveDir, path));
        return { path: `./${basename(path, '.ts')}.js`, external: true };
      });
    },
  };
}

/**
 * Bundles the `timber-eta` command into `folder`. Loading modules would be half of a query's time, so one
 * file holds the queries whole. The other parts are bundled apart, with their own copy of the code that both use.
 */
export async function compileCommand(folder: string): Promise<void> {
  const parts = new Set<string>();
  const main = await build({
    ...OPTIONS,
    entryPoints: ['scripts/cli.ts'],
    write: false,
    format: 'cjs',
    define: { 'import.meta.url': 'moduleUrl' },
    plugins: [builtinsOnDemand, leaveOutParts(parts)],
  });
  const rest = await build({
    ...OPTIONS,
    entryPoints: [...parts].sort(),
    entryNames: '[name]',
    outdir: folder,
    format: 'esm',
    splitting: true,
    lineLimit: 500,
    plugins: [builtinsOnDemand, standaloneValidators, inlineAssets],
  });
  writeLaunchFiles(folder, main.outputFiles.map(({ text }) => text).join(''));
  const inputs = Object.keys({ ...main.metafile.inputs, ...rest.metafile.inputs });
  writeFileSync(join(folder, 'THIRD-PARTY-LICENSES.txt'), licencesOf(inputs));
}
