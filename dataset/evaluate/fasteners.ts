import { groupBy } from '../../schema/group-by.ts';
import { inScope } from '../../schema/scope.ts';
import type { Condition } from '../../schema/types.generated.ts';
import type { ProductIndex } from './issue-index.ts';
import { derive } from './offers.ts';
import type { Offer } from './offers.ts';
import { readFastener } from './spelling.ts';
import type { FastenerSize } from './spelling.ts';

function sameSeries(asked: FastenerSize, size: FastenerSize | undefined): size is FastenerSize {
  return size?.diameter === asked.diameter && (asked.kind === '' || asked.kind === size.kind);
}

/** An input such as R_lat: the capacity of one fastener. */
export const isFastenerCapacity = (input: string): boolean => /^R_(?:lat|ax)/.test(input);

function isAllowed(index: ProductIndex, { diameter, length }: FastenerSize): boolean {
  return index.issue.assessment.fasteners.some(
    (allowed) =>
      allowed.diameter === diameter &&
      length >= (allowed.minLength ?? 0) &&
      length <= (allowed.maxLength ?? Infinity),
  );
}

/** A row without a fastener takes any that the ETA allows, or the ones that its pattern fixes. */
function takes(index: ProductIndex, offer: Offer, asked: FastenerSize): boolean {
  const flanges = index.patterns.find(({ id }) => id === offer.pattern)?.flanges ?? [];
  const fixed = flanges.flatMap(({ fastener }) => (fastener && readFastener(fastener)) || []);
  if (fixed.length > 0) return fixed.every((size) => sameSeries(asked, size) && size.length <= asked.length);
  return isAllowed(index, asked) && !(flanges.length > 0 && flanges.every(({ fastener }) => fastener));
}

/** The tabulated length, else one between two tabulated lengths or longer than one, where the ETA allows that. */
function ofLength(index: ProductIndex, series: { offer: Offer; length: number }[], length: number): Offer[] {
  const shorter = series.findLast((entry) => entry.length <= length);
  if (!shorter) return [];
  const { offer } = shorter;
  if (shorter.length === length) return [offer];
  const ruleFor = (code: Condition['code']): Condition | undefined =>
    index.conditions.find((rule) => rule.code === code && inScope(rule.scope, offer));
  const fastener = offer.fastener?.replace(/[\d.]+$/, String(length));
  const longer = series.find((entry) => entry.length > length);
  const between = ruleFor('interpolate-fastener');
  if (longer && between) {
    const share = `${length - shorter.length}/${longer.length - shorter.length}`;
    const formula = (low: string, high: string): string =>
      `min(${low} + (${high} - ${low})*${share}, ${high})`;
    return [derive(offer, { fastener }, { rule: between, parts: [offer, longer.offer], formula })];
  }
  const rule = ruleFor('longer-fastener');
  return rule
    ? [derive(offer, { fastener }, { rule, parts: [offer], formula: (tabulated) => tabulated })]
    : [];
}

/** The offers that hold for one fastener. */
export function withFastener(index: ProductIndex, offers: Offer[], asked: FastenerSize): Offer[] {
  const sized = offers.flatMap((offer) => {
    const size = offer.fastener ? readFastener(offer.fastener) : undefined;
    return sameSeries(asked, size) ? [{ offer, kind: size.kind, length: size.length }] : [];
  });
  sized.sort((a, b) => a.length - b.length);
  const series = groupBy(sized, ({ offer: { connection, brackets, pattern, variant }, kind }) =>
    [connection, brackets, pattern, kind, variant].join('|'),
  );
  return [
    ...[...series.values()].flatMap((entries) => ofLength(index, entries, asked.length)),
    ...offers.filter((offer) => offer.fastener === null && takes(index, offer, asked)),
  ];
}
