import { decodeText } from './decode.ts';
import { checkFileSize, LIMITS } from './limits.ts';
import { textToLines } from './lines.ts';
import type { EtaText } from './lines.ts';
import { ReadError } from './read-error.ts';

export { ReadError };

export interface ReadOptions {
  /** Called after each page of a PDF. */
  onProgress?: (page: number, pages: number) => void;
}

/** Reads an ETA from a text file in any usual encoding. */
export async function readEta(bytes: Uint8Array, options: ReadOptions = {}): Promise<EtaText> {
  void options;
  checkFileSize(bytes.length, LIMITS.textBytes);
  const text = decodeText(bytes);
  if (text.trim() === '') throw new ReadError('empty', 'The file is empty. Copy or download it again.');
  return textToLines(text);
}
