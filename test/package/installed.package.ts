import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { cutToProduct, withoutAuditData } from '../../dataset/cut-to-product.ts';
import { PACKAGE_ROOT } from '../../scripts/locations.ts';
import { readJson, shortText } from '../published.ts';
import { tempFolder } from '../temp-folder.ts';

/** Table 5 of ETA-08/0215: two brackets 6145 under F2. */
const R2 = 11.31;
const TSC = join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc');

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function packed() {
  const folder = tempFolder();
  run(PACKAGE_ROOT, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** The working tree as a repository of its own, so that the trial also covers what is not yet committed. */
function committed() {
  const folder = tempFolder();
  cpSync(PACKAGE_ROOT, folder, {
    recursive: true,
    filter: (path) => !['.git', 'node_modules', 'dist'].includes(basename(path)),
  });
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=trial',
    '-c',
    'user.email=trial@example.invalid',
    'commit',
    '-m',
    'Trial',
  );
  return `git+${pathToFileURL(folder)}`;
}

describe.each([
  ['npm pack', packed],
  ['a git URL', committed],
])('the package, installed from %s', (_, origin) => {
  const app = tempFolder({ 'package.json': '{ "private": true }', 'eta.txt': shortText() });
  const command = (...args: string[]) => run(app, join(app, 'node_modules/.bin/timber-eta'), ...args);
  const bundle = (options) =>
    buildSync({ absWorkingDir: app, bundle: true, platform: 'browser', write: false, ...options });

  beforeAll(() => {
    cpSync(join(import.meta.dirname, 'consumer'), app, { recursive: true });
    run(app, 'npm', 'install', '--prefer-offline', origin());
  });

  it('builds its own sources to ./timber-eta-data, and gets the data that it ships', () => {
    command('build');
    // The descriptor holds every other file's hash.
    expect(readJson('timber-eta-data/datapackage.json', app)).toEqual(readJson('datapackage.json'));
  });

  it('works out a capacity', () => {
    const options = '--connection beam-beam --brackets 2 --force F2 --duration M --json'.split(' ');
    const { R, Rd } = JSON.parse(command('capacity', '6145', ...options));
    expect([R, Rd]).toEqual([R2, expect.closeTo((0.8 * R2) / 1.3)]);
  });

  it('finds the packages that it loads only on demand', () => {
    const folder = tempFolder({
      'wide.txt': Buffer.from(`\ufeff${shortText()}`, 'utf16le'),
      'broken.pdf': '%PDF-1.7\n',
    });
    expect(command('build', join(folder, 'wide.txt'), '--out', 'trial')).toContain('ETA-08/0215');
    expect(() => command('build', join(folder, 'broken.pdf'), '--out', 'trial')).toThrow(
      /error: \S*broken.pdf: .*PDF/,
    );
  });

  it('has types that a strict TypeScript consumer compiles against, and runs in Node', () => {
    run(
      app,
      process.execPath,
      TSC,
      '--strict',
      '--noEmit',
      '--module',
      'preserve',
      '--target',
      'es2022',
      'consumer.mts',
    );
    run(app, process.execPath, TSC, '--strict', '--module', 'nodenext', 'consumer.mts');
    expect(JSON.parse(run(app, process.execPath, 'consumer.mjs'))).toEqual({
      value: 7.69,
      status: 'verified',
      R: R2,
      changes: [],
    });
  });

  it('can be required', () => {
    expect(run(app, process.execPath, '-p', 'require("timber-eta").findProducts("90 m/R")[0].product')).toBe(
      'ABR90\n',
    );
  });

  it('gives a browser bundle of the evaluator and one ETA, with no Node module and no other ETA', () => {
    const [{ text }] = bundle({ entryPoints: ['browser.mjs'] }).outputFiles!;
    expect(new Set(text.match(/"issued": ?"[\d-]+"/g))).toEqual(new Set(['"issued": "2008-08-29"']));
    const window: any = {};
    runInNewContext(text, window);
    expect(window.result.R).toBe(R2);
  });

  it('gives a bundler one chunk for each ETA from its root entry', () => {
    const { outputFiles } = bundle({
      entryPoints: ['consumer.mts'],
      splitting: true,
      format: 'esm',
      outdir: 'out',
    });
    const issuesPerChunk = outputFiles!.map(({ text }) => text.match(/"assessment": \{/g)?.length ?? 0);
    expect(Math.max(...issuesPerChunk)).toBe(1);
  });

  it('gives a browser the index, the evaluator and one product in 80 kB gzipped', () => {
    const options = { entryPoints: ['product.mjs'], splitting: true, format: 'esm', outdir: 'product' };
    const { outputs } = bundle({ ...options, write: true, metafile: true }).metafile!;
    const withImports = (file: string): string[] => [
      file,
      ...outputs[file].imports
        .filter(({ kind }) => kind !== 'dynamic-import')
        .flatMap(({ path }) => withImports(path)),
    ];
    const contentOf = (file) => readFileSync(join(app, file));
    const ofProduct = Object.keys(outputs).filter(
      (file) =>
        outputs[file].entryPoint?.includes('/products/') &&
        contentOf(file).includes('"ABR90:beam-beam:4+6:1x'),
    );
    expect(ofProduct).toHaveLength(1);
    const loaded = new Set(['product/product.js', ...ofProduct].flatMap(withImports));
    const gzipped = [...loaded].reduce((sum, file) => sum + gzipSync(contentOf(file)).length, 0);
    expect(gzipped).toBeLessThanOrEqual(80_000);
    // Table D1-4 prints 145/(f+60) for this bracket.
    expect(Number(run(app, process.execPath, 'product.mjs'))).toBeCloseTo(145 / (35 + 60));
  });

  it('has modules that hold what the JSON files hold', async () => {
    const library = await import(pathToFileURL(createRequire(join(app, 'x')).resolve('timber-eta')).href);
    for (const entry of library.listIssues()) {
      const whole = readJson(`json/${entry.file}`);
      const lean = withoutAuditData(whole);
      expect(isDeepStrictEqual(await library.loadIssue(entry), whole), entry.eta).toBe(true);
      for (const { name } of entry.products) {
        const loaded = await library.loadProduct({ ...entry, product: name });
        expect(isDeepStrictEqual(loaded, cutToProduct(lean, name)), name).toBe(true);
      }
    }
  });

  it('unpacks to less than 22 MB', () => {
    const folder = join(app, 'node_modules/timber-eta');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => !path.startsWith('node_modules'))
      .map((path) => statSync(join(folder, path)))
      .filter((stats) => stats.isFile());
    expect(files.reduce((sum, { size }) => sum + size, 0)).toBeLessThan(22_000_000);
  });

  it('never answers from a product module that is older than its data', () => {
    const data = join(app, 'node_modules/timber-eta/dataset/data');
    const edited = tempFolder({ 'text.txt': shortText().replaceAll('11,31', '11,21') });
    const options = '--connection beam-beam --brackets 2 --force F2 --duration M --json'.split(' ');
    try {
      command('build', join(edited, 'text.txt'), '--out', data);
      expect(JSON.parse(command('capacity', '6145', ...options)).R).toBe(11.21);
    } finally {
      command('build', '--out', data);
    }
  });

  it.each([
    ['json/index.json', '"issues"'],
    ['json/ETA-08-0215/2008-08-29.json', '"capacities"'],
    ['csv/capacities.csv', 'eta,issued,product'],
    ['datapackage.json', '"resources"'],
    ['schemas/issue.schema.json', '"$id"'],
  ])('exports %s', (path, content) => {
    const file = createRequire(join(app, 'package.json')).resolve(`timber-eta/${path}`);
    expect(readFileSync(file, 'utf8')).toContain(content);
  });
});
