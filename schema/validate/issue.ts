import type { Issue } from '../types.generated.ts';
import { referenceFaults } from './references.ts';
import { shapeFaults } from './shape.ts';
import type { Fault } from './shape.ts';
import { valueFaults } from './values.ts';

/** Everything that keeps `data` from being a valid issue; none if it is one. */
export function issueFaults(data: unknown): Fault[] {
  const faults = shapeFaults('issue', data);
  return faults.length > 0 ? faults : [...referenceFaults(data as Issue), ...valueFaults(data as Issue)];
}
