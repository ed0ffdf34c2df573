import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diffIssues } from '../../dataset/diff/index.ts';
import { figuresEdition, isFiguresEdition } from '../../extract/edition/figures-edition.ts';
import { textToLines } from '../../extract/read/lines.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { readBytes } from '../files/read-file.ts';
import { extractSource } from '../load-source.ts';
import type { LoadedSource } from '../load-source.ts';
import { PDF_HASH_FILE, sha256Of } from '../pdf-hash.ts';
import { UsageError } from '../usage-error.ts';
import { TEXT_FILE, withHandEdits } from './hand-edits.ts';
import type { FolderFiles } from './write-folder.ts';

const HASH_FILE = 'full-text.sha256';

interface FiledEdition {
  files: FolderFiles;
  /** The records that the filed text gives. */
  issue: Issue;
  /** The figures edition would have given other records, so the full text is filed. */
  isFullText: boolean;
  /** What became of changes that a person had made to the text. */
  notes: string[];
}

/** An edition's own hash is not the full text's, which is known only if it was filed beside it. */
function originalHash({ file, text }: LoadedSource): string | Buffer | null {
  if (!isFiguresEdition(text)) return `${sha256Of(readBytes(file))}\n`;
  const beside = join(dirname(file), HASH_FILE);
  return existsSync(beside) ? readBytes(beside) : null;
}

/** The edition's records, unless they differ from the full text's. */
function faithfulRecords(source: LoadedSource, edition: string, whole: Issue): Issue | null {
  try {
    const issue = extractSource({ ...source, text: textToLines(edition) });
    return diffIssues(whole, issue).changes.length === 0 ? issue : null;
  } catch (error) {
    if (error instanceof UsageError) return null;
    throw error;
  }
}

/** The text to file for a source in `folder`, and the hash of the file that it came from. */
export function editionOf(source: LoadedSource, folder: string): FiledEdition {
  const whole = extractSource(source);
  const abridged = isFiguresEdition(source.text) ? null : figuresEdition(source.text, source.recipe);
  const faithful = abridged === null ? null : faithfulRecords(source, abridged, whole);
  const fresh = abridged !== null && faithful ? textToLines(abridged).lines : source.text.lines;
  const isFullText = abridged !== null && !faithful;
  // The filed text itself has nothing to be merged with, and its changes by hand stay known as such.
  const filed = join(folder, TEXT_FILE);
  if (abridged === null && existsSync(filed) && realpathSync(filed) === realpathSync(source.file))
    return { files: {}, issue: whole, isFullText, notes: [] };

  const { lines, files, notes } = withHandEdits(fresh, folder);
  const isEdited = lines.join('\n') !== fresh.join('\n');
  return {
    files: {
      ...files,
      [HASH_FILE]: originalHash(source),
      [PDF_HASH_FILE]: source.pdfSha256 ? `${source.pdfSha256}\n` : null,
    },
    issue: isEdited ? extractSource({ ...source, file: filed, text: { lines } }) : (faithful ?? whole),
    isFullText,
    notes,
  };
}
