import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { BUNDLED_DATA, BUNDLED_SOURCES } from '../scripts/locations.ts';

/** The shortest ETA with tables of numbers, for tests that build or edit a source. */
export const SHORT_ETA = 'ETA-08-0215/2008-08-29';
const SHORT_SOURCE = join(BUNDLED_SOURCES, SHORT_ETA, 'text.txt');
export const shortText = () => readFileSync(SHORT_SOURCE, 'utf8');

export const readJson = (path: string, folder = BUNDLED_DATA) =>
  JSON.parse(readFileSync(join(folder, path), 'utf8'));

/** A fresh copy of the short ETA's published records, free to be changed. */
export const shortIssue = () => readJson(`json/${SHORT_ETA}.json`);

export const readCsv = (path: string, folder = BUNDLED_DATA): Record<string, string>[] =>
  parse(readFileSync(join(folder, path)), { columns: true });
