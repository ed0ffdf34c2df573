import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from './files/read-file.ts';

/** Stands beside a text that was filed from a PDF, so that a dataset built from it knows that PDF again. */
export const PDF_HASH_FILE = 'pdf.sha256';

export const sha256Of = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export function filedPdfHash(folder: string): string | undefined {
  const file = join(folder, PDF_HASH_FILE);
  return existsSync(file) ? /^[\da-f]{64}\b/.exec(readText(file))?.[0] : undefined;
}
