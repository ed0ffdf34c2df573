import type { CheckedCell } from '../checked-cell.ts';
import type { Restraints } from '../rule.ts';
import { belowCeiling } from './ceiling.ts';
import { curveOf, greatestOf, LEVER_SAMPLES, leverOf } from './samples.ts';

/** Formulas from separate calculations may be out of order by this much, which is noted. */
const NOTED_EXCESS = 1.1;
/** No calculation explains this much more than the stronger connection ever carries. */
const GROSS_EXCESS = 1.5;

const isWhole = ({ served, restraints, parsed, figures }: CheckedCell): boolean =>
  served.kind !== 'null' &&
  restraints.length === 0 &&
  !parsed.lost &&
  figures.every(({ value, fault }) => value !== null && !fault);

/**
 * Holds the formula of a weaker connection below that of a stronger one. Where it is far above the most
 * that the stronger one ever carries, it is withheld at each lever arm at which it is above that at all.
 */
export function holdBelow(
  [weaker, stronger]: [CheckedCell, CheckedCell],
  message: string,
  restraints: Restraints,
): void {
  const [own, other] = [curveOf(weaker), curveOf(stronger)];
  const at = own.findIndex((value, index) => value > NOTED_EXCESS * (other[index] || Infinity));
  if (at < 0) return;
  const ceiling = greatestOf(stronger);
  const lever = leverOf(weaker.served);
  // A formula that lacks a range may have its greatest value there.
  if (lever && greatestOf(weaker) > GROSS_EXCESS * ceiling && isWhole(stronger) && !other.includes(0)) {
    restraints.restrain(weaker, belowCeiling(weaker, ceiling), message);
    return;
  }
  const [more, less] = [own, other].map((curve) => Number(curve[at]?.toPrecision(3)));
  const place = lever ?? leverOf(stronger.served);
  const printed = `${more} against ${less}${place ? ` at ${place} = ${LEVER_SAMPLES[at]}` : ''}`;
  restraints.oddity({ message, cells: [weaker, stronger], printed, high: [weaker] });
}
