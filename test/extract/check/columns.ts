import { figure } from '../../../extract/cells/figure.ts';
import { settle } from '../../../extract/check/settle.ts';
import { startExtraction } from '../../../extract/extraction.ts';
import { capacityId } from '../../../extract/records/drafts.ts';
import { DURATIONS } from '../../../schema/durations.ts';
import { compileExpression } from '../../../schema/expression/compile.ts';
import { parseExpression } from '../../../schema/expression/parse.ts';
import { rewrite } from '../../../schema/expression/tree.ts';

const KEYS = {
  product: 'A1',
  connection: 'beam-beam',
  brackets: 2,
  nailing: null,
  pattern: null,
  fastener: 'CNA4.0x40',
  variant: [],
  basis: 'modified',
  unit: 'kN',
  table: 'D1-1',
};

/** A cell in damaged text, of which `readings` are what the glyphs may show. */
export function damaged(repair: string, raw: string, ...readings: number[]) {
  return { raw, reading: { ...figure(readings[0]!.toFixed(1)), doubt: { repair, readings } } };
}

function cellOf(printed: any, line: number) {
  const raw = printed.raw ?? String(printed);
  const reading =
    printed.reading ??
    rewrite(parseExpression(raw), (node) =>
      node.kind === 'number' ? figure(String(node.value)) : undefined,
    );
  return { reading, source: { page: 1, line, raw } };
}

/** One column of a table: five cells are P to I, two are M and S, and one has no duration. */
export function column(cells: any[], { forces = ['F1'], ...keys }: any = {}) {
  const durations = cells.length === 5 ? DURATIONS : cells.length === 2 ? ['M', 'S'] : [null];
  return cells.flatMap((printed, row) => {
    const cell = cellOf(printed, row + 1);
    return forces.map((force: string) => {
      const own = { ...KEYS, force, duration: durations[row], ...keys };
      return { id: capacityId(own), ...own, cell, label: keys.label ?? {} };
    });
  });
}

export function settled(columns: any[][], { corrections, ...records }: any = {}) {
  const extraction = Object.assign(startExtraction([]), { drafts: columns.flat() }, records);
  const capacities = settle(extraction, corrections && { formatVersion: 1, ...corrections });
  return { ...extraction, capacities, statuses: capacities.map(({ status }) => status) } as any;
}

/** The served value, or null. */
export function servedAt({ expression }: any, inputs: Record<string, number>) {
  const value = compileExpression(parseExpression(expression ?? 'null'))(inputs);
  return Number.isNaN(value) ? null : value;
}
