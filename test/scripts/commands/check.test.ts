import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { checkSources } from '../../../scripts/check/checked-sources.ts';
import { BUNDLED_SOURCES } from '../../../scripts/locations.ts';
import { SHORT_ETA, shortText } from '../../published.ts';
import { runCli } from '../../run-cli.ts';
import { tempFolder } from '../../temp-folder.ts';

const bundled = (file: string) => readFileSync(join(BUNDLED_SOURCES, SHORT_ETA, file), 'utf8');

/** A made-up misprint: two brackets 6170 carry 8,36 kN, and one carries half of that. */
const misprinted = (printed = '8,14') =>
  tempFolder({
    'text.txt': shortText().replace('\t4,18', `\t${printed}`),
    'recipe.yaml': bundled('recipe.yaml'),
    'corrections.yaml': bundled('corrections.yaml'),
  });

const findingsOf = (...args: string[]) =>
  JSON.parse(runCli(['check', '--json', ...args]).stdout).issues.flatMap(({ findings }: any) => findings);

/** Adds entries to the folder's corrections, and gives the findings that are not acknowledged then. */
async function findingsWith(folder: string, { corrections = [], acknowledgements = [] }: any) {
  const file = parse(bundled('corrections.yaml'));
  file.acknowledgements.push(...acknowledgements);
  writeFileSync(join(folder, 'corrections.yaml'), stringify({ ...file, corrections }));
  const [issue] = await checkSources([folder]);
  return issue!.findings.filter(({ state }) => state !== 'acknowledged');
}

/** The entries that follow a comment in the output. */
const pasted = (stdout: string, list: string) =>
  parse(new RegExp(`^${list}:\\n(?: .*\\n)+`, 'm').exec(stdout)![0])[list];

test('no finding of the published data is open', () => {
  const { status, stdout } = runCli(['check', '--strict']);
  expect(stdout).toContain('No finding is open.');
  expect(stdout).not.toMatch(/\(acknowledged\)(?!: un(?:explained|reviewed))/);
  expect(stdout).toMatch(/Capacities served in full: \d+ of \d+/);
  expect(status).toBe(0);
});

test('findings are filtered by product alias and by rule', () => {
  const findings = findingsOf('--eta', '06/0106', '--product', '90 m/R', '--rule', 'duration-series');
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
  const { status, stderr } = runCli([
    'check',
    '--strict',
    '--eta',
    option === '--product' ? '06/0106' : '08/0215',
    option,
    value,
  ]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(hint)]);
});

test('an open finding fails a strict check', () => {
  expect(runCli(['check', misprinted(), '--strict']).status).toBe(1);
});

test('the printed entries settle the findings once they are filled in, and not before', async () => {
  const folder = misprinted();
  const { stdout, status } = runCli(['check', folder]);
  expect(status).toBe(0);
  const entry = pasted(stdout, 'corrections').find(({ printed }: any) => printed === '8,14');
  await expect(findingsWith(folder, { corrections: [entry] })).rejects.toThrow('corrections.yaml');

  const acknowledgements = pasted(stdout, 'acknowledgements').map((one: any) => ({
    ...one,
    reason: 'Made up.',
  }));
  expect(await findingsWith(folder, { acknowledgements })).toEqual([]);

  const correction = { ...entry, reading: 4.18, reason: 'Swapped.', evidence: 'Half of table 5.' };
  expect(await findingsWith(folder, { corrections: [correction] })).toMatchObject([
    { state: 'settled', printed: '8.14', note: 'Swapped.' },
  ]);
  expect(
    await findingsWith(misprinted('4,18'), { corrections: [{ ...correction, printed: '4,18' }] }),
  ).toMatchObject([{ state: 'settled' }, { rule: 'needless-correction', state: 'open' }]);
});
