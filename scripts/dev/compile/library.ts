import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'esbuild';
import { issuePath, selectIssues } from '../../../dataset/catalogue.ts';
import { loadIndex } from '../../load-dataset.ts';
import { BUNDLED_DATA, PACKAGE_ROOT } from '../../locations.ts';

const ENTRIES = {
  index: 'dataset/index.ts',
  evaluate: 'dataset/evaluate/index.ts',
  diff: 'dataset/diff/index.ts',
};

const ISSUE_MODULE_TYPES = `import type { Issue } from './schema/types.generated.js';
declare const issue: Issue;
export default issue;
`;

/** A plain module loads in every Node and bundler, and JSON.parse is quicker than a literal of that size. */
const jsonAsModules: Plugin = {
  name: 'json-as-modules',
  setup(bundler) {
    bundler.onLoad({ filter: /\.json$/ }, ({ path }) => ({
      contents: `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(readFileSync(path, 'utf8'))});`,
    }));
  },
};

/** `issues/ETA-06-0106/2016-12-06` for every issue, and `issues/ETA-06-0106` for the newest. */
async function issueEntries(): Promise<Record<string, string>> {
  const index = await loadIndex();
  const newest = selectIssues(index);
  return Object.fromEntries(
    index.issues.flatMap((entry) => {
      const path = issuePath(entry.eta, entry.issued);
      const names = newest.includes(entry) ? [path, dirname(path)] : [path];
      return names.map((name) => [`issues/${name}`, join(BUNDLED_DATA, 'json', entry.file)]);
    }),
  );
}

/** Bundles what consumers import. The platform is neutral, so a Node module in it fails the build. */
export async function compileLibrary(folder: string): Promise<void> {
  await build({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: { ...ENTRIES, ...(await issueEntries()) },
    outdir: folder,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    charset: 'utf8',
    plugins: [jsonAsModules],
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
