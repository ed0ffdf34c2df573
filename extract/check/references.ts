import { inputsOf, NO_VALUE, rewrite } from '../../schema/expression/tree.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Draft } from '../extraction.ts';
import type { CorrectedCell } from './corrected-cell.ts';
import { keyWithout } from './series.ts';

/** In a correction, `R1` is the capacity for F1 that has the same other keys. */
export const isReference = (name: string): boolean => /^R\d$/.test(name);

const keyOf = (draft: Draft): string => `${keyWithout(draft, 'force')}|${draft.duration}|${draft.basis}`;

/** Gives each of the capacities that share a corrected cell a reading with its own references filled in. */
export function withReferences(
  cell: CorrectedCell,
  sharing: Draft[],
  all: readonly Draft[],
): Map<Draft, CorrectedCell> {
  const names = inputsOf(cell.reading).filter(isReference);
  if (names.length === 0) return new Map(sharing.map((draft) => [draft, cell]));
  const products = new Set(sharing.map(({ product }) => product));
  const siblings = groupBy(
    all.filter(({ product }) => products.has(product)),
    keyOf,
  );
  return new Map(
    [...groupBy(sharing, keyOf)].flatMap(([key, drafts]) => {
      const referred = (name: string): Draft['cell'] | undefined =>
        siblings.get(key)?.find(({ force }) => force === name.replace('R', 'F'))?.cell;
      const restsOn = names.flatMap((name) => referred(name) ?? []);
      const reading =
        restsOn.length < names.length
          ? NO_VALUE
          : rewrite(cell.reading, (node) =>
              node.kind === 'input' && isReference(node.name) ? referred(node.name)?.reading : undefined,
            );
      const filled = { ...cell, reading, restsOn };
      return drafts.map((draft) => [draft, filled] as const);
    }),
  );
}
