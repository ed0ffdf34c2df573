import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { issuePath, parseReference } from '../../dataset/catalogue.ts';
import { align } from '../../dataset/diff/compute/alignment.ts';
import { AGES, isMatched, mapBoth } from '../../dataset/diff/compute/pairing.ts';
import type { Both } from '../../dataset/diff/compute/pairing.ts';
import { diffAligned } from '../../dataset/diff/diff-issues.ts';
import { isFiguresEdition } from '../../extract/edition/figures-edition.ts';
import manifest from '../../package.json' with { type: 'json' };
import type { Diff, DiffInput, Issue } from '../../schema/types.generated.ts';
import { readIssueFile } from '../files/json-file.ts';
import { loadEntries, loadEntry } from '../load-dataset.ts';
import { extractSource, loadSource } from '../load-source.ts';
import type { LoadedSource } from '../load-source.ts';
import { BUNDLED_DATA } from '../locations.ts';
import { UsageError } from '../usage-error.ts';
import { compareTexts } from './compare-texts.ts';

/** An issue, and the text that it was read from unless it was loaded as built data. */
export interface DiffSide {
  issue: Issue;
  input?: DiffInput;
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

const hashOfFile = (file: string): string => createHash('sha256').update(readFileSync(file)).digest('hex');

async function loadFromDataset(name: string, data: string | undefined): Promise<DiffSide> {
  const folder = datasetWith(name, data);
  const [entry] = parseReference(name) ? await loadEntries({ data: folder, eta: name }) : [];
  if (!entry)
    throw new UsageError(
      `${name}: there is no such file. Give an ETA as text or PDF, a built JSON file, or an issue such as ETA-06/0106@2016-12-06.`,
    );
  const issue = await loadEntry(entry, folder);
  return { issue, input: { name, sha256: hashOfFile(join(folder ?? BUNDLED_DATA, 'json', entry.file)) } };
}

/** Loads an ETA file, a filed issue's folder, a built JSON file, or an issue of the dataset by number and date. */
export async function loadSide(name: string, data: string | undefined): Promise<DiffSide> {
  if (!existsSync(name)) return loadFromDataset(name, data);
  if (/\.json$/i.test(name)) return { issue: readIssueFile(name), input: { name, sha256: hashOfFile(name) } };
  const source = await loadSource(fileOf(name));
  return { issue: extractSource(source), source, input: { name, sha256: hashOfFile(source.file) } };
}

function whyNoFullText({ source }: DiffSide): string | null {
  if (!source) return 'built data';
  return isFiguresEdition(source.text) ? 'only a figures edition' : null;
}

export function compareSides(sides: Both<DiffSide>): Diff {
  const alignment = align(mapBoth(sides, ({ issue }) => issue));
  const fullTexts = mapBoth(sides, (side) => (side.source && !whyNoFullText(side) ? side.source.text : null));
  const diff = diffAligned(alignment, compareTexts(alignment, fullTexts));
  const reasons = AGES.filter((age) => !fullTexts[age]).map(
    (age) => `the ${age} side is ${whyNoFullText(sides[age])}`,
  );
  if (reasons.length > 0)
    diff.summary.notes.push(
      `Of the text outside the data only limiting sentences were compared, as ${reasons.join(' and ')}. The rest takes two full texts.`,
    );
  const inputs = mapBoth(sides, ({ input }) => input ?? null);
  if (isMatched(inputs))
    Object.assign(diff.summary, { inputs, tool: `${manifest.name} ${manifest.version}` });
  return diff;
}
