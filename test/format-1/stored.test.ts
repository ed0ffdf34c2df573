/**
 * sources/ and dataset/ are as release 0.1.0 stored them, with ETA-06/0106 cut off after annex D2.
 * released.json has what that release read from them, and columns.json the heads of its CSV files.
 * None of these files is ever regenerated.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { migrateRecipe, wordingOf } from '../../extract/recipe/migrate.ts';
import type { Issue, SentenceCondition } from '../../schema/types.generated.ts';
import { loadIssues } from '../../scripts/load-dataset.ts';
import { extractSource, loadSource } from '../../scripts/load-source.ts';
import { readJson } from '../published.ts';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const RELEASED: Record<string, { served: number; conditions: string[] }> = readJson('released.json', HERE);

test.each(Object.entries(RELEASED))('%s in format 1 gives what it gave', async (folder, released) => {
  const source = await loadSource(join(HERE, 'sources', folder, 'text.txt'));
  const issue = extractSource(source);
  const published: Issue = readJson(`json/${folder}/${source.issued}.json`);
  const today = new Map(published.capacities.map((capacity) => [capacity.id, capacity]));
  const served = issue.capacities.filter(({ expression }) => expression !== null);
  const whole = served.filter(({ id, status }) => status !== 'partial' && !today.get(id)?.correction);

  expect(served.length).toBeGreaterThanOrEqual(released.served);
  expect(whole.filter(({ id, expression }) => today.get(id)?.expression !== expression)).toEqual([]);
  // An id lists its scope, which may now name connections that the cut-off text has no table for.
  expect(
    released.conditions.filter((old) => !issue.conditions.some(({ id }) => `${id},`.startsWith(`${old},`))),
  ).toEqual([]);
  expect(issue.findings.filter(({ rule }) => /^(?:unexplained|stale-recipe)$/.test(rule))).toEqual([]);
});

test('a dataset in format 1 opens whole', async () => {
  const data = join(HERE, 'dataset');
  expect(await loadIssues({ data })).toEqual([readJson('json/ETA-09-0301/2013-06-25.json', data)]);
});

test.each(Object.entries<string>(readJson('columns.json', HERE)))(
  '%s keeps its columns in their places',
  (name, head) => {
    const today = readFileSync(join('dataset/data/csv', name), 'utf8').split(/\r?\n/, 1)[0];
    expect(`${today},`.slice(0, head.length + 1)).toBe(`${head},`);
  },
);

describe('migration', () => {
  const table = { annex: 'B', contains: 'Type A', reason: 'Ours.' };

  test("adds the bundled entries after the recipe's own, whose values win", () => {
    const own = { ...table, reason: 'Mine.', number: 'B.2' };
    const bundled = [
      { ...table, contains: 'Type B' },
      { ...table, number: 'B.1', keys: { brackets: 2 } },
    ];
    const recipe = migrateRecipe({ formatVersion: 1, tables: [own] }, [
      { formatVersion: 2, tables: bundled },
    ]);
    expect(recipe.tables).toEqual([{ ...own, keys: { brackets: 2 } }, bundled[0]]);
    expect([...recipe.inherited!]).toEqual([bundled[0]]);
  });

  test('completes the keys of an entry, which the released readers knew by themselves', () => {
    const { tables } = migrateRecipe({ formatVersion: 1, tables: [{ ...table, keys: { brackets: 1 } }] }, [
      { formatVersion: 2, tables: [{ ...table, keys: { brackets: 2, forces: ['G'] } }] },
    ]);
    expect(tables).toEqual([{ ...table, keys: { brackets: 1, forces: ['G'] } }]);
  });

  test("takes from another ETA's recipe nothing about its tables, annexes or products", () => {
    const held: SentenceCondition = { contains: 'held', code: 'rotation-prevented' };
    const worded = { hash: 'bcdfghjklmnp', conditions: [held] };
    const ofProduct = { ...worded, conditions: [{ ...held, scope: { products: ['A'] } }] };
    const sentences = [worded, { ...worded, annex: 'B' }, ofProduct];
    expect(wordingOf({ formatVersion: 2, tables: [table], sentences })).toEqual({
      formatVersion: 2,
      sentences: [worded],
    });
  });
});
