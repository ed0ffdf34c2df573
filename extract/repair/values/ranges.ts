import { NO_VALUE } from '../../../schema/expression/tree.ts';
import { memoised } from '../../../schema/memoise.ts';
import { withOwnFigures } from '../../cells/figure.ts';
import type { Reading } from '../../cells/figure.ts';
import { meaningOf } from './terms.ts';

export interface MendedRange {
  reading: Reading;
  /** Whether the range was legible without any repair. */
  intact: boolean;
}

/** The condition above one piece of a piecewise cell. One that is too garbled to read has no `variable`. */
export interface Range {
  variable?: string;
  lower?: MendedRange;
  upper?: MendedRange;
  /** The upper limit is printed with `<`. */
  strict?: boolean;
  /** Printed with "For", as in a list of terms. */
  inList?: boolean;
}

const RANGE = /^(For)?(?:([^<]{1,5})<)?([eft10oO€])(?:([≤<>⊳])(.+?))?[:.;·]?$/;
const LOOKS_LIKE_RANGE = /[≤≥<>⊳⊒]|\d:$/;
const VARIABLES: Readonly<Record<string, string>> = { t: 'f', '1': 'f', '0': 'e', o: 'e', O: 'e', '€': 'e' };

function limitOf(text: string, intact: boolean): MendedRange | undefined {
  const meaning = meaningOf(text);
  if (!meaning || meaning.inputs.some((name) => name !== 'b')) return undefined;
  return { reading: meaning.reading, intact: intact && !meaning.repair };
}

/** Its limits are shared by all places that print the word. */
const sharedRangeOf = memoised((text): Range | null => {
  if (!LOOKS_LIKE_RANGE.test(text)) return null;
  const [, inList, before, letter, sign, after] = RANGE.exec(text) ?? [];
  if (!letter) return {};
  const intact = /[eft]/.test(letter) && sign !== '⊳' && !/[.;·]$/.test(text);
  const isUpper = sign === '≤' || sign === '<';
  const lowerText = isUpper || !sign ? before : after;
  // A garbled lower limit still shows that the range has one, and leaves the upper one legible.
  const lost = isUpper ? { reading: NO_VALUE, intact: false } : undefined;
  const lower = lowerText === undefined ? undefined : (limitOf(lowerText, intact) ?? lost);
  const upper = isUpper && after ? limitOf(after, intact) : undefined;
  if ((lowerText !== undefined && !lower) || (isUpper && !upper) || (!lower && !upper)) return {};
  if (
    lower?.reading.kind === 'number' &&
    upper?.reading.kind === 'number' &&
    lower.reading.value >= upper.reading.value
  )
    return {};
  return {
    variable: VARIABLES[letter] ?? letter,
    lower,
    upper,
    strict: sign === '<',
    inList: Boolean(inList),
  };
});

const ownLimit = (limit: MendedRange | undefined): MendedRange | undefined =>
  limit && { reading: withOwnFigures(limit.reading), intact: limit.intact };

/** Null for a word that is no range at all. */
export function rangeOf(text: string): Range | null {
  const range = sharedRangeOf(text);
  if (!range?.variable) return range;
  const { variable, lower, upper, strict, inList } = range;
  return { variable, lower: ownLimit(lower), upper: ownLimit(upper), strict, inList };
}
