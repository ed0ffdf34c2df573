import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity, Condition } from '../../../schema/types.generated.ts';
import { keyOf } from './alignment.ts';
import type { Alignment } from './alignment.ts';
import { compareExpressions } from './expressions.ts';
import type { Domain } from './input-ranges.ts';
import { isMatched } from './pairing.ts';
import type { Both } from './pairing.ts';
import { indexByScope } from './scope-index.ts';
import { statedBy } from './printed-value.ts';
import { asDesignValue } from './values.ts';

const FAILURE_MODES = ['timber', 'steel'];
const KEYS = ['brackets', 'fastener', 'duration', 'variant'] as const;

/** What a rule of the old issue makes of a value for another number of brackets. */
const BY_COUNT: Partial<Record<Condition['code'], { from: number; factor: number }>> = {
  'half-of-pair': { from: 2, factor: 0.5 },
  'double-of-single': { from: 1, factor: 2 },
  'pair-at-zero-eccentricity': { from: 2, factor: 1 },
};

const lengthOf = ({ fastener }: Capacity): number => Number(fastener?.split('x').at(-1));
const withoutMode = ({ variant }: Capacity): string =>
  variant.filter((tag) => !FAILURE_MODES.includes(tag)).join();
const familyOf = ({ product, connection, nailing, force }: Capacity): string =>
  keyOf(product, connection, nailing, force);

/**
 * A value that is only added can still reduce: the old issue may have given more for that case by a rule, or have
 * known one failure less. The function returned says so in a note, or gives null.
 */
export function derivedValueFinder({
  issues,
  capacities,
}: Alignment): (added: Capacity, domain: Domain) => string | null {
  const served = capacities.filter(isMatched).filter((pair) => pair.old.expression !== null);
  const families = groupBy(served, (pair) => familyOf(pair.new));
  const conditionsOn = indexByScope(issues.old.conditions);

  /** The most that the old issue gave for the case of `added`, as a multiple of a value that differs in one key. */
  function factorsOn({ old, new: kin }: Both<Capacity>, added: Capacity): number[] {
    const [key, ...others] = KEYS.filter((name) => String(kin[name]) !== String(added[name]));
    if (others.length > 0 || (kin.pattern !== added.pattern && key !== 'brackets')) return [];
    const codes = conditionsOn(old).map(({ code }) => code);
    if (key === 'variant') return withoutMode(kin) === withoutMode(added) ? [1] : [];
    if (key === 'brackets')
      return codes.flatMap((code) => (BY_COUNT[code]?.from === old.brackets ? BY_COUNT[code].factor : []));
    if (key === 'duration') {
      if (old.duration === null) return [1];
      return issues.old.durationFactors
        .filter(
          ({ table, from, to }) => table === old.table && from === old.duration && to === added.duration,
        )
        .flatMap(({ factor }) => factor ?? []);
    }
    const rule = lengthOf(old) < lengthOf(added) ? 'longer-fastener' : 'interpolate-fastener';
    return old.fastener === null || codes.includes(rule) ? [1] : [];
  }

  return (added, domain) => {
    const stated = statedBy(added);
    const isHigher = (old: Capacity, factor: number): boolean => {
      if (stated === null || old.unit !== added.unit) return true;
      const before = asDesignValue(`${factor}*(${old.expression})`, { ...old, duration: added.duration });
      const { direction } = compareExpressions(
        { old: before, new: asDesignValue(stated, added) },
        domain,
        true,
      );
      return direction === 'lower' || direction === 'mixed';
    };
    const kin = families
      .get(familyOf(added))
      ?.find((pair) => factorsOn(pair, added).some((factor) => isHigher(pair.old, factor)));
    return kin
      ? `For this case the old issue went by the value at its line ${kin.old.source.line}, which may have given more.`
      : null;
  };
}
