import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** Starts the Chromium that TIMBER_ETA_CHROMIUM names, or the first on PATH. */
export function launchChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.TIMBER_ETA_CHROMIUM || onPath.find(existsSync);
  if (!executablePath)
    throw new Error('There is no Chromium on PATH. Install it, or set TIMBER_ETA_CHROMIUM to its path.');
  return chromium.launch({ executablePath });
}
