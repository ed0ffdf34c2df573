import { readFileSync, statSync } from 'node:fs';
import { decodeText } from '../../extract/read/decode.ts';
import { checkFileSize } from '../../extract/read/limits.ts';
import { UsageError } from '../usage-error.ts';

/** Puts the file's name in front of what a reader says is wrong with it. */
export function naming(file: string, error: unknown): unknown {
  // Known by name, as the compiled PDF reader has its own copy of the class.
  return error instanceof Error && error.name === 'ReadError'
    ? new UsageError(`${file}: ${error.message}`)
    : error;
}

/** The bytes of a user's file, unless it is past the size limit. */
export function readBytes(file: string): Buffer {
  const stats = statSync(file);
  if (stats.isDirectory()) throw new UsageError(`${file}: this is a folder, where a file is expected.`);
  try {
    checkFileSize(stats.size);
  } catch (error) {
    throw naming(file, error);
  }
  return readFileSync(file);
}

/** A user's text file, in any usual encoding. */
export function readText(file: string): string {
  try {
    return decodeText(readBytes(file));
  } catch (error) {
    throw naming(file, error);
  }
}
