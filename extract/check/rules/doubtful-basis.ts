import { binary, call, input, inputsOf } from '../../../schema/expression/tree.ts';
import { figure } from '../../cells/figure.ts';
import type { Figure } from '../../cells/figure.ts';
import type { RecordRule } from '../rule.ts';

/** The readers raise the finding under this name. */
const RULE = 'basis-heading';

const MESSAGE =
  'The heading says that k_mod is included, and the table has no load durations. So k_mod may lower the value, and never raises it.';

const KMOD_ABOVE_ONE = call<Figure>('max', [input('kmod'), figure('1')]);

/**
 * A table that is headed "modified" and has no durations is taken as characteristic. Unless a term in k_mod
 * bears that out, the heading may be right, so its values gain nothing from an instantaneous load.
 */
export const doubtfulBasis: RecordRule = {
  name: RULE,
  check({ findings, tables }, { cells }) {
    for (const finding of findings.filter(({ rule }) => rule === RULE)) {
      const table = tables.find(({ id }) => id === finding.table);
      if (
        !table ||
        ![table.caption, ...table.sources.map(({ raw }) => raw)].some((text) => /modif/i.test(text ?? ''))
      )
        continue;
      const ofTable = cells.filter(({ drafts }) => drafts[0].table === table.id);
      const isInDoubt = ofTable.every(
        ({ drafts: [{ basis, duration }], parsed }) =>
          basis === 'characteristic' &&
          !duration &&
          !parsed.formula &&
          !inputsOf(parsed.reading).includes('kmod'),
      );
      for (const cell of isInDoubt ? ofTable.filter(({ served }) => served.kind !== 'null') : []) {
        cell.served = binary('/', cell.served, KMOD_ABOVE_ONE);
        cell.restraints.push({ rule: RULE, message: MESSAGE });
        finding.records.push(...cell.drafts.map(({ id }) => id));
      }
    }
  },
};
