import type { Issue } from '../../schema/types.generated.ts';

const isRecordList = (value: unknown): value is object[] =>
  Array.isArray(value) && typeof value[0] === 'object';

function layOut(value: unknown, levels: number): string {
  if (levels === 0 || typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) {
    if (!isRecordList(value)) return JSON.stringify(value);
    return `[\n${value.map((record) => layOut(record, levels - 1)).join(',\n')}\n]`;
  }
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{\n${members.map(([key, member]) => `"${key}": ${layOut(member, levels - 1)}`).join(',\n')}\n}`;
}

/**
 * JSON that is opened up to `levels` deep, and has what lies deeper on one line. With a record a line,
 * a changed value is one line of a diff, and one product's records can be had without parsing the others.
 */
export const toJsonLines = (value: object, levels: number): string => `${layOut(value, levels)}\n`;

const NEWLINE = '\n'.charCodeAt(0);

/** The lines of a list that hold `needle`, as one JSON list. */
function linesWith(list: Buffer, needle: string): string {
  const lines = [];
  for (let at = list.indexOf(needle); at >= 0;) {
    const end = list.indexOf(NEWLINE, at);
    lines.push(list.toString('utf8', list.lastIndexOf(NEWLINE, at) + 1, end).replace(/,\r?$/, ''));
    at = list.indexOf(needle, end);
  }
  return `[${lines.join(',')}]`;
}

/** Parses an issue that `toJsonLines` wrote, keeping of each list in `needles` the records with that text. */
export function parseMatchingLines(bytes: Buffer, needles: Partial<Record<keyof Issue, string>>): Issue {
  let [text, from] = ['', 0];
  // No record holds a line break, so these marks are found only where a list of records opens and closes.
  for (let start = bytes.indexOf('[\n'); start >= 0; start = bytes.indexOf('[\n', from)) {
    const end = bytes.indexOf('\n]', start) + '\n]'.length;
    const before = bytes.toString('utf8', from, start);
    const key = before.slice(before.lastIndexOf('\n"') + '\n"'.length, -'": '.length);
    const needle = needles[key as keyof Issue];
    const list = bytes.subarray(start, end);
    text += before + (needle === undefined ? list.toString() : linesWith(list, needle));
    from = end;
  }
  return JSON.parse(text + bytes.toString('utf8', from));
}
