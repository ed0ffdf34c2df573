import { groupBy } from '../../schema/group-by.ts';
import type { BoltFactor, Coefficient, DurationFactor, SlipModulus } from '../../schema/types.generated.ts';
import type { Extraction } from '../extraction.ts';
import { addFinding } from '../extraction.ts';
import { uniqueIds } from '../formulas/records.ts';

const REASON = 'The ETA gives two different values for the same case.';

function merged<R extends BoltFactor | Coefficient | DurationFactor | SlipModulus>(
  records: R[],
  value: keyof R,
  explanation?: { reason: string },
): R[] {
  const byId = new Map<string, R>();
  for (const record of records) {
    const known = byId.get(record.id);
    if (!known || known.status === 'unreadable') byId.set(record.id, record);
    else if (record[value] !== null && record[value] !== known[value]) {
      byId.set(record.id, { ...known, [value]: null, status: 'disputed', ...explanation });
    }
  }
  return [...byId.values()];
}

/** Both listings have had their tables read, so values on which they differ are withheld as rivals. */
function mergeProducts(extraction: Extraction): void {
  const byName = groupBy(extraction.products, ({ name }) => name);
  extraction.products = [...byName.values()].map(([first]) => first);
  for (const [name, listings] of [...byName].filter(([, { length }]) => length > 1)) {
    addFinding(extraction, `${name}:repeated`, {
      rule: 'product-list',
      severity: 'oddity',
      message: `${name} is defined more than once. Its names and sizes are taken from the first place.`,
      products: [name],
      sources: listings.map(({ source }) => source),
    });
  }
}

/** A record that is printed twice becomes one, which is withheld if the two legible values differ. */
export function mergeRepeatedRecords(extraction: Extraction): void {
  const withReason = { reason: REASON };
  extraction.boltFactors = merged(extraction.boltFactors, 'expression', withReason);
  extraction.durationFactors = merged(extraction.durationFactors, 'factor', withReason);
  extraction.slipModuli = merged(extraction.slipModuli, 'value', withReason);
  extraction.coefficients = merged(extraction.coefficients, 'value');
  mergeProducts(extraction);
  // Two conditions for one case both hold.
  const uniqueId = uniqueIds();
  for (const condition of extraction.conditions) condition.id = uniqueId(condition.id);
}
