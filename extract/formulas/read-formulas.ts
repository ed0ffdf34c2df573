import type { Extraction } from '../extraction.ts';

/** Reads display formulas, the coefficient tables that they use, and the capacities that they give. */
export function readFormulas(extraction: Extraction): void {
  void extraction;
}
