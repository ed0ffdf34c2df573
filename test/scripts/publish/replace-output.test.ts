import fs, { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { describePackage } from '../../../scripts/publish/data-package.ts';
import { replaceOutput } from '../../../scripts/publish/replace-output.ts';
import { filesIn, tempFolder } from '../../temp-folder.ts';

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

/** Files, with the descriptor that a build would give them. */
function dataset(texts: Record<string, string>) {
  const files = Object.entries(texts).map(([path, text]) => ({
    path,
    description: '',
    bytes: Buffer.from(text),
  }));
  return { ...texts, 'datapackage.json': String(describePackage(files, [])) };
}

const publish = (folder, texts) =>
  replaceOutput(
    folder,
    new Map(Object.entries<string>(texts).map(([path, text]) => [path, Buffer.from(text)])),
  );

/** Lets the next call through, and makes the one after it fail. */
function failSecondCall(name: 'writeFileSync' | 'renameSync') {
  const original = fs[name];
  vi.spyOn(fs, name)
    .mockImplementationOnce(original)
    .mockImplementationOnce(() => {
      throw new Error('cut off');
    });
  syncBuiltinESMExports();
}

const ISSUE = 'json/ETA-99-0001/2020-01-01.json';
const OLD = dataset({ 'csv/a.csv': 'old a', [ISSUE]: 'old issue' });
const NEW = dataset({ 'csv/b.csv': 'new b', 'csv/a.csv': 'new a' });

describe('replacing the output', () => {
  it('removes stale files of an earlier build, and their empty folder', () => {
    const folder = tempFolder(OLD);
    publish(folder, NEW);
    expect(filesIn(folder)).toEqual(NEW);
    expect(readdirSync(join(folder, 'json'))).toEqual([]);
  });

  it('deletes no file that it did not write', () => {
    const own = {
      'notes.txt': 'mine',
      'csv/mine.csv': 'mine',
      'json/ETA-99-0002/2020-01-01.json': 'mine',
      [ISSUE]: 'edited',
    };
    const folder = tempFolder({ ...OLD, ...own });
    publish(folder, NEW);
    expect(filesIn(folder)).toEqual({ ...NEW, ...own });
  });

  it.each([
    ['a file of a published name', { ...OLD, 'csv/b.csv': 'mine' }, 'csv/b.csv'],
    [
      "another project's descriptor",
      { 'datapackage.json': '{"name":"other","resources":[]}' },
      'datapackage.json',
    ],
    ['a folder of a published name', { 'csv/a.csv/inside.txt': 'mine' }, 'csv/a.csv'],
  ])('overwrites no file that it did not write: %s', (_, files, path) => {
    const folder = tempFolder(files);
    expect(() => publish(folder, NEW)).toThrow(`have written: ${path}.`);
    expect(filesIn(folder)).toEqual(files);
  });

  it('restores a damaged file of its own', () => {
    const folder = tempFolder({ ...NEW, 'csv/a.csv': 'ne' });
    publish(folder, NEW);
    expect(filesIn(folder)).toEqual(NEW);
  });

  it('does not write through a link', () => {
    const elsewhere = tempFolder({ 'kept.txt': 'mine' });
    const folder = tempFolder(OLD);
    symlinkSync(join(elsewhere, 'kept.txt'), join(folder, 'csv/b.csv'));
    expect(() => publish(folder, NEW)).toThrow('csv/b.csv');
    expect(filesIn(elsewhere)).toEqual({ 'kept.txt': 'mine' });
  });

  it('lets no name steer a write or a removal outside the folder', () => {
    const parent = tempFolder({
      'kept.txt': 'mine',
      'out/datapackage.json': dataset({ '../kept.txt': 'mine' })['datapackage.json'],
    });
    expect(() => publish(join(parent, 'out'), dataset({ 'json/../../new.json': '' }))).toThrow(
      'no name for a published file',
    );
    publish(join(parent, 'out'), NEW);
    expect(readdirSync(parent)).toEqual(['kept.txt', 'out']);
  });

  it('leaves the old output whole when a write fails', () => {
    const folder = tempFolder(OLD);
    failSecondCall('writeFileSync');
    expect(() => publish(folder, NEW)).toThrow('cut off');
    expect(filesIn(folder)).toEqual(OLD);
  });

  it('loses nothing when it is cut off between two files, and the next build clears up', () => {
    const folder = tempFolder(OLD);
    failSecondCall('renameSync');
    expect(() => publish(folder, NEW)).toThrow('cut off');
    expect(filesIn(folder)).toMatchObject({ ...OLD, 'csv/b.csv': 'new b' });
    publish(folder, OLD);
    expect(filesIn(folder)).toEqual(OLD);
  });

  it('refuses while another build is writing there', () => {
    const folder = tempFolder(OLD);
    mkdirSync(join(folder, `.timber-eta-staging-${process.ppid}-${Date.now()}`));
    expect(() => publish(folder, NEW)).toThrow('Another build');
  });
});
