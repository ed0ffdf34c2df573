import { groupBy } from '../../schema/group-by.ts';
import { inScope } from '../../schema/scope.ts';
import type { Condition } from '../../schema/types.generated.ts';
import { conditionsWith } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import { isAllowed, isAllowedNail } from './listed-fasteners.ts';
import { derive } from './ratings.ts';
import type { Rating } from './ratings.ts';
import { readFastener } from './spelling.ts';
import type { FastenerSize } from './spelling.ts';

function sameSeries(asked: FastenerSize, size: FastenerSize | undefined): size is FastenerSize {
  return size?.diameter === asked.diameter && (asked.kind === '' || asked.kind === size.kind);
}

const withLength = (fastener: string, length: number): string => fastener.replace(/[\d.]+$/, String(length));

/** An input such as R_lat: the capacity of one fastener. */
export const isFastenerCapacity = (input: string): boolean => /^R_(?:lat|ax)/.test(input);

/** The rules by which the fastener asked for may stand in for others. */
const equivalences = (index: ProductIndex, asked: FastenerSize): Condition[] =>
  conditionsWith(index, 'equivalent-fastener').filter(
    ({ subject }) => sameSeries(asked, readFastener(`${subject}x1`)) && isAllowed(index, asked),
  );

/** A row without a fastener takes any that the ETA allows, or the ones that its pattern fixes. */
function takes(index: ProductIndex, rating: Rating, asked: FastenerSize, nail?: string): boolean {
  const flanges = index.patterns.find(({ id }) => id === rating.pattern)?.flanges ?? [];
  const fixed = flanges.flatMap(({ fastener }) => (fastener && readFastener(fastener) ? fastener : []));
  const standsIn = (fastener: string): boolean => {
    const size = readFastener(fastener) as FastenerSize;
    const isEquivalent = equivalences(index, asked).some(({ scope }) =>
      inScope(scope, { ...rating, fastener: withLength(fastener, asked.length) }),
    );
    return size.length <= asked.length && (isEquivalent || sameSeries(asked, size));
  };
  if (fixed.length > 0) return fixed.every(standsIn);
  const allowed = isAllowed(index, asked) || (nail !== undefined && isAllowedNail(index, asked, nail));
  return allowed && !(flanges.length > 0 && flanges.every(({ fastener }) => fastener));
}

/** The tabulated length, else one between two tabulated lengths or longer than one, where the ETA allows that. */
function ofLength(
  index: ProductIndex,
  series: { rating: Rating; length: number }[],
  length: number,
): Rating[] {
  const shorter = series.findLast((entry) => entry.length <= length);
  if (!shorter) return [];
  const { rating } = shorter;
  if (shorter.length === length) return [rating];
  const ruleFor = (code: Condition['code']): Condition | undefined =>
    conditionsWith(index, code).find(({ scope }) => inScope(scope, rating));
  const fastener = withLength(rating.fastener ?? '', length);
  const longer = series.find((entry) => entry.length > length);
  const between = ruleFor('interpolate-fastener');
  if (longer && between) {
    const share = `${length - shorter.length}/${longer.length - shorter.length}`;
    const formula = (low: string, high: string): string =>
      `min(${low} + (${high} - ${low})*${share}, ${high})`;
    return [derive(rating, { fastener }, { rule: between, parts: [rating, longer.rating], formula })];
  }
  const rule = ruleFor('longer-fastener');
  return rule
    ? [derive(rating, { fastener }, { rule, parts: [rating], formula: (tabulated) => tabulated })]
    : [];
}

const placeKey = ({ connection, brackets, pattern, variant, timberTags }: Rating): string =>
  [connection, brackets, pattern, variant, timberTags].join('|');

function atLength(index: ProductIndex, ratings: Rating[], length: number): Rating[] {
  const sized = ratings.flatMap((rating) => {
    const size = readFastener(rating.fastener ?? '');
    return size ? [{ rating, ...size }] : [];
  });
  sized.sort((a, b) => a.length - b.length);
  const series = groupBy(sized, ({ rating, kind, diameter }) => `${placeKey(rating)}|${kind}|${diameter}`);
  return [...series.values()].flatMap((entries) => ofLength(index, entries, length));
}

/** The ratings that hold for one fastener. It stands in for another only where it has no value of its own. */
export function withFastener(
  index: ProductIndex,
  ratings: Rating[],
  asked: FastenerSize,
  nail?: string,
): Rating[] {
  const ofSeries = ratings.filter(({ fastener }) => sameSeries(asked, readFastener(fastener ?? '')));
  const found = atLength(index, ofSeries, asked.length);
  for (const rule of equivalences(index, asked)) {
    for (const rating of atLength(index, ratings, asked.length)) {
      if (!inScope(rule.scope, rating) || found.some((own) => placeKey(own) === placeKey(rating))) continue;
      const fastener = `${rule.subject}x${asked.length}`;
      found.push(derive(rating, { fastener }, { rule, parts: [rating], formula: (same) => same }));
    }
  }
  return [
    ...found,
    ...ratings.filter((rating) => rating.fastener === null && takes(index, rating, asked, nail)),
  ];
}
