import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type {
  Corrections,
  Finding,
  Recipe,
  SentenceRecipe,
  TableRecipe,
} from '../../schema/types.generated.ts';
import { readText } from '../files/read-file.ts';
import { withNeedlessCorrections } from '../check/needless-corrections.ts';
import { extractSource } from '../load-source.ts';
import type { LoadedSource } from '../load-source.ts';
import { plainYaml, withoutEntries } from './yaml-entries.ts';
import type { YamlPath } from './yaml-entries.ts';

interface CarriedOver {
  /** The source with the recipe and corrections that it keeps. */
  source: LoadedSource;
  /** The YAML to file beside it, by file name. */
  files: Record<string, string>;
  /** Why each entry of the corrections file was left behind. */
  leftBehind: Finding[];
}

/** No command but `add` knows which corrections were not carried over, so it leaves a list. */
export const LEFT_BEHIND_FILE = 'corrections.left-behind';

/** Corrections with no recipe beside them date from format 1. */
export const NO_RECIPE = 'formatVersion: 1\n';
const NO_ANSWER = ['annex', 'contains', 'hash', 'question'];

const UNAPPLIED = /^(?:stale|needless|invalid)-(?:correction|acknowledgement)$/;

const readYaml = (file: string): string => plainYaml(readText(file));

/** The paths to take out of a list: those of its entries, or its own if no entry would be left. */
function within(path: YamlPath, entries: YamlPath[][]): YamlPath[] {
  const goesWhole = (paths: YamlPath[]): boolean => paths[0]?.length === path.length + 1;
  return entries.length > 0 && entries.every(goesWhole) ? [path] : entries.flat();
}

function pathsOf({ corrections = [], acknowledgements = [] }: Corrections, unapplied: Finding[]): YamlPath[] {
  const subjectsOf = (suffix: string): Set<string> =>
    new Set(
      unapplied.filter(({ rule }) => rule.endsWith(suffix)).map(({ id, rule }) => id.slice(rule.length + 1)),
    );
  const [capacities, ids] = [subjectsOf('correction'), subjectsOf('acknowledgement')];
  const ofCorrections = corrections.map(({ capacity }, index) =>
    capacities.has(capacity) ? [['corrections', index]] : [],
  );
  const ofAcknowledgements = acknowledgements.map(({ findings }, index) => {
    const stale = Object.keys(findings).filter((id) => ids.has(id));
    const entry = ['acknowledgements', index];
    return stale.length === Object.keys(findings).length
      ? [entry]
      : stale.map((id) => [...entry, 'findings', id]);
  });
  return [...within(['corrections'], ofCorrections), ...within(['acknowledgements'], ofAcknowledgements)];
}

/** Questions that nobody has answered name places in the other issue, and are asked anew of this one. */
function withoutQuestions(text: string): string {
  const isOpen = (entry: TableRecipe | SentenceRecipe): boolean =>
    entry.question !== undefined &&
    Object.entries(entry).every(([key, value]) =>
      key === 'means' ? !Object.values(value as object).some(Boolean) : NO_ANSWER.includes(key),
    );
  const recipe = parse(text) as Recipe;
  return (['tables', 'sentences'] as const).reduce((rest, list) => {
    const entries = (recipe[list] ?? []).map((entry, index) => (isOpen(entry) ? [[list, index]] : []));
    return withoutEntries(rest, within([list], entries));
  }, text);
}

/** Takes over the recipe in `folder`, and those of its corrections and acknowledgements that match the new text. */
export function carryOver(source: LoadedSource, folder: string | undefined): CarriedOver {
  const carried: CarriedOver = { source, files: { 'recipe.yaml': 'formatVersion: 2\n' }, leftBehind: [] };
  if (!folder) return carried;
  const [recipe, corrections] = [join(folder, 'recipe.yaml'), join(folder, 'corrections.yaml')];
  if (existsSync(recipe)) {
    // That an issue has been replaced says nothing of another issue.
    const replaced = source.recipe?.superseded?.issued ?? source.issued;
    const text = withoutEntries(readYaml(recipe), replaced === source.issued ? [] : [['superseded']]);
    carried.files['recipe.yaml'] = withoutQuestions(text);
  } else carried.files['recipe.yaml'] = NO_RECIPE;
  if (!source.corrections) return carried;
  const leftBehind = withNeedlessCorrections(extractSource(source), source).findings.filter(({ rule }) =>
    UNAPPLIED.test(rule),
  );
  const kept = withoutEntries(readYaml(corrections), pathsOf(source.corrections, leftBehind));
  const list = [`Not carried over from ${corrections}. Delete this list when you have been through it.`, ''];
  if (leftBehind.length > 0)
    carried.files[LEFT_BEHIND_FILE] = [...list, ...leftBehind.map(({ message }) => message), ''].join('\n');
  return {
    source: { ...source, corrections: parse(kept) as Corrections },
    files: { ...carried.files, 'corrections.yaml': kept },
    leftBehind,
  };
}
