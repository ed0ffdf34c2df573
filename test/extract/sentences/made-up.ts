import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import type { Recipe } from '../../../schema/types.generated.ts';

interface Parts {
  general?: string;
  above?: string;
  below?: string;
  /** On the head of F1. */
  mark?: string;
}

const DENSITY_RULE = String.raw`$$k_{dens} = \left(\frac{\rho_k}{350}\right)^2$$`;

/** A small ETA with two products, F1 and F2 in table B.1, and F4 in table B.2. */
export const madeUp = ({ general = DENSITY_RULE, above = '', below = '', mark = '' }: Parts) =>
  textToLines(`European Technical Assessment ETA-99/0001 of 2021-03-15

II Specific part

The connectors are for use in service classes 1 and 2.

${general}

Annex B

${above}

Table B.1: Characteristic capacities, beam to beam, 2 angle brackets per connection, nails 4,0x40

Type\tF_{1,Rk}${mark} [kN]\tF_{2,Rk} [kN]
NW70\t2,10\t4,00
NW90\t3,10\t5,00

${below}

Table B.2: Characteristic capacities, beam to beam, 1 angle bracket per connection, nails 4,0x40

Type\tF_{4,Rk} [kN]
NW70\t1,20
NW90\t1,50
`);

export function read(parts: Parts, recipe: Omit<Recipe, 'formatVersion'> = {}) {
  const issue = extractIssue(madeUp(parts), { formatVersion: 2, ...recipe });
  const withheld = issue.capacities.filter(({ expression }) => expression === null);
  return {
    ...issue,
    withheld: [...new Set(withheld.map(({ force }) => force))],
    open: issue.findings.filter(({ rule }) => /^un(?:explained|reviewed)|recipe$/.test(rule)),
  };
}
