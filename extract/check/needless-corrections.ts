import type { Capacity, Correction } from '../../schema/types.generated.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';
import { applyCorrections } from './corrections.ts';
import { judge } from './judge.ts';
import { verdictOn } from './status.ts';

/** Reports each correction without which the same would be served as in `capacities`. */
export function addNeedlessCorrections(
  asPrinted: Extraction,
  corrections: readonly Correction[],
  capacities: readonly Capacity[],
): void {
  const corrected = new Map(capacities.filter(({ correction }) => correction).map((one) => [one.id, one]));

  function sameWithout(left: readonly Correction[]): Correction[] {
    const kept = corrections.filter((one) => !left.includes(one));
    const applied = applyCorrections({ ...asPrinted, findings: [] }, { formatVersion: 1, corrections: kept });
    const drafts = new Map(applied.map((draft) => [draft.id, draft]));
    const cells = new Map(judge([...drafts.values()]).checked.cells.map((cell) => [cell.parsed, cell]));
    return left.filter(({ capacity }) => {
      const [draft, served] = [drafts.get(capacity), corrected.get(capacity)];
      const cell = draft && cells.get(draft.cell);
      // Of two cells under the same keys, the correction may be of the other one.
      const isSameCell = cell && served?.source.raw === cell.parsed.source.raw;
      return isSameCell && verdictOn(cell).expression === served.expression;
    });
  }

  // A cell that is read as printed may no longer be so once its neighbour is corrected.
  const candidates = sameWithout(corrections);
  for (const { capacity, printed } of candidates.length > 0 ? sameWithout(candidates) : []) {
    addFinding(asPrinted, capacity, {
      rule: 'needless-correction',
      severity: 'upkeep',
      message: `The correction of ${capacity} changes nothing: the cell is read that way without it.`,
      printed: printed || null,
    });
  }
}
