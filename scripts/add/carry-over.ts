import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isMap, isScalar, isSeq, parseDocument } from 'yaml';
import type { Document } from 'yaml';
import type { Corrections, Finding } from '../../schema/types.generated.ts';
import { readText } from '../files/read-file.ts';
import { extractSource } from '../load-source.ts';
import type { LoadedSource } from '../load-source.ts';

export interface CarriedOver {
  /** The source with the recipe and corrections that it keeps. */
  source: LoadedSource;
  /** The YAML to file beside it, by file name. */
  files: Record<string, string>;
  /** Why each entry of the corrections file was left behind. */
  leftBehind: Finding[];
}

const UNAPPLIED = /^(?:stale|needless|invalid)-(?:correction|acknowledgement)$/;

/** Editing the parsed document, and not its data, keeps the comments and the layout. */
function edited(file: string, edit: (document: Document) => boolean): string {
  const text = readText(file).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
  const document = parseDocument(text);
  return edit(document) ? document.toString({ lineWidth: 110, flowCollectionPadding: false }) : text;
}

/** That an issue has been replaced says nothing of another issue. */
function dropSuperseded(document: Document, issued: string): boolean {
  const date = document.getIn(['superseded', 'issued']);
  return date !== undefined && date !== issued && document.delete('superseded');
}

function keepItems(document: Document, list: string, keep: (item: unknown) => boolean): void {
  const items = document.get(list);
  if (!isSeq(items)) return;
  const [first] = items.items;
  items.items = items.items.filter(keep);
  // A comment above the first entry is parsed as the list's.
  if (items.items[0] !== first) items.commentBefore = null;
  if (items.items.length === 0) document.delete(list);
}

function dropEntries(document: Document, unapplied: Finding[]): boolean {
  const subjectsOf = (suffix: string): Set<unknown> =>
    new Set(
      unapplied.filter(({ rule }) => rule.endsWith(suffix)).map(({ id, rule }) => id.slice(rule.length + 1)),
    );
  const [capacities, findings] = [subjectsOf('correction'), subjectsOf('acknowledgement')];
  keepItems(document, 'corrections', (entry) => !isMap(entry) || !capacities.has(entry.get('capacity')));
  keepItems(document, 'acknowledgements', (entry) => {
    const named = isMap(entry) && entry.get('findings');
    if (!isMap(named)) return true;
    named.items = named.items.filter(({ key }) => !findings.has(isScalar(key) ? key.value : key));
    return named.items.length > 0;
  });
  return unapplied.length > 0;
}

/** Takes over the recipe in `folder`, and those of its corrections and acknowledgements that match the new text. */
export function carryOver(source: LoadedSource, folder: string | undefined): CarriedOver {
  const carried: CarriedOver = { source, files: { 'recipe.yaml': 'formatVersion: 1\n' }, leftBehind: [] };
  if (!folder) return carried;
  const [recipe, corrections] = [join(folder, 'recipe.yaml'), join(folder, 'corrections.yaml')];
  if (existsSync(recipe)) {
    carried.files['recipe.yaml'] = edited(recipe, (document) => dropSuperseded(document, source.issued));
  }
  if (!source.corrections) return carried;
  const leftBehind = extractSource(source).findings.filter(({ rule }) => UNAPPLIED.test(rule));
  const kept = edited(corrections, (document) => dropEntries(document, leftBehind));
  return {
    source: { ...source, corrections: parseDocument(kept).toJS() as Corrections },
    files: { ...carried.files, 'corrections.yaml': kept },
    leftBehind,
  };
}
