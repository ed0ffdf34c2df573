import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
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
