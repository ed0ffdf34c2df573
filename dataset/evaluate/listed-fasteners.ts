import { nameKey } from '../../schema/names.ts';
import type { AllowedFastener } from '../../schema/types.generated.ts';
import { conditionsWith } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import { isWithin } from './limits.ts';
import type { FastenerSize } from './spelling.ts';

export const isListedSize = (
  listed: AllowedFastener,
  { diameter, length }: Omit<FastenerSize, 'kind'>,
): boolean =>
  listed.diameter === diameter &&
  length >= (listed.minLength ?? 0) &&
  length <= (listed.maxLength ?? Infinity);

/** What the ETA's list calls the kind that a query names. Bolts and pins go into the support, not into the timber. */
const LISTED_AS: Partial<Record<string, RegExp>> = {
  cna: /connector nail/,
  csa: /connector screw/,
  nail: /nail/,
  screw: /screw/,
};

function listingsOf(index: ProductIndex, asked: FastenerSize): AllowedFastener[] {
  const kind = LISTED_AS[asked.kind] ?? /nail|screw/;
  return index.issue.assessment.fasteners.filter(
    (listed) => kind.test(listed.kind) && isListedSize(listed, asked),
  );
}

export const isAllowed = (index: ProductIndex, asked: FastenerSize): boolean =>
  listingsOf(index, asked).length > 0;

export const isScrew = (index: ProductIndex, asked: FastenerSize): boolean =>
  listingsOf(index, asked).some(({ kind }) => kind === 'connector screw');

/** A sentence may allow a kind of nail over a range of diameters, of which the list has only some. */
export function isAllowedNail(
  index: ProductIndex,
  { diameter, length }: FastenerSize,
  nail: string,
): boolean {
  const isOfKind = (text = ''): boolean => nameKey(text).includes(nameKey(nail));
  return (
    conditionsWith(index, 'fastener-diameter').some(
      (rule) => isOfKind(rule.subject) && isWithin(rule, diameter),
    ) &&
    index.issue.assessment.fasteners.some(
      ({ kind, maxLength }) => isOfKind(kind) && length <= (maxLength ?? Infinity),
    )
  );
}
