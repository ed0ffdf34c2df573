import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../../scripts/locations.ts';
import { runCli } from '../../run-cli.ts';
import { tempFolder } from '../../temp-folder.ts';
import { browse, report } from './browse.ts';

const PDF = join(PACKAGE_ROOT, 'docs/practice/made-up-eta.pdf');
const FOLDER = 'ETA-99-0100/2024-05-02';

const cwd = tempFolder();
const pagesOfData = () => report('--data', join(cwd, 'timber-eta-data'), '--original', PDF);
function edit(name: string, change: (text: string) => string) {
  const file = join(cwd, 'sources', FOLDER, name);
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

runCli(['add', PDF], { cwd });
const drafted = pagesOfData();
edit('recipe.yaml', (text) =>
  text
    .replace('# { force: F1', '{ force: F1')
    .replace('# conditions: [{ code: input', 'conditions: [{ code: input'),
);
// Lines that a person adds move every table below them.
edit('text.txt', (text) => text.replace('Annex B', '\n\n\nAnnex B'));
runCli(['build', 'sources'], { cwd });
const { page, open, texts, text, overflow } = await browse(pagesOfData());

/** The column and row of the marked cell among the rules of the printed table, which has four columns and six rows. */
async function markedCell() {
  const marks = await page.locator('.cell-mark').all();
  expect(marks).toHaveLength(1);
  const [mark, picture] = [
    await marks[0].boundingBox(),
    await page.locator('.cut-out:has(.cell-mark)').boundingBox(),
  ];
  return {
    column: Math.floor((4 * (mark!.x + mark!.width / 2 - picture!.x)) / picture!.width),
    row: Math.floor((6 * (mark!.y + mark!.height / 2 - picture!.y)) / picture!.height),
  };
}

describe('the tables of an ETA beside their pages', () => {
  it('start with what is not read, with merged cells, meanings and the unexplained head', async () => {
    await open(`${FOLDER}/tables.html`, drafted);
    expect(await texts('#not-read h3')).toEqual([expect.stringContaining('Table B.1')]);
    expect(await texts('#not-read td:has(.unexplained)')).toEqual(['Z_{k}unexplained']);
    expect(await text('#not-read td[colspan="2"]')).toMatch(/^Capacity \[kN\].*unit kN/);
    expect((await texts('#not-read td[rowspan="2"]')).length).toBe(4);
    expect(await text('#not-read .source')).not.toMatch(/<<|\^\^/);
    expect(await text('#sentences')).toMatch(/swimming pool/);
  });

  it('show a picture that loads, and mark a cell of the grid on it', async () => {
    const loaded = page.waitForResponse(/page-3\.png/);
    await open(`${FOLDER}/tables.html`, drafted);
    expect((await loaded).ok()).toBe(true);
    await page.locator('td', { hasText: '8,3' }).click();
    expect(await markedCell()).toEqual({ column: 3, row: 5 });
  });

  it('fit a narrow screen, and paper', async () => {
    await open(`${FOLDER}/tables.html`, drafted);
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await overflow()).toBe(0);
    await page.setViewportSize({ width: 688, height: 1000 });
    await page.emulateMedia({ media: 'print' });
    expect([await overflow(), await page.locator('.cut-out:visible').count()]).toEqual([0, 4]);
  });

  it('put no picture and no sentence outside the folder of the pages', () => {
    const files = readdirSync(cwd, { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    expect(files.filter(({ name }) => name.endsWith('.png'))).toEqual([]);
    expect(
      files.filter(({ parentPath, name }) =>
        readFileSync(join(parentPath, name), 'utf8').includes('swimming'),
      ),
    ).toEqual([]);
  });
});

describe('a value on its product page', () => {
  it('warns of the sentence that nobody has reviewed, as the page itself does', async () => {
    await open(`${FOLDER}/product-kb90.html`);
    expect(await text('.notice')).toContain('Nobody has reviewed 1 sentence');
    await page.locator('a.value').first().click();
    expect(await text('#panel .warnings')).toMatch(/unreviewed text.*line 20/);
  });

  // The row of KB90 with 4,0x40 prints 6,1 for both forces.
  it.each([
    ['F1', 2],
    ['F2', 3],
  ])('is marked on the picture in the column of %s', async (force, column) => {
    await open(`${FOLDER}/product-kb90.html`);
    await page.locator(`a.value[href$="4.0x40:${force}"]`).click();
    expect(await markedCell()).toEqual({ column, row: 4 });
    await page.keyboard.press('Escape');
    expect(await page.locator('.cell-mark').count()).toBe(0);
  });
});
