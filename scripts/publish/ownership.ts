import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../usage-error.ts';

/** A kind of generated folder. */
export interface OutputKind {
  /** The file that lists the others. */
  descriptor: string;
  /** The form of every path, so that neither a document nor a descriptor can point elsewhere. */
  paths: RegExp;
  /** The hash of each file that a descriptor lists, by path; undefined if it is not one of ours. */
  listedFiles(descriptor: string): Map<string, string> | undefined;
}

export const checksumOf = (bytes: Buffer): string =>
  `sha256:${createHash('sha256').update(bytes).digest('hex')}`;

export interface Plan {
  /** Files that are new or differ. */
  write: string[];
  /** Files that an earlier build wrote, that nobody has changed since, and that are no longer published. */
  remove: string[];
}

function listedIn(folder: string, kind: OutputKind): Map<string, string> | undefined {
  const descriptor = join(folder, kind.descriptor);
  return existsSync(descriptor) ? kind.listedFiles(readFileSync(descriptor, 'utf8')) : undefined;
}

/** The bytes of a plain file; null for a folder or a link; undefined if nothing is there. */
function contentOf(path: string): Buffer | null | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats && (stats.isFile() ? readFileSync(path) : null);
}

/**
 * What it takes to make `folder` hold `files`. Refuses if that would overwrite a file that no build wrote.
 * `interrupted` are the staging folders of builds that may have moved some of their files in.
 */
export function planChanges(
  folder: string,
  files: ReadonlyMap<string, Buffer>,
  kind: OutputKind,
  interrupted: string[],
): Plan {
  const listed = listedIn(folder, kind);
  const records = [listed, ...interrupted.map((staging) => listedIn(staging, kind))].filter(
    (record) => record !== undefined,
  );
  const isAsWritten = (path: string, content: Buffer | null | undefined): boolean =>
    Boolean(content && records.some((record) => record.get(path) === checksumOf(content)));
  const isListed = (path: string): boolean =>
    listed !== undefined && (path === kind.descriptor || listed.has(path));

  const write = [];
  const inTheWay = [];
  for (const [path, bytes] of files) {
    if (!kind.paths.test(path)) throw new UsageError(`"${path}" is no name for a published file.`);
    const content = contentOf(join(folder, path));
    if (content?.equals(bytes)) continue;
    if (content === undefined || (content && isListed(path)) || isAsWritten(path, content)) write.push(path);
    else inTheWay.push(path);
  }
  if (inTheWay.length > 0) {
    throw new UsageError(
      `${folder} holds files that timber-eta is not known to have written: ${inTheWay.join(', ')}. ` +
        'Nothing was changed. Move them away, or choose another folder with --out.',
    );
  }
  const remove = [...new Set(records.flatMap((record) => [...record.keys()]))].filter(
    (path) => !files.has(path) && kind.paths.test(path) && isAsWritten(path, contentOf(join(folder, path))),
  );
  return { write, remove };
}
