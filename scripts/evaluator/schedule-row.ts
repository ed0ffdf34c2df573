import type { VerifyQuery } from '../../dataset/evaluate/index.ts';
import { nameKey } from '../../schema/names.ts';
import { UsageError } from '../usage-error.ts';
import { readNumber } from './numbers.ts';
import { readTags } from './options.ts';
import type { ScheduleColumn } from './schedule-columns.ts';

/** What the command line gives for every row. */
export type RowDefaults = Omit<VerifyQuery, 'product'> & { product?: string; eta?: string };

const isEmpty = (cell: string): boolean => /^[-–—]?$/.test(cell);

/** `1,250` is 1.25 or 1250, as the file's other numbers tell. */
const MAY_BE_GROUPED = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The mark that the numbers of a schedule show to be its decimal mark; failing that, the usual one for its delimiter. */
export function decimalMarkOf(
  columns: ScheduleColumn[],
  rows: string[][],
  delimiter: string,
): ',' | '.' | undefined {
  const marks = new Set<string>();
  for (const cells of rows) {
    for (const [position, { kind }] of columns.entries()) {
      const cell = cells[position] ?? '';
      if (kind !== 'text' && kind !== 'note' && !MAY_BE_GROUPED.test(cell))
        marks.add(/^\d*([.,])\d/.exec(cell)?.[1] ?? '');
    }
  }
  if (marks.has(',') !== marks.has('.')) return marks.has(',') ? ',' : '.';
  if (marks.has(',')) return undefined;
  return delimiter === ';' ? ',' : '.';
}

function numberIn(cell: string, { heading, unit }: ScheduleColumn, decimalMark: string | undefined): number {
  const plain = (unit && cell.toLowerCase().endsWith(unit.toLowerCase()) ? cell.slice(0, -unit.length) : cell)
    .replace(/^'/, '')
    .trim();
  if (MAY_BE_GROUPED.test(plain) && !(decimalMark && plain.includes(decimalMark))) {
    throw new UsageError(
      `${heading}: "${cell}" may have a thousands separator or a decimal mark. Write it without the one, or with a fourth decimal.`,
    );
  }
  return readNumber(plain, heading);
}

function isYes(cell: string, { heading }: ScheduleColumn): boolean {
  if (['yes', 'y', 'true', '1', 'x', 'wane'].includes(nameKey(cell))) return true;
  if (['no', 'n', 'false', '0'].includes(nameKey(cell))) return false;
  throw new UsageError(`${heading}: expected yes or no, found "${cell}".`);
}

/** The query of one row. Its cells go before the defaults. */
export function rowQuery(
  cells: string[],
  columns: ScheduleColumn[],
  defaults: RowDefaults,
  decimalMark: string | undefined,
): VerifyQuery & RowDefaults {
  if (cells.slice(columns.length).some(Boolean)) {
    throw new UsageError(
      'The row has more cells than the header. Give each column a heading, and put a cell that holds the delimiter in quotation marks.',
    );
  }
  const options: Record<string, string | number> = {};
  const [loads, inputs] = [{ ...defaults.loads }, { ...defaults.inputs }];
  let wane: boolean | undefined;
  for (const [position, column] of columns.entries()) {
    const [cell, { kind, name }] = [cells[position] ?? '', column];
    if (kind === 'note' || isEmpty(cell)) continue;
    if (name === 'wane') wane = isYes(cell, column);
    else if (kind === 'text') options[name] = cell.replace(/^'/, '');
    else ({ load: loads, input: inputs, number: options })[kind][name] = numberIn(cell, column, decimalMark);
  }
  const { force, load, variant: tags, ...own } = options;
  if ((force === undefined) !== (load === undefined))
    throw new UsageError('The columns force and load go together: fill both.');
  if (force !== undefined && force in loads) throw new UsageError(`The load ${force} is given twice.`);
  if (force !== undefined) loads[force] = load as number;
  const listed = tags === undefined ? (defaults.variant ?? []) : readTags(String(tags));
  const variant =
    wane === undefined ? listed : [...listed.filter((tag) => tag !== 'wane'), ...(wane ? ['wane'] : [])];
  // A row's strength class replaces a default density, and the other way round.
  const timber = 'timber' in own || 'density' in own ? { timber: undefined, density: undefined } : {};
  const { product, ...query } = { ...defaults, ...timber, ...own, variant, loads, inputs };
  if (product === undefined) throw new UsageError('The row names no product.');
  return { ...query, product };
}
