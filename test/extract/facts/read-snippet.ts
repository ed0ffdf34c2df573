import { readRecords } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import type { Recipe } from '../../../schema/types.generated.ts';

const COVER = 'European Technical Assessment ETA-99/0001 of 03/02/2020\n\nII SPECIAL CONDITIONS\n\n';

/** A made-up text without its indentation; `|` stands for a tab. */
export const snippet = (text: string) => textToLines(text.replace(/^ +/gm, '').replaceAll('|', '\t'));

export const withCover = (text: string) => snippet(COVER + text);

export function read(text: string, recipe: Omit<Recipe, 'formatVersion'> = {}) {
  const { assessment, extraction } = readRecords(withCover(text), { formatVersion: 1, ...recipe });
  return { ...extraction, assessment, extraction };
}

/** The opening of an annex that defines some products. */
export const annex = (number: string, ...names: string[]) =>
  `Annex ${number} – Brackets

  Product Name|Alternative name
  |UK|France|Denmark|Germany
  ${names.join('\n')}
  `;
