import type { SentenceCondition } from '../../../schema/types.generated.ts';
import type { Extraction } from '../../extraction.ts';
import { AT_LEAST, worded } from './provision.ts';
import type { Provision } from './provision.ts';

const UNIT = String.raw` ?(?:\\[,;]|\\text\{)? ?kg ?/ ?m\}?(?:³|\^\{?3\}?|<sup>3</sup>|3)?`;
const RHO = String.raw`(?:ρ|\\rho)(?:_\{?k\}?|<sub>k</sub>|k)?`;
const DENSITY = String.raw`(?:densit(?:y|ies)(?: of the (?:timber|wood))?(?: (?:of )?${RHO})?|${RHO})`;
const K_DENS = String.raw`k ?(?:_\{?(?:\\text\{)?|<sub>)?dens(?:\}{1,2}|</sub>)?`;
const MATERIALS = 'solid glued laminated glulam similar structural material materials softwood calculated';

/** The density at which the ETA's rule for other densities gives 1. */
export function referenceDensity({ formulas }: Extraction): string | undefined {
  return /rho_k ?\/ ?(\d+)/.exec(formulas.find(({ role }) => role === 'density')?.expression ?? '')?.[1];
}

const densities = (least?: string, most?: string): SentenceCondition[] => [
  {
    code: 'input-range',
    input: 'rho_k',
    min: Number(least),
    ...(most && { max: Number(most) }),
    unit: 'kg/m³',
  },
];

/** The densities that the values are for. A sentence is understood only if it agrees with the rules that were read. */
export const DENSITY_PROVISIONS: readonly Provision[] = [
  {
    words: worded`${DENSITY} (?:from|of|between) (?<least>\d{3})(?:${UNIT})? ?(?:(?:up )?to|and|-|–) ?(?<most>\d{3})${UNIT}`,
    also: MATERIALS,
    kind: 'limit',
    gives: ({ least, most }, { assessment: { density } }) =>
      density.min === Number(least) && density.max === Number(most) ? [] : densities(least, most),
  },
  {
    words: worded`(?:minimum (?:characteristic )?density of|${DENSITY}(?: shall be| must be)? ?${AT_LEAST}) ?(?<least>\d{3})${UNIT}`,
    also: MATERIALS,
    kind: 'limit',
    gives: ({ least }, { assessment }) => (assessment.density.min === Number(least) ? [] : densities(least)),
  },
  {
    words: worded`(?<!m(?:in|ax)imum (?:characteristic )?)${DENSITY}(?: of the wood members)? ?(?:of|=) ?(?<stated>\d{3})${UNIT}(?![^.]{0,16}\bto\b[^.]{1,4}\d)`,
    also: MATERIALS,
    kind: 'limit',
    // With no rule for other densities, the values hold for timber that is at least as dense.
    gives: ({ stated }, _, extraction) => (stated === referenceDensity(extraction) ? [] : densities(stated)),
  },
  {
    words: worded`(?:(?:lower|other|different) (?:characteristic )?densit(?:y|ies)(?: than (?<than>\d{3})${UNIT})?|${DENSITY} ?(?:(?:lower|less) than|below|<) ?(?<below>\d{3})${UNIT})`,
    with: worded`(?:reduced|multiplied|modified|adjusted) (?:by|with) (?:the |a )?(?:(?:reduction )?factor(?: ${K_DENS})?|${K_DENS}(?: factor)?|(?=[(√ρ]))`,
    also: `${MATERIALS} but following`,
    kind: 'limit',
    gives: ({ than, below = than }, _, extraction) => {
      const reference = referenceDensity(extraction);
      if (reference) return (below ?? reference) === reference ? [] : null;
      // With the factor unread, nothing is served for the timber that needs it.
      return below ? densities(below) : null;
    },
  },
  {
    words: worded`no increase|(?:may|shall|must) not be increased`,
    with: worded`(?:higher|greater) (?:characteristic )?densit(?:y|ies)`,
    also: 'allowed permitted',
    kind: 'remark',
  },
  {
    words: worded`up to (?<most>\d{3}) kg(?:/m(?:³|\^\{?3\}?|<sup>3</sup>)?)?`,
    guard: worded`calculation methods? (?:is|are) only allowed|not be used in the formulas`,
    also: 'density',
    kind: 'limit',
    gives: ({ most }) => [{ code: 'density-cap', reach: 'document', max: Number(most), unit: 'kg/m³' }],
  },
];
