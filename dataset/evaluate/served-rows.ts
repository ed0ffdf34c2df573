import { memoised } from '../../schema/memoise.ts';
import type { Capacity, Condition, Duration, DurationFactor } from '../../schema/types.generated.ts';
import { hasWane } from '../../schema/variants.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import type { Rating } from './ratings.ts';
import type { Situation } from './situation.ts';

/** A served row, with the factor that takes it to the duration asked for. */
export interface ServedRow {
  row: Capacity & { expression: string };
  factor: DurationFactor | undefined;
}

/** Values that stand in no numbered table go by a description, as `Micro 96 formulas`. */
export const tableName = memoised((id) => (/^[A-Z]?\.?\d[\w.-]*$/.test(id) ? `table ${id}` : id));

export const tableAndLine = ({ table, source }: Pick<Capacity, 'table' | 'source'>): string =>
  `${tableName(table)}, line ${source.line}`;

export const needsDuration = (): EvaluationError =>
  new EvaluationError('ambiguous', 'Choose a load duration: P, L, M, S, I.', 'duration', [
    'P',
    'L',
    'M',
    'S',
    'I',
  ]);

function withheld(what: string, record: Capacity | DurationFactor): EvaluationError {
  const reason = record.reason ? ` ${record.reason}` : '';
  return new EvaluationError(
    'withheld',
    `${what} is withheld as ${record.status} (${tableAndLine(record)}).${reason}`,
  );
}

function factorFor(index: ProductIndex, row: Capacity, to: Duration): DurationFactor | undefined {
  const fitting = index.durationFactors
    .get(row.table)
    ?.filter(
      (factor) =>
        factor.to === to &&
        factor.from === row.duration &&
        factor.forces.includes(row.force) &&
        (factor.fastener ?? row.fastener) === row.fastener &&
        factor.variant.every((tag) => row.variant.includes(tag)),
    );
  return fitting?.sort((a, b) => b.variant.length - a.variant.length)[0];
}

function served(row: Capacity, factor?: DurationFactor): ServedRow {
  if (row.expression === null) throw withheld(`The capacity of ${row.product} for ${row.force}`, row);
  if (factor?.factor === null)
    throw withheld(`The factor from load duration ${factor.from} to ${factor.to}`, factor);
  return { row: row as ServedRow['row'], factor };
}

function forDuration(index: ProductIndex, rows: Capacity[], duration: Duration | null): ServedRow {
  const printed = rows.find((row) => row.duration === duration) ?? rows.find((row) => row.duration === null);
  if (printed) return served(printed);
  if (duration === null) throw needsDuration();
  for (const row of rows) {
    const factor = factorFor(index, row, duration);
    if (factor) return served(row, factor);
  }
  const { product, force, table } = rows[0] as Capacity;
  const choices = rows.map((row) => String(row.duration));
  const message = `${product} has no capacity for ${force} at load duration ${duration}: table ${table} gives ${choices.join(', ')}.`;
  throw new EvaluationError('not-declared', message, 'duration', choices);
}

/** Whether wane needs a row of its own. Throws where the ETA does not allow wane, or does not say. */
function waneLowers(index: ProductIndex, rating: Rating, conditions: Condition[]): boolean {
  const inTable = [...index.rows.values()].flat().filter((row) => row.table === rating.table && hasWane(row));
  const says = (code: Condition['code']): Condition | undefined =>
    conditions.find((rule) => rule.code === code);
  const forbidden = says('wane-not-allowed');
  if (forbidden && !rating.rows.some(hasWane)) {
    throw new EvaluationError(
      'not-covered',
      `Wane is not allowed here (line ${forbidden.source.line}).`,
      'variant',
    );
  }
  if (inTable.length === 0 && !says('wane-allowed')) {
    throw new EvaluationError(
      'not-covered',
      `Table ${rating.table} is not stated to hold with wane.`,
      'variant',
    );
  }
  // Where only another pattern shows a value for wane, the text may have lost this one's.
  return inTable.some(({ force }) => force === rating.force);
}

/** The rows of a printed rating that apply, for one failure mode. The lowest of them governs. */
export function servedRowsOf(
  index: ProductIndex,
  rating: Rating,
  mode: string | null,
  { duration, wane }: Situation,
  conditions: Condition[],
): ServedRow[] {
  const ofMode = mode === null ? rating.rows : rating.rows.filter(({ variant }) => variant.includes(mode));
  const withWane = wane && waneLowers(index, rating, conditions);
  const rows = ofMode.filter((row) => hasWane(row) === withWane);
  if (rows.length === 0) {
    const what = `${withWane ? 'with' : 'without'} wane${mode ? `, for ${mode} failure` : ''}`;
    throw new EvaluationError(
      'not-declared',
      `Table ${rating.table} gives no value for ${rating.force} ${what}.`,
      'variant',
    );
  }
  const servedRow = forDuration(index, rows, duration);
  if (!withWane || servedRow.row.value !== null) return [servedRow];
  // A formula for wane is a further check, and need not lie below the plain value for all inputs.
  const plain = ofMode.filter((row) => !hasWane(row));
  return plain.length > 0 ? [servedRow, forDuration(index, plain, duration)] : [servedRow];
}
