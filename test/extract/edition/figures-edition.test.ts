import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { figuresEdition, isFiguresEdition } from '../../../extract/edition/figures-edition.ts';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { annex, withCover } from '../facts/read-snippet.ts';

const TEXT = withCover(`Page 2 of 9 This sentence is ours, and says that Wane may not occur below.

  \fNothing at all is read from this one.

  ${annex('D1', 'XB90')}
  Nail pattern:

  Table D1-1 XB90 (pattern A)The values below are meant for XB90

  F_1|Upward force that is acting on the joist

  $$\\text{a legend that only explains a symbol}$$`);

describe('an edition', () => {
  const edition = figuresEdition(TEXT);
  const lines = edition.split('\n');

  test('keeps every line, page mark and form feed', () => {
    expect(lines).toHaveLength(TEXT.lines.length);
    expect(lines[4]).toMatch(/^Page 2 of 9 \[… Wane may not occur … #[a-z]{12}\]\.$/);
    expect(lines[6]).toBe('\f[…].');
  });

  test('keeps labels and names, and drops sentences in captions, cells and formulas', () => {
    expect(edition).toContain('Nail pattern:');
    expect(edition).toContain('Table D1-1 XB90 (pattern A)[…] XB90');
    expect(edition).not.toMatch(/acting|legend/);
  });

  test('gives the same records, is known for an edition, and is its own edition', () => {
    const text = textToLines(edition);
    expect(extractIssue(text)).toEqual(extractIssue(TEXT));
    expect([isFiguresEdition(text), isFiguresEdition(TEXT)]).toEqual([true, false]);
    expect(figuresEdition(text)).toBe(edition);
  });
});

const FOLDERS = readdirSync('sources').flatMap((eta) =>
  readdirSync(join('sources', eta)).map((date) => `${eta}/${date}`),
);
const filed = (folder: string, name: string) => readFileSync(join('sources', folder, name), 'utf8');

test.each(FOLDERS)('the filed text of %s holds no running prose', (folder) => {
  const sentences = filed(folder, 'text.txt').match(/\b(?:[A-Za-z]+,? ){14}[a-z]+/g) ?? [];
  expect(sentences.filter((words) => /\b(?:is|are|be|shall|has|have|can|may)\b/.test(words))).toEqual([]);
});

const fullTexts = process.env.TIMBER_ETA_FULL_TEXTS;

describe.skipIf(!fullTexts)('with the full texts', () => {
  test.each(FOLDERS)('the filed text of %s is their edition, and gives the same records', (folder) => {
    const bytes = readFileSync(join(fullTexts!, `${folder.replace('/', '_')}.txt`));
    const [full, recipe] = [textToLines(bytes.toString()), parse(filed(folder, 'recipe.yaml'))];
    const edition = filed(folder, 'text.txt');
    expect(createHash('sha256').update(bytes).digest('hex')).toBe(filed(folder, 'full-text.sha256').trim());
    expect(edition.split('\n')).toEqual(figuresEdition(full, recipe).split('\n'));
    expect(extractIssue(textToLines(edition), recipe)).toEqual(extractIssue(full, recipe));
  });
});
