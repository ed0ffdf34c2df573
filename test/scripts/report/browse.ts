import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeEach, expect } from 'vitest';
import { runCli } from '../../run-cli.ts';
import { tempFolder } from '../../temp-folder.ts';
import { launchChromium } from './chromium.ts';

export function report(...options: string[]) {
  const out = tempFolder();
  const { status, stderr } = runCli(['report', '--out', out, ...options]);
  expect(status, stderr).toBe(0);
  return out;
}

/** One offline page for a test file. A test fails on any error of the page, and on any request that is not for a file. */
export async function browse(usualFolder: string) {
  const browser = await launchChromium();
  const page = await browser.newPage({ offline: true });
  const troubles: string[] = [];
  page.on('pageerror', ({ message }) => troubles.push(message));
  page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
  page.on('request', (request) => request.url().startsWith('file:') || troubles.push(request.url()));
  beforeEach(async () => {
    await page.goto('about:blank');
    await page.setViewportSize({ width: 1400, height: 900 });
    await page.emulateMedia({ media: 'screen' });
  });
  afterEach(() => expect(troubles.splice(0)).toEqual([]));
  afterAll(() => browser.close());

  const texts = (selector: string) => page.locator(`${selector}:visible`).allTextContents();
  return {
    page,
    texts,
    open: (path: string, folder = usualFolder) => page.goto(`${pathToFileURL(folder)}/${path}`),
    text: async (selector: string) => (await texts(selector)).join('\n'),
    overflow: () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  };
}
