import type { LookupError } from '../dataset/lookup-error.ts';

/** Bad usage or input. The message names the cause and the way out; the command ends with status 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path.',
  EACCES: 'permission is denied. Check who may read and write it.',
  EPERM: 'permission is denied. Check who may read and write it, and close programs that hold it open.',
  EBUSY: 'another program holds it open. Close that program.',
  EISDIR: 'this is a folder, where a file is expected.',
  ENOTDIR: 'a part of this path is a file, where a folder is expected.',
  EEXIST: 'a file of that name is in the way. Move it or choose another path.',
  ENOSPC: 'the disk is full. Free some space and try again.',
  EROFS: 'the disk is read-only. Choose another path.',
  ELOOP: 'its symbolic links form a loop.',
  ENAMETOOLONG: 'the path is too long.',
};

/** What to tell the user about an error that they can put right; undefined for a fault of the program. */
export function explain(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  // Each bundle of the compiled command has its own copy of these classes, so they are known by name.
  if (error.name === 'LookupError' && (error as LookupError).code === 'unknown-product') {
    return `${error.message} "timber-eta list" prints all names.`;
  }
  if (error.name === 'UsageError' || error.name === 'LookupError') return error.message;
  if (!('syscall' in error)) return undefined;
  const { code = '', path } = error as NodeJS.ErrnoException;
  const problem = FILE_PROBLEMS[code] ?? error.message;
  return path ? `${path}: ${problem}` : problem;
}
