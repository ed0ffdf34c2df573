import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { ReadError } from './read-error.ts';

interface Decoded {
  text: string;
  /** The file is in Windows-1252, which lacks many signs. */
  inCodePage: boolean;
}

const SAMPLE_BYTES = 4096;

/** The first bytes of a file, each as the character of the same number. */
export const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));

/** Without a byte-order mark, UTF-16 shows in Latin text as a zero in every other byte. */
function wideEncoding(head: string): 'utf-16le' | 'utf-16be' | 'utf-32' | null {
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff')) return 'utf-32';
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  const zerosAt = (parity: number): number =>
    [...head].filter((byte, index) => byte === '\0' && index % 2 === parity).length;
  if (zerosAt(1) > head.length / 4) return 'utf-16le';
  return zerosAt(0) > head.length / 4 ? 'utf-16be' : null;
}

/** Loaded on demand, as it slows the start. Node 20's own decoder takes Windows-1252 for Latin-1. */
function decodeWithIconv(bytes: Uint8Array, encoding: Iconv.Encoding): string {
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
  return iconv.decode(bytes, encoding);
}

/** A few stray bytes in UTF-8 must not turn every sound sign into three wrong ones. */
function isMostlyUtf8(text: string): boolean {
  const broken = text.length - text.replaceAll('\ufffd', '').length;
  const sound = text.replace(/[\t\n\r -~\ufffd]+/g, '').length;
  return sound > broken;
}

function decode(bytes: Uint8Array, head: string): Decoded {
  const wide = wideEncoding(head);
  if (wide) return { text: decodeWithIconv(bytes, wide), inCodePage: false };
  const text = new TextDecoder().decode(bytes);
  const inCodePage = !(isUtf8(bytes) || head.startsWith('\xef\xbb\xbf') || isMostlyUtf8(text));
  return { text: inCodePage ? decodeWithIconv(bytes, 'windows-1252') : text, inCodePage };
}

function foreignFormat(head: string): string | null {
  if (head.startsWith('PK\x03\x04')) return 'a ZIP archive, or a Word or Excel file';
  if (head.startsWith('\xd0\xcf\x11\xe0')) return 'a Word or Excel file';
  if (head.startsWith('{\\rtf')) return 'an RTF file';
  if (head.startsWith('%PDF-')) return 'a PDF';
  return ['\x89PNG', '\xff\xd8\xff', 'II*\0', 'MM\0*'].some((mark) => head.startsWith(mark))
    ? 'an image'
    : null;
}

function notText(format: string): ReadError {
  return new ReadError('not-text', `The file is ${format}, not plain text. Save or export it as UTF-8 text.`);
}

export function decodeFile(bytes: Uint8Array): Decoded {
  const head = headOf(bytes);
  const format = foreignFormat(head);
  if (format) throw notText(format);
  const decoded = decode(bytes, head);
  if (decoded.text.includes('\0')) throw notText('binary data');
  return decoded;
}

/** Decodes UTF-8, UTF-16 (each with or without a byte-order mark) and Windows-1252. */
export const decodeText = (bytes: Uint8Array): string => decodeFile(bytes).text;
