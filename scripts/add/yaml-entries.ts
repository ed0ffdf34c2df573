import { isDeepStrictEqual } from 'node:util';
import { isCollection, isNode, isPair, isScalar, LineCounter, parseDocument } from 'yaml';
import type { Document } from 'yaml';

export type YamlPath = (string | number)[];

/** Where the list item, or the key and its value, stands in the text. */
function extentOf(document: Document, path: YamlPath): [number, number] | null {
  const parent = document.getIn(path.slice(0, -1), true);
  const item = (isCollection(parent) ? parent.items : []).find((entry, index) =>
    isPair(entry) ? isScalar(entry.key) && entry.key.value === path.at(-1) : index === path.at(-1),
  );
  const [first, last] = isPair(item) ? [item.key, item.value] : [item, item];
  return isNode(first) && isNode(last) && first.range && last.range
    ? [first.range[0], last.range[1] - 1]
    : null;
}

/**
 * YAML without the entries at `paths`, which are in the order of the text, and without the comments above them.
 * Whole lines are cut, so all else stays as it was typed.
 */
export function withoutEntries(text: string, paths: YamlPath[]): string {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter });
  const lines = text.split('\n');
  const cut = new Set<number>();
  for (const extent of paths.map((path) => extentOf(document, path))) {
    const [first = 0, last = -1] = extent?.map((offset) => lineCounter.linePos(offset).line - 1) ?? [];
    for (let line = first; line <= last; line++) cut.add(line);
    for (let line = first - 1; /^\s*#/.test(lines[line] ?? ''); line--) cut.add(line);
  }
  for (const path of paths.toReversed()) document.deleteIn(path);
  const spliced = lines.filter((_, line) => !cut.has(line)).join('\n');
  // An entry that shares a line with another cannot be cut so, and the file is then written anew.
  const reread = parseDocument(spliced);
  return reread.errors.length === 0 && isDeepStrictEqual(reread.toJS(), document.toJS())
    ? spliced
    : String(document);
}
