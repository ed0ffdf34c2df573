import { printExpression } from '../../schema/expression/print.ts';
import { nodesOf } from '../../schema/expression/tree.ts';
import type { Capacity, Corrections } from '../../schema/types.generated.ts';
import type { Extraction } from '../extraction.ts';

/** Runs the rules over the drafts, and gives each capacity its status. */
export function settle(extraction: Extraction, corrections: Corrections | undefined): Capacity[] {
  void corrections;
  return extraction.drafts.map(({ cell, label, ...keys }) => {
    void label;
    const { reading, source } = cell;
    const sound = nodesOf(reading).every((node) => node.kind !== 'null' && !('doubt' in node));
    const value = sound && reading.kind === 'number' ? reading.value : null;
    const expression = sound ? printExpression(reading) : null;
    return { ...keys, value, expression, status: sound ? 'read' : 'unreadable', source };
  });
}
