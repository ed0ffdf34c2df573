import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entryOf, issuePath, referenceOf } from '../../dataset/catalogue.ts';
import type { NumberAndDate } from '../../extract/facts/assessment/given-identity.ts';
import type { Finding, Issue } from '../../schema/types.generated.ts';
import { readText } from '../files/read-file.ts';
import { loadEntry, loadIndex } from '../load-dataset.ts';
import { extractSource, guidanceIn, hasGuidance, isFiled, loadSource } from '../load-source.ts';
import type { LoadedSource } from '../load-source.ts';
import { BUNDLED_SOURCES } from '../locations.ts';
import { publishIssues } from '../publish/build-dataset.ts';
import { sentenceTexts } from '../sentence-texts.ts';
import { shortfallNotice } from '../shortfall.ts';
import { UsageError } from '../usage-error.ts';
import { carryOver, NO_RECIPE } from './carry-over.ts';
import { draftRecipe } from './draft/draft-recipe.ts';
import { editionOf } from './edition-files.ts';
import { filedIssues } from './filed-issues.ts';
import type { FiledIssue } from './filed-issues.ts';
import { writeFolder } from './write-folder.ts';

interface Destination {
  sources: string;
  out: string;
  replace: boolean;
}

export interface Added {
  source: LoadedSource;
  issue: Issue;
  folder: string;
  /** The folder whose recipe and corrections were taken over. */
  carriedFrom: string | null;
  leftBehind: Finding[];
  isFullText: boolean;
  /** What became of changes that a person had made to the text. */
  notes: string[];
  /** The text's sentences, by hash. */
  sentences: Map<string, string>;
  previous: Issue | null;
  shortfall: string | null;
}

const referenceTo = ({ assessment }: Issue): string => referenceOf({ ...assessment, eta: assessment.id });

/**
 * What the new issue is published with, by reference: the filed sources, the bundled issues of its ETA, and
 * whatever else the dataset holds already, since adding must take nothing away.
 */
async function knownIssues(eta: string, { sources, out }: Destination): Promise<Map<string, Issue>> {
  const bundled = filedIssues(BUNDLED_SOURCES).filter((filed) => filed.eta === eta);
  const published = existsSync(join(out, 'json', 'index.json')) ? (await loadIndex(out)).issues : [];
  const known = new Map<string, Issue>();
  const extract = async (filed: FiledIssue): Promise<void> => {
    if (known.has(referenceOf(filed))) return;
    const issue = extractSource(await loadSource(filed.file, [sources, BUNDLED_SOURCES]));
    known.set(referenceTo(issue), issue);
  };
  for (const filed of filedIssues(sources)) await extract(filed);
  for (const entry of published) {
    if (!known.has(referenceOf(entry))) known.set(referenceOf(entry), await loadEntry(entry, out));
  }
  for (const filed of bundled) await extract(filed);
  return known;
}

/** With no earlier issue, another copy of the same one is the best thing to compare with. */
function issueBefore({ eta, issued }: LoadedSource, issues: Issue[]): Issue | null {
  const ofEta = issues
    .filter(({ assessment }) => assessment.id === eta)
    .sort((a, b) => a.assessment.issued.localeCompare(b.assessment.issued));
  const earlier = ofEta.findLast(({ assessment }) => assessment.issued < issued);
  return earlier ?? ofEta.find(({ assessment }) => assessment.issued === issued) ?? null;
}

function recipeIn(folder: string): string {
  const file = join(folder, 'recipe.yaml');
  return existsSync(file) ? readText(file) : NO_RECIPE;
}

/** Files an ETA and publishes it. Nothing is written until all of it has been read and found valid. */
export async function addIssue(
  file: string,
  destination: Destination,
  identity?: NumberAndDate,
): Promise<Added> {
  const loaded = await loadSource(file, [destination.sources, BUNDLED_SOURCES], identity);
  const folder = join(destination.sources, issuePath(loaded.eta, loaded.issued));
  const present = existsSync(folder) ? readdirSync(folder) : [];
  if (present.length > 0 && !destination.replace) {
    throw new UsageError(
      `${referenceOf(loaded)} is already filed in ${folder}, and nothing was changed. ` +
        `Compare the two with "timber-eta diff ${folder} ${file}", or file this text instead with --replace.`,
    );
  }

  // Work on a filed issue's recipe and corrections is never overwritten: its text is replaced, and its recipe only gains questions.
  const own = hasGuidance(folder) ? guidanceIn(folder, loaded) : null;
  const beside = isFiled(file) && hasGuidance(dirname(file)) ? dirname(file) : undefined;
  const lender = own ? undefined : (loaded.borrowedFrom ?? beside);
  const { source, files, leftBehind } = carryOver({ ...loaded, ...own }, lender);
  const { issue, isFullText, notes, files: texts } = editionOf(source, folder);

  const sentences = sentenceTexts(source.text.lines);
  const recipe = own ? recipeIn(folder) : (files['recipe.yaml'] as string);
  const drafted = draftRecipe(recipe, issue, sentences);
  const written = { ...(!own && files), ...texts, ...(drafted !== recipe && { 'recipe.yaml': drafted }) };

  const known = await knownIssues(source.eta, destination);
  const previous = issueBefore(source, [...known.values()]);
  known.set(referenceOf(source), issue);
  writeFolder(folder, written, () => publishIssues([...known.values()], destination.out));
  const shortfall = shortfallNotice([...known.values()].map(entryOf), entryOf(issue));
  const carriedFrom = lender ?? null;
  return {
    source,
    issue,
    folder,
    carriedFrom,
    leftBehind,
    isFullText,
    notes,
    sentences,
    previous,
    shortfall,
  };
}
