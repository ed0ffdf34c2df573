import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { issueFaults } from '../../schema/validate/issue.ts';
import { shapeFaults } from '../../schema/validate/shape.ts';
import { BUNDLED_DATA, BUNDLED_SOURCES } from '../../scripts/locations.ts';
import { filesIn } from '../temp-folder.ts';
import { readCsv, readJson } from '../published.ts';

const index = readJson('json/index.json');
const issues = index.issues.map(({ file }) => ({ file, ...readJson(`json/${file}`) }));
const capacityRows = readCsv('csv/capacities.csv');
const { resources } = readJson('datapackage.json');
const tables = resources.filter(({ type }) => type === 'table');
const rowsOf = new Map<string, any[]>(tables.map(({ name, path }) => [name, readCsv(path)]));

/** A cell's raw text is put together from its pieces, so only the figures are compared. */
const figuresOf = (text: string) => text.replace(/[^\d,]/g, '');

describe('the published data', () => {
  it('is valid against its schemas, and every reference resolves', () => {
    expect(shapeFaults('index', index)).toEqual([]);
    for (const { file, ...issue } of issues) expect(issueFaults(issue), file).toEqual([]);
  });

  it('has neither value nor expression where a capacity is withheld', () => {
    const withheld = capacityRows.filter(({ status }) => ['disputed', 'unreadable'].includes(status));
    expect(withheld.length).toBeGreaterThan(0);
    expect(withheld.filter(({ value, expression, reason }) => value || expression || !reason)).toEqual([]);
  });

  it('names for every capacity the lines of the source at which its figures stand', () => {
    for (const { file, capacities } of issues) {
      const lines = readFileSync(join(BUNDLED_SOURCES, file.replace('.json', ''), 'text.txt'), 'utf8').split(
        '\n',
      );
      const untraced = capacities.filter(({ status, correction, source: { line, endLine = line, raw } }) => {
        const text = figuresOf(lines.slice(line - 1, endLine).join(''));
        // An empty cell is served only by a correction, whose evidence says where the figure stands.
        if (raw === '') return status !== 'unreadable' && !correction;
        return !raw.split(/[\n\t]/).every((piece) => text.includes(figuresOf(piece)));
      });
      expect(untraced.map(({ id, source }) => ({ id, ...source })).slice(0, 5)).toEqual([]);
    }
  });

  it('has the same capacities in CSV as in JSON', () => {
    const fromJson = issues.flatMap(({ assessment, capacities }) =>
      capacities.map(({ id, value, status, source }) =>
        [assessment.id, id, value ?? '', status, source.line].join(),
      ),
    );
    expect(
      capacityRows.map(({ eta, id, value, status, line }) => [eta, id, value, status, line].join()),
    ).toEqual(fromJson);
  });

  it('has no CSV cell that a spreadsheet would run', () => {
    const cells = [...rowsOf.values()].flat().flatMap(Object.values);
    expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  });
});

describe('datapackage.json', () => {
  const FORMS = {
    string: /^/,
    number: /^-?\d+(\.\d+)?(e[-+]\d+)?$/,
    integer: /^-?\d+$/,
    boolean: /^(true|false)$/,
    date: /^\d{4}-\d\d-\d\d$/,
  };
  const keyOf = (row, fields) => fields.map((field) => row[field]).join('|');

  it('has an id, and a licence that leaves out the ETAs', () => {
    const { id, licenses } = readJson('datapackage.json');
    expect(id).toMatch(/^urn:uuid:[\da-f]{8}-[\da-f]{4}-8[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
    expect(licenses).toMatchObject([{ name: 'MIT', title: expect.stringContaining('not cover the ETAs') }]);
  });

  it('lists every other file, with its hash', () => {
    const hashes = Object.entries(filesIn(BUNDLED_DATA))
      .filter(([path]) => path !== 'datapackage.json')
      .map(([path, text]) => [path, `sha256:${createHash('sha256').update(text).digest('hex')}`]);
    expect(Object.fromEntries(resources.map(({ path, hash }) => [path, hash]))).toEqual(
      Object.fromEntries(hashes),
    );
  });

  it.each(tables)('describes every column of $path truly', ({ name, path, schema }) => {
    const [header] = readFileSync(join(BUNDLED_DATA, path), 'utf8').split('\n', 1);
    expect(schema.fields.map((field) => field.name).join()).toBe(header);
    for (const { name: column, type, description, constraints } of schema.fields) {
      expect(description, column).toMatch(/\w{3}/);
      const values = [...new Set(rowsOf.get(name)!.map((row) => row[column]))].filter(Boolean);
      const allowed = (value) => FORMS[type].test(value) && (constraints?.enum.includes(value) ?? true);
      expect(
        values.filter((value) => !allowed(value)),
        column,
      ).toEqual([]);
    }
  });

  it.each(tables)('states keys of $path that hold', ({ name, schema: { primaryKey, foreignKeys = [] } }) => {
    const rows = rowsOf.get(name)!;
    if (primaryKey) expect(new Set(rows.map((row) => keyOf(row, primaryKey))).size).toBe(rows.length);
    for (const { fields, reference } of foreignKeys) {
      const targets = new Set(rowsOf.get(reference.resource)!.map((row) => keyOf(row, reference.fields)));
      expect(rows.filter((row) => !targets.has(keyOf(row, fields)))).toEqual([]);
    }
  });
});
