import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { runCli } from '../../run-cli.ts';
import { tempFolder } from '../../temp-folder.ts';
import { EUP, madeUpRevision, textOf } from '../diff/made-up-revisions.ts';

const FILED = 'sources/ETA-08-0215/2012-03-01';
const SENTENCE = 'This made-up sentence is not to be republished by anyone.';
const asFullText = (text) => text.replaceAll('[…]', SENTENCE);
const LOWERED = asFullText(madeUpRevision(['6,49\t3,28', '6,49\t2,46']));

const read = (cwd, path) => readFileSync(join(cwd, path), 'utf8');
const issuesIn = (cwd) =>
  JSON.parse(read(cwd, 'timber-eta-data/json/index.json')).issues.map(
    ({ eta, issued }) => `${eta}@${issued}`,
  );

function add(files, ...options) {
  const cwd = tempFolder(files);
  return { cwd, ...runCli(['add', 'new.txt', ...options], { cwd }) };
}

describe("adding a made-up revision in a user's own folder", () => {
  const { cwd, status, stdout } = add({ 'new.txt': LOWERED });

  it('files its figures without its sentences, and the hash of the whole', () => {
    expect(status).toBe(0);
    expect(read(cwd, `${FILED}/text.txt`)).toContain('6,49\t2,46');
    expect(read(cwd, `${FILED}/text.txt`)).not.toContain(SENTENCE);
    expect(read(cwd, `${FILED}/full-text.sha256`).trim()).toBe(
      createHash('sha256').update(LOWERED).digest('hex'),
    );
  });

  it('publishes it beside the bundled issue, and counts the changes to that', () => {
    expect(issuesIn(cwd)).toEqual(['ETA-08/0215@2008-08-29', 'ETA-08/0215@2012-03-01']);
    expect(stdout).toContain('Against ETA-08/0215@2008-08-29: 1 change to 2 records');
    const { stdout: diff } = runCli(['diff', 'ETA-08/0215@2008-08-29', 'ETA-08/0215@2012-03-01'], { cwd });
    expect(diff).toContain('3.28 kN → 2.46 kN');
  });

  it('overwrites the text only when asked, and what a person wrote never', () => {
    writeFileSync(join(cwd, 'again.txt'), LOWERED.replace('2,46\n', '2,45\n'));
    writeFileSync(join(cwd, FILED, 'recipe.yaml'), '# Mine.\nformatVersion: 1\n');
    const before = read(cwd, `${FILED}/text.txt`).replace('9,42\t4,17', '9,42\t4,07');
    writeFileSync(join(cwd, FILED, 'text.txt'), before);
    expect(runCli(['add', 'again.txt'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--replace'),
    });
    expect(read(cwd, `${FILED}/text.txt`)).toBe(before);
    expect(runCli(['add', 'again.txt', '--replace'], { cwd }).status).toBe(0);
    expect(read(cwd, `${FILED}/text.txt`)).toContain('\t2,45\n');
    expect(read(cwd, `${FILED}/recipe.yaml`)).toContain('# Mine.');
    expect(read(cwd, `${FILED}/text.txt`)).toContain('9,42\t4,07');
    expect(read(cwd, 'timber-eta-data/csv/capacities.csv')).toContain(',4.07,');
  });
});

describe('a new issue that serves far less than the one before', () => {
  const whole = madeUpRevision();
  const { cwd, stdout } = add({ 'new.txt': whole.slice(0, whole.indexOf('Table 3')) });
  const NOTICE = /2012-03-01 serves far fewer capacities.* --eta ETA-08\/0215@2008-08-29/;
  const errorsOf = (...args) => runCli([...args, '--data', 'timber-eta-data'], { cwd }).stderr;

  it('says so at the top of the list', () => {
    expect(stdout.split('To do\n')[1].split('\n')[0]).toMatch(NOTICE);
  });

  it('says so in each query that does not name its issue', () => {
    expect(errorsOf('capacity', '6145', '--force', 'F2', '--duration', 'M')).toMatch(NOTICE);
    expect(errorsOf('report')).toMatch(NOTICE);
    expect(read(cwd, 'timber-eta-report/select.html')).toMatch(NOTICE);
    expect(errorsOf('list', '--eta', 'ETA-08/0215@2012-03-01')).toBe('');
  });
});

describe('carrying over', () => {
  const correction = (force, printed, reading) => `
  # About ${force}.
  - capacity: 6150:beam-beam:8+6:1x:nail 4.0x40:${force}:timber
    printed: '${printed}'
    reading: ${reading}
    reason: Made up.
    evidence: Made up.`;
  const earlier = 'sources/ETA-08-0215/2008-08-29';
  const { cwd, stdout } = add(
    {
      'new.txt': madeUpRevision(
        ['9,42\t4,17', '9,00\t4,17'],
        ['### Wane', 'Kind\tSize\tLoad\nA\t3\t4,5\nB\t4\t5,5\n\n### Wane'],
      ),
      [`${earlier}/text.txt`]: textOf(EUP),
      [`${earlier}/recipe.yaml`]: `${read(EUP, 'recipe.yaml')}\n# Kept.\nformulas: []\nsuperseded: { issued: 2008-08-29 }\n`,
      [`${earlier}/corrections.yaml`]: `formatVersion: 1\ncorrections:${correction('F4', '9,42', 9.4)}${correction('F5', '2,21', 2.2)}\n`,
    },
    '--json',
  );
  const toDo = () => JSON.parse(stdout).toDo;

  it('keeps the recipe with its comments, but not that the issue was replaced', () => {
    expect(read(cwd, `${FILED}/recipe.yaml`)).toContain('# Kept.');
    expect(read(cwd, `${FILED}/recipe.yaml`)).not.toContain('superseded');
  });

  it('keeps the correction that still matches, and names the one left behind', () => {
    expect(read(cwd, `${FILED}/corrections.yaml`)).toContain('# About F5.');
    expect(read(cwd, `${FILED}/corrections.yaml`)).not.toContain('F4');
    expect(read(cwd, `${FILED}/corrections.left-behind`)).toContain('F4:timber');
    expect(toDo().staleCorrections).toMatchObject([{ message: expect.stringMatching(/F4:timber.*"9,00"/) }]);
    expect(toDo().diff.changes.filter(({ entity }) => entity === 'capacity')).toMatchObject([
      { new: { value: 9 } },
    ]);
  });

  it('lists a table that no reader understands', () => {
    expect(toDo().notUnderstood).toMatchObject([{ block: 'table', line: 561, endLine: 563 }]);
  });
});

describe("another maker's made-up ETA in a known layout", () => {
  const text = asFullText(textOf(EUP))
    .replaceAll('ETA-08/0215', 'ETA-99/0001')
    .replace(/Eisen- und \w+/g, 'Made-up Maker')
    .replace(/EuP/gi, 'MuM')
    .replace(/\b61(08|30|45|50|70)\b/g, 'MM$1')
    .replace(/^\$\$k_.*dens.*$/m, '');
  const cwd = tempFolder({ 'new.txt': text, 'eup.txt': textOf(EUP) });
  runCli(['build', 'eup.txt'], { cwd });
  const { stdout } = runCli(['add', 'new.txt'], { cwd });
  const issue = () => JSON.parse(read(cwd, 'timber-eta-data/json/ETA-99-0001/2008-08-29.json'));

  it('builds with no recipe', () => {
    const { sentences, ...rest } = parse(read(cwd, 'sources/ETA-99-0001/2008-08-29/recipe.yaml'));
    expect([rest, new Set(sentences.flatMap(Object.keys))]).toEqual([
      { formatVersion: 2 },
      new Set(['hash', 'question']),
    ]);
    // Tables 1 to 4 and 7 have timber and steel, 5 to 7 two forces, and 8 and 9 two products.
    expect(issue().capacities.filter(({ value }) => value)).toHaveLength(4 * 10 + 2 * 10 + 20 + 2 * 4);
    expect(issue().capacities).toContainEqual(
      expect.objectContaining({ product: 'MM45', force: 'F2', value: 11.31 }),
    );
  });

  it('has its missing density rule reported, and borrows none', () => {
    expect(issue().formulas.filter(({ role }) => role === 'density')).toEqual([]);
    expect(stdout).toMatch(/New findings[^]*density/);
  });

  it('takes nothing away from the dataset that was there', () => {
    expect(issuesIn(cwd)).toEqual(['ETA-08/0215@2008-08-29', 'ETA-99/0001@2008-08-29']);
  });
});

describe('an add that fails', () => {
  it('leaves nothing of a file that is no ETA', () => {
    const { cwd, status } = add({ 'new.txt': 'A shopping list.' });
    expect([status, readdirSync(cwd)]).toEqual([2, ['new.txt']]);
  });

  it('takes the filed text back when the dataset cannot be written', () => {
    const { cwd, status, stderr } = add({ 'new.txt': LOWERED, 'timber-eta-data/csv/products.csv': 'mine' });
    expect([status, stderr]).toEqual([2, expect.stringContaining('csv/products.csv')]);
    expect(existsSync(join(cwd, 'sources'))).toBe(false);
    expect(read(cwd, 'timber-eta-data/csv/products.csv')).toBe('mine');
  });
});
