import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { issuePath, parseReference } from '../../dataset/catalogue.ts';
import { align } from '../../dataset/diff/compute/alignment.ts';
import { isMatched, mapBoth } from '../../dataset/diff/compute/pairing.ts';
import type { Both } from '../../dataset/diff/compute/pairing.ts';
import { diffAligned } from '../../dataset/diff/diff-issues.ts';
import { isFiguresEdition } from '../../extract/edition/figures-edition.ts';
import type { Diff, Issue } from '../../schema/types.generated.ts';
import { readIssueFile } from '../files/json-file.ts';
import { loadIssues } from '../load-dataset.ts';
import { extractSource, loadSource } from '../load-source.ts';
import type { LoadedSource } from '../load-source.ts';
import { BUNDLED_DATA } from '../locations.ts';
import { UsageError } from '../usage-error.ts';
import { changedParagraphs } from './changed-paragraphs.ts';
import { paragraphsOf } from './paragraphs.ts';

/** An issue, and the text that it was read from unless it was loaded as built data. */
interface Side {
  issue: Issue;
  source?: LoadedSource;
}

function fileOf(path: string): string {
  if (!statSync(path).isDirectory()) return path;
  if (existsSync(join(path, 'text.txt'))) return join(path, 'text.txt');
  throw new UsageError(`${path}: this folder has no text.txt. Give an ETA file, or one issue's JSON file.`);
}

/** A dated issue is the same wherever it was built, so one that `add` has published is found without --data. */
function datasetWith(reference: string, data: string | undefined): string | undefined {
  const { eta = '', issued } = parseReference(reference) ?? {};
  const holds = (folder: string): boolean =>
    issued !== undefined && existsSync(join(folder, 'json', `${issuePath(eta, issued)}.json`));
  const folder = [data, BUNDLED_DATA, 'timber-eta-data'].find((place) => place && holds(place)) ?? data;
  return folder === BUNDLED_DATA ? undefined : folder;
}

/** Loads an ETA file, a filed issue's folder, a built JSON file, or an issue of the dataset by number and date. */
export async function loadSide(name: string, data: string | undefined): Promise<Side> {
  if (!existsSync(name)) {
    const [issue] = parseReference(name)
      ? await loadIssues({ data: datasetWith(name, data), eta: name })
      : [];
    if (issue) return { issue };
    throw new UsageError(
      `${name}: there is no such file. Give an ETA as text or PDF, a built JSON file, or an issue such as ETA-06/0106@2016-12-06.`,
    );
  }
  if (/\.json$/i.test(name)) return { issue: readIssueFile(name) };
  const source = await loadSource(fileOf(name));
  return { issue: extractSource(source), source };
}

function whyNoParagraphs({ source }: Side): string | null {
  if (!source) return 'built data';
  return isFiguresEdition(source.text) ? 'only a figures edition' : null;
}

export function compareSides(sides: Both<Side>): Diff {
  const alignment = align(mapBoth(sides, ({ issue }) => issue));
  const paragraphs = mapBoth(sides, (side) =>
    side.source && !whyNoParagraphs(side) ? paragraphsOf(side.source.text, side.issue) : null,
  );
  if (isMatched(paragraphs)) return diffAligned(alignment, changedParagraphs(alignment, paragraphs));
  const diff = diffAligned(alignment);
  const reasons = (['old', 'new'] as const)
    .filter((age) => !paragraphs[age])
    .map((age) => `the ${age} side is ${whyNoParagraphs(sides[age])}`);
  diff.summary.notes.push(
    `The text outside the data was not compared, as ${reasons.join(' and ')}. That takes two full texts.`,
  );
  return diff;
}
