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
    ['≤ spelled out', LINES.join('\n').replace('≤', '<=')],
    ['zero-width spaces', LINES.join('\n').replaceAll(',', ',\u200b')],
  ])('%s', async (_, text) => {
    expect((await read(text)).lines).toEqual(LINES);
  });
});

describe('limits', () => {
  it.each([
    ['empty', ' \n\n'],
    ['encoded-twice', 'eâ‰¤ 58: 7Â·b'],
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

describe('an = that an editor may have put for ≤ or ≥ is marked as destroyed', () => {
  const inCodePage = (text: string) => readEta(Buffer.from(text, 'latin1'));

  it('where it stands in a range, even if the text is UTF-8 by now', async () => {
    expect((await read('58<e=90: 3,3\nb = 36mm\nR2=R3')).lines).toEqual([
      '58<e\ufffd90: 3,3',
      'b \ufffd 36mm',
      'R2=R3',
    ]);
  });

  it('and so is a v for √', async () => {
    expect((await read('23/v(e² + 25) R_v(1)')).lines).toEqual(['23/\ufffd(e² + 25) R_v(1)']);
  });

  it('after a length in Windows-1252', async () => {
    expect((await inCodePage('7·b for e=10, F^e = 2')).lines).toEqual(['7·b for e\ufffd10, F^e = 2']);
  });

  it('but not where lost signs became ?, nor in a text that has kept them', async () => {
    expect((await inCodePage('7·b for e?58, e=10')).lines).toEqual(['7·b for e?58, e=10']);
    expect((await read('e≤58: 2, e=10: 3')).lines).toEqual(['e≤58: 2, e=10: 3']);
  });
});
