import { decodeFile, headOf } from './decode.ts';
import { withSignsChecked } from './destroyed-signs.ts';
import { checkFileSize, LIMITS } from './limits.ts';
import { textToLines } from './lines.ts';
import type { EtaText } from './lines.ts';
import { ReadError } from './read-error.ts';
import type { ReadOptions } from './read-options.ts';

export { ReadError };

const CODE_PAGE_WARNING =
  'The text is in Windows-1252, which lacks signs such as ≤ and √. Cells that lost one are withheld. ' +
  'Use a copy that was saved as UTF-8 from the start.';

/** On Node 20, loading PDF.js replaces `push` on all arrays with a stand-in that slows the whole process. */
async function loadPdfReader(): Promise<typeof import('./pdf/read-pdf.ts')> {
  const { push } = Array.prototype;
  const reader = await import('./pdf/read-pdf.ts');
  Array.prototype.push = push;
  return reader;
}

/** Reads an ETA from a PDF, or from a text file in any usual encoding. */
export async function readEta(bytes: Uint8Array, options: ReadOptions = {}): Promise<EtaText> {
  // Readers accept a PDF with a few bytes before its signature, as some downloads have.
  if (/%PDF-\d/.test(headOf(bytes).slice(0, 1024))) {
    checkFileSize(bytes.length);
    const { readPdf } = await loadPdfReader();
    return readPdf(bytes, options);
  }
  checkFileSize(bytes.length, LIMITS.textBytes);
  const { text, inCodePage } = decodeFile(bytes);
  if (text.trim() === '') throw new ReadError('empty', 'The file is empty. Copy or download it again.');
  if (inCodePage) options.onWarning?.(CODE_PAGE_WARNING);
  return textToLines(withSignsChecked(text, inCodePage));
}
