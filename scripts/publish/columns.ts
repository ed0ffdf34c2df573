import common from '../../schema/json/common.schema.json' with { type: 'json' };
import type { Issue, Source } from '../../schema/types.generated.ts';
import { expressionCell } from '../output/csv.ts';
import type { CsvValue } from '../output/csv.ts';

/** A field of Table Schema, as datapackage.json describes it. */
export interface CsvField {
  name: string;
  type: 'string' | 'number' | 'integer' | 'boolean' | 'date';
  description: string;
  constraints?: { enum: unknown[] };
}

export interface CsvColumn<R> extends CsvField {
  read(record: R, issue: Issue): CsvValue;
}

interface PropertySchema {
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  $ref?: string;
  anyOf?: PropertySchema[];
}

const DEFINITIONS: Record<string, PropertySchema> = common.definitions;

function resolve(property: PropertySchema): PropertySchema {
  const first = property.anyOf?.[0] ?? property;
  return DEFINITIONS[first.$ref?.split('/').at(-1) ?? ''] ?? first;
}

function fieldOf(key: string, property: PropertySchema): CsvField {
  const definition = resolve(property);
  const [type = definition.const === true ? 'boolean' : 'string'] = [definition.type].flat();
  const sentences = new Set([property.description, definition.description]);
  if (type === 'array') sentences.add('Several are joined by a semicolon.');
  const allowed = definition.enum?.filter((value) => value !== null);
  return {
    name: key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
    type: type === 'array' ? 'string' : (type as CsvField['type']),
    description: [...sentences]
      .filter(Boolean)
      .join(' ')
      .replace(/\bnull\b/g, 'empty')
      .replace(/\bNull\b/g, 'Empty'),
    ...(allowed && { constraints: { enum: allowed } }),
  };
}

function readerOf<R>(key: keyof R, { type }: PropertySchema): CsvColumn<R>['read'] {
  if (key === 'expression') return (record) => expressionCell(record[key] as string | null);
  if (type === 'array') return (record) => (record[key] as unknown[] | undefined)?.join(';');
  return (record) => record[key] as CsvValue;
}

/** Columns that copy fields of a record. Their types and descriptions are those of its JSON Schema. */
export function copied<R>(
  schema: { properties: Record<string, object> },
  ...keys: (keyof R & string)[]
): CsvColumn<R>[] {
  return keys.map((key) => {
    const property = schema.properties[key] as PropertySchema;
    return { ...fieldOf(key, property), read: readerOf(key, property) };
  });
}

export function column<R>(
  name: string,
  type: CsvField['type'],
  description: string,
  read: CsvColumn<R>['read'],
): CsvColumn<R> {
  return { name, type, description, read };
}

export const ISSUE_COLUMNS: CsvColumn<unknown>[] = [
  column('eta', 'string', 'The ETA number, as ETA-06/0106.', (_, issue) => issue.assessment.id),
  column('issued', 'date', 'Date of the issue.', (_, issue) => issue.assessment.issued),
];

export const SOURCE_COLUMNS: CsvColumn<{ source: Source }>[] = [
  column('page', 'integer', 'Page of the ETA, if known.', ({ source }) => source.page),
  column(
    'line',
    'integer',
    'Line of the source text on which the record starts.',
    ({ source }) => source.line,
  ),
];

const tableNumbers = new WeakMap<Issue, Map<string, string | null>>();

export const TABLE_COLUMN: CsvColumn<{ table: string }> = column(
  'table',
  'string',
  'The true number of the table, whatever its caption prints; a description where it has none.',
  ({ table }, issue) => {
    if (!tableNumbers.has(issue))
      tableNumbers.set(issue, new Map(issue.tables.map(({ id, number }) => [id, number])));
    return tableNumbers.get(issue)?.get(table) ?? table;
  },
);
