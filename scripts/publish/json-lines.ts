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
  const lists = Object.entries(needles)
    .map(([key, needle]) => ({ needle, opening: bytes.indexOf(`\n"${key}": [\n`) }))
    .filter(({ opening }) => opening >= 0)
    .sort((a, b) => a.opening - b.opening);
  let [text, from] = ['', 0];
  for (const { needle, opening } of lists) {
    const start = bytes.indexOf('[', opening);
    const end = bytes.indexOf('\n]', start) + '\n]'.length;
    text += bytes.toString('utf8', from, start) + linesWith(bytes.subarray(start, end), needle);
    from = end;
  }
  return JSON.parse(text + bytes.toString('utf8', from));
}
