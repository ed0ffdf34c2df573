import { nodesOf } from '../../../schema/expression/tree.ts';
import type { FigureRule } from '../rule.ts';

/** A power of k_mod shares a capacity between timber and steel, so it lies between 0 and 1. */
export const kmodPower: FigureRule = {
  name: 'kmod-power',
  check({ formulas }, verdicts) {
    for (const { terms, figures } of formulas) {
      for (const node of terms
        .filter(({ shape }) => shape.includes('^(kmod'))
        .flatMap((term) => nodesOf(term.node))) {
        if (node.kind !== 'binary' || node.operator !== '^') continue;
        const isOfKmod = node.left.kind === 'input' && node.left.name === 'kmod';
        const figure = isOfKmod ? figures.find(({ asRead }) => asRead === node.right) : undefined;
        if (!figure?.value || figure.value <= 1) continue;
        verdicts.conflict({
          message: 'The power of k_mod is above 1.',
          suspects: [{ figure, expected: null }],
          firm: true,
        });
      }
    }
  },
};
