import { NO_VALUE } from '../../../schema/expression/tree.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { RecipeKeys } from '../../../schema/types.generated.ts';
import { blocksBeside } from '../../blocks/quote.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Row, TableBlock } from '../../blocks/block.ts';
import type { Cell } from '../../cells/figure.ts';
import type { Extraction } from '../../extraction.ts';
import { squeezed } from '../../vocabulary/mentions.ts';
import { textOfRows } from '../labels.ts';
import type { MendedLabel, Panel, PanelRow } from '../panel.ts';
import { namesOfAnnex, tableKeys } from '../table-keys.ts';
import { constantHeading, constantsOf } from './constants.ts';
import { headsOf } from './head.ts';
import type { ColumnHead } from './head.ts';
import { labelledRows } from './labelled-rows.ts';
import type { LabelledRow } from './labelled-rows.ts';
import { connectionByFasteners, isBoltedOnly, namesPattern, patternsIn } from './row-keys.ts';
import { missingFrom } from './row-values.ts';

/** The text of every block that is part of the same table. */
function wholeTableText({ blocks }: Extraction, block: TableBlock): string {
  return [...blocksBeside(blocks, block, -1).reverse(), block, ...blocksBeside(blocks, block, 1)]
    .filter(
      (other) => other === block || (other.kind === 'table' && block.number && other.number === block.number),
    )
    .map(({ text }) => text)
    .join('\n');
}

/** Columns whose formula is destroyed. */
function lostPanel(keys: RecipeKeys, body: Row[], columns: RecipeKeys[], patterns: RecipeKeys[]): Panel {
  const [first, ...rest] = body as [Row, ...Row[]];
  const source = sourceOf([first.line, ...rest.map(({ line }) => line)], textOfRows(body));
  const cell: Cell = { reading: NO_VALUE, source, lost: 'The formula is garbled beyond reading.' };
  return {
    keys,
    columns: columns.map((own) => ({ keys: own })),
    rows: patterns.map((own) => ({ keys: own, cells: columns.map(() => cell) })),
  };
}

function overEccentricity(rows: LabelledRow[]): PanelRow[] {
  return rows.flatMap((row) => {
    const e = row.labels.find((label) => /^\d+$/.test(label));
    return e ? { keys: {}, words: [e], cells: row.cells.map((cell) => cell ?? missingFrom(row)) } : [];
  });
}

function panelsOf(head: ColumnHead, keys: RecipeKeys, table: string, products: string[]): Panel[] {
  const { body } = head;
  if (body.some(constantHeading))
    return [
      ...constantsOf(head, keys),
      lostPanel(keys, body, head.columns.slice(-head.groupSize), patternsIn(table)),
    ];
  const columns = head.columns.map((own, place): MendedLabel => ({ keys: own, place }));
  const rows = labelledRows(head, table, products);
  if (textOfRows(head.rows).includes('e [mm]'))
    return patternsIn(table).map((pattern) => ({
      keys: { ...keys, ...pattern },
      columns,
      stubHead: 'e [mm]',
      rows: overEccentricity(rows),
    }));
  if (
    !rows.some(({ cells }) => cells.some((cell) => cell && !cell.lost)) &&
    textOfRows(body).includes('\\')
  ) {
    const own = patternsIn(textOfRows(body));
    return [lostPanel(keys, body, head.columns, own.some(namesPattern) ? own : patternsIn(table))];
  }
  // The pattern of a lone row of values may be named in the rows around it, or elsewhere in the table.
  const [lone, another] = rows.filter(({ quantity }) => !quantity);
  if (lone && !another && !lone.keys.some(namesPattern))
    lone.keys = patternsIn(table).map((pattern) => ({ ...lone.keys[0], ...pattern }));
  // Among rows that name their products, one that names none has lost its name.
  const common = rows.some((row) => row.keys[0]?.products) ? { ...keys, products: [] } : keys;
  // Where dashes mark what is not declared, a blank is part of a merged dash.
  const blanksAreLost = !rows.some(({ cells }) => cells.includes(null));
  const alike = groupBy(rows, ({ quantity, labels }) => `${quantity} ${isBoltedOnly(labels.join(' '))}`);
  const panels = [...alike.values()].map((own): Panel => {
    const [{ quantity, labels }] = own;
    const hasNails = !isBoltedOnly(labels.join(' '));
    return {
      keys: common,
      ...(quantity && { words: [quantity] }),
      columns: hasNails
        ? columns
        : columns.map((column) => ({ ...column, keys: { forces: column.keys.forces } })),
      rows: own.flatMap((row) => {
        const cells = row.cells.map((cell) => cell ?? (blanksAreLost ? missingFrom(row) : undefined));
        const connection = keys.connections ? {} : connectionByFasteners(row.labels.join(' '));
        const place = quantity ? undefined : rows.indexOf(row);
        return row.keys.map((pattern) => ({ keys: { ...pattern, ...connection }, place, cells }));
      }),
    };
  });
  return [...constantsOf(head, { ...keys, ...rows[0]?.keys[0] }), ...panels];
}

/** Tables by load duration, by ranges and of factors name forces too, but are of other kinds. */
function holdsCapacities({ annex, rows, text, caption }: TableBlock, head: string): boolean {
  return (
    annex !== null &&
    !/\b[ef] ?(?:≤|>)/.test(text) &&
    /kN|apacit|R_?\{?\d\/\d/.test(squeezed(text + (caption?.text ?? ''))) &&
    !/duration|\bfactors?\b|K ?_?\{?ser/i.test(head) &&
    !rows.some(({ cells }) => cells.slice(0, 3).some((cell) => /^[PLMS]$/.test(squeezed(cell))))
  );
}

/** Forces, and under them sizes or patterns, across the head; nailings, products, fasteners or e down the side. */
export function byLabel(extraction: Extraction, block: TableBlock): Panel[] | null {
  const table = wholeTableText(extraction, block);
  const heads = headsOf(block.rows, table);
  const title = textOfRows(heads[0]?.rows ?? []);
  if (!title || !holdsCapacities(block, title)) return null;
  // A cut through a cell leaves a slash after a product's name, or half of the × in "2 × product".
  const keys = tableKeys(extraction, block, title.replace(/\/(?=\s)/g, '').replace(/^([12]) >\t/, '$1 x '));
  const { nailing, figure } = patternsIn(title)[0] ?? {};
  if (nailing) Object.assign(keys, { nailing }, figure && { figure });
  return heads.flatMap((head) => panelsOf(head, keys, table, namesOfAnnex(extraction, block)));
}
