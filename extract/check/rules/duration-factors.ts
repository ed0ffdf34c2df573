import { KMOD } from '../../../schema/durations.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { DurationFactor } from '../../../schema/types.generated.ts';
import { addFinding } from '../../extraction.ts';
import type { RecordRule } from '../rule.ts';
import type { Series } from '../series.ts';

const RULE = 'duration-factors';

/** Factors are printed with two decimals. */
const ROUNDING = 0.007;
/** A factor this little too high is put down to rounded rows; one this little too low errs on the safe side. */
const [MAX_EXCESS, MAX_SHORTFALL] = [1.08, 0.85];

/** The highest factor that two printed rows allow: values bend only downward, so none lies above their line. */
function limitFromRows({ from, to }: DurationFactor, { rows }: Series): number {
  const printed = rows.flatMap(({ duration, kmod, cell: { plain } }) =>
    duration && plain?.value && !plain.fault ? [{ kmod, value: plain.value, step: plain.step }] : [],
  );
  const near = printed.find(({ kmod }) => kmod === KMOD[from]);
  const far = printed.find(({ kmod }) => (kmod - KMOD[from]) * (KMOD[to] - KMOD[from]) < 0);
  if (!near || !far) return Infinity;
  const [nearValue, farValue] = [near.value + near.step, far.value - far.step];
  return 1 + ((1 - farValue / nearValue) * (KMOD[to] - near.kmod)) / (near.kmod - far.kmod);
}

const appliesTo = ({ forces, fastener, variant }: DurationFactor, { keys }: Series): boolean =>
  forces.includes(keys.force) &&
  (fastener ?? keys.fastener) === keys.fastener &&
  variant.every((tag) => keys.variant.includes(tag));

/** A factor for another load duration lies between 1 and the ratio of the two k_mod, and agrees with the printed rows. */
export const durationFactors: RecordRule = {
  name: RULE,
  check(extraction, checked) {
    const seriesByTable = groupBy(checked.series, ({ keys }) => keys.table);
    for (const record of extraction.durationFactors) {
      const { factor } = record;
      if (factor === null) continue;
      const related = (seriesByTable.get(record.table) ?? []).filter((series) => appliesTo(record, series));
      const ratio = KMOD[record.to] / KMOD[record.from];
      const lowest = Math.min(ratio, 1);
      const fromRows = Math.min(...related.map((series) => limitFromRows(record, series)));
      const highest = Math.max(lowest, Math.min(Math.max(ratio, 1), fromRows));
      const unsafe = factor > highest + ROUNDING;
      if (!unsafe && factor >= lowest - ROUNDING) {
        if (record.status === 'read' && Math.abs(factor - ratio) <= ROUNDING) record.status = 'verified';
        continue;
      }
      const contradicted = factor > highest * MAX_EXCESS || factor < lowest * MAX_SHORTFALL;
      const message = unsafe
        ? 'The factor is higher than k_mod and the printed rows allow.'
        : 'The factor lowers the value by more than k_mod does.';
      if (contradicted) Object.assign(record, { factor: null, status: 'disputed', reason: message });
      addFinding(extraction, record.id, {
        rule: RULE,
        severity: contradicted ? 'contradiction' : 'oddity',
        message,
        table: record.table,
        products: [...new Set(related.map(({ keys }) => keys.product))],
        records: [record.id],
        sources: [record.source],
        printed: String(factor),
        expected: (unsafe ? highest : lowest).toFixed(2),
        unsafe,
      });
    }
  },
};
