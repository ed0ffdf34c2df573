import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { BUNDLED_SOURCES } from '../../../scripts/locations.ts';
import { runCli } from '../../run-cli.ts';
import { tempFolder } from '../../temp-folder.ts';

const TEXT = readFileSync(join(BUNDLED_SOURCES, 'ETA-08-0215', '2008-08-29', 'text.txt'), 'utf8');

/** A made-up misprint: two brackets 6170 carry 8,36 kN, and one carries half of that. */
const misprinted = () => tempFolder({ 'text.txt': TEXT.replace('\t4,18', '\t8,14') });

const findingsOf = (...args: string[]) =>
  JSON.parse(runCli(['check', '--json', ...args]).stdout).issues.flatMap(({ findings }: any) => findings);

/** The entries that follow a comment in the output. */
const pasted = (stdout: string, list: string) =>
  parse(new RegExp(`^${list}:\\n(?: .*\\n)+`, 'm').exec(stdout)![0])[list];

test('no finding of the published data is open', () => {
  const { status, stdout } = runCli(['check', '--strict']);
  expect(stdout).toContain('No finding is open.');
  expect(stdout).not.toContain('(acknowledged)');
  expect(stdout).toMatch(/Capacities served in full: \d+ of \d+/);
  expect(status).toBe(0);
});

test('findings are filtered by product alias and by rule', () => {
  const findings = findingsOf('--product', '90 m/R', '--rule', 'duration-series');
  expect(
    findings.every(({ products, rule }: any) => products.includes('ABR90') && rule === 'duration-series'),
  ).toBe(true);
  expect(findings).toContainEqual(
    expect.objectContaining({ printed: expect.stringContaining('76.1/'), unsafe: true }),
  );
});

test.each([
  ['--rule', 'piece-meet', 'pieces-meet'],
  ['--table', 'D99-1', 'There is no table'],
  ['--product', 'ABR9', 'ABR90'],
])('a slip in %s is an error, not a clean result', (option, value, hint) => {
  const { status, stderr } = runCli(['check', '--strict', option, value]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(hint)]);
});

test('an open finding fails only with --strict', () => {
  expect(runCli(['check', misprinted()]).status).toBe(0);
  expect(runCli(['check', misprinted(), '--strict']).status).toBe(1);
});

test('the printed entries settle the findings once they are filled in, and not before', () => {
  const folder = misprinted();
  const { stdout } = runCli(['check', folder]);
  const save = (lists: object) =>
    writeFileSync(join(folder, 'corrections.yaml'), stringify({ formatVersion: 1, ...lists }));
  const correction = pasted(stdout, 'corrections').find(({ printed }: any) => printed === '8,14');
  save({ corrections: [correction] });
  expect(runCli(['check', folder]).status).toBe(2);

  save({
    acknowledgements: pasted(stdout, 'acknowledgements').map((entry: any) => ({
      ...entry,
      reason: 'Made up.',
    })),
  });
  expect(runCli(['check', folder, '--strict']).status).toBe(0);

  save({ corrections: [{ ...correction, reading: 4.18, reason: 'Swapped.', evidence: 'Half of table 5.' }] });
  expect(runCli(['check', folder, '--strict']).status).toBe(0);
  expect(findingsOf(folder, '--state', 'settled')).toMatchObject([{ printed: '8.14', note: 'Swapped.' }]);
});
