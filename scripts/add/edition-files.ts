import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { diffIssues } from '../../dataset/diff/index.ts';
import { figuresEdition, isFiguresEdition } from '../../extract/edition/figures-edition.ts';
import { textToLines } from '../../extract/read/lines.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { readBytes } from '../files/read-file.ts';
import { extractSource } from '../load-source.ts';
import type { LoadedSource } from '../load-source.ts';
import { UsageError } from '../usage-error.ts';
import type { Files } from './write-folder.ts';

const HASH_FILE = 'full-text.sha256';

interface Edition {
  files: Files;
  /** The records that the filed text gives. */
  issue: Issue;
  /** The figures edition would have given other records, so the full text is filed. */
  isFullText: boolean;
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

/** The text to file for a source, and the hash of the file that it came from. */
export function editionOf(source: LoadedSource): Edition {
  const whole = extractSource(source);
  const text = source.text.lines.join('\n');
  const bytes = readBytes(source.file);
  if (isFiguresEdition(source.text)) {
    // An edition's own hash is not the full text's, which is known only if it was filed beside it.
    const beside = join(dirname(source.file), HASH_FILE);
    const hash = existsSync(beside) ? readBytes(beside) : null;
    return { files: { 'text.txt': text, [HASH_FILE]: hash }, issue: whole, isFullText: false };
  }
  const edition = figuresEdition(source.text, source.recipe);
  const issue = faithfulRecords(source, edition, whole);
  const hash = `${createHash('sha256').update(bytes).digest('hex')}\n`;
  return {
    files: { 'text.txt': issue ? edition : text, [HASH_FILE]: hash },
    issue: issue ?? whole,
    isFullText: !issue,
  };
}
