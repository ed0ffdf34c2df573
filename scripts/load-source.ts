import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { issuePath } from '../dataset/catalogue.ts';
import { splitIntoBlocks } from '../extract/blocks/split.ts';
import { extractIssue } from '../extract/extract-issue.ts';
import { startExtraction } from '../extract/extraction.ts';
import { readFacts } from '../extract/facts/read-facts.ts';
import type { EtaText } from '../extract/read/lines.ts';
import { readEta } from '../extract/read/read-bytes.ts';
import type { Corrections, Issue, Recipe } from '../schema/types.generated.ts';
import { issueFaults } from '../schema/validate/issue.ts';
import { listFaults } from './files/faults.ts';
import { naming, readBytes } from './files/read-file.ts';
import { readYamlFile } from './files/yaml-file.ts';
import { BUNDLED_SOURCES } from './locations.ts';
import { pageProgress } from './output/progress.ts';
import { UsageError } from './usage-error.ts';

export interface LoadedSource {
  file: string;
  text: EtaText;
  /** Number and date, from the cover. */
  eta: string;
  issued: string;
  recipe?: Recipe;
  corrections?: Corrections;
  /** The folder of the issue that lent recipe and corrections, where the file has none of its own. */
  borrowedFrom?: string;
}

/** The file was read, and has no ETA's cover. */
export class NoEtaError extends UsageError {}

/** A filed source is named text.txt, and has its recipe and corrections beside it. */
export const isFiled = (file: string): boolean => /^text\.(txt|pdf)$/i.test(basename(file));

const GUIDANCE_FILES = ['recipe.yaml', 'corrections.yaml'];
const hasGuidance = (folder: string): boolean =>
  GUIDANCE_FILES.some((name) => existsSync(join(folder, name)));

function guidanceIn(folder: string): Pick<LoadedSource, 'recipe' | 'corrections'> {
  const [recipe, corrections] = GUIDANCE_FILES.map((name) => join(folder, name)) as [string, string];
  return {
    recipe: existsSync(recipe) ? readYamlFile(recipe, 'recipe') : undefined,
    corrections: existsSync(corrections) ? readYamlFile(corrections, 'corrections') : undefined,
  };
}

/** The folder of the issue nearest in date that has a recipe or corrections. On a tie, the first root wins. */
function nearestIssue(eta: string, issued: string, roots: readonly string[]): string | undefined {
  const distance = (folder: string): number => Math.abs(Date.parse(basename(folder)) - Date.parse(issued));
  return roots
    .map((root) => join(root, dirname(issuePath(eta, issued))))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder)
        .sort()
        .map((date) => join(folder, date)),
    )
    .filter((folder) => /^\d{4}-\d{2}-\d{2}$/.test(basename(folder)) && hasGuidance(folder))
    .sort((a, b) => distance(a) - distance(b))[0];
}

function identify(file: string, text: EtaText): Pick<LoadedSource, 'eta' | 'issued'> {
  const { id, issued } = readFacts(startExtraction(splitIntoBlocks(text.lines)));
  if (!id) throw new NoEtaError(`${file}: this is no ETA.`);
  return { eta: id, issued };
}

/** Reads a text or PDF. One with no recipe or corrections of its own borrows those of the nearest issue in `roots`. */
export async function loadSource(
  file: string,
  roots: readonly string[] = ['sources', BUNDLED_SOURCES],
): Promise<LoadedSource> {
  const text = await readEta(readBytes(file), { onProgress: pageProgress(file) }).catch((error) => {
    throw naming(file, error);
  });
  const source = { file, text, ...identify(file, text) };
  if (isFiled(file) && hasGuidance(dirname(file))) return { ...source, ...guidanceIn(dirname(file)) };
  const borrowedFrom = nearestIssue(source.eta, source.issued, roots);
  return borrowedFrom ? { ...source, ...guidanceIn(borrowedFrom), borrowedFrom } : source;
}

/** Extracts, checks and validates a source. */
export function extractSource({ file, text, recipe, corrections }: LoadedSource): Issue {
  let issue: Issue;
  try {
    issue = extractIssue(text, recipe, corrections);
  } catch (error) {
    throw naming(file, error);
  }
  const faults = issueFaults(issue);
  if (faults.length === 0) return issue;
  const lineOf = ({ path: [list = '', index = ''] }: (typeof faults)[number]): number | undefined =>
    (issue as unknown as Record<string, Record<string, { source?: { line: number } }>>)[list]?.[index]?.source
      ?.line;
  throw new UsageError(
    `${file} gives records that are not valid. Check these lines, and the recipe's entries for them:\n` +
      listFaults(file, faults, lineOf),
  );
}
