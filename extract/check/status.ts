import { printExpression } from '../../schema/expression/print.ts';
import type { Capacity } from '../../schema/types.generated.ts';
import { plainSlot, withValues } from './entries.ts';
import type { Entry, Slot } from './entries.ts';
import { isIntact, soundReading } from './withhold.ts';

/** The fields of a capacity that the checks settle. */
export type Verdict = Pick<
  Capacity,
  'value' | 'expression' | 'status' | 'reason' | 'printed' | 'expected' | 'confirmedBy' | 'correction'
>;

const unique = (items: string[]): string[] => [...new Set(items)];

const repairsOf = (slots: Slot[]): string =>
  unique(slots.flatMap(({ figure }) => figure.doubt?.repair ?? [])).join(', ');

/** What the text has lost of a cell, if anything. */
export function lossOf(entry: Entry): string | undefined {
  const doubtful = entry.slots.filter(({ value }) => value === null);
  const losses = [
    ...(entry.cell.lost
      ? [entry.cell.lost.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.')]
      : []),
    ...(doubtful.length > 0
      ? [`The text is damaged (${repairsOf(doubtful)}), and no relation confirms a reading.`]
      : []),
  ];
  if (losses.length > 0) return losses.join(' ');
  return isIntact(entry) || entry.slots.some(({ fault }) => fault)
    ? undefined
    : 'A part of the cell is lost.';
}

/** How the damage in a cell was made good, if any was. */
export function repairOf({ slots }: Entry): string | undefined {
  const repaired = slots.filter(({ figure, value, fault }) => figure.doubt && value !== null && !fault);
  if (repaired.length === 0) return undefined;
  const rules = unique(repaired.flatMap(({ confirmedBy }) => confirmedBy));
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
  if (plainSlot(entry) && entry.cell.source.raw.includes('\n')) return false;
  return !entry.slots.some(({ figure, fault }) => figure.doubt && fault);
}

function withheld(entry: Entry): Verdict {
  const sound = soundReading(entry);
  const faults = unique(entry.slots.flatMap(({ fault }) => fault?.message ?? []));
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

export function verdictOn(entry: Entry): Verdict {
  const plain = plainSlot(entry);
  if (plain && !plain.figure.doubt && !plain.fault && !entry.cell.lost) return plainVerdict(plain);
  if (!isIntact(entry)) return withheld(entry);
  const reading = withValues(entry.cell.reading, entry.slots);
  const verdict: Verdict = {
    value: reading.kind === 'number' ? reading.value : null,
    expression: printExpression(reading),
    status: 'read',
  };
  const figures = entry.terms.flatMap(({ slots }) => slots);
  const repair = repairOf(entry);
  if (repair) {
    verdict.status = 'repaired';
    verdict.reason = repair;
    if (reading !== entry.cell.reading) verdict.printed = printExpression(entry.cell.reading);
  } else if (
    !entry.looksHigh &&
    figures.length > 0 &&
    figures.every(({ confirmedBy }) => confirmedBy.length > 0)
  )
    verdict.status = 'verified';
  if (verdict.status !== 'read')
    verdict.confirmedBy = unique(entry.slots.flatMap(({ confirmedBy }) => confirmedBy));
  return verdict;
}
