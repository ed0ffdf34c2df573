import { ReadError } from './read-error.ts';

const MEGABYTE = 1_000_000;

/** The longest ETA at hand has 0.4 MB of text, 8,600 lines of up to 900 characters, and 320 pages. */
export const LIMITS = {
  fileBytes: 100 * MEGABYTE,
  textBytes: 20 * MEGABYTE,
  pages: 2_000,
  lines: 500_000,
  lineLength: 10_000,
} as const;

const withCommas = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');

/** Call this with a file's size before loading it, so that a huge file is refused at once. */
export function checkFileSize(bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes <= limit) return;
  throw new ReadError(
    'too-large',
    `The file has ${withCommas(Math.ceil(bytes / MEGABYTE))} MB, and the limit is ${limit / MEGABYTE} MB. ` +
      'Check that it holds one ETA and nothing else.',
  );
}

export function checkPageCount(pages: number): void {
  if (pages <= LIMITS.pages) return;
  throw new ReadError(
    'too-many-pages',
    `The file has ${withCommas(pages)} pages, and the limit is ${withCommas(LIMITS.pages)}. ` +
      'Check that it holds one ETA and nothing else.',
  );
}

export function checkLines(lines: readonly string[]): void {
  if (lines.length > LIMITS.lines) {
    throw new ReadError(
      'too-many-lines',
      `The text has more than ${withCommas(LIMITS.lines)} lines, which is the limit. ` +
        'Check that it holds one ETA and nothing else.',
    );
  }
  const long = lines.findIndex((line) => line.length > LIMITS.lineLength);
  if (long < 0) return;
  throw new ReadError(
    'line-too-long',
    `Line ${long + 1} has more than ${withCommas(LIMITS.lineLength)} characters, which is the limit. ` +
      'Save the text again with its line breaks: one paragraph or table row a line.',
  );
}
