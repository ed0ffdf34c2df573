import { isDeepStrictEqual } from 'node:util';
import { isCollection, isMap, isNode, isPair, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { Document } from 'yaml';

export type YamlPath = (string | number)[];

/** As the file is read: with plain line ends, and no no-break space. */
export const plainYaml = (text: string): string => text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');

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
 * YAML without the entries at `paths`, which are in the order of the text, and without their comments.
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
    const under = new RegExp(`^ {${(lines[first] ?? '').search(/\S/) + 1},}#`);
    for (let line = last + 1; extent && under.test(lines[line] ?? ''); line++) cut.add(line);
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

function appendedText(text: string, list: string, entries: string): string {
  const node = parseDocument(text).get(list, true);
  const indented = (indent: number): string => entries.replace(/^(?=.)/gm, ' '.repeat(indent));
  if (node === undefined) return `${text.replace(/\n?$/, '\n')}\n${list}:\n${indented(2)}`;
  const last = isSeq(node) && !node.flow ? node.items.at(-1) : undefined;
  if (!isNode(node) || !node.range || !isNode(last) || !last.range) return text;
  const indent = node.range[0] - text.lastIndexOf('\n', node.range[0]) - 1;
  // The last entry ends with the lines that are indented under it, which may be comments.
  const lineEnd = text.indexOf('\n', last.range[1] - 1);
  const from = lineEnd < 0 ? text.length : lineEnd;
  const end = from + (new RegExp(`^(?:\\n+ {${indent + 1},}#.*)*`).exec(text.slice(from))?.[0].length ?? 0);
  return `${text.slice(0, end)}\n\n${indented(indent).trimEnd()}${text.slice(end) || '\n'}`;
}

/** YAML with `entries`, the text of a list, at the end of its list of that name. All else stays as it was typed. */
export function withEntries(text: string, list: string, entries: string): string {
  if (entries === '') return text;
  const document = parseDocument(text);
  const added = parseDocument(entries);
  const wanted = { ...document.toJS(), [list]: [...(document.toJS()[list] ?? []), ...added.toJS()] };
  const appended = appendedText(text, list, entries);
  const reread = parseDocument(appended);
  if (reread.errors.length === 0 && isDeepStrictEqual(reread.toJS(), wanted)) return appended;
  // A list in brackets has no lines to add to, so the file is written anew, with its comments.
  const node = document.get(list, true);
  if (isMap(document.contents)) document.contents.flow = false;
  if (isSeq(node) && isSeq(added.contents))
    Object.assign(node, { flow: false, items: [...node.items, ...added.contents.items] });
  else document.set(list, added.contents);
  return document.toString({ lineWidth: 0 });
}
