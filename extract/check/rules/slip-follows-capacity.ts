import { groupBy } from '../../../schema/group-by.ts';
import type { SlipModulus } from '../../../schema/types.generated.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import type { RecordRule } from '../rule.ts';
import { keyWithout } from '../series.ts';
import type { Series } from '../series.ts';

const RULE = 'slip-follows-capacity';

const AGREES = 0.03;
const CONTRADICTS = 0.15;

interface SlipRatio {
  modulus: SlipModulus;
  value: number;
  ratio: number;
}

/** Each modulus as a multiple of the capacity with the same fastener. */
function sharesOf(moduli: SlipModulus[], capacities: Series[]): SlipRatio[] {
  return moduli.flatMap((modulus) => {
    const figure = capacities.find(({ keys }) => keys.fastener === modulus.fastener)?.rows[0]?.cell
      .figures[0];
    const { value } = modulus;
    return value && figure?.value && !figure.fault ? [{ modulus, value, ratio: value / figure.value }] : [];
  });
}

function judgeShares(extraction: Extraction, shares: SlipRatio[]): boolean {
  const usual = shares.map(({ ratio }) => ratio).sort((a, b) => a - b)[shares.length >> 1] ?? NaN;
  const offBy = ({ ratio, value }: SlipRatio): number => Math.abs(ratio / usual - 1) - 0.02 / value;
  const agreeing = shares.filter((share) => offBy(share) <= AGREES);
  if (agreeing.length < Math.max(3, shares.length - 1)) return false;
  for (const { modulus } of agreeing) if (modulus.status === 'read') modulus.status = 'verified';
  for (const { modulus, value, ratio } of shares.filter((share) => offBy(share) > CONTRADICTS)) {
    const message =
      'The slip modulus is out of step with the capacity, which it follows for the other fasteners.';
    Object.assign(modulus, { value: null, status: 'disputed', reason: message });
    addFinding(extraction, modulus.id, {
      rule: RULE,
      severity: 'contradiction',
      message,
      table: modulus.table,
      products: [modulus.product],
      records: [modulus.id],
      sources: [modulus.source],
      printed: String(value),
      expected: ((value / ratio) * usual).toFixed(2),
    });
  }
  return true;
}

/** Some tables give slip moduli as a fixed multiple of the capacities. Where one does, every row must. */
export const slipFollowsCapacity: RecordRule = {
  name: RULE,
  check(extraction, { series }) {
    const byProduct = groupBy(series, ({ keys }) => keys.product);
    const columnOf = ({
      table,
      product,
      connection,
      brackets,
      nailing,
      pattern,
      force,
      fastener,
    }: SlipModulus): string =>
      [table, product, connection, brackets, nailing, pattern, force, fastener?.replace(/\d.*/, '')].join();
    for (const moduli of groupBy(extraction.slipModuli, columnOf).values()) {
      const [{ product, force, connection }] = moduli;
      const candidates = (byProduct.get(product) ?? []).filter(
        ({ keys }) =>
          keys.force === force && !keys.duration && (connection ?? keys.connection) === keys.connection,
      );
      for (const column of groupBy(candidates, ({ keys }) => keyWithout(keys, 'fastener')).values()) {
        if (judgeShares(extraction, sharesOf(moduli, column))) break;
      }
    }
  },
};
