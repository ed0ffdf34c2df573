import { nodesOf } from '../../schema/expression/tree.ts';
import type { Table } from '../../schema/types.generated.ts';
import { figuresOf } from '../cells/figure.ts';
import type { Cell, Reading } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';

/** What a cell says as printed, and as corrected. */
interface CorrectedReading {
  printed: Reading;
  reading: Reading;
}

const hasLoss = (reading: Reading): boolean => nodesOf(reading).some(({ kind }) => kind === 'null');

const directionOf = ({ force }: Draft): string => (force === 'F3' ? 'F2' : force === 'F5' ? 'F4' : force);

/** Whether the rules have a say: no relation restores what is lost, or gives a reading that the glyphs do not offer. */
function dependsOnRules({ printed, reading }: CorrectedReading): boolean {
  if (hasLoss(printed)) return false;
  const corrected = figuresOf(reading);
  return figuresOf(printed).every(
    ({ doubt }, index) => !doubt || doubt.readings.includes(corrected[index]?.value ?? NaN),
  );
}

/** The corrected capacities, and those that bear on them. No rule finds fault across annexes or directions of load. */
export function witnessesOf(
  changes: ReadonlyMap<Cell, CorrectedReading>,
  drafts: readonly Draft[],
  tables: readonly Table[],
): Draft[] {
  const annexes = new Map(tables.map(({ id, annex }) => [id, annex]));
  const scopeOf = (draft: Draft): string => `${annexes.get(draft.table)} ${directionOf(draft)}`;
  const needsWitnesses = ({ cell: parsed }: Draft): boolean => {
    const change = changes.get(parsed);
    return change !== undefined && dependsOnRules(change);
  };
  const scopes = new Set(drafts.filter(needsWitnesses).map(scopeOf));
  return drafts.filter((draft) => changes.has(draft.cell) || scopes.has(scopeOf(draft)));
}
