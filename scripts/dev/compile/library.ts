import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../locations.ts';
import { writeDataModules } from './data-modules.ts';

const ENTRIES = {
  index: 'dataset/index.ts',
  evaluate: 'dataset/evaluate/index.ts',
  diff: 'dataset/diff/index.ts',
};

const ISSUE_MODULE_TYPES = `import type { Issue } from './schema/types.generated.js';
declare const issue: Issue;
export default issue;
`;

/** A plain module loads in every Node and bundler, which a JSON import does not. */
const jsonAsModules: Plugin = {
  name: 'json-as-modules',
  setup(bundler) {
    bundler.onLoad({ filter: /\.json$/ }, ({ path }) => ({
      contents: `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(readFileSync(path, 'utf8'))});`,
    }));
  },
};

/** Puts `source` in the place of import-data.ts. The modules that it imports are written already, and stay apart. */
const dataImports = (source: string): Plugin => ({
  name: 'data-imports',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]import-data\.ts$/ }, () => ({ contents: source }));
    bundler.onResolve({ filter: /^\.\/(?:issues|products)\/.*\.js$/ }, ({ path }) => ({
      path,
      external: true,
    }));
  },
});

/** Bundles what consumers import. The platform is neutral, so a Node module in it fails the build. */
export async function compileLibrary(folder: string): Promise<void> {
  await build({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: { ...ENTRIES, 'data-support': 'dataset/data-support.ts' },
    outdir: folder,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    charset: 'utf8',
    plugins: [jsonAsModules, dataImports(await writeDataModules(folder))],
    logLevel: 'warning',
  });
}

/** Declarations of the library's entries. Checking the types is left to `npm run typecheck`. */
export function compileTypes(folder: string): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const options =
    '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --strict --module nodenext --rootDir .';
  execFileSync(
    process.execPath,
    [tsc, ...options.split(' '), '--outDir', folder, ...Object.values(ENTRIES)],
    {
      cwd: PACKAGE_ROOT,
      stdio: 'inherit',
    },
  );
  writeFileSync(join(folder, 'issue.d.ts'), ISSUE_MODULE_TYPES);
}
