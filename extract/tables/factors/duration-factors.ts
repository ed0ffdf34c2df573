import { DURATIONS } from '../../../schema/durations.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { Duration, DurationFactor } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Row, TableBlock } from '../../blocks/block.ts';
import { notesBelow, quote } from '../../blocks/quote.ts';
import type { Cell } from '../../cells/figure.ts';
import { sizesIn } from '../../cells/labels.ts';
import { numbersIn } from '../../repair/values/printed-number.ts';
import type { Draft, Extraction, Outcome } from '../../extraction.ts';
import { columnsOf } from '../by-duration/columns.ts';
import { durationIn } from '../by-duration/grid.ts';
import type { Keys } from '../../records/drafts.ts';
import { tableById } from '../../records/drafts.ts';
import { forceGroupsIn } from '../force-heads.ts';
import type { Layout } from '../layout.ts';
import { draftsAbove } from './drafts-above.ts';

const MULTIPLY = /^([PLMSI]) multiply ([PLMSI]) by$/;

const tablesWithFactors = new WeakMap<Extraction, Set<string>>();

/** The capacities above a table of factors that lack some durations and have no factors yet, by table. */
function capacitiesAbove(extraction: Extraction, block: TableBlock): Map<string, Draft[]> {
  const recent = draftsAbove(
    extraction,
    block,
    ({ table }) => tableById(extraction, table)?.annex === block.annex,
  );
  const byTable = groupBy(
    recent.filter(({ duration }) => duration),
    ({ table }) => table,
  );
  const served = tablesWithFactors.get(extraction);
  const isComplete = (own: Draft[]): boolean =>
    new Set(own.map(({ duration }) => duration)).size === DURATIONS.length;
  return new Map([...byTable].filter(([table, own]) => !served?.has(table) && !isComplete(own)));
}

function addFactor(
  extraction: Extraction,
  above: Draft[],
  keys: Keys,
  [from, to]: [Duration, Duration],
  row: Row,
  raw: string,
): void {
  const [first] = above;
  const [printed, another] = numbersIn(raw);
  if (!first) return;
  const forces = keys.forces ?? [...new Set(above.map(({ force }) => force))];
  const fastener = keys.fasteners?.[0] ?? null;
  const variant = keys.variant ?? [];
  const isSound = printed && !another && !printed.doubt;
  const reading: Pick<DurationFactor, 'factor' | 'status' | 'reason'> = isSound
    ? { factor: printed.value, status: 'read' }
    : { factor: null, status: 'unreadable', reason: 'The factor is garbled.' };
  const subject = [
    first.pattern ?? first.product,
    `${first.brackets}x`,
    fastener,
    forces.join('/'),
    ...new Set([...first.variant, ...variant]),
    to,
  ];
  const id = subject.filter(Boolean).join(':');
  const source = sourceOf([row.line], raw);
  tablesWithFactors.set(
    extraction,
    (tablesWithFactors.get(extraction) ?? new Set<string>()).add(first.table),
  );
  extraction.durationFactors.push({
    id,
    table: first.table,
    forces,
    fastener,
    variant,
    from,
    to,
    ...reading,
    source,
  });
}

/** A head with one cell for each force, some with a footnote, over the sizes that it spans. */
function columnsByPosition(
  extraction: Extraction,
  block: TableBlock,
  head: Row[],
  width: number,
): Keys[] | null {
  const [forceRow, sizeRow] = head.map(({ cells }) => cells.slice(1));
  if (!forceRow?.some((cell) => /\d\)$/.test(cell))) return null;
  const restrained = notesBelow(extraction, block).some((note) =>
    quote(extraction, note, /with?out rotation/),
  );
  return Array.from({ length: width }, (_, column) => {
    const heading = forceRow.slice(0, column + 1).findLast(Boolean) ?? '';
    const fasteners = sizesIn(sizeRow?.[column] ?? '').map((size) => `CNA${size}`);
    return {
      forces: forceGroupsIn(heading).flat(),
      ...(fasteners.length > 0 && { fasteners }),
      ...(restrained && /\d\)$/.test(heading) && { variant: ['rotation-prevented'] }),
    };
  });
}

/** The factor for R4/5 is not for a table that prints R4 and R5 apart, nor the other way round. */
function printsTogether(above: Draft[], forces: string[]): boolean {
  const byCell = new Map<Cell, Set<string>>();
  for (const { cell, force } of above) byCell.set(cell, (byCell.get(cell) ?? new Set<string>()).add(force));
  return [...byCell.values()].some((own) => [...own].join() === forces.join());
}

function readByForce(extraction: Extraction, block: TableBlock): Outcome | null {
  const start = block.rows.findIndex(({ cells }) => MULTIPLY.test(cells[0] ?? ''));
  if (start < 0) return null;
  const [head, rows] = [block.rows.slice(0, start), block.rows.slice(start)];
  const width = (rows[0]?.cells.length ?? 0) - 1;
  const columns =
    columnsByPosition(extraction, block, head, width) ??
    columnsOf({ rows: head, width, hasFormulas: () => false, sizesNearby: () => [] })?.map(
      ({ keys }) => keys,
    );
  const tables = capacitiesAbove(extraction, block);
  if (!columns || tables.size === 0)
    return { outcome: 'unreadable', reason: 'It is not clear which capacities the factors are for.' };
  for (const above of tables.values()) {
    columns.forEach((keys, column) => {
      if (!printsTogether(above, keys.forces ?? [])) return;
      if (keys.variant && !above.some(({ variant }) => keys.variant?.every((tag) => variant.includes(tag))))
        return;
      for (const row of rows) {
        const [, to, from] = MULTIPLY.exec(row.cells[0] ?? '') ?? [];
        if (to && from)
          addFactor(
            extraction,
            above,
            keys,
            [from as Duration, to as Duration],
            row,
            row.cells[column + 1] ?? '',
          );
      }
    });
  }
  return { outcome: 'extracted', table: [...tables.keys()].at(-1) };
}

/** One factor c for each duration, for all that the table above gives. */
function readFactorC(extraction: Extraction, block: TableBlock): Outcome | null {
  const [head, row] = block.rows;
  if (!head || !row || !head.line.text.startsWith('Factor c for')) return null;
  const tables = capacitiesAbove(extraction, block);
  for (const above of tables.values()) {
    const from = above[0]?.duration;
    row.cells.slice(1).forEach((raw, column) => {
      const to = durationIn(head.cells[column + 1] ?? '') ?? DURATIONS[column];
      if (from && to && to !== from) addFactor(extraction, above, {}, [from, to], row, raw);
    });
  }
  // With no such capacities, the table above has used c in its own formulas.
  return { outcome: 'extracted', table: [...tables.keys()].at(-1) ?? extraction.tables.at(-1)?.id };
}

export const durationFactors: Layout = {
  name: 'duration-factors',
  read: (extraction, block) => readByForce(extraction, block) ?? readFactorC(extraction, block),
};
