import { describe, expect, it } from 'vitest';
import { checkFileSize, LIMITS } from '../../../extract/read/limits.ts';
import { readEta } from '../../../extract/read/read-bytes.ts';

const LINES = ['Göteborg Plads 1', '', '\tP\te≤ 58: 3,2', '\f', 'Annex D2'];
const read = (text: string) => readEta(Buffer.from(text));

describe('text saved in another way gives the same lines', () => {
  it.each([
    ['CRLF', LINES.join('\r\n')],
    ['CR', LINES.join('\r')],
    ['trailing tabs and spaces', LINES.map((line) => `${line}\t \t`).join('\n')],
    ['no-break spaces', LINES.join('\n').replaceAll(' ', '\u00a0')],
    ['narrow no-break spaces', LINES.join('\n').replaceAll(' ', '\u202f')],
    ['decomposed accents', LINES.join('\n').normalize('NFD')],
    ['zero-width spaces', LINES.join('\n').replaceAll(',', ',\u200b')],
  ])('%s', async (_, text) => {
    expect((await read(text)).lines).toEqual(LINES);
  });
});

describe('limits', () => {
  it.each([
    ['empty', ' \n\n'],
    ['too-large', 'x'.repeat(LIMITS.textBytes + 1)],
    ['too-many-lines', 'x\n'.repeat(LIMITS.lines)],
    ['too-many-pages', '\fx\n'.repeat(LIMITS.pages)],
  ])('refuses a text that is %s', async (code, text) => {
    await expect(read(text)).rejects.toMatchObject({ name: 'ReadError', code });
  });

  it('takes a line of the greatest length, and names a longer one', async () => {
    const longest = 'x'.repeat(LIMITS.lineLength);
    expect((await read(longest)).lines).toEqual([longest]);
    await expect(read(`a\n${longest}x`)).rejects.toThrow('Line 2 has more than 10,000 characters');
  });

  it('refuses a huge file by its size alone', () => {
    expect(() => checkFileSize(3e9)).toThrow('The file has 3,000 MB, and the limit is 100 MB');
  });
});
