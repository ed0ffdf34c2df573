import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readYamlFile } from '../../scripts/files/yaml-file.ts';
import { loadIssues } from '../../scripts/load-dataset.ts';
import { readJson, SHORT_ETA, shortIssue } from '../published.ts';
import { tempFolder } from '../temp-folder.ts';

const recipe = (content) =>
  readYamlFile(join(tempFolder({ 'recipe.yaml': content }), 'recipe.yaml'), 'recipe');

const RECIPE = `formatVersion: 1
tables:
  - annex: D1
    contains: e ≤ 58
    reason: The header is lost.
    keys:
      brackets: 2
`;

describe('a recipe file', () => {
  it.each([
    ['a byte-order mark', `\ufeff${RECIPE}`],
    ['CRLF', RECIPE.replaceAll('\n', '\r\n')],
    ['CR', RECIPE.replaceAll('\n', '\r')],
    ['no-break spaces', RECIPE.replaceAll(' ', '\u00a0')],
    ['UTF-16', Buffer.from(`\ufeff${RECIPE}`, 'utf16le')],
  ])('reads the same with %s', (_, content) => {
    expect(recipe(content).tables).toMatchObject([{ contains: 'e ≤ 58', keys: { brackets: 2 } }]);
  });

  it('is refused if it is empty, so that its conditions are not lost unseen', () => {
    expect(() => recipe('')).toThrow('recipe.yaml:1: top level: expected the key "formatVersion"');
  });

  it.each([
    [
      'brackets: 2',
      'brackets: two',
      'recipe.yaml:7: tables[0].keys.brackets: expected a whole number, found "two"',
    ],
    [
      'brackets:',
      'brakets:',
      /recipe.yaml:7: tables\[0\].keys.brakets: unknown key; expected one of .*brackets/,
    ],
    ['    reason: The header is lost.\n', '', 'recipe.yaml:3: tables[0]: expected the key "reason"'],
    ['      brackets', '\tbrackets', 'recipe.yaml:7: expected valid YAML. Tabs'],
    ['contains: e ≤ 58', 'annex: D2', 'recipe.yaml:4: expected valid YAML. Map keys must be unique'],
    ['brackets: 2', 'brackets: *two', /recipe.yaml: expected valid YAML. .*two/],
    ['formatVersion: 1', 'formatVersion: 3', /recipe.yaml:1: formatVersion: .*newer timber-eta/],
  ])('with %j changed to %j is refused with line and expectation', (from, to, message) => {
    expect(() => recipe(RECIPE.replace(from, to))).toThrow(message);
  });
});

describe('a dataset given with --data', () => {
  const FILE = `json/${SHORT_ETA}.json`;
  const index = JSON.stringify(readJson('json/index.json'));
  const issue = JSON.stringify(shortIssue(), null, 1);
  const load = (files) =>
    loadIssues({ eta: 'ETA-08/0215', data: tempFolder({ 'json/index.json': index, ...files }) });

  it.each([
    ['indented', issue],
    ['with a byte-order mark', `\ufeff${issue}`],
    ['as UTF-16', Buffer.from(`\ufeff${issue}`, 'utf16le')],
  ])('may have been saved %s', async (_, content) => {
    expect(await load({ [FILE]: content })).toEqual([shortIssue()]);
  });

  it.each([
    ['is cut short', { [FILE]: issue.split('\n', 30).join('\n') }, /2008-08-29.json:30: expected valid JSON/],
    [
      'has a wrong type',
      { [FILE]: issue.replace('"value": 1.72', '"value": "1,72"') },
      /capacities\[0\].value: expected a number/,
    ],
    [
      'is of a newer format',
      { [FILE]: '{"formatVersion": 2}' },
      /2008-08-29.json: formatVersion: .*update the package/,
    ],
    [
      'holds another issue',
      { [FILE]: issue.replaceAll('2008-08-29', '2009-01-01') },
      /expected ETA-08\/0215@2008-08-29, found/,
    ],
    [
      'points outside its folder',
      { 'json/index.json': index.replace(SHORT_ETA, '../x') },
      /index.json: issues\[3\].file: expected/,
    ],
  ])('is refused with file, place and expectation if it %s', async (_, files, message) => {
    await expect(load(files)).rejects.toThrow(message);
  });

  it('is refused if it has no index', async () => {
    await expect(loadIssues({ data: tempFolder() })).rejects.toThrow('it has no json/index.json');
  });
});
