import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../extract/read/decode.ts';

const TEXT = 'Göteborg – 7,2·b\te≤ 58\n';

describe('decodeText', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with and without a byte-order mark', (encoding) => {
    expect(decodeText(iconv.encode(TEXT, encoding))).toBe(TEXT);
    expect(decodeText(iconv.encode(TEXT, encoding, { addBOM: true }))).toBe(TEXT);
  });

  it('reads the dashes and quotation marks that Windows-1252 has and Latin-1 has not', () => {
    expect(decodeText(Uint8Array.of(0x93, 0xd8, 0x35, 0x94, 0x20, 0x96, 0x20, 0x37, 0xb7, 0x62))).toBe(
      '“Ø5” – 7·b',
    );
  });

  it('keeps the sound signs of UTF-8 that has a stray byte', () => {
    expect(decodeText(Buffer.concat([Buffer.from('e≤58 e≤60 7'), Buffer.of(0xb7), Buffer.from('b')]))).toBe(
      'e≤58 e≤60 7\ufffdb',
    );
  });

  it.each([
    ['PK\x03\x04', /Word or Excel/],
    ['{\\rtf1 text}', /RTF/],
    ['\x89PNG\r\n', /image/],
    ['some bytes and then \0 a zero', /binary/],
  ])('names what %j is instead of text', (start, named) => {
    expect(() => decodeText(Buffer.from(start, 'latin1'))).toThrow(named);
  });
});
