import { printExpression } from '../../schema/expression/print.ts';
import type { Capacity } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { isConfirmed, withValues } from './checked-cell.ts';
import type { CheckedCell, CheckedFigure } from './checked-cell.ts';
import { isIntact, soundReading } from './withhold.ts';

/** The fields of a capacity that the checks settle. */
export type Verdict = Pick<
  Capacity,
  'value' | 'expression' | 'status' | 'reason' | 'printed' | 'expected' | 'confirmedBy' | 'correction'
>;

function rulesConfirming(figures: CheckedFigure[]): string[] {
  const rules = new Set<string>();
  figures.forEach(({ confirmedBy }) => confirmedBy.forEach((rule) => rules.add(rule)));
  return [...rules];
}

const repairsOf = (figures: CheckedFigure[]): string =>
  unique(figures.map(({ asRead }) => asRead.doubt?.repair)).join(', ');

/** What the text has lost of a cell, if anything. */
export function lossOf(cell: CheckedCell): string | undefined {
  const doubtful = cell.figures.filter(({ value }) => value === null);
  const { lost } = cell.parsed;
  const losses: string[] = [];
  if (lost) losses.push(lost.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.'));
  if (doubtful.length > 0)
    losses.push(`The text is damaged (${repairsOf(doubtful)}), and no relation confirms a reading.`);
  if (losses.length > 0) return losses.join(' ');
  return isIntact(cell) || cell.figures.some(({ fault }) => fault)
    ? undefined
    : 'A part of the cell is lost.';
}

/** How the damage in a cell was made good, if any was. */
export function repairOf({ figures }: CheckedCell): string | undefined {
  const repaired = figures.filter(({ asRead, value, fault }) => asRead.doubt && value !== null && !fault);
  if (repaired.length === 0) return undefined;
  const rules = rulesConfirming(repaired);
  return `The text is damaged (${repairsOf(repaired)}); the reading is confirmed by ${rules.join(', ')}.`;
}

/** The cell with the values that the relations suggest, where they suggest one for every figure at fault. */
export function expectedOf({ parsed, figures }: CheckedCell): string | undefined {
  const faulty = figures.filter(({ fault }) => fault);
  const ambiguous = faulty.length > 1 && faulty.every(({ role }) => role === 'limit');
  if (faulty.length === 0 || ambiguous || faulty.some(({ fault }) => fault?.expected === null))
    return undefined;
  return printExpression(
    withValues(parsed.reading, figures, (figure) => figure.fault?.expected ?? figure.value),
  );
}

/** A number with a second row in its cell has been read in halves, even where they agree. */
function isLegible(cell: CheckedCell): boolean {
  if (cell.plain && cell.parsed.source.raw.includes('\n')) return false;
  return !cell.figures.some(({ asRead, fault }) => asRead.doubt && fault);
}

function withheld(cell: CheckedCell): Verdict {
  const sound = soundReading(cell);
  const faults = unique(cell.figures.map(({ fault }) => fault?.message));
  const nothingLeft = sound.kind === 'null' || sound.kind === 'number';
  const expected = expectedOf(cell);
  return {
    value: null,
    expression: nothingLeft ? null : printExpression(sound),
    status: !nothingLeft ? 'partial' : faults.length > 0 && isLegible(cell) ? 'disputed' : 'unreadable',
    reason: [...faults, lossOf(cell)].filter(Boolean).join(' '),
    ...(cell.parsed.reading.kind !== 'null' && { printed: printExpression(cell.parsed.reading) }),
    ...(expected && { expected }),
  };
}

/** Most cells are a legible number, and this is their short way. */
function plainVerdict({ cell, value, confirmedBy }: CheckedFigure): Verdict {
  const expression = String(value);
  return confirmedBy.length > 0 && !cell.looksHigh
    ? { value, expression, status: 'verified', confirmedBy }
    : { value, expression, status: 'read' };
}

const isVerified = ({ looksHigh, terms }: CheckedCell): boolean =>
  !looksHigh &&
  terms.some(({ figures }) => figures.length > 0) &&
  terms.every(({ figures }) => figures.every(isConfirmed));

export function verdictOn(cell: CheckedCell): Verdict {
  const { parsed, figures, plain } = cell;
  if (plain && !plain.asRead.doubt && !plain.fault && !parsed.lost) return plainVerdict(plain);
  if (!isIntact(cell)) return withheld(cell);
  const reading = withValues(parsed.reading, figures);
  const value = reading.kind === 'number' ? reading.value : null;
  const expression = printExpression(reading);
  const reason = repairOf(cell);
  if (!reason && !isVerified(cell)) return { value, expression, status: 'read' };
  const confirmedBy = rulesConfirming(figures);
  if (!reason) return { value, expression, status: 'verified', confirmedBy };
  const verdict: Verdict = { value, expression, status: 'repaired', reason, confirmedBy };
  if (reading !== parsed.reading) verdict.printed = printExpression(parsed.reading);
  return verdict;
}
