import { DURATIONS } from '../../schema/durations.ts';
import type { RecipeKeys } from '../../schema/types.generated.ts';
import type { Line, Row, TableBlock } from '../blocks/block.ts';
import type { Cell } from '../cells/figure.ts';
import type { Extraction } from '../extraction.ts';
import { forceColumnsOf } from './by-duration/columns.ts';
import { durationIn } from './by-duration/parts.ts';
import { fastenersIn } from './by-label/row-keys.ts';
import { cellOn } from './by-label/row-values.ts';
import { bracketsIn, squeezed } from '../vocabulary/mentions.ts';
import { textOfRows } from './labels.ts';
import type { MendedLabel, Panel, PanelRow } from './panel.ts';
import { tableKeys } from './table-keys.ts';
import { mendFormula } from './values/mend-formula.ts';

const MULTIPLY = /^[PLMSI] multiply [PLMSI] by$/;
const BOLT_FACTOR = /^k(ax|lat)(square|round)?/;
const DECIMAL = /^\d{1,2}[.,]\d\d?0?$/;

const bare = (text: string): string => squeezed(text).replace(/[{}$_]/g, '');
const forcesOf = (...digits: (string | undefined)[]): string[] =>
  digits.flatMap((digit) => (digit ? `F${digit}` : []));

function factorOn(line: Line, raw: string, printed = raw): Cell {
  const lost = /description/i.test(raw)
    ? 'The ETA gives this load in a drawing, which the text has lost.'
    : 'The factor is garbled.';
  return cellOn(line, raw, mendFormula(printed), lost);
}

/** Rows such as "L multiply M by" under the head of a table by duration, or one row with a factor c for each duration. */
export function durationFactorPanels({ rows }: TableBlock): Panel[] | null {
  const [head, row] = rows;
  const factorsOf = ({ line, cells }: Row): Cell[] => cells.slice(1).map((raw) => factorOn(line, raw));
  if (head?.line.text.startsWith('Factor c for') && row) {
    const columns = row.cells.slice(1).map((_, place) => ({
      keys: { duration: durationIn(head.cells[place + 1] ?? '') ?? DURATIONS[place] },
      place,
    }));
    return [
      {
        keys: {},
        words: ['factors for other load durations'],
        columns,
        rows: [{ keys: {}, cells: factorsOf(row) }],
      },
    ];
  }
  const body = rows.filter(({ cells }) => MULTIPLY.test(cells[0] ?? ''));
  const [first] = body;
  if (!first) return null;
  const width = first.cells.length - 1;
  const columns = forceColumnsOf({
    rows: rows.slice(0, rows.indexOf(first)),
    width,
    hasFormulas: () => false,
    sizesNearby: () => [],
  });
  const own = body.map((each, place) => ({
    keys: {},
    words: each.cells.slice(0, 1),
    place,
    cells: factorsOf(each),
  }));
  return (
    columns && [
      { keys: {}, columns: columns.map(({ keys }, place) => ({ keys, place })), rows: own, isByColumn: true },
    ]
  );
}

/** The loads that head the columns. One and two brackets may stand side by side, each starting with F1. */
function loadsOf(forceRow: string, counts: number[]): MendedLabel[] {
  const loads: MendedLabel[] = [];
  let side = 0;
  for (const [, first, second, bolt] of bare(forceRow).matchAll(/(?:forF|R)(\d)(?:\/(\d))?(,bolt)?/gi)) {
    const last = loads.at(-1)?.keys;
    if (first === '1' && last?.forces?.[0] === 'F1') continue;
    if (first === '1' && last) side++;
    const keys = {
      forces: forcesOf(first, second),
      brackets: counts[side],
      ...(bolt && { bolt: last?.bolt ? '2' : '1' }),
    };
    loads.push({ keys, place: loads.length });
  }
  return loads;
}

/** The cells of a row, parted again where they ran together around a dash. */
function partedCells({ cells }: Row, count: number): string[] | undefined {
  const parted = cells.slice(1).flatMap((cell) => (/^[\d,]+ -|^- /.test(cell) ? cell.split(' ') : cell));
  const kept = parted.filter((cell, index) => !(/^\d\d$/.test(cell) && parted[index - 1]?.endsWith(cell)));
  return [kept, kept.filter(Boolean)].find(({ length }) => length === count);
}

/** Rows k_ax and k_lat, a column for each load. A cell may add a moment: `0,5 and M=F2x12mm`. */
export function boltFactors({ rows }: TableBlock): Panel[] | null {
  const start = rows.findIndex(({ cells }) => BOLT_FACTOR.test(bare(cells[0] ?? '')));
  const head = rows.slice(0, Math.max(0, start)).map(({ line }) => line.text);
  const columns = loadsOf(
    head.at(-1) ?? '',
    bracketsIn(head.map((text) => text.replace(/^\S+\t/, '')).join(' ')),
  );
  if (columns.length === 0) return null;
  const body = rows.slice(start).flatMap((row, place): PanelRow[] => {
    const [, kind, washer] = BOLT_FACTOR.exec(bare(row.cells[0] ?? '')) ?? [];
    if (!kind) return [];
    const keys = washer ? { variant: [`${washer}-washer`] } : {};
    const printed = partedCells(row, columns.length) ?? columns.map(() => row.line.text);
    const [factors = [], moments = []] = [0, 1].map((part) =>
      printed.map((raw) => {
        const text = raw.split(/ and M=F\dx(\d+)mm/)[part] ?? '';
        return /^[-_]?$/.test(text) ? undefined : factorOn(row.line, raw, text);
      }),
    );
    return [
      { keys, words: [`k_{${kind}}`], place, cells: factors },
      { keys: { ...keys, quantity: 'bolt-factor', action: 'moment' }, place, cells: moments },
    ];
  });
  return [{ keys: {}, columns, rows: body }];
}

function slipRowKeys(labels: string[]): RecipeKeys {
  const fasteners = fastenersIn(labels.join(' '));
  const extent = labels.find((label) => /^(?:max|min)\.?$/i.test(label));
  return {
    ...(fasteners.length > 0 && { fasteners }),
    ...(extent && { pattern: `${extent.slice(0, 3).toLowerCase()}imum` }),
  };
}

/** The forces share the columns evenly, and under each stand the same fasteners or patterns. */
export function slipModuli(extraction: Extraction, block: TableBlock): Panel[] | null {
  if (!block.text.includes('N/m')) return null;
  const start = block.rows.findIndex(({ cells }) => cells.filter((cell) => DECIMAL.test(cell)).length > 1);
  const head = textOfRows(block.rows.slice(0, Math.max(0, start)));
  if (!/kser/i.test(bare(head)) || /apacit/.test(head)) return null;
  const first = block.rows[start]?.cells ?? [];
  const [offset, count] = [
    first.findIndex((cell) => DECIMAL.test(cell)),
    first.filter((cell) => DECIMAL.test(cell)).length,
  ];
  const named = [...bare(head).matchAll(/[FR]([12])(?:\/(3))?(?!\d)/g)];
  const forces = [...new Map(named.map(([, one, other]) => [one, forcesOf(one, other)])).values()];
  const [fasteners, patterns] = [head.split(/[\t\n]/).flatMap(fastenersIn), head.match(/NP\d/g) ?? []];
  const columns = Array.from({ length: count }, (_, place) => ({
    keys: {
      forces: forces[Math.floor((place * forces.length) / count)],
      ...(fasteners.length === count && { fasteners: fasteners.slice(place, place + 1) }),
      ...(patterns.length === count && { pattern: patterns[place] }),
    },
    place,
  }));
  const rows = block.rows.slice(start).map(({ cells, line }, place) => ({
    keys: slipRowKeys(cells.slice(0, offset)),
    place,
    cells: columns
      .map((_, column) => cells[offset + column] ?? '')
      .map((raw) =>
        raw === '-' ? undefined : cellOn(line, raw, DECIMAL.test(raw) ? mendFormula(raw) : null),
      ),
  }));
  return [{ keys: tableKeys(extraction, block, head), words: ['K_{ser}'], columns, rows }];
}
