import type { BoltFactor, DurationFactor, SlipModulus } from '../../../schema/types.generated.ts';
import type { Extraction } from '../../extraction.ts';

const REASON = 'The ETA gives two different values for the same case.';

function merged<R extends BoltFactor | DurationFactor | SlipModulus>(records: R[], value: keyof R): R[] {
  const byId = new Map<string, R>();
  for (const record of records) {
    const known = byId.get(record.id);
    if (!known || known.status === 'unreadable') byId.set(record.id, record);
    else if (record[value] !== null && record[value] !== known[value]) {
      byId.set(record.id, { ...known, [value]: null, status: 'disputed', reason: REASON });
    }
  }
  return [...byId.values()];
}

/** A factor that is printed twice becomes one record, which is withheld if the two legible values differ. */
export function mergeRepeatedRecords(extraction: Extraction): void {
  extraction.boltFactors = merged(extraction.boltFactors, 'expression');
  extraction.durationFactors = merged(extraction.durationFactors, 'factor');
  extraction.slipModuli = merged(extraction.slipModuli, 'value');
}
