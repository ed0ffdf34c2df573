import { sourceOf } from '../../blocks/block.ts';
import type { Row } from '../../blocks/block.ts';
import { addFinding } from '../../extraction.ts';
import { patternFor } from '../../facts/pattern-lookup.ts';
import type { Keys } from '../../records/drafts.ts';
import { cellOn, DASH } from './entries.ts';
import { textOf } from './head.ts';
import { forcesIn } from './key-words.ts';
import { readTerm, tidy } from './printed-value.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';

const HOLE_LIST = /^\d+(?: ?, ?\d+)*$/;
const FLANGE_HEAD = /^Nail numbers?/i;

/** The one nail size that the ETA specifies. */
function specifiedNail({ extraction }: Sheet): Keys {
  const specification = extraction.blocks.find(
    (block) => block.kind === 'table' && /^\W*Nail type/i.test(tidy(block.text.slice(0, 40))),
  );
  const sizes = [...(specification?.text ?? '').matchAll(/\t(\d)[.,](\d\d?)\t(\d{2,3})(?=\t|$)/gm)];
  const [, whole, fraction, length] = sizes[0] ?? [];
  return sizes.length === 1 ? { fasteners: [`nail ${whole}.${fraction}x${length}`] } : {};
}

function compareHoles(sheet: Sheet, product: string, holes: number[][], { line }: Row): void {
  const { extraction, table, keys } = sheet;
  const listed = (flanges: number[][]): string => flanges.map(String).join(' / ');
  const drawn = extraction.patterns.filter(
    (pattern) =>
      pattern.product === product &&
      keys.connections?.includes(pattern.connection ?? '') &&
      pattern.flanges.some((flange) => flange.holes.length > 0),
  );
  const expected = drawn.map(({ flanges }) => listed(flanges.map((flange) => flange.holes)));
  if (expected.length === 0 || expected.includes(listed(holes))) return;
  addFinding(extraction, `${table.id}:${product}`, {
    rule: 'hole-list',
    severity: 'oddity',
    message: `The table lists other holes for ${product} than its nail pattern does.`,
    table: table.id,
    products: [product],
    records: drawn.map(({ id }) => id),
    sources: [sourceOf([line], line.text), ...drawn.map(({ source }) => source)],
    printed: listed(holes),
    expected: expected.join(' or '),
  });
}

function readRow(sheet: Sheet, row: Row, firstFlange: number, failures: string[]): void {
  const cells = row.cells.map(tidy);
  const product = cells[firstFlange - 1] ?? '';
  const lists = cells.slice(firstFlange, firstFlange + 2);
  const values = cells.slice(firstFlange + 2);
  const isKnown = sheet.extraction.products.some(({ name }) => name === product);
  if (
    !isKnown ||
    !lists.every((list) => HOLE_LIST.test(list)) ||
    values.slice(failures.length).some(Boolean)
  ) {
    sheet.leftOver.push(sourceOf([row.line], row.line.text));
    return;
  }
  const holes = lists.map((list) => list.split(',').map(Number));
  const keys = { products: [product], nailing: holes.map(({ length }) => length).join('+') };
  // A drawn pattern gets its record when it is first asked for.
  const [connection = null] = sheet.keys.connections ?? [];
  patternFor(sheet.extraction, product, connection, {}, sourceOf([row.line], row.line.text));
  compareHoles(sheet, product, holes, row);
  failures.forEach((failure, column) => {
    const text = values[column] ?? '';
    const cell = cellOn(row.line, text || row.line.text, readTerm(text));
    if (!DASH.test(text)) addCell(sheet, { ...keys, variant: [failure] }, cell, { column });
  });
}

/** One force; a row for each product, with the nailed holes of each flange; timber and steel failure apart. */
export const holeLists = sheetLayout('hole-lists', ({ rows, caption }) => {
  const firstFlange = rows[0]?.cells.findIndex((cell) => FLANGE_HEAD.test(tidy(cell))) ?? -1;
  if (firstFlange < 1) return null;
  const depth = rows.findIndex(({ line }) => /\b(?:Timber|Steel)\b/.test(line.text)) + 1;
  const head = textOf(rows.slice(0, depth));
  const failures = head.match(/\b(?:Timber|Steel)\b/g)?.map((word) => word.toLowerCase());
  const [forces] = forcesIn(head);
  if (!failures || !forces) return null;
  return {
    head,
    read(sheet) {
      const connection = /column/i.test(`${head} ${caption?.text}`) ? 'post-beam' : 'beam-beam';
      Object.assign(sheet.keys, { forces, connections: [connection] }, specifiedNail(sheet));
      for (const row of rows.slice(depth)) readRow(sheet, row, firstFlange, failures);
    },
  };
});
