import { printExpression } from '../../schema/expression/print.ts';
import { nodesOf } from '../../schema/expression/tree.ts';
import type { Capacity } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { isConfirmed, withValues } from './checked-cell.ts';
import type { CheckedCell, CheckedFigure } from './checked-cell.ts';
import { isCorrected } from './corrected-cell.ts';
import { isIntact } from './withhold.ts';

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
  unique(figures.map(({ damage }) => damage)).join(', ');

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
  const repaired = figures.filter(({ damage, value, fault }) => damage && value !== null && !fault);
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
  return !cell.figures.some(({ damage, fault }) => damage && fault);
}

const isVerified = ({ looksHigh, terms }: CheckedCell): boolean =>
  !looksHigh &&
  terms.some(({ figures }) => figures.length > 0) &&
  terms.every(({ figures }) => figures.every(isConfirmed));

/** Why a cell is not served just as it is printed. Empty if it is. */
function reasonsOf(cell: CheckedCell): (string | undefined)[] {
  const { parsed, figures, restraints } = cell;
  const restrained = restraints.map(({ message }) => message);
  if (isCorrected(parsed)) {
    if (cell.served.kind === 'null' && parsed.restsOn)
      return ['Its correction refers to a capacity that is not served as printed.'];
    const hasGap = nodesOf(parsed.reading).some(({ kind }) => kind === 'null');
    return [hasGap ? 'Corrected, with a piece that is lost or withheld.' : 'Corrected.', ...restrained];
  }
  if (isIntact(cell)) return [repairOf(cell), ...restrained];
  return [...figures.map(({ fault }) => fault?.message), lossOf(cell), ...restrained];
}

function statusOf(cell: CheckedCell): Verdict['status'] {
  const { served, parsed, figures, restraints } = cell;
  const isWhole = isCorrected(parsed) || isIntact(cell);
  if (served.kind === 'null' || (served.kind === 'number' && !isWhole)) {
    const isBlamed = restraints.length > 0 || figures.some(({ fault }) => fault);
    return isBlamed && isLegible(cell) ? 'disputed' : 'unreadable';
  }
  return !isWhole || nodesOf(served).some(({ kind }) => kind === 'null') ? 'partial' : 'repaired';
}

export function verdictOn(cell: CheckedCell): Verdict {
  const { parsed, figures, served } = cell;
  const value = served.kind === 'number' ? served.value : null;
  const expression = printExpression(served);
  const reason = unique(reasonsOf(cell)).join(' ');
  if (!reason) {
    return isVerified(cell)
      ? { value, expression, status: 'verified', confirmedBy: rulesConfirming(figures) }
      : { value, expression, status: 'read' };
  }
  const status = statusOf(cell);
  const isServed = status === 'partial' || status === 'repaired';
  const verdict: Verdict = isServed
    ? { value, expression, status, reason }
    : { value: null, expression: null, status, reason };
  const printed = isCorrected(parsed) ? parsed.printed : parsed.reading;
  if (printed.kind !== 'null' && (printed !== served || !isServed))
    verdict.printed = printExpression(printed);
  if (isCorrected(parsed)) {
    const { reason, evidence } = parsed.correction;
    return { ...verdict, correction: { reason, evidence } };
  }
  const expected = expectedOf(cell);
  if (expected) verdict.expected = expected;
  const confirmedBy = status === 'repaired' ? rulesConfirming(figures) : [];
  if (confirmedBy.length > 0) verdict.confirmedBy = confirmedBy;
  return verdict;
}
