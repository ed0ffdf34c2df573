import type { Reading } from '../cells/figure.ts';
import { quoteAmong } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import { isUnhashedEdition } from '../sentences/unhashed-edition.ts';
import { knownInput } from './input-catalogue.ts';
import type { Section } from './sections.ts';

export const NO_UNIT = 'The text does not give its unit.';

/** Every term is a multiple of a fastener's capacity, so the result has the unit of that. */
export function isMultipleOfForce(node: Reading): boolean {
  if (node.kind === 'input') return knownInput(node.name)?.unit === 'kN';
  if (node.kind === 'call') return /^m(?:in|ax)$/.test(node.name) && node.args.every(isMultipleOfForce);
  if (node.kind !== 'binary') return false;
  const [left, right] = [isMultipleOfForce(node.left), isMultipleOfForce(node.right)];
  if (node.operator === '*') return left !== right;
  return node.operator === '/' ? left && !right : left && right;
}

const IN_KILONEWTONS =
  /(?:capacit(?:y|ies)|values|constants|resistances?)(?: are| is)?(?: given| stated)? (?:in )?\[?kN\b(?!\/)/i;

/** An edition of format 1 did not keep these words, and was read in kN. */
export const statesKilonewtons = (extraction: Extraction, { blocks }: Section): boolean =>
  quoteAmong(extraction, blocks, IN_KILONEWTONS) !== null || isUnhashedEdition(extraction);
