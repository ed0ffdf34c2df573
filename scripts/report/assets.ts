import { buildSync } from 'esbuild';
import { PACKAGE_ROOT } from '../locations.ts';

function bundled(entry: string): string {
  const { outputFiles } = buildSync({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: [`scripts/report/client/${entry}`],
    bundle: true,
    // Browsers refuse modules on pages that are opened from disk.
    format: 'iife',
    target: 'es2022',
    minify: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** The script and the style sheet of the pages, by file name. The compiled command holds them ready made. */
export const ASSETS = { 'report.js': bundled('main.ts'), 'report.css': bundled('styles/index.css') };
