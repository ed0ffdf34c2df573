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
 * a changed value is one line of a diff.
 */
export const toJsonLines = (value: object, levels: number): string => `${layOut(value, levels)}\n`;
