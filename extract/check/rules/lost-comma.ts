import { groupBy } from '../../../schema/group-by.ts';
import { hasNoDuration } from '../like-figures.ts';
import type { FigureRule } from '../rule.ts';

/** How many times the greatest of its peers a figure has to be. A lost comma makes it 10 or 100 times itself. */
const FAR_ABOVE = 3;

/** A whole number that towers over the like figures of its table, most of which have decimals, has lost its comma. */
export const lostComma: FigureRule = {
  name: 'lost-comma',
  check({ cells }, verdicts) {
    const leading = cells
      .filter(hasNoDuration)
      .flatMap(({ terms }) => terms)
      .flatMap(({ figures: [figure], shape }) => (figure?.role === 'strength' ? { figure, shape } : []));
    // A power of k_mod changes little, so such terms are peers of the plain numbers.
    const kindOf = ({ figure, shape }: (typeof leading)[number]): string =>
      `${figure.cell.drafts[0].table} ${shape.replace(/^\/\(#,(?:kmod|\^\(kmod,#\))\)$/, '#')}`;
    for (const alike of groupBy(leading, kindOf).values()) {
      const printed = [...new Map(alike.map(({ figure }) => [figure.asRead, figure])).values()];
      const [greatest, ...peers] = printed.sort((a, b) => Number(b.value) - Number(a.value));
      if (!greatest?.value || greatest.asRead.decimals > 0 || peers.length < 2) continue;
      const withDecimals = peers.filter(({ asRead }) => asRead.decimals > 0).length;
      if (withDecimals < 0.75 * peers.length || greatest.value < FAR_ABOVE * Number(peers[0]?.value))
        continue;
      verdicts.conflict({
        message:
          'The figure has no decimals, unlike its peers in the table, and is several times the greatest of them.',
        suspects: [{ figure: greatest, expected: null }],
      });
    }
  },
};
