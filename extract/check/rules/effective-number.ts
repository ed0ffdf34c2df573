import type { FigureRule } from '../rule.ts';

/** A term that is a number times the strength of one fastener, with or without k_mod. */
const TIMES_ONE_FASTENER = /^\*\((?:\*\(#,kmod\)|#),R_(?:lat|ax)\)$|^\*\(R_(?:lat|ax)\w*,#\)$/;
/** The factors are rounded, and some count in a little friction. */
const SLACK = 1.05;

/** The factor on the strength of one fastener is no more than there are fasteners. */
export const effectiveNumber: FigureRule = {
  name: 'effective-number',
  check({ formulas }, verdicts) {
    for (const { terms, drafts } of formulas) {
      const [{ nailing, brackets }] = drafts;
      if (!nailing) continue;
      for (const {
        figures: [figure],
      } of terms.filter(({ shape }) => TIMES_ONE_FASTENER.test(shape))) {
        const count = (brackets ?? 2) * Math.max(...nailing.split('+').map(Number));
        if (!figure?.value || figure.value <= SLACK * count) continue;
        verdicts.conflict({
          message: `The formula counts ${figure.value} fasteners, where a flange has ${count} at most.`,
          suspects: [{ figure, expected: null }],
          firm: true,
        });
      }
    }
  },
};
