import { nodesOf } from '../../schema/expression/tree.ts';
import type { Table } from '../../schema/types.generated.ts';
import { figuresOf } from '../cells/figure.ts';
import type { Cell, Reading } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';

/** What a cell says as printed, and as corrected. */
interface Change {
  printed: Reading;
  reading: Reading;
}

const hasLoss = (reading: Reading): boolean => nodesOf(reading).some(({ kind }) => kind === 'null');

const directionOf = ({ force }: Draft): string => (force === 'F3' ? 'F2' : force === 'F5' ? 'F4' : force);

const patternOf = ({ pattern, product }: Draft): string => pattern ?? product;

/** How far the rules must look to tell whether a correction is needed, and which findings it settles. */
function reachOf({ printed, reading }: Change): 'cell' | 'pattern' | 'annex' {
  const corrected = figuresOf(reading);
  const overruled = figuresOf(printed).filter(
    ({ value, doubt }, index) => !(doubt?.readings ?? [value]).includes(corrected[index]?.value ?? NaN),
  );
  // No relation restores what is lost, or gives a reading that the glyphs do not offer.
  if (hasLoss(printed) || overruled.some(({ doubt }) => doubt)) return 'cell';
  // Nor does one change a legible figure, though it may contradict it or withhold its piece.
  return overruled.length > 0 && !hasLoss(reading) ? 'pattern' : 'annex';
}

/** The corrected capacities, and those that bear on them. No rule finds fault across directions of load. */
export function witnessesOf(
  changes: ReadonlyMap<Cell, Change>,
  drafts: readonly Draft[],
  tables: readonly Table[],
): Draft[] {
  const annexes = new Map(tables.map(({ id, annex }) => [id, `annex ${annex}`]));
  const annexOf = ({ table }: Draft): string | undefined => annexes.get(table);
  const scopesByDirection = new Map<string, Set<string | undefined>>();
  for (const draft of drafts.filter(({ cell }) => changes.has(cell))) {
    const reach = reachOf(changes.get(draft.cell) as Change);
    if (reach === 'cell') continue;
    const scopes = scopesByDirection.get(directionOf(draft)) ?? new Set();
    scopes.add(reach === 'annex' ? annexOf(draft) : patternOf(draft));
    scopesByDirection.set(directionOf(draft), scopes);
  }
  return drafts.filter((draft) => {
    const scopes = scopesByDirection.get(directionOf(draft));
    return changes.has(draft.cell) || scopes?.has(annexOf(draft)) || scopes?.has(patternOf(draft));
  });
}
