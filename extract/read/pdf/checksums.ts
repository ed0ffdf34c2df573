import { inflateSync } from 'node:zlib';
import { LIMITS } from '../limits.ts';

/** A stream's dictionary is looked for in this many bytes before its data. */
const LONGEST_DICTIONARY = 2000;
const DATA_START = /(?<=>>\s{0,8}stream)\r?\n/;

function isChecked(dictionary: string): boolean {
  return /\/Filter\s*\[?\s*\/FlateDecode/.test(dictionary) && !/\/Subtype\s*\/Image/.test(dictionary);
}

/**
 * Throws if a compressed stream fails its checksum. PDF.js ignores checksums and keeps what it could unpack, so a
 * damaged page would come out with half a table or other digits. An encrypted file's streams cannot be checked here.
 */
export function verifyStreams(bytes: Uint8Array): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.includes('/Encrypt')) return;
  for (let at = file.indexOf('stream'); at >= 0; at = file.indexOf('stream', at + 1)) {
    const from = Math.max(0, at - LONGEST_DICTIONARY);
    const keyword = file.toString('latin1', Math.max(0, at - 10), at + 8);
    if (!DATA_START.test(keyword)) continue;
    const before = file.toString('latin1', from, at);
    const start = file.indexOf('\n', at) + 1;
    const end = file.indexOf('endstream', start);
    if (end < 0) throw new Error('a stream has no end');
    if (end - start > 2 && isChecked(before.slice(before.lastIndexOf('obj') + 1))) {
      inflateSync(file.subarray(start, end), { maxOutputLength: LIMITS.fileBytes });
    }
    at = end + 'end'.length;
  }
}
