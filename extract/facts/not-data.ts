import { titleBlockAnnex } from '../blocks/annexes.ts';
import type { TableBlock } from '../blocks/block.ts';
import type { Extraction } from '../extraction.ts';
import { plainText, tablesAmong } from './reading.ts';

type Test = (table: TableBlock) => boolean;

const head = ({ rows }: TableBlock): string => rows[0]?.line.text ?? '';

const mostRows =
  (pattern: RegExp): Test =>
  ({ rows }) =>
    rows.filter(({ line }) => pattern.test(line.text)).length * 2 > rows.length;

const hasNoFigure = ({ rows }: TableBlock): boolean =>
  !rows.some(({ cells }) => cells.some((cell) => /^\d|\d[.,]\d|[\d)] ?[/·*]|\\frac/.test(cell)));

const refersOn = (table: TableBlock): boolean =>
  /^(?:essential )?characteristics?\tperformance$/i.test(head(table)) ||
  mostRows(/\t(?:see annex|no performance)/i)(table);

/** Lines that start with a force or a symbol, and go on in words. */
const explains = (table: TableBlock, symbol: RegExp): boolean =>
  table.rows.every(({ cells }) => cells.length <= 2) &&
  table.rows.some(({ cells: [first = ''] }) => symbol.test(plainText(first))) &&
  table.rows.every(({ cells: [, words] }) => words === undefined || /^(?:\[…|[A-Z][a-z]+ [a-z])/.test(words));

const KINDS: readonly [Test, string][] = [
  [mostRows(/^\S{0,16} ?[Aa]?(?:NNE[XY]|nnex) /), 'The table of contents.'],
  [
    (table) => /Assessment of characteristic/.test(head(table)) || (refersOn(table) && hasNoFigure(table)),
    'A summary that refers to the annexes for figures.',
  ],
  [mostRows(/^\d\d?\t(?:F?pr)?EN \d/), 'Footnotes that give the titles of standards.'],
  [(table) => titleBlockAnnex(table) !== undefined, "An annex's title block."],
  [(table) => explains(table, /^F ?_\{?\d/), 'Says in words where the forces act.'],
  [(table) => explains(table, /^\$[^$=]+\$$|^\p{L}_\{[\w,]+\}$/u), 'Explains the symbols of a formula.'],
  [
    (table) => /\tSingle Components/.test(head(table)),
    'The parts of an assembly, with debris of its drawing.',
  ],
  [(table) => table.rows.length === 1 && hasNoFigure(table), 'A heading that the converter set as a table.'],
];

/** Enters in the ledger the table blocks that hold no figures to extract. */
export function markNotData(extraction: Extraction): void {
  for (const table of tablesAmong(extraction.blocks)) {
    const reason = extraction.outcomes.has(table) ? undefined : KINDS.find(([test]) => test(table))?.[1];
    if (reason) extraction.outcomes.set(table, { outcome: 'not-data', reason });
  }
}
