import { selectIssues } from '../../dataset/catalogue.ts';
import { directionText } from '../../dataset/evaluate/directions.ts';
import { tableName } from '../../dataset/evaluate/served-rows.ts';
import { loadEntry, loadIndex } from '../load-dataset.ts';
import { toCsv } from '../output/csv.ts';
import type { CsvValue } from '../output/csv.ts';
import { writeOut } from '../output/stdout.ts';
import { count, printable, warn } from '../output/terminal.ts';
import type { QueryOptions } from './options.ts';
import { readSchedule } from './schedule-file.ts';
import type { RowDefaults } from './schedule-row.ts';
import { checkSchedule } from './schedule.ts';
import type { RowOutcome, Schedule } from './schedule.ts';
import { describeAssumptions, describeBolt, describeConfiguration, pageAndLine } from './working.ts';

const RESULT_COLUMNS = [
  'result',
  'utilisation',
  'error',
  'resistances',
  'bolt loads',
  'checked as',
  'sources',
  'warnings',
  'load ratio',
  'directions',
  'conditions to check',
];

const verdictOf = ({ result }: RowOutcome): 'ok' | 'fails' | 'error' =>
  result ? (result.ok ? 'ok' : 'fails') : 'error';

function csvRow(outcome: RowOutcome, { columns, decimalMark, delimiter }: Schedule): CsvValue[] {
  const { row, cells, result, error } = outcome;
  const given = [row, ...columns.map((_, position) => cells[position]), verdictOf(outcome)];
  if (!result)
    return [...given, ...RESULT_COLUMNS.slice(1).map((name) => (name === 'error' ? error.message : null))];
  const ratioCell = (ratio: number): string => {
    // Rounded up, so that a check that fails never shows 1.000.
    const text = (Math.ceil(ratio * 1000 - 1e-9) / 1000).toFixed(3);
    return decimalMark === ',' && delimiter !== ',' ? text.replace('.', ',') : text;
  };
  const tables = result.sources.filter(({ kind }) => kind === 'capacity');
  return [
    ...given,
    ratioCell(result.utilisation),
    null,
    result.forces.map(({ force, Rd, unit }) => `${force}: ${Rd.toFixed(2)} ${unit}`).join(' | '),
    result.bolts.map(describeBolt).join(' | '),
    `${describeConfiguration(result.configuration)}, ${describeAssumptions(result.assumptions)}`,
    tables
      .map((source) => `${tableName(source.table ?? '')}, ${pageAndLine(source)}: ${source.status}`)
      .join(' | '),
    result.warnings.join(' | '),
    ratioCell(result.loadRatio),
    result.forces.map(({ force, direction }) => `${force} acts ${directionText(direction)}`).join(' | '),
    result.conditions.flatMap(({ checked, description }) => (checked ? [] : description)).join(' | '),
  ];
}

function jsonRow({ row, cells, result, error }: RowOutcome, { columns }: Schedule): object {
  const notes = columns.flatMap(({ kind, heading }, position) =>
    kind === 'note' && heading ? [[heading, cells[position] ?? '']] : [],
  );
  return {
    row,
    notes: Object.fromEntries(notes),
    ...(result ?? { utilisation: null, loadRatio: null, ok: false, error }),
  };
}

/** Prints one result a row, as CSV in the schedule's own dialect or as a JSON array. */
export async function verifySchedule(
  file: string,
  defaults: RowDefaults,
  { data, eta, json, sheet }: QueryOptions & { sheet?: string },
): Promise<void> {
  const content = await readSchedule(file, sheet);
  const index = await loadIndex(data);
  selectIssues(index, eta);
  const issues = await Promise.all(index.issues.map((entry) => loadEntry(entry, data)));
  const schedule = checkSchedule(file, content, issues, { ...defaults, eta });
  const { columns, delimiter } = schedule;
  const totals = { ok: 0, fails: 0, error: 0 };
  const csvRows: CsvValue[][] = [];
  let opening = '[\n';
  for (const outcome of schedule.outcomes) {
    totals[verdictOf(outcome)]++;
    if (json) writeOut(opening + JSON.stringify(jsonRow(outcome, schedule)));
    else csvRows.push(csvRow(outcome, schedule));
    opening = ',\n';
  }
  const header = ['row', ...columns.map(({ heading }) => heading), ...RESULT_COLUMNS];
  writeOut(json ? '\n]\n' : printable(toCsv(header, csvRows, delimiter)));
  const notes = columns
    .filter(({ kind, heading }) => kind === 'note' && heading)
    .map(({ heading }) => `"${heading}"`);
  schedule.notes.forEach(warn);
  if (notes.length > 0) warn(`Copied, and not used in the check: column ${notes.join(', ')}.`);
  warn(
    `${count(totals.ok + totals.fails + totals.error, 'row')}: ${totals.ok} ok, ${totals.fails} failing, ${totals.error} with an error.`,
  );
  if (totals.fails + totals.error > 0) process.exitCode = 1;
}
