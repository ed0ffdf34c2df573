import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Null removes a file. */
export type FolderFiles = Record<string, string | Buffer | null>;

function put(folder: string, files: FolderFiles): void {
  for (const [name, content] of Object.entries(files)) {
    const [path, draft] = [join(folder, name), join(folder, `.${name}.${process.pid}`)];
    try {
      if (content === null) rmSync(path, { force: true });
      else {
        writeFileSync(draft, content);
        renameSync(draft, path);
      }
    } finally {
      rmSync(draft, { force: true });
    }
  }
}

/** Writes `files` to `folder` and then runs `finish`. If either fails, the folder is put back as it was. */
export function writeFolder(folder: string, files: FolderFiles, finish: () => void): void {
  const before = Object.fromEntries(
    Object.keys(files).map((name) => [
      name,
      existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : null,
    ]),
  );
  const created = mkdirSync(folder, { recursive: true });
  try {
    put(folder, files);
    finish();
  } catch (error) {
    if (created) rmSync(created, { recursive: true, force: true });
    else put(folder, before);
    throw error;
  }
}
