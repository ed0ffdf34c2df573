import type {
  BoltFactor,
  Capacity,
  Coefficient,
  DurationFactor,
  Issue,
  SlipModulus,
} from '../../schema/types.generated.ts';
import { markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import { math } from './mathml.ts';
import { statusSign } from './wording.ts';

/** A record that a reader can choose on a product's page. */
export type ValueRecord = Capacity | DurationFactor | BoltFactor | SlipModulus | Coefficient;

type ValueLists = Pick<
  Issue,
  'capacities' | 'durationFactors' | 'boltFactors' | 'slipModuli' | 'coefficients'
>;

export const isCapacity = (value: ValueRecord): value is Capacity => 'basis' in value;

/** Ids are unique only within their kind. */
function kindOf(value: ValueRecord): string {
  if (isCapacity(value)) return '';
  if ('factor' in value) return 'duration-factor=';
  if ('action' in value) return 'bolt-factor=';
  return 'symbol' in value ? 'coefficient=' : 'slip-modulus=';
}

/** What follows the # in a link to a value. It is made from the id, so it outlasts a new build. */
export const anchorOf = (value: ValueRecord): string =>
  kindOf(value) + encodeURIComponent(value.id).replaceAll('%3A', ':').replaceAll('%2B', '+');

export const valueRecordsOf = (lists: ValueLists): ValueRecord[] => [
  ...lists.capacities,
  ...lists.durationFactors,
  ...lists.boltFactors,
  ...lists.slipModuli,
  ...lists.coefficients,
];

/** Null where the value is withheld. */
export function servedExpression(value: ValueRecord): string | null {
  if ('expression' in value) return value.expression;
  return ('factor' in value ? value.factor : value.value)?.toString() ?? null;
}

export const numberOrMath = (expression: string): Content =>
  Number.isNaN(Number(expression)) ? math(expression) : expression;

/** The link that chooses a value. `twins` are printed in the same cell, as R3 is with R2. */
export function valueLink(
  [value, ...twins]: [ValueRecord, ...ValueRecord[]],
  shown?: Content,
  label?: string,
): Html {
  const expression = servedExpression(value);
  const content =
    expression === null
      ? markup`<span class="withheld">${value.status}</span>`
      : (shown ?? numberOrMath(expression));
  const twinAnchors = twins.length > 0 && markup` data-twins="${twins.map(anchorOf).join(' ')}"`;
  const reason = 'reason' in value && markup` title="${value.reason}"`;
  const tag = label && markup`<small>${label}</small>`;
  return markup`<a class="value" href="#${anchorOf(value)}"${twinAnchors}${reason}>${tag}${content}${statusSign(value.status)}</a>`;
}
