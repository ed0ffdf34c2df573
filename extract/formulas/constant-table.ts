import { NO_VALUE } from '../../schema/expression/tree.ts';
import type { Duration, Source } from '../../schema/types.generated.ts';
import { sourceOf } from '../blocks/block.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { figure } from '../cells/figure.ts';
import type { Figure } from '../cells/figure.ts';
import { plainGlyphs, withoutEmphasis } from '../cells/glyphs.ts';
import { latexToPlain } from '../cells/latex.ts';
import { fastenerName } from '../vocabulary/fasteners.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { plainWords } from '../vocabulary/plain-words.ts';
import { isSymbol, symbolName } from './symbols.ts';

/** What a constant is tabulated by. A key that is left out matches all. */
export interface ConstantKeys {
  products?: string[];
  /** Nails in each flange. */
  nails?: number;
  fastener?: string;
  duration?: Duration;
}

type Labels = ConstantKeys & { symbols?: string[]; unit?: string };

export interface Constant extends Labels {
  value: Figure | typeof NO_VALUE;
  block: Block;
  source: Source;
}

/** What the section around a table tells about its labels. */
interface TableContext {
  symbols: readonly string[];
  products: (label: string) => string[];
  /** The nail counts that `4,8 (9,6)` stands for. */
  nailCounts: readonly number[];
  /** The maker's name for the nails, where a recipe gives it. */
  nailName: () => string | undefined;
}

const VALUE = /^(\d{1,9}(?:[.,]\d{1,9})?)(?: ?\((\d{1,9}(?:[.,]\d{1,9})?)\))?$/;

const plainCell = (cell: string): string =>
  plainGlyphs(withoutEmphasis(cell)).replaceAll('<sub>', '_{').replaceAll('</sub>', '}').trim();

const unitIn = (text: string): string | undefined => /^\[(.+)\]$/.exec(text)?.[1]?.replace('.', '·');

/** Subscripts are often flattened, as in `Bz`. */
const flattened = (symbol: string): string => symbol.replaceAll('_', '').toLowerCase();

/** `k_2 and k_3` are two symbols, and `I_p / z_max` is one: the ratio. */
function symbolsIn(text: string, context: TableContext): string[] | undefined {
  const plain = latexToPlain(text.slice(text.lastIndexOf(':') + 1)) ?? '';
  const used = (printed: string): string | undefined => {
    const name = isSymbol(printed) ? symbolName(printed) : '';
    if (context.symbols.includes(name)) return name;
    return name.length > 1
      ? context.symbols.find((symbol) => flattened(symbol) === flattened(name))
      : undefined;
  };
  const symbols = plain.split(' and ').map((item) => item.split(' / ').map(used));
  return symbols.flat().every(Boolean) ? symbols.map((ratio) => ratio.join('/')) : undefined;
}

function labelsOf(text: string, context: TableContext): Labels {
  const symbols = symbolsIn(text, context);
  const { meaning } = readPhrase(plainWords(text));
  const duration = meaning.duration?.[0] as Duration | undefined;
  const [size] = meaning.size ?? [];
  const nails = /^(\d+) nails$/.exec(text)?.[1];
  const unit = unitIn(text);
  const labels = {
    ...(symbols && { symbols }),
    ...(duration && !symbols && { duration }),
    ...(size && {
      fastener: fastenerName(context.nailName() ?? meaning.fastenerKind?.[0] ?? 'fastener', size),
    }),
    ...(nails && { nails: Number(nails) }),
    ...(unit && { unit }),
  };
  const products = Object.keys(labels).length === 0 ? context.products(text) : [];
  return products.length > 0 ? { products } : labels;
}

/** Null where the row's first label means nothing here, as its values could then go to any product. */
function rowLabels(cells: string[], heads: string[], context: TableContext): Labels | null {
  const labels = cells.map((text, column): Labels => {
    if (!/number of nails/i.test(heads[column] ?? '')) return labelsOf(text, context);
    return /^\d{1,2}$/.test(text) ? { nails: Number(text) } : {};
  });
  const understood = labels.every(
    (label, column) => Object.keys(label).length > 0 || (column > 0 && !cells[column]),
  );
  return understood ? (Object.assign({}, ...labels) as Labels) : null;
}

function valuesOf(text: string, nailCounts: readonly number[]): Pick<Constant, 'value' | 'nails'>[] {
  const [, first, second] = VALUE.exec(text) ?? [];
  if (nailCounts.length === 0) return [{ value: first && !second ? figure(first) : NO_VALUE }];
  return nailCounts.map((nails, position) => {
    const digits = position === 0 ? first : second;
    return { nails, value: digits ? figure(digits) : NO_VALUE };
  });
}

/**
 * Reads a grid whose columns are symbols, load durations or products, and whose rows give the other keys.
 * Gives null for any other table.
 */
export function readConstantTable(
  block: TableBlock,
  context: TableContext,
): { constants: Constant[]; leftOver: Source[] } | null {
  const [head, ...rows] = block.rows.map(({ line, cells }) => ({
    line,
    cells: cells.map(plainCell),
    printed: cells,
  }));
  const heads = head?.cells ?? [];
  const columns = heads.map((text) => labelsOf(text, context));
  const first = columns.findIndex(
    (labels, at) => at > 0 && (labels.symbols ?? labels.duration ?? labels.products),
  );
  if (first < 0) return null;
  const units = rows.find(({ cells }) => cells[0] === 'Unit');
  const unitOf = heads.map((_, at) => unitIn(units?.cells[at] ?? ''));
  const nailCounts = /\d ?\(\d/.test(block.text) ? context.nailCounts : [];
  const body = rows.filter((row) => row !== units);
  // A blank is a merged cell only in a column that is largely blank; elsewhere it is a lost figure.
  const merged = heads.map(
    (_, at) => at === 0 || 2 * body.filter(({ cells }) => !cells[at]).length >= body.length,
  );
  const above: ({ text: string; source: Source } | undefined)[] = [];
  const constants: Constant[] = [];
  const leftOver: Source[] = [];
  for (const { line, cells, printed } of body) {
    if (cells.slice(heads.length).some(Boolean)) {
      // The row is wider than the head, so its figures may stand under the wrong symbols.
      leftOver.push(sourceOf([line], line.text));
      continue;
    }
    const filled = heads.map((_, at) => {
      const own = { text: cells[at] ?? '', source: sourceOf([line], printed[at] ?? '') };
      return (above[at] = !own.text && merged[at] ? (above[at] ?? own) : own);
    });
    const row = rowLabels(
      filled.slice(0, first).map(({ text }) => text),
      heads,
      context,
    );
    filled.slice(first).forEach(({ text, source }, offset) => {
      const column = columns[first + offset] ?? {};
      if (!row || Object.keys(column).length === 0) return void (text && leftOver.push(source));
      const labels = { unit: unitOf[first + offset], ...row, ...column };
      for (const value of valuesOf(text, nailCounts)) constants.push({ block, source, ...labels, ...value });
    });
  }
  return { constants, leftOver };
}
