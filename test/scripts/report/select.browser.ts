import { describe, expect, it } from 'vitest';
import { runCli } from '../../run-cli.ts';
import { browse, report } from './browse.ts';

const { page, open, texts, text, overflow } = await browse(report());

const answered = () => page.locator('#answer:not([inert])').waitFor({ state: 'attached' });
async function enter(name: string, entry: string) {
  await page.locator(`[name="${name}"]`).fill(entry);
  await answered();
}
const arrowsIn = (selector: string) =>
  page
    .locator(`${selector} .arrow`)
    .evaluateAll((arrows) => arrows.map((arrow) => (arrow as SVGElement).dataset.direction));

const ABR90 = 'select.html#connection=beam-beam&product=ABR90&brackets=1&fastener=4.0x60&load.up=0,9';

describe('the page that selects', () => {
  it('lists what the command lists, and draws the loads that were entered', async () => {
    await open('select.html');
    await page.locator('.connections label', { hasText: 'post to beam' }).click();
    await enter('load.up', '2');
    await enter('load.along-bend', '1,5');
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('#shown').innerText()).toMatch(/^The first 25 of \d+ are listed\.\s*$/);
    await page.emulateMedia({ media: 'screen' });
    await page.locator('#show-all').click();
    const asked = 'select --connection post-beam --duration M --load up=2 --load along-bend=1.5 --json';
    const { matches } = JSON.parse(runCli(asked.split(' ')).stdout);
    expect(matches.length).toBeGreaterThan(25);
    expect(await texts('.matches b')).toEqual(
      matches.map(({ brackets, product }) => `${brackets} × ${product}`),
    );
    expect(await arrowsIn('#load-sketch')).toEqual(['up', 'along-bend']);
  });

  it('offers no stair bracket for uplift, and offers it for a load downward', async () => {
    await open('select.html#connection=beam-beam&product=TA9Z&load.up=1');
    expect([await texts('.matches'), await text('#answer')]).toEqual([[], expect.stringMatching(/^No /)]);
    await enter('load.up', '');
    await enter('load.down', '1');
    expect(await text('.matches')).toMatch(/TA9Z[^]*F1 down/);
  });

  it('keeps a load that the next connection has no capacity for, and lists nothing', async () => {
    await open('select.html#connection=beam-beam&load.up=1&load.towards=1');
    await page.locator('.connections label', { hasText: 'beam to steel' }).click();
    await answered();
    expect([await page.locator('[name="load.towards"]').inputValue(), await texts('.matches')]).toEqual([
      '1',
      [],
    ]);
  });

  it('says which input it lacks, leads to its field, and then judges', async () => {
    await open(ABR90);
    expect(await text('#answer summary')).toMatch(/could not be judged.*need an input: f/);
    await page
      .locator('#answer summary')
      .first()
      .evaluate((summary) => summary.parentElement!.setAttribute('open', ''));
    await page.locator('[data-input=f]').click();
    await page.keyboard.type('35');
    await answered();
    // Table D1-4: 145/(35 + 60) = 1.526 kN, over 1.3, carries 0.9 kN at 0.77.
    expect(await text('.matches')).toMatch(/1 × ABR90[^]*4\+6[^]*?0\.77/);
  });

  it('shows the field of a fastener capacity only when something needs it', async () => {
    await open('select.html#connection=any&product=Purlin');
    expect(await page.locator('[name="set.R_lat"]').isVisible()).toBe(false);
    await enter('load.up', '2');
    expect(await page.locator('[name="set.R_lat"]').isVisible()).toBe(true);
  });

  it('shows a condition that it cannot check in the row itself', async () => {
    await open('select.html#connection=beam-steel&load.up=1');
    expect(await text('.matches .to-check')).toContain('S355');
  });

  it.each(['-1', 'ten', '1.2.3'])('gives no list for a load of "%s"', async (entry) => {
    await open('select.html');
    await enter('load.up', entry);
    expect([await texts('#answer [role=alert]'), await texts('.matches')]).toEqual([
      [expect.stringContaining('up')],
      [],
    ]);
  });
});

describe('the calculation on that page', () => {
  const follow = async () => {
    await open(`${ABR90}&set.f=35`);
    await page
      .locator('tr', { hasText: /ABR90ETA.*4\+6/ })
      .getByRole('link', { name: 'Calculation' })
      .first()
      .click();
    await page.locator('.calculation').waitFor();
  };

  it('is that of the row, outlasts a reload, and leads back to the list', async () => {
    await follow();
    await page.reload();
    expect([await text('.verdict strong'), await arrowsIn('.calculation')]).toEqual([
      'OK: load ratio 0.77',
      ['up'],
    ]);
    await page.getByRole('link', { name: 'Back to the list' }).click();
    await page.locator('.matches').waitFor();
    expect(await page.locator('[name="set.f"]').inputValue()).toBe('35');
  });

  it('prints by itself on A4', async () => {
    await follow();
    await page.setViewportSize({ width: 688, height: 1000 });
    await page.emulateMedia({ media: 'print' });
    expect([await overflow(), await texts(':is(nav, form, .tools)')]).toEqual([0, []]);
  });

  it('fits a narrow screen, as the list does', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await open(`${ABR90}&set.f=35`);
    expect(await overflow()).toBe(0);
    await follow();
    expect(await overflow()).toBe(0);
  });
});
