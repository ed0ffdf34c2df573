import { printExpression } from '../../schema/expression/print.ts';
import { inputsOf } from '../../schema/expression/tree.ts';
import type { Formula } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import type { Reading } from '../cells/figure.ts';
import type { Extraction, Outcome } from '../extraction.ts';
import { knownInput } from './input-catalogue.ts';

type FormulaFields = Pick<Formula, 'id' | 'role' | 'source'> & Partial<Formula>;

/** `defined` are the symbols that constants and other formulas give; the rest are its inputs. */
export function addFormula(
  extraction: Extraction,
  reading: Reading,
  { id, role, source, ...fields }: FormulaFields,
  defined: readonly string[] = [],
): void {
  const inputs = inputsOf(reading).filter((name) => !defined.includes(name));
  extraction.formulas.push({
    id,
    reference: null,
    role,
    symbol: null,
    expression: printExpression(reading),
    unit: null,
    inputs: inputs.map((name) => ({ name, unit: knownInput(name)?.unit ?? null })),
    uses: [],
    constants: [],
    scope: {},
    ...fields,
    source,
  });
}

export function unknownSymbolIn(reading: Reading): string | undefined {
  return inputsOf(reading).find((name) => !knownInput(name));
}

export const unknownSymbol = (name: string): string => `The meaning of its symbol ${name} is not known.`;
export const UNREAD_CONDITION = 'The condition printed beside the formula could not be read.';
export const GARBLED = 'The formula is garbled.';

/** Sentences are not in the ledger, and a block keeps the worst outcome of the formulas in it. */
export function setOutcome(extraction: Extraction, block: Block, outcome: Outcome): void {
  if (block.kind !== 'formula' && block.kind !== 'table') return;
  if (extraction.outcomes.get(block)?.outcome !== 'unreadable') extraction.outcomes.set(block, outcome);
}

/** Gives out ids, and numbers one that the text makes twice. */
export function uniqueIds(): (id: string) => string {
  const counts = new Map<string, number>();
  return (id) => {
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return count > 1 ? `${id} (${count})` : id;
  };
}
