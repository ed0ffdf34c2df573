import { entryOf, selectIssues } from '../../dataset/catalogue.ts';
import { EvaluationError, verify } from '../../dataset/evaluate/index.ts';
import type { VerifyResult } from '../../dataset/evaluate/index.ts';
import { settableInputs } from '../../dataset/evaluate/situation.ts';
import { matchProduct } from '../../dataset/find-product.ts';
import type { ProductMatch } from '../../dataset/find-product.ts';
import { LookupError } from '../../dataset/lookup-error.ts';
import { memoised } from '../../schema/memoise.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { UsageError } from '../usage-error.ts';
import { checkColumns, columnReader } from './schedule-columns.ts';
import type { ScheduleColumn } from './schedule-columns.ts';
import { connectionRows, refuseSecondHead } from './schedule-extras.ts';
import { tableOfCsv, tableOfWorkbook } from './schedule-table.ts';
import type { ScheduleRow, Worksheet } from './schedule-table.ts';
import { checkTitleUnits } from './schedule-units.ts';
import { decimalMarkOf, rowQuery } from './schedule-row.ts';
import type { RowDefaults } from './schedule-row.ts';

export type RowOutcome = ScheduleRow &
  (
    | { result: VerifyResult; error?: undefined }
    | { result?: undefined; error: { code: string; message: string } }
  );

export interface Schedule {
  columns: ScheduleColumn[];
  delimiter: string;
  /** On the rows that are no connections. */
  notes: string[];
  decimalMark: ',' | '.' | undefined;
  /** Worked out as they are taken, so that a long schedule never holds the working of all its rows. */
  outcomes: Iterable<RowOutcome>;
}

/** Looks each name up once, however many rows use it. */
function productFinder(
  issues: Issue[],
): (name: string, eta?: string) => { issue: Issue; match: ProductMatch } {
  const index = { formatVersion: 1 as const, issues: issues.map(entryOf) };
  const found = new Map<string, ProductMatch | LookupError>();
  return (name, eta) => {
    const key = `${eta}\n${name}`;
    try {
      if (!found.has(key)) found.set(key, matchProduct(selectIssues(index, eta), name));
    } catch (error) {
      if (!(error instanceof LookupError)) throw error;
      found.set(key, error);
    }
    const match = found.get(key) as ProductMatch | LookupError;
    if (match instanceof LookupError) throw match;
    const issue = issues.find(
      ({ assessment: { id, issued } }) => id === match.eta && issued === match.issued,
    );
    return { issue: issue as Issue, match };
  };
}

/** For each issue, the inputs that only the others take: a column of them means nothing to its rows. */
function foreignInputs(issues: Issue[]): Map<Issue, Set<string>> {
  const namesIn = (some: Issue[]): string[] => settableInputs(some).map(({ name }) => name);
  const all = namesIn(issues);
  return new Map(
    issues.map((issue) => {
      const own = namesIn([issue]);
      return [issue, new Set(all.filter((name) => !own.includes(name)))];
    }),
  );
}

function rowError(error: unknown): { code: string; message: string } {
  if (!(error instanceof EvaluationError || error instanceof LookupError || error instanceof UsageError))
    throw error;
  const message = error.message.replace(/:\n\s*/, ': ').replace(/\n\s*/g, '; ');
  return { code: error instanceof UsageError ? 'invalid-input' : error.code, message };
}

/** Reads a schedule and checks each of its rows. A bad row gets its error, and the others go on. */
export function checkSchedule(
  file: string,
  content: string | Worksheet[],
  issues: Issue[],
  defaults: RowDefaults,
): Schedule {
  const columnOf = memoised(columnReader(issues));
  const isHeading = (cell: string): boolean => cell !== '' && columnOf(cell).kind !== 'note';
  const { header, delimiter, ...table } =
    typeof content === 'string'
      ? tableOfCsv(file, content, isHeading)
      : tableOfWorkbook(file, content, isHeading);
  const columns = header.slice(0, header.findLastIndex(Boolean) + 1).map(columnOf);
  checkColumns(file, columns);
  refuseSecondHead(file, table, columns, columnOf);
  for (const title of table.titles) checkTitleUnits(file, title, columns);
  if (defaults.product === undefined && !columns.some(({ name }) => name === 'product')) {
    throw new UsageError(
      `${file}: there is no column "product". Add one, or name the product in the command.`,
    );
  }
  const { connections: rows, notes } = connectionRows(
    file,
    table.rows,
    columns,
    defaults.product !== undefined,
  );
  if (rows.length === 0) throw new UsageError(`${file}: there is no row under the header.`);
  const cells = rows.map((row) => row.cells);
  const decimalMark = delimiter === null ? undefined : decimalMarkOf(columns, cells, delimiter);
  const find = productFinder(issues);
  const foreign = foreignInputs(issues);

  function check(row: ScheduleRow): RowOutcome {
    try {
      const query = rowQuery(row.cells, columns, defaults, decimalMark);
      const { issue, match } = find(query.product, query.eta);
      const inputs = Object.entries(query.inputs ?? {}).filter(([name]) => !foreign.get(issue)?.has(name));
      const result = verify(issue, { ...query, ...match, inputs: Object.fromEntries(inputs) });
      return { ...row, result };
    } catch (error) {
      return { ...row, error: rowError(error) };
    }
  }

  function* outcomes(): Generator<RowOutcome> {
    for (const row of rows) yield check(row);
  }
  return { columns, delimiter: delimiter ?? ',', notes, decimalMark, outcomes: outcomes() };
}
