import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../usage-error.ts';
import { DESCRIPTOR, hashOf, listedFiles } from './data-package.ts';

/** Every path that a build writes has this form, so neither a document nor a descriptor can point elsewhere. */
const PUBLISHED_PATH =
  /^(?:datapackage\.json|types\.d\.ts|csv\/[a-z-]+\.csv|json\/(?:index|ETA-\d\d-\d{4}\/\d{4}-\d\d-\d\d)\.json)$/;

export interface Plan {
  /** Files that are new or differ. */
  write: string[];
  /** Files that an earlier build wrote, that nobody has changed since, and that are no longer published. */
  remove: string[];
}

function listedIn(folder: string): Map<string, string> | undefined {
  const descriptor = join(folder, DESCRIPTOR);
  return existsSync(descriptor) ? listedFiles(readFileSync(descriptor, 'utf8')) : undefined;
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
export function planChanges(folder: string, files: ReadonlyMap<string, Buffer>, interrupted: string[]): Plan {
  const listed = listedIn(folder);
  const records = [listed, ...interrupted.map(listedIn)].filter((record) => record !== undefined);
  const isAsWritten = (path: string, content: Buffer | null | undefined): boolean =>
    Boolean(content && records.some((record) => record.get(path) === hashOf(content)));
  const isListed = (path: string): boolean =>
    listed !== undefined && (path === DESCRIPTOR || listed.has(path));

  const write = [];
  const inTheWay = [];
  for (const [path, bytes] of files) {
    if (!PUBLISHED_PATH.test(path)) throw new UsageError(`"${path}" is no name for a published file.`);
    const content = contentOf(join(folder, path));
    if (content?.equals(bytes)) continue;
    if (content === undefined || (content && isListed(path)) || isAsWritten(path, content)) write.push(path);
    else inTheWay.push(path);
  }
  if (inTheWay.length > 0) {
    throw new UsageError(
      `${folder} holds files that no build is known to have written: ${inTheWay.join(', ')}. ` +
        'Nothing was changed. Move them away, or choose another folder with --out.',
    );
  }
  const remove = [...new Set(records.flatMap((record) => [...record.keys()]))].filter(
    (path) =>
      !files.has(path) && PUBLISHED_PATH.test(path) && isAsWritten(path, contentOf(join(folder, path))),
  );
  return { write, remove };
}
