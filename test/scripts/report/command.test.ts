import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../../scripts/locations.ts';
import { runCli } from '../../run-cli.ts';
import { filesIn, tempFolder } from '../../temp-folder.ts';
import { awkwardDataset, ODD_NAMES } from './awkward-dataset.ts';

const SHORT = ['--eta', 'ETA-08/0215'];

describe('the report command', () => {
  it('writes to timber-eta-report, says what to open, and gives the same bytes each time', () => {
    const [first, second] = [tempFolder(), tempFolder()];
    const { status, stdout } = runCli(['report', ...SHORT], { cwd: first });
    runCli(['report', ...SHORT], { cwd: second });
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/Open file:.*timber-eta-report\/index\.html/),
    ]);
    expect(filesIn(first)).toHaveProperty(['timber-eta-report/ETA-08-0215/2008-08-29/index.html']);
    expect(filesIn(second)).toEqual(filesIn(first));
  });

  it("removes its own earlier pages, and leaves other people's files", () => {
    const out = tempFolder({ 'notes.html': 'mine' });
    runCli(['report', '--out', out, ...SHORT]);
    writeFileSync(join(out, 'ETA-08-0215/2008-08-29/product-mine.html'), 'mine too');
    expect(runCli(['report', '--out', out, '--eta', '09/0301']).status).toBe(0);
    const left = Object.entries(filesIn(out)).filter(([path]) => /0215|notes/.test(path));
    expect(left.map(([, text]) => text)).toEqual(['mine too', 'mine']);
  });

  it.each(['index.html', 'report.json'])('refuses to overwrite %s where it did not write it', (name) => {
    const out = tempFolder({ [name]: '{}' });
    const { status, stderr } = runCli(['report', '--out', out, ...SHORT]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(name)]);
    expect(filesIn(out)).toEqual({ [name]: '{}' });
  });

  it('writes nothing for a folder that is no dataset', () => {
    const cwd = tempFolder();
    const { status, stderr } = runCli(['report', '--data', 'nowhere'], { cwd });
    expect([status, stderr, filesIn(cwd)]).toEqual([2, expect.stringContaining('no built dataset'), {}]);
  });

  it('gives each product a page inside the folder, whatever its name, and keeps text as text', () => {
    const cwd = tempFolder();
    expect(runCli(['report', '--data', awkwardDataset(), '--out', 'a/b/c'], { cwd }).stderr).toBe('');
    const files = Object.entries(filesIn(cwd));
    expect(files.filter(([path]) => !path.startsWith('a/b/c/'))).toEqual([]);
    expect(files.filter(([path]) => /2008-08-29\/product-[^/]+$/.test(path))).toHaveLength(ODD_NAMES.length);
    expect(files.filter(([, text]) => /<script>|<img|<!--/.test(text)).map(([path]) => path)).toEqual([]);
  });
});

describe('report --original', () => {
  it('takes the PDF that the dataset was built from, and no other', () => {
    const pdf = readFileSync(join(PACKAGE_ROOT, 'docs/practice/made-up-eta.pdf'));
    const cwd = tempFolder({ 'eta.pdf': pdf, 'other.pdf': Buffer.concat([pdf, Buffer.from('\n')]) });
    runCli(['build', 'eta.pdf', '--out', 'data'], { cwd });
    const withOriginal = (file: string) => runCli(['report', '--data', 'data', '--original', file], { cwd });
    expect(withOriginal('other.pdf')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/other\.pdf is not the PDF.*SHA-256/),
    });
    expect(existsSync(join(cwd, 'timber-eta-report'))).toBe(false);
    expect(withOriginal('eta.pdf').status).toBe(0);
    expect(existsSync(join(cwd, 'timber-eta-report/ETA-99-0100/2024-05-02/page-3.png'))).toBe(true);
  });
});
