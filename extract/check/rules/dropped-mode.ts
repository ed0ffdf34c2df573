import { compileExpression } from '../../../schema/expression/compile.ts';
import type { Reading } from '../../cells/figure.ts';
import { slotsOf, withValues } from '../entries.ts';
import type { Entry, Slot } from '../entries.ts';
import { FIT, fitOf, predict } from '../laws.ts';
import type { Rule } from '../rule.ts';
import type { Placed } from '../tracks.ts';

/** Lever arms in mm, closer together where the terms have their poles. */
const SAMPLES = [5, 15, 25, 32, 38, 45, 60, 80, 110, 150, 200, 300].map((x) => ({ b: 80, e: x, f: x }));
/** What a cell may exceed the missing term by, through rounding. */
const MARGIN = 1.02;
const GROWTH = { maxPower: 1, mayFall: false };

/** The term of a failure mode as its law has it at a later duration, if each of its figures follows one. */
function continued(mode: Placed[], kmod: number): Reading | undefined {
  const { term } = mode[0] as Placed;
  const values = term.slots.map((_, index) => {
    const points = mode.map((at) => {
      const { value, step } = at.term.slots[index] as Slot;
      return { kmod: at.kmod, value: value ?? NaN, step };
    });
    return fitOf(points, GROWTH) === FIT.simpleLaw ? predict(points, kmod, GROWTH) : null;
  });
  if (values.includes(null)) return undefined;
  return withValues(term.node, term.slots, (slot) => values[term.slots.indexOf(slot)]);
}

/** The figures of the pieces that apply where a cell gives more than `limit`. */
function figuresAbove({ cell, slots, pieces }: Entry, limit: Reading): Slot[] {
  const [valueAt, limitAt] = [compileExpression(withValues(cell.reading, slots)), compileExpression(limit)];
  const above = SAMPLES.filter((at) => limitAt(at) > 0 && valueAt(at) > MARGIN * limitAt(at));
  if (above.length === 0) return [];
  if (pieces.length === 0) return slots;
  return pieces
    .filter(({ condition }) => above.some(compileExpression(withValues(condition, slots))))
    .flatMap(({ terms }) => slotsOf(terms));
}

/** A failure mode of the longer durations may be left out at a shorter one only if it no longer governs. */
export const droppedMode: Rule = {
  name: 'dropped-mode',
  check({ modes }, verdicts) {
    modes.forEach((all, { cells }) => {
      for (const mode of all.filter(({ length }) => length >= 2 && length < cells.length)) {
        const last = mode.at(-1) as Placed;
        if (last.term.slots[0]?.role === 'limit') continue;
        for (const { kmod, entry } of cells) {
          if (kmod <= last.kmod || entry === last.entry) continue;
          if (entry.cell.lost || entry.slots.some(({ value }) => value === null)) continue;
          const limit = continued(mode, kmod);
          const slots = limit ? figuresAbove(entry, limit) : [];
          if (slots.length === 0) continue;
          verdicts.conflict({
            message: 'The cell lacks a term that the longer durations have, and that would govern.',
            suspects: slots.map((slot) => ({ slot, expected: null })),
            all: true,
          });
        }
      }
    });
  },
};
