import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BUNDLED_SOURCES } from '../../../scripts/locations.ts';
import { readCsv, readJson, SHORT_ETA, shortIssue, shortText } from '../../published.ts';
import { runCli } from '../../run-cli.ts';
import { filesIn, tempFolder } from '../../temp-folder.ts';

const text = shortText();
const otherText = readFileSync(join(BUNDLED_SOURCES, 'ETA-09-0301/2013-06-25/text.txt'), 'utf8');

/** Builds a folder of `files` from inside it. */
function build(files, inputs = ['.'], out = join(tempFolder(), 'data')) {
  return { out, ...runCli(['build', ...inputs, '--out', out], { cwd: tempFolder(files) }) };
}

const f4Of6145 = (folder) =>
  readCsv('csv/capacities.csv', folder).find(
    (row) => row.product === '6145' && row.force === 'F4' && row.variant === 'timber',
  );

describe('build', () => {
  const first = build({ 'eta.txt': text });

  it('prints a summary of each ETA', () => {
    expect(first.status).toBe(0);
    expect(first.stdout).toMatch(
      /^ETA-08\/0215 of 2008-08-29 \(out of date\)\n {2}5 products.*\n {2}\d+ capacities/,
    );
  });

  it('follows a digit that is edited in the source, and keeps the id', () => {
    const before = f4Of6145(first.out)!;
    expect(before).toMatchObject({ value: '8.82', table: '7', line: '515' });
    const edited = build({ 'eta.txt': text.replace('8,82', '8,52') });
    expect(f4Of6145(edited.out)).toEqual({ ...before, value: '8.52', expression: '8.52' });
  });

  it('keeps every id when the text moves', () => {
    const moved = build({ 'eta.txt': text.replace('**Table 1:**', '\n\n\n$&') });
    const idsIn = (folder) => readCsv('csv/capacities.csv', folder).map(({ id }) => id);
    expect(f4Of6145(moved.out)?.line).toBe('518');
    expect(idsIn(moved.out)).toEqual(idsIn(first.out));
  });

  it('writes the same bytes whatever the names, places and order of its inputs', () => {
    const one = build({ 'a.txt': text, 'b.txt': otherText }, ['a.txt', 'b.txt']);
    const other = build({ 'x/y/2.txt': text, '1.txt': otherText });
    expect(filesIn(other.out)).toEqual(filesIn(one.out));
  });

  it("gives a loose file the recipe of its ETA's nearest issue", () => {
    const { out, stderr } = build({ 'loose.txt': otherText });
    const file = 'json/ETA-09-0301/2013-06-25.json';
    expect(stderr).toMatch(/loose.txt: read with the recipe and corrections of .*2013-06-25/);
    expect(readJson(file, out)).toEqual(readJson(file));
  });

  it('sets issues side by side, and queries take the newest', () => {
    const madeUp = text.replace('2008-08-29', '2012-01-01').replace('8,82', '8,52');
    const { out } = build({ 'old.txt': text, 'new.txt': madeUp });
    expect(readJson('json/index.json', out).issues).toMatchObject([
      { issued: '2008-08-29', superseded: true },
      { issued: '2012-01-01', superseded: false },
    ]);
    expect(runCli(['show', '6145', '--data', out]).stdout).toContain('8.52');
    expect(runCli(['show', '6145', '--data', out, '--eta', '08/0215@2008-08-29']).stdout).toContain('8.82');
  });

  it('publishes to timber-eta-data unless told otherwise', () => {
    const cwd = tempFolder({ 'eta.txt': text });
    const { stdout } = runCli(['build', 'eta.txt', '--json'], { cwd });
    expect(JSON.parse(stdout)).toMatchObject({
      out: 'timber-eta-data',
      issues: [{ eta: 'ETA-08/0215', products: 5 }],
    });
    expect(readJson(`timber-eta-data/json/${SHORT_ETA}.json`, cwd)).toEqual(shortIssue());
  });

  it("passes over a folder's notes, and says so", () => {
    const { status, stderr } = build({ 'eta.txt': text, 'notes.txt': 'Ask for the PDF.' });
    expect([status, stderr]).toEqual([0, expect.stringContaining('Left out notes.txt: This is no ETA')]);
  });

  it('leaves the old output as it was when one source is bad', () => {
    const before = filesIn(first.out);
    expect(build({ 'a.txt': otherText, 'b/text.txt': 'No cover.' }, ['.'], first.out).status).toBe(2);
    expect(filesIn(first.out)).toEqual(before);
  });

  it.each([
    ['a missing file', {}, ['eta.txt'], 'eta.txt: there is no such file'],
    ['an empty folder', {}, ['.'], 'There is no ETA in .'],
    ['an empty file', { 'eta.txt': '' }, ['eta.txt'], 'eta.txt: The file is empty'],
    ['a file that is no ETA', { 'eta.txt': 'Dear Sir' }, ['eta.txt'], 'eta.txt: This is no ETA'],
    ['two texts of one issue', { 'a.txt': text, 'b.txt': text }, ['.'], 'are both ETA-08/0215@2008-08-29'],
  ])('refuses %s, and writes nothing', (_, files, inputs, message) => {
    const { status, stderr, out } = build(files, inputs);
    expect([status, existsSync(out)]).toEqual([2, false]);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('refuses a file as the output folder', () => {
    const { status, stderr } = build({ 'eta.txt': text }, ['eta.txt'], 'eta.txt');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/eta.txt: .*a folder is expected/)]);
  });
});
