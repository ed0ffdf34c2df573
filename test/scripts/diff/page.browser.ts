import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PDFDocument } from 'pdf-lib';
import { afterAll, afterEach, beforeEach, describe, expect, it } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { runCli } from '../../run-cli.ts';
import { tempFolder } from '../../temp-folder.ts';
import { launchChromium } from '../report/chromium.ts';

const annex = (name, number, [lift, side], note = '') => `
<p style="break-before: page">Annex D${number} – ${name}</p>
<table border="1" cellspacing="0" cellpadding="4" width="100%">
  <tr><td>Product Name</td><td>Alternative name</td></tr>
  <tr><td>${name}</td><td>${name}/E</td></tr>
</table>
<p>Table D${number}-1 Two angle brackets ${name}, beam to beam connection</p>
<table border="1" cellspacing="0" cellpadding="4" width="100%">
  <tr><td>Fastener</td><td colspan="2">Characteristic capacity per connection [kN]</td></tr>
  <tr><td></td><td>R<sub>1,k</sub></td><td>R<sub>2,k</sub> = R<sub>3,k</sub></td></tr>
  <tr><td>CNA4,0x40</td><td>${lift}</td><td>${side}</td></tr>
  <tr><td>CNA4,0x60</td><td>9,0</td><td>11,0</td></tr>
</table><p>${note}</p>`;

const madeUpEta = (date, ...annexes) => `<style>body, td { font: 10pt 'Liberation Sans' }</style>
<p>European Technical Assessment ETA-99/0001 of ${date}</p>${annexes.join('')}`;

const browser = await launchChromium();
const page = await browser.newPage({ offline: true });
page.setDefaultTimeout(10_000);
const cwd = tempFolder();

async function print(name, html) {
  await page.setContent(html);
  await page.pdf({ path: join(cwd, name), format: 'A4', margin: { top: 60, left: 60, right: 60 } });
}

await print(
  'old.pdf',
  madeUpEta('01/02/2020', annex('XB70', 1, ['5,0', '8,0']), annex('XB90', 2, ['6,0', '9,0'])),
);
await print(
  'new.pdf',
  madeUpEta(
    '01/02/2024',
    annex('XB70', 1, ['5,1', '6,4']),
    annex('XB90', 2, ['5,8', '9,0'], 'Made by &lt;img src=x onerror=alert(1)&gt; and sons.'),
  ),
);
writeFileSync(
  join(cwd, 'diff.html'),
  runCli(['diff', 'old.pdf', 'new.pdf', '--format', 'html'], { cwd }).stdout,
);

const troubles: string[] = [];
page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
page.on('request', (request) => /^(file|data):/.test(request.url()) || troubles.push(request.url()));

const effects = () => page.locator('.entry:not(.beside) strong:visible').allTextContents();
const headings = () => page.locator('.place:visible').allTextContents();

beforeEach(async () => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ media: 'screen' });
  await page.goto(pathToFileURL(join(cwd, 'diff.html')).href);
});
afterEach(() => expect(troubles.splice(0)).toEqual([]));
afterAll(() => browser.close());

describe('the diff of two PDFs as a page', () => {
  it('opens with a summary that fits the screen, and names the files by hash and the version', async () => {
    const header = page.locator('header');
    expect((await header.boundingBox())!.height).toBeLessThan(720);
    for (const name of ['old.pdf', 'new.pdf']) {
      const hash = createHash('sha256')
        .update(readFileSync(join(cwd, name)))
        .digest('hex');
      expect(await header.textContent()).toContain(`${name}, SHA-256 ${hash}`);
    }
    expect(await header.textContent()).toContain(`timber-eta ${manifest.version}`);
  });

  it('filters by product, and leaves no heading over nothing', async () => {
    await page.getByLabel('Product').selectOption('XB70');
    expect(await effects()).toEqual(['lower, -20%', 'higher, +2%']);
    expect(await headings()).toEqual(['XB70, table D1-1', 'XB70, table D1-1']);
  });

  it('filters by kind and by size, also together', async () => {
    await page.getByLabel('Kind').selectOption('in-reduction');
    expect(await effects()).toEqual(['lower, -20%', 'lower, -3.33%, no longer served']);
    await page.getByLabel('Size').selectOption('10% or more');
    expect(await effects()).toEqual(['lower, -20%']);
  });

  it('shows the old and the new table as printed, with the changed cell marked', async () => {
    const figures = page.locator('#reduction tbody').first().locator('figure:visible');
    expect(await figures.locator('figcaption').allTextContents()).toEqual([
      'old, page 2 of the PDF',
      'new, page 2 of the PDF',
    ]);
    const [picture, mark] = [
      await figures.last().locator('svg').boundingBox(),
      await figures.last().locator('rect').boundingBox(),
    ];
    // It is the last of three columns, in the third of four rows.
    expect((mark!.x + mark!.width - picture!.x) / picture!.width).toBeGreaterThan(0.95);
    expect((mark!.y + mark!.height / 2 - picture!.y) / picture!.height).toBeCloseTo(0.61, 1);
  });

  it('shows markup in the document as text', async () => {
    expect(await page.locator('main').textContent()).toContain('<img src=x onerror=alert(1)>');
    expect(await page.locator('img').count()).toBe(0);
  });

  it('fits a narrow screen', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(
      0,
    );
  });

  it('prints on one page, and with the pictures only if they are asked for', async () => {
    await page.emulateMedia({ media: 'print' });
    expect((await PDFDocument.load(await page.pdf({ format: 'A4' }))).getPageCount()).toBe(1);
    expect(await page.locator('figure:visible').count()).toBe(0);
    await page.emulateMedia({ media: 'screen' });
    await page.getByLabel('Print the open pictures too').check();
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('figure:visible').count()).toBeGreaterThan(0);
  });
});
