import type { Issue } from '../../schema/types.generated.ts';
import { toCsv } from '../output/csv.ts';
import { ISSUE_COLUMNS } from './columns.ts';
import type { CsvColumn, CsvField } from './columns.ts';

/** One published CSV file. */
export interface CsvSheet {
  name: string;
  description: string;
  fields: CsvField[];
  /** The columns that tell its rows apart, where some do. */
  primaryKey?: string[];
  write(issues: readonly Issue[]): string;
}

interface SheetDefinition<R> {
  name: string;
  description: string;
  /** The columns that tell rows apart within one issue. */
  key?: string[];
  records(issue: Issue): readonly R[];
  columns: CsvColumn<NoInfer<R>>[];
}

export function sheet<R>({ name, description, key, records, columns }: SheetDefinition<R>): CsvSheet {
  const all: CsvColumn<R>[] = [...ISSUE_COLUMNS, ...columns];
  const rowsOf = (issue: Issue): ReturnType<CsvColumn<R>['read']>[][] =>
    records(issue).map((record) => all.map((column) => column.read(record, issue)));
  return {
    name,
    description,
    fields: all.map(({ name, type, description, constraints }) => ({ name, type, description, constraints })),
    primaryKey: key && [...ISSUE_COLUMNS.map((column) => column.name), ...key],
    write: (issues) =>
      toCsv(
        all.map((column) => column.name),
        issues.flatMap(rowsOf),
      ),
  };
}
