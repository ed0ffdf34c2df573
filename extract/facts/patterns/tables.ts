import { namedIn } from '../../../schema/names.ts';
import type { Flange, Product } from '../../../schema/types.generated.ts';
import type { TableBlock } from '../../blocks/block.ts';
import { connectionsIn, patternLabelIn } from '../../vocabulary/mentions.ts';
import type { Extraction } from '../../extraction.ts';
import { plainText, rowSource, takeTable } from '../reading.ts';
import { countedFlanges, flange } from './flanges.ts';
import { hasBolts } from './sketch.ts';
import type { PatternSketch } from './sketch.ts';

const PATTERN_TABLE = /^Nailnooffa\w{0,12}Description/i;
const COUNTS_FASTENERS = /\d ?(?:x )?(?:nail|CNA|bolt|Ø|M1)/i;

function flangeOfCell(cell: string | undefined, name: string): Flange[] {
  const [, count, bolt] = /^(\d{1,3})(?: x (M\d+))?$/.exec(cell ?? '') ?? [];
  if (!count) return [];
  return [flange(Number(count), { name, ...(bolt && { bolts: Number(count), fastener: `bolt ${bolt}` }) })];
}

/** A table with a numbered pattern a row. Bolts mean a rigid support; a special use is named by the table that has it. */
function patternTableSketches(
  extraction: Extraction,
  table: TableBlock,
  products: string[],
): PatternSketch[] {
  const sketches: PatternSketch[] = [];
  const leftOver = table.rows.slice(2).filter((row) => {
    const [name = '', first, second, use = ''] = row.cells.map(plainText);
    const flanges = [...flangeOfCell(first, 'A'), ...flangeOfCell(second, 'B')];
    if (!/^\d+$/.test(name) || flanges.length < 2) return true;
    const usual = hasBolts(flanges) ? 'beam-rigid' : 'beam-beam';
    const connection = /connection/.test(use) ? null : usual;
    sketches.push({
      products,
      connection,
      name,
      figure: null,
      flanges,
      defines: true,
      source: rowSource(row),
    });
    return false;
  });
  takeTable(extraction, table, 'patterns', { products, leftOver });
  return sketches;
}

/** Rows of a capacity table that say more of their fasteners than a label does: bolts, or a nail for each flange. */
function rowSketches(table: TableBlock, ofAnnex: Product[]): PatternSketch[] {
  const rows = table.rows.filter(({ line }) => COUNTS_FASTENERS.test(line.text));
  if (rows.length === 0) return [];
  const caption = table.caption?.text ?? '';
  const named = namedIn(
    caption,
    ofAnnex.map(({ name }) => name),
  );
  const products = named.length > 0 ? named : ofAnnex.map(({ name }) => name);
  const [connection = null] = [...connectionsIn(table.text.slice(0, 120)), ...connectionsIn(caption)];
  const name = /pattern/.test(caption) ? (patternLabelIn(caption).name ?? null) : null;
  return rows.flatMap((row) => {
    const flanges = countedFlanges(plainText(row.line.text));
    const source = rowSource(row);
    return flanges.length > 0
      ? { products, connection, name, figure: null, flanges, defines: false, source }
      : [];
  });
}

export function tableSketches(
  extraction: Extraction,
  table: TableBlock,
  ofAnnex: Product[],
): PatternSketch[] {
  if (extraction.outcomes.has(table)) return [];
  if (!PATTERN_TABLE.test(table.text.slice(0, 60).replace(/\s/g, ''))) return rowSketches(table, ofAnnex);
  return patternTableSketches(
    extraction,
    table,
    ofAnnex.map(({ name }) => name),
  );
}
