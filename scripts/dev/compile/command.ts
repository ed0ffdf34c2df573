import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import type { BuildOptions, Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../locations.ts';
import { inlineAssets } from '../../report/inline-assets.ts';
import { builtinsOnDemand } from './builtin-modules.ts';
import { writeCachedScript, writeLauncher } from './launch-files.ts';
import { standaloneValidators } from './standalone-validators.ts';

/** Large, loaded only when a file needs them, and not made to be bundled. */
const EXTERNAL = ['iconv-lite', 'pdf-parse', 'pdfjs-dist'];

/** The commands that start from cached bytecode, by the name of their script. launcher.cjs chooses one. */
const CACHED = {
  queries: /commands\/(?:list|show|capacity|verify|select)\.ts$/,
  pipeline: /commands\/build\.ts$/,
};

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

/** Leaves out what is imported on demand, but for the paths that are `kept`, and adds its path to `entries`. */
function leaveOutParts(kept: RegExp, entries: Set<string>): Plugin {
  return {
    name: 'leave-out-parts',
    setup(bundler) {
      bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path, resolveDir }) => {
        if (kind !== 'dynamic-import' || kept.test(path)) return undefined;
        entries.add(join(resolveDir, path));
        return { path: `./${basename(path, '.ts')}.js`, external: true };
      });
    },
  };
}

/**
 * Bundles the `timber-eta` command into `folder`. Loading modules would be half of a query's time, so one
 * file holds the queries whole, and another `build`. The other parts are bundled apart, with their own copy of
 * the code that they share.
 */
export async function compileCommand(folder: string): Promise<void> {
  const parts = new Set<string>();
  const inputs: string[] = [];
  mkdirSync(folder, { recursive: true });
  for (const [name, kept] of Object.entries(CACHED)) {
    const { outputFiles, metafile } = await build({
      ...OPTIONS,
      entryPoints: ['scripts/cli.ts'],
      write: false,
      format: 'cjs',
      define: { 'import.meta.url': 'moduleUrl' },
      plugins: [builtinsOnDemand, standaloneValidators, leaveOutParts(kept, parts)],
    });
    writeCachedScript(join(folder, name), outputFiles.map(({ text }) => text).join(''));
    inputs.push(...Object.keys(metafile.inputs));
  }
  const rest = await build({
    ...OPTIONS,
    entryPoints: [...parts].filter((part) => !CACHED.queries.test(part)).sort(),
    entryNames: '[name]',
    outdir: folder,
    format: 'esm',
    splitting: true,
    lineLimit: 500,
    plugins: [builtinsOnDemand, standaloneValidators, inlineAssets],
  });
  writeLauncher(folder);
  inputs.push(...Object.keys(rest.metafile.inputs));
  writeFileSync(join(folder, 'THIRD-PARTY-LICENSES.txt'), licencesOf(inputs));
}
