import type { Capacity, Input } from '../../schema/types.generated.ts';
import type { Extraction } from '../extraction.ts';

/** Declares every input that the expressions take. */
export function declareInputs(extraction: Extraction, capacities: Capacity[]): Input[] {
  void [extraction, capacities];
  return [];
}
