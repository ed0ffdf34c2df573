import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { referenceOf } from '../dataset/catalogue.ts';
import type { NumberAndDate } from '../extract/facts/assessment/given-identity.ts';
import { isFiled, loadSource, NoEtaError } from './load-source.ts';
import type { LoadedSource } from './load-source.ts';
import { warn } from './output/terminal.ts';
import { UsageError } from './usage-error.ts';

const isPdf = (file: string): boolean => /\.pdf$/i.test(file);

/** An issue's folder gives its text.txt alone; any other gives all texts and PDFs below it. */
function documentsIn(folder: string, visited: Set<string>): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const names = readdirSync(folder).sort();
  if (names.includes('text.txt')) return [join(folder, 'text.txt')];
  return names
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .map((name) => join(folder, name))
    .flatMap((path) => {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return documentsIn(path, visited);
      return /\.(txt|pdf)$/i.test(path) ? [path] : [];
    });
}

/** The documents that files and folders stand for: texts first, so that a PDF of the same issue gives way. */
function findDocuments(inputs: readonly string[]): string[] {
  const files = inputs.flatMap((input) =>
    statSync(input).isDirectory() ? documentsIn(input, new Set()) : [input],
  );
  return [...files.filter((file) => !isPdf(file)), ...files.filter(isPdf)];
}

async function loadUnlessStray(
  file: string,
  inputs: readonly string[],
  identity?: NumberAndDate,
): Promise<LoadedSource | undefined> {
  try {
    return await loadSource(file, undefined, identity);
  } catch (error) {
    // A folder may hold notes beside its ETAs, but a file that was named or filed has to be one.
    if (!(error instanceof NoEtaError) || inputs.includes(file) || isFiled(file)) throw error;
    warn(`Left out ${error.message}`);
    return undefined;
  }
}

/** Each issue that the files and folders hold, once, and one at a time. */
export async function* loadSources(
  inputs: readonly string[],
  identity?: NumberAndDate,
): AsyncGenerator<LoadedSource> {
  const fileOfIssue = new Map<string, string>();
  const files = findDocuments(inputs);
  if (identity && files.length > 1) {
    throw new UsageError(`--as names one file, and ${files.length} were found. Give that file alone.`);
  }
  for (const file of files) {
    const source = await loadUnlessStray(file, inputs, identity);
    if (!source) continue;
    const reference = referenceOf(source);
    const earlier = fileOfIssue.get(reference);
    if (earlier === undefined) {
      fileOfIssue.set(reference, file);
      yield source;
    } else if (isPdf(file) && !isPdf(earlier)) {
      warn(`Left out ${file}: ${reference} was read from ${earlier}.`);
    } else if (realpathSync(file) !== realpathSync(earlier)) {
      throw new UsageError(
        `${earlier} and ${file} are both ${reference}. Give one of them, or compare them with "timber-eta diff".`,
      );
    }
  }
  if (fileOfIssue.size === 0) {
    throw new UsageError(
      `There is no ETA in ${inputs.join(', ')}. Give a .txt or .pdf file, or a folder that holds some.`,
    );
  }
}
