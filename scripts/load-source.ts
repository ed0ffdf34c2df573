import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { issuePath } from '../dataset/catalogue.ts';
import { extractIssue } from '../extract/extract-issue.ts';
import { givenIdentity, withIdentity } from '../extract/facts/assessment/given-identity.ts';
import type { NumberAndDate } from '../extract/facts/assessment/given-identity.ts';
import { NotAnEtaError, readCover } from '../extract/facts/cover.ts';
import type { EtaText } from '../extract/read/lines.ts';
import { readEta } from '../extract/read/read-bytes.ts';
import type { LoadedCorrections } from '../extract/check/carried-corrections.ts';
import { migrateRecipe, wordingOf } from '../extract/recipe/migrate.ts';
import type { Issue, Recipe } from '../schema/types.generated.ts';
import { issueFaults } from '../schema/validate/issue.ts';
import type { Fault } from '../schema/validate/shape.ts';
import { listFaults } from './files/faults.ts';
import { naming, readBytes } from './files/read-file.ts';
import { readYamlFile } from './files/yaml-file.ts';
import { BUNDLED_SOURCES } from './locations.ts';
import { pageProgress } from './output/progress.ts';
import { warn } from './output/terminal.ts';
import { filedPdfHash, sha256Of } from './pdf-hash.ts';
import { UsageError } from './usage-error.ts';

export interface LoadedSource {
  file: string;
  text: EtaText;
  /** Number and date, from the cover. */
  eta: string;
  issued: string;
  /** What the pages of a PDF may have lost. They have been printed to stderr. */
  warnings: string[];
  /** Of the PDF that the text was read from. */
  pdfSha256?: string;
  recipe?: Recipe;
  corrections?: LoadedCorrections;
  /** The folder of the issue that lent recipe and corrections, where the file has none of its own. */
  borrowedFrom?: string;
}

type IssueName = Pick<LoadedSource, 'eta' | 'issued'>;

/** The file was read, and has no ETA's cover. */
export class NoEtaError extends UsageError {}

/** A filed source is named text.txt, and has its recipe and corrections beside it. */
export const isFiled = (file: string): boolean => /^text\.(txt|pdf)$/i.test(basename(file));

const GUIDANCE_FILES = ['recipe.yaml', 'corrections.yaml'];
export const hasGuidance = (folder: string): boolean =>
  GUIDANCE_FILES.some((name) => existsSync(join(folder, name)));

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

/** The recipe of the nearest bundled issue of this ETA, and what those of the other ETAs know of wording. */
function bundledRecipes({ eta, issued }: IssueName): Recipe[] {
  return readdirSync(BUNDLED_SOURCES).flatMap((name) => {
    const other = name.replace(/-(?=\d+$)/, '/');
    const file = join(nearestIssue(other, issued, [BUNDLED_SOURCES]) ?? BUNDLED_SOURCES, 'recipe.yaml');
    if (!existsSync(file)) return [];
    const recipe = readYamlFile(file, 'recipe');
    return other === eta ? recipe : wordingOf(recipe);
  });
}

/** The recipe and corrections in a folder, for one issue. Corrections with no recipe date from format 1. */
export function guidanceIn(folder: string, issue: IssueName): Pick<LoadedSource, 'recipe' | 'corrections'> {
  const [recipeFile, corrections] = GUIDANCE_FILES.map((name) => join(folder, name)) as [string, string];
  const recipe: Recipe = existsSync(recipeFile) ? readYamlFile(recipeFile, 'recipe') : { formatVersion: 1 };
  return {
    recipe: recipe.formatVersion === 1 ? migrateRecipe(recipe, bundledRecipes(issue)) : recipe,
    corrections: existsSync(corrections) ? readYamlFile(corrections, 'corrections') : undefined,
  };
}

function identify(file: string, text: EtaText): IssueName {
  try {
    const { id, issued } = readCover(text);
    return { eta: id, issued };
  } catch (error) {
    throw error instanceof NotAnEtaError ? new NoEtaError(`${file}: ${error.message}`) : error;
  }
}

/** A legible cover of another ETA means a wrong file or a slip, and would bring in the wrong recipe. */
function identifiedAs(file: string, text: EtaText, given: NumberAndDate): EtaText {
  try {
    const { id, issued } = readCover(text);
    if (id === given.id && issued === given.issued) return text;
    if (id !== given.id && !givenIdentity(text)) {
      throw new UsageError(
        `${file}: its cover reads ${id}, not ${given.id}. Check the file, or leave out --as.`,
      );
    }
    warn(`${file}: it reads as ${id}@${issued}, and is taken as ${given.id}@${given.issued}.`);
  } catch (error) {
    if (!(error instanceof NotAnEtaError)) throw error;
  }
  return withIdentity(text, given);
}

/** The text filed in a folder. With none, nothing shows that a table is unchanged. */
async function filedLines(folder: string): Promise<readonly string[]> {
  const file = ['text.txt', 'text.pdf'].map((name) => join(folder, name)).find((path) => existsSync(path));
  return file ? (await readEta(readBytes(file))).lines : [];
}

/** Reads a text or PDF. One with no recipe or corrections of its own borrows those of the nearest issue in `roots`. */
export async function loadSource(
  file: string,
  roots: readonly string[] = ['sources', BUNDLED_SOURCES],
  identity?: NumberAndDate,
): Promise<LoadedSource> {
  const warnings: string[] = [];
  const options = { onProgress: pageProgress(file), onWarning: (message: string) => warnings.push(message) };
  const bytes = readBytes(file);
  const printed = await readEta(bytes, options).catch((error) => {
    throw naming(file, error);
  });
  for (const warning of warnings) warn(`${file}: ${warning}`);
  const text = identity ? identifiedAs(file, printed, identity) : printed;
  const pdfSha256 = text.places ? sha256Of(bytes) : isFiled(file) ? filedPdfHash(dirname(file)) : undefined;
  const source = { file, text, warnings, pdfSha256, ...identify(file, text) };
  if (isFiled(file) && hasGuidance(dirname(file))) return { ...source, ...guidanceIn(dirname(file), source) };
  const borrowedFrom = nearestIssue(source.eta, source.issued, roots);
  if (!borrowedFrom) return source;
  const { recipe, corrections } = guidanceIn(borrowedFrom, source);
  const carried = { from: corrections ? await filedLines(borrowedFrom) : [], to: text.lines };
  return { ...source, recipe, corrections: corrections && { ...corrections, carried }, borrowedFrom };
}

/** The source line of the record that a fault lies in. */
function lineOf(issue: Issue, { path: [list, index] }: Fault): number | undefined {
  const records = issue[list as keyof Issue];
  const record = Array.isArray(records) ? records[index as number] : undefined;
  return record && 'source' in record ? record.source.line : undefined;
}

/** Extracts, checks and validates a source. */
export function extractSource({ file, text, recipe, corrections, pdfSha256 }: LoadedSource): Issue {
  const issue = extractIssue(text, recipe, corrections);
  if (pdfSha256) issue.assessment.pdfSha256 = pdfSha256;
  const faults = issueFaults(issue);
  if (faults.length === 0) return issue;
  throw new UsageError(
    `${file} gives records that are not valid. Check these lines, and the recipe's entries for them:\n` +
      listFaults(file, faults, (fault) => lineOf(issue, fault)),
  );
}
