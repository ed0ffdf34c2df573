import { KMOD } from '../../schema/durations.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Basis, Duration } from '../../schema/types.generated.ts';
import type { Cell } from '../cells/figure.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import type { TableValue } from './compose.ts';
import type { Complain } from './settle-keys.ts';

// Headings lie about the basis, so the structure of a table decides.

export interface DurationPattern {
  /** Whether its values differ from one duration to the next. */
  varies: boolean;
  /** Whether it repeats over the durations what nails govern, and so has left k_mod out. */
  leavesOutKmod: boolean;
  /** Whether it has design values, which a k_mod that it names is for. */
  hasDesignValues: boolean;
}

const numbersIn = ({ reading }: Cell): number[] =>
  reading.kind === 'number' ? (reading.doubt?.readings ?? [reading.value]) : [];

function isLevel(series: readonly TableValue[]): boolean {
  const numbers = series.map(({ cell }) => numbersIn(cell));
  const isUsual = (value: number): boolean =>
    numbers.filter((own) => own.includes(value)).length > series.length / 2;
  return series.length > 2 && numbers.some((own) => own.some(isUsual));
}

export function durationPatternOf(values: readonly TableValue[]): DurationPattern {
  const timed = values.filter(({ meaning }) => meaning.duration);
  const byKeys = groupBy(
    timed,
    ({ meaning: { force, size, nailing, count, pattern, product, variant, brackets } }) =>
      [force, size, nailing, count, pattern, product, variant, brackets].join('|'),
  );
  const series = [...byKeys.values()];
  const lateral = series.filter(([{ meaning }]) => meaning.force?.includes('F3'));
  return {
    varies: series.some(([first, ...rest]) =>
      rest.some(
        ({ cell, meaning }) =>
          meaning.duration?.[0] !== first.meaning.duration?.[0] &&
          printExpression(cell.reading) !== printExpression(first.cell.reading),
      ),
    ),
    leavesOutKmod: lateral.length > 1 && lateral.filter(isLevel).length > lateral.length / 2,
    hasDesignValues: values.some(({ meaning }) => meaning.basis?.join() === 'design' && meaning.kmod),
  };
}

export const BASIS_MESSAGES = {
  leftOut:
    'The numbers are headed R x k_mod but repeat over all load durations. They are served as characteristic, with no gain for instantaneous load.',
  included:
    'The table is headed characteristic but gives its values by load duration, so they include k_mod. They are served as modified.',
  noDuration:
    'The table is headed "modified" but its values are for no load duration; they are taken as characteristic.',
};

/** The basis of a value, and why it is not that of the heading, if so. `around` is what the annex says. */
export function basisOf(
  { meaning, cell }: TableValue,
  duration: Duration | undefined,
  pattern: DurationPattern,
  around: Meaning,
  complain: Complain,
): { basis?: Basis; oddity?: keyof typeof BASIS_MESSAGES } {
  const said = meaning.basis?.includes('modified')
    ? meaning.basis.filter(
        (own) => own !== 'characteristic' && (own !== 'modified' || !meaning.basis?.includes('design')),
      )
    : meaning.basis;
  const [basis, another] = (said ?? []) as Basis[];
  if (!basis || another) {
    complain(
      another
        ? 'The labels name more than one basis.'
        : 'The table does not say whether its values are characteristic or design values.',
    );
    return {};
  }
  if (basis === 'design' || basis === 'ultimate') return { basis };
  if (!duration) {
    if (basis === 'modified') return { basis: 'characteristic', oddity: 'noDuration' };
    if (meaning.kmod && !pattern.hasDesignValues)
      complain(
        'The values are headed characteristic, and it is open whether they include the k_mod that is named.',
      );
    return { basis };
  }
  // The safe side for a number that may lack k_mod: apply it where it lowers the value, and take no gain from it.
  if (pattern.leavesOutKmod && (cell.reading.kind === 'number' || cell.reading.kind === 'null'))
    return { basis: KMOD[duration] < 1 ? 'characteristic' : 'modified', oddity: 'leftOut' };
  if (basis === 'modified') return { basis };
  if (pattern.varies || around.basis?.includes('modified')) return { basis: 'modified', oddity: 'included' };
  complain(
    'The values are headed characteristic and are for a load duration, so it is open whether they include k_mod.',
  );
  return { basis };
}
