import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { PACKAGE_ROOT } from '../locations.ts';
import { inlineAssets } from '../report/inline-assets.ts';
import { standaloneValidators } from './standalone-validators.ts';

/** Large, loaded only when a file needs them, and not made to be bundled. */
const EXTERNAL = ['iconv-lite', 'pdf-parse', 'pdfjs-dist'];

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

/** Bundles the `timber-eta` command into `folder`, split so that each command loads only its own code. */
export async function compileCommand(folder: string): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: ['scripts/cli.ts'],
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    external: EXTERNAL,
    plugins: [standaloneValidators, inlineAssets],
    // Bundled CommonJS packages require Node's modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    metafile: true,
    logLevel: 'warning',
  });
  writeFileSync(join(folder, 'THIRD-PARTY-LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
}
