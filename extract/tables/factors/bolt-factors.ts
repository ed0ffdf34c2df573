import { printExpression } from '../../../schema/expression/print.ts';
import { memoised } from '../../../schema/memoise.ts';
import type { BoltFactor, Source } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Row, TableBlock } from '../../blocks/block.ts';
import { parseFormula } from '../../cells/grammar.ts';
import { bracketsIn, squeezed } from '../../cells/labels.ts';
import type { Extraction, Outcome } from '../../extraction.ts';
import { productsOfAnnex } from '../context.ts';
import type { Layout } from '../layout.ts';
import { draftsAbove } from './drafts-above.ts';

type Load = Pick<BoltFactor, 'brackets' | 'bolt'> & { forces: string[] };
type Entry = Load & Pick<BoltFactor, 'pattern' | 'action' | 'variant'>;

const FACTOR_ROW = /^k(ax|lat)(square|round)?/;
const NO_LOAD = /^[-_]?$/;

const bare = memoised((text): string => squeezed(text).replace(/[{}$_]/g, ''));

/** The products of the annex that have capacities on a rigid support, and the brackets of the last such table. */
function boltedAbove(
  extraction: Extraction,
  block: TableBlock,
): { names: string[]; brackets: number | null } {
  const ofAnnex = new Set(productsOfAnnex(extraction, block).map(({ name }) => name));
  const recent = draftsAbove(extraction, block, ({ product }) => ofAnnex.has(product));
  const bolted = recent.filter(({ connection }) => connection?.endsWith('rigid'));
  const names = bolted.length > 0 ? new Set(bolted.map(({ product }) => product)) : ofAnnex;
  return { names: [...names], brackets: bolted.at(-1)?.brackets ?? null };
}

function addFactors(
  extraction: Extraction,
  products: string[],
  entry: Entry,
  factor: string,
  source: Source,
): void {
  const { forces, brackets, pattern, action, bolt, variant } = entry;
  const reading = parseFormula(factor);
  const reason = /description/i.test(source.raw)
    ? 'The ETA gives this load in a drawing, which the text has lost.'
    : 'The factor is garbled.';
  for (const product of products) {
    for (const force of forces) {
      const id = [
        product,
        brackets && `${brackets}x`,
        pattern,
        force,
        action,
        bolt && `bolt ${bolt}`,
        ...variant,
      ];
      extraction.boltFactors.push({
        id: id.filter(Boolean).join(':'),
        product,
        brackets,
        pattern,
        force,
        action,
        bolt,
        variant,
        expression: reading && printExpression(reading),
        unit: action.startsWith('moment') ? 'mm' : '1',
        ...(reading ? { status: 'read' } : { status: 'unreadable', reason }),
        source,
      });
    }
  }
}

/** The loads that head the columns. One and two brackets may stand side by side, each starting with F1. */
function loadsOf(head: Row[], counts: (number | null)[]): Load[] {
  const loads: Load[] = [];
  let side = 0;
  for (const [, first, second, bolt] of bare(head.at(-1)?.line.text ?? '').matchAll(
    /(?:forF|R)(\d)(?:\/(\d))?(,bolt)?/gi,
  )) {
    const forces = [first, second].flatMap((digit) => (digit ? `F${digit}` : []));
    const last = loads.at(-1);
    if (first === '1' && last?.forces[0] === 'F1') continue;
    if (first === '1' && last) side++;
    loads.push({ forces, brackets: counts[side] ?? null, bolt: bolt ? (last?.bolt ? '2' : '1') : null });
  }
  return loads;
}

/** The cells of a row, parted again where they ran together around a dash. */
function cellsOf({ cells }: Row, count: number): string[] | null {
  const parted = cells.slice(1).flatMap((cell) => (/^[\d,]+ -|^- /.test(cell) ? cell.split(' ') : cell));
  const isGhost = (cell: string, index: number): boolean =>
    /^\d\d$/.test(cell) && Boolean(parted[index - 1]?.endsWith(cell));
  const kept = parted.filter((cell, index) => !isGhost(cell, index));
  return [kept, kept.filter(Boolean)].find(({ length }) => length === count) ?? null;
}

function readFactorTable(extraction: Extraction, block: TableBlock): Outcome | null {
  const start = block.rows.findIndex(({ cells }) => FACTOR_ROW.test(bare(cells[0] ?? '')));
  if (start < 1) return null;
  const head = block.rows.slice(0, start);
  const { names, brackets } = boltedAbove(extraction, block);
  const labelled = bracketsIn(head.map(({ line }) => line.text.replace(/^\S+\t/, '')).join(' '));
  const loads = loadsOf(head, labelled.length > 0 ? labelled : [brackets]);
  if (loads.length === 0) return null;
  const leftOver = block.rows.slice(start).flatMap((row) => {
    const [, kind, washer] = FACTOR_ROW.exec(bare(row.cells[0] ?? '')) ?? [];
    const cells = kind ? cellsOf(row, loads.length) : [];
    const variant = washer ? [`${washer}-washer`] : [];
    cells?.forEach((raw, column) => {
      const [factor = '', moment] = raw.split(/ and M=F\dx(\d+)mm/);
      const add = (action: Entry['action'], printed: string): void => {
        const entry = { action, pattern: null, variant, ...(loads[column] as Load) };
        addFactors(extraction, names, entry, printed, sourceOf([row.line], raw));
      };
      if (!NO_LOAD.test(raw)) add(kind === 'ax' ? 'axial' : 'lateral', factor);
      if (moment) add('moment', moment);
    });
    return cells ? [] : sourceOf([row.line], row.line.text);
  });
  return leftOver.length > 0 ? { outcome: 'partly-extracted', leftOver } : { outcome: 'extracted' };
}

const ACTIONS: Readonly<Record<string, BoltFactor['action']>> = {
  N: 'axial',
  Vx: 'lateral',
  Vy: 'lateral',
  Mx: 'moment-x',
  My: 'moment-y',
  Mz: 'moment-z',
};

/** A row for each pattern, a column for each action on the anchorage, and cells such as `F_{2.d} x 27mm`. */
function readActionTable(extraction: Extraction, block: TableBlock): Outcome | null {
  if (!block.text.includes('Sd}')) return null;
  const start = block.rows.findIndex(({ cells }) => cells.filter((cell) => cell.includes('Sd}')).length > 1);
  const actions = block.rows[start]?.cells.map((cell) => ACTIONS[bare(cell).replace('Sd', '')]);
  if (!actions) return null;
  const { names, brackets } = boltedAbove(extraction, block);
  for (const row of block.rows.slice(start + 1)) {
    actions.forEach((action, column) => {
      const raw = row.cells[column] ?? '';
      const [, digit, factor = '1'] = /^F(\d)\.d(?:x(.+))?$/.exec(bare(raw)) ?? [];
      if (!action || !digit) return;
      const entry = {
        action,
        // F3 is F2 in the opposite sense, and loads the anchors alike.
        forces: digit === '2' ? ['F2', 'F3'] : [`F${digit}`],
        brackets,
        pattern: bare(row.cells[0] ?? '') || null,
        bolt: null,
        variant: [],
      };
      addFactors(extraction, names, entry, factor, sourceOf([row.line], raw));
    });
  }
  return { outcome: 'extracted' };
}

export const boltFactors: Layout = {
  name: 'bolt-factors',
  read: (extraction, block) => readFactorTable(extraction, block) ?? readActionTable(extraction, block),
};
