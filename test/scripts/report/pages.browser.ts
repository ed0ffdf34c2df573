import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { awkwardDataset, MARKUP } from './awkward-dataset.ts';
import { browse, report } from './browse.ts';

const ISSUE = 'ETA-06-0106/2016-12-06';
const ABR90 = `${ISSUE}/product-abr90.html`;
const pair = (keys: string) => `ABR90:beam-beam:4+6:2x:${keys}`;

const published = report();
const awkward = report('--data', awkwardDataset());
const { page, open, texts, text, overflow } = await browse(published);
const value = (id: string) => page.locator(`a.value[href="#${id}"]`);

describe('the product list', () => {
  it('finds a product by an alias in any spelling, and opens it with Enter', async () => {
    await open('index.html');
    await page.getByRole('searchbox').fill('no such thing');
    expect(await text('#search output')).toMatch(/No product/);
    await page.getByRole('searchbox').fill('90 M/r');
    expect(await texts('#products tbody th')).toEqual(['ABR90']);
    await page.keyboard.press('Enter');
    await page.waitForURL(/product-abr90/);
  });
});

describe('choosing a value', () => {
  it('marks its line and cell, names its checks, and puts its id in the address', async () => {
    await open(ABR90);
    await value(pair('CNA4.0x60:F1:M')).click();
    expect([await texts('tr.marked th'), await texts('td.marked')]).toEqual([['721'], ['7,1']]);
    expect(await text('#panel')).toMatch(/verified[^]*duration-series/);
    expect(page.url().split('#')[1]).toBe(pair('CNA4.0x60:F1:M'));
  });

  it('works from a shared link, however it is encoded, and for R3 in the cell of R2', async () => {
    await open(`${ABR90}#${encodeURIComponent(pair('CNA4.0x60:F3:M'))}`);
    expect([await text('[aria-current]'), await text('td.marked')]).toEqual(['5.9✓', '5,9']);
    expect(await text('#panel h4')).toMatch(/^R3/);
  });

  it('says so where a link names no value of the page', async () => {
    await open(`${ABR90}#gone%`);
    expect(await text('[role=alert]')).toContain('gone%');
  });

  it('leads from a finding to the withheld value, with what is printed', async () => {
    await open(`${ISSUE}/index.html`);
    const rule = page.locator('details', { hasText: 'duration-series' }).first();
    await rule.locator('summary').click();
    const uncorrected = rule.locator('tr', { hasText: 'unsafe side', hasNotText: 'settled' });
    await uncorrected.getByRole('link').first().click();
    await page.locator('#panel').waitFor();
    expect(await text('#panel')).toMatch(/disputed|partial/);
    expect(await texts('#panel dt')).toEqual(expect.arrayContaining(['Printed', 'Findings']));
  });

  it('works by keyboard alone', async () => {
    await open(ABR90);
    await value(pair('CNA4.0x40:F1:P')).focus();
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect(page.url()).toContain(pair('CNA4.0x40:F2:L'));
    await page.keyboard.press('Tab');
    expect(await text(':focus')).toBe('Close');
    await page.keyboard.press('Escape');
    expect([await text('#panel'), await text(':focus')]).toEqual(['', '4.0✓']);
  });
});

describe('the calculator', () => {
  const enter = (name: string, entry: string) => page.locator(`#panel [name="${name}"]`).fill(entry);

  it('works out a design value as the inputs change', async () => {
    await open(`${ABR90}#${pair('CNA4.0x60:F4:M')}`);
    await enter('b', '80');
    await enter('e', '210,7');
    // (7.5 x 80 + 430) / (210.7 - 10.7) = 5.15 kN, over 1.3
    expect(await text('#panel output strong')).toBe('R4,d = 3.96 kN');
    await page.getByLabel('Timber').selectOption('C18');
    // times 320 / 350
    expect(await text('#panel output strong')).toBe('R4,d = 3.62 kN');
    expect(await text('.steps')).toContain('5.15');
  });

  it('draws a jump and a gap, says where they are, and gives no number in the gap', async () => {
    await open('ETA-08-0215/2008-08-29/index.html', awkward);
    await page.locator('summary', { hasText: 'made-up' }).click();
    await page.locator('details[open] .findings a').first().click();
    await enter('e', '110');
    expect(await text('#panel figcaption')).toBe(
      'Jumps from 4.00 to 2.00 at e = 50. No value between e = 100 and 120.',
    );
    expect([await texts('svg .jump'), await texts('svg .gap')].map(({ length }) => length)).toEqual([1, 1]);
    expect(await text('#panel output')).toMatch(/^No design value/);
  });

  it.each(['', '-5', 'ten'])('gives no number for e = "%s"', async (entry) => {
    await open(`${ABR90}#${pair('CNA4.0x60:F4:M')}`);
    await enter('e', entry);
    expect([await text('#panel output'), await text('.steps')]).toEqual([
      expect.stringMatching(/^No design value/),
      '',
    ]);
  });
});

describe('every kind of page', () => {
  const KINDS = ['index.html', `${ISSUE}/index.html`, `${ISSUE}/tables.html`, ABR90];

  it.each(KINDS)('fits a narrow screen: %s', async (path) => {
    await page.setViewportSize({ width: 360, height: 700 });
    await open(path);
    expect(await overflow()).toBe(0);
  });

  it('keeps the chosen value in sight above the panel on a narrow screen', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await open(ABR90);
    await value(pair('CNA4.0x60:F4:M')).click();
    const [chosen, panel] = [
      await value(pair('CNA4.0x60:F4:M')).boundingBox(),
      await page.locator('.open').boundingBox(),
    ];
    expect(chosen!.y).toBeGreaterThanOrEqual(0);
    expect(chosen!.y + chosen!.height).toBeLessThanOrEqual(panel!.y);
  });

  it('prints its tables whole on A4, without the controls', async () => {
    await page.setViewportSize({ width: 688, height: 1000 });
    await page.emulateMedia({ media: 'print' });
    await open(ABR90);
    expect([await overflow(), await texts('nav')]).toEqual([0, []]);
  });

  it('shows markup from a document as text', async () => {
    const paths = readdirSync(awkward, { recursive: true, encoding: 'utf8' }).filter((path) =>
      path.endsWith('.html'),
    );
    for (const path of paths) {
      await open(path, awkward);
      if (path.includes('product-')) await page.locator('a.value').first().click();
      if (path === 'select.html') {
        await page.locator('[name="load.up"]').fill('1');
        await page.getByRole('link', { name: 'Calculation' }).first().click();
        await page.locator('.calculation').waitFor();
      }
      expect(await page.locator('main').innerText()).toContain(MARKUP);
      expect(await page.locator('img, body script:not([type="application/json"])').count()).toBe(0);
    }
    expect(paths).toContain(join('ETA-08-0215', '2008-08-29', 'index.html'));
  });
});
