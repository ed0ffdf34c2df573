import { printExpression } from '../../schema/expression/print.ts';
import type { Capacity } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { isConfirmed, withValues } from './entries.ts';
import type { Entry, Slot } from './entries.ts';
import { isIntact, soundReading } from './withhold.ts';

/** The fields of a capacity that the checks settle. */
export type Verdict = Pick<
  Capacity,
  'value' | 'expression' | 'status' | 'reason' | 'printed' | 'expected' | 'confirmedBy' | 'correction'
>;

function rulesConfirming(slots: Slot[]): string[] {
  const rules = new Set<string>();
  slots.forEach(({ confirmedBy }) => confirmedBy.forEach((rule) => rules.add(rule)));
  return [...rules];
}

const repairsOf = (slots: Slot[]): string =>
  unique(slots.map(({ figure }) => figure.doubt?.repair)).join(', ');

/** What the text has lost of a cell, if anything. */
export function lossOf(entry: Entry): string | undefined {
  const doubtful = entry.slots.filter(({ value }) => value === null);
  const { lost } = entry.cell;
  const losses: string[] = [];
  if (lost) losses.push(lost.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.'));
  if (doubtful.length > 0)
    losses.push(`The text is damaged (${repairsOf(doubtful)}), and no relation confirms a reading.`);
  if (losses.length > 0) return losses.join(' ');
  return isIntact(entry) || entry.slots.some(({ fault }) => fault)
    ? undefined
    : 'A part of the cell is lost.';
}

/** How the damage in a cell was made good, if any was. */
export function repairOf({ slots }: Entry): string | undefined {
  const repaired = slots.filter(({ figure, value, fault }) => figure.doubt && value !== null && !fault);
  if (repaired.length === 0) return undefined;
  const rules = rulesConfirming(repaired);
  return `The text is damaged (${repairsOf(repaired)}); the reading is confirmed by ${rules.join(', ')}.`;
}

/** The cell with the values that the relations suggest, where they suggest one for every figure at fault. */
export function expectedOf({ cell, slots }: Entry): string | undefined {
  const faulty = slots.filter(({ fault }) => fault);
  const ambiguous = faulty.length > 1 && faulty.every(({ role }) => role === 'limit');
  if (faulty.length === 0 || ambiguous || faulty.some(({ fault }) => fault?.expected === null))
    return undefined;
  return printExpression(withValues(cell.reading, slots, (slot) => slot.fault?.expected ?? slot.value));
}

/** A number with a second row in its cell has been read in halves, even where they agree. */
function isLegible(entry: Entry): boolean {
  if (entry.plain && entry.cell.source.raw.includes('\n')) return false;
  return !entry.slots.some(({ figure, fault }) => figure.doubt && fault);
}

function withheld(entry: Entry): Verdict {
  const sound = soundReading(entry);
  const faults = unique(entry.slots.map(({ fault }) => fault?.message));
  const nothingLeft = sound.kind === 'null' || sound.kind === 'number';
  const expected = expectedOf(entry);
  return {
    value: null,
    expression: nothingLeft ? null : printExpression(sound),
    status: !nothingLeft ? 'partial' : faults.length > 0 && isLegible(entry) ? 'disputed' : 'unreadable',
    reason: [...faults, lossOf(entry)].filter(Boolean).join(' '),
    ...(entry.cell.reading.kind !== 'null' && { printed: printExpression(entry.cell.reading) }),
    ...(expected && { expected }),
  };
}

/** Most cells are a legible number, and this is their short way. */
function plainVerdict({ entry, value, confirmedBy }: Slot): Verdict {
  const expression = String(value);
  return confirmedBy.length > 0 && !entry.looksHigh
    ? { value, expression, status: 'verified', confirmedBy }
    : { value, expression, status: 'read' };
}

const isVerified = ({ looksHigh, terms }: Entry): boolean =>
  !looksHigh &&
  terms.some(({ slots }) => slots.length > 0) &&
  terms.every(({ slots }) => slots.every(isConfirmed));

export function verdictOn(entry: Entry): Verdict {
  const { cell, slots, plain } = entry;
  if (plain && !plain.figure.doubt && !plain.fault && !cell.lost) return plainVerdict(plain);
  if (!isIntact(entry)) return withheld(entry);
  const reading = withValues(cell.reading, slots);
  const value = reading.kind === 'number' ? reading.value : null;
  const expression = printExpression(reading);
  const reason = repairOf(entry);
  if (!reason && !isVerified(entry)) return { value, expression, status: 'read' };
  const confirmedBy = rulesConfirming(slots);
  if (!reason) return { value, expression, status: 'verified', confirmedBy };
  const verdict: Verdict = { value, expression, status: 'repaired', reason, confirmedBy };
  if (reading !== cell.reading) verdict.printed = printExpression(cell.reading);
  return verdict;
}
