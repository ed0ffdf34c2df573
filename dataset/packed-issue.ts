import type { Issue } from '../schema/types.generated.ts';

// The package holds each issue as JSON, and twice more as modules: whole, and by product. Records repeat their
// field names and most of their values, so the modules store a list of records by column, in a third of the space.

type Fields = Record<string, unknown>;

/** One field of all records: its distinct values, and which of them each record has. -1 is none. */
interface PackedColumn {
  values: PackedList;
  picks: number[];
}

/** A list as it is, or, if it holds only records, by column. */
type PackedList = unknown[] | { length: number; columns: Record<string, PackedColumn> };

const FEWEST_TO_PACK = 4;

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function packColumn(records: Fields[], field: string): PackedColumn {
  const places = new Map<string, number>();
  const picks = records.map(({ [field]: value }) => {
    if (value === undefined) return -1;
    const json = JSON.stringify(value);
    if (!places.has(json)) places.set(json, places.size);
    return places.get(json) as number;
  });
  return { values: packList([...places.keys()].map((json) => JSON.parse(json))), picks };
}

/** No two records share an object, as none do in parsed JSON. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isRecord(value)) return value;
  const copy = { ...value };
  for (const field in copy) copy[field] = copyOf(copy[field]);
  return copy;
}

function packList(list: unknown[]): PackedList {
  if (list.length < FEWEST_TO_PACK || !list.every(isRecord)) return list;
  const fields = [...new Set(list.flatMap(Object.keys))];
  const columns = Object.fromEntries(fields.map((field) => [field, packColumn(list, field)]));
  return { length: list.length, columns };
}

function unpackList(list: PackedList): unknown[] {
  if (Array.isArray(list)) return list;
  const records = Array.from({ length: list.length }, (): Fields => ({}));
  for (const [field, column] of Object.entries(list.columns)) {
    const values = unpackList(column.values);
    column.picks.forEach((pick, place) => {
      if (pick >= 0) (records[place] as Fields)[field] = copyOf(values[pick]);
    });
  }
  return records;
}

const WHOLE_FIELDS = ['formatVersion', 'assessment'];

function withLists(issue: object, convert: (list: never) => unknown): Fields {
  return Object.fromEntries(
    Object.entries(issue).map(([name, value]) => [
      name,
      WHOLE_FIELDS.includes(name) ? value : convert(value as never),
    ]),
  );
}

/** Takes an issue, or some of its fields. */
export const packIssue = (issue: Partial<Issue>): Fields => withLists(issue, packList);

export const unpackIssue = (packed: Fields): Partial<Issue> => withLists(packed, unpackList);
