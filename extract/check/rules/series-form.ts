import type { Entry } from '../entries.ts';
import type { Rule } from '../rule.ts';
import type { Placed } from '../tracks.ts';

const isTerm = (mode: Placed[]): boolean => mode[0]?.term.slots[0]?.role !== 'limit';

const has = (mode: Placed[], entry: Entry | undefined): boolean => mode.some((at) => at.entry === entry);

/** A failure mode that governs at a longer and at a shorter duration does not skip the one between. */
export const seriesForm: Rule = {
  name: 'series-form',
  check({ modes }, verdicts) {
    modes.forEach((all, { cells }) => {
      if (all.length < 2) return;
      const terms = all.filter(isTerm);
      if (terms.every(({ length }) => length === cells.length)) return;
      cells.forEach(({ entry }, index) => {
        if (entry.terms.some(({ lost }) => lost)) return;
        const missing = terms.filter((mode) => !has(mode, entry));
        if (missing.length === 0) return;
        const skipped = missing.some(
          (mode) => has(mode, cells[index - 1]?.entry) && has(mode, cells[index + 1]?.entry),
        );
        const strays = terms.filter((mode) => mode.length === 1 && has(mode, entry)).flat();
        const replaced = strays.length > 0 && missing.some((mode) => mode.length === 4);
        if (!skipped && !replaced) return;
        const slots = replaced ? strays.flatMap(({ term }) => term.slots) : entry.slots;
        verdicts.conflict({
          message: 'The cell lacks a term that the load durations around it have.',
          suspects: slots.map((slot) => ({ slot, expected: null })),
          all: !replaced,
        });
      });
    });
  },
};
