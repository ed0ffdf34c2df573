import type { Formula, Source, Status } from '../../schema/types.generated.ts';
import { servedRowsUsed } from './calculation.ts';
import type { Calculation } from './calculation.ts';
import { rulesUsed } from './conditions-of-use.ts';
import type { ProductIndex } from './issue-index.ts';
import type { Citation } from './results.ts';

export function sourcesOf(index: ProductIndex, calculations: Calculation[], further: Formula[]): Citation[] {
  const { id: eta, issued } = index.issue.assessment;
  const cite = (
    kind: Citation['kind'],
    records: { id: string; table?: string; status?: Status; source: Source }[],
  ): Citation[] =>
    [...new Set(records)].map(({ id, table = null, status = null, source: { page, line } }) => {
      return { eta, issued, kind, id, table, page, line, status };
    });
  const servedRows = calculations.flatMap(servedRowsUsed);
  const rows = servedRows.map(({ row }) => row);
  const factors = servedRows.flatMap(({ factor }) => factor ?? []);
  return [
    ...cite('capacity', rows),
    ...cite('duration-factor', factors),
    ...cite('formula', [...calculations.flatMap(({ formulas }) => formulas), ...further]),
    ...cite('condition', calculations.flatMap(rulesUsed)),
  ];
}
