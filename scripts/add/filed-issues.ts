import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export interface FiledIssue {
  eta: string;
  issued: string;
  /** Its text.txt. */
  file: string;
}

const namesIn = (folder: string, form: RegExp): string[] =>
  existsSync(folder)
    ? readdirSync(folder)
        .filter((name) => form.test(name))
        .sort()
    : [];

/** The issues in a folder of sources, by ETA and then by date. */
export function filedIssues(sources: string): FiledIssue[] {
  return namesIn(sources, /^ETA-\d\d-\d{4}$/)
    .flatMap((name) =>
      namesIn(join(sources, name), /^\d{4}-\d\d-\d\d$/).map((issued) => ({
        eta: name.replace(/-(?=\d{4})/, '/'),
        issued,
        file: join(sources, name, issued, 'text.txt'),
      })),
    )
    .filter(({ file }) => existsSync(file));
}
