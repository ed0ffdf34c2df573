import { DURATIONS } from '../../schema/durations.ts';
import { inputsOf, NO_VALUE } from '../../schema/expression/tree.ts';
import type { Coefficient, Table } from '../../schema/types.generated.ts';
import { sourceOf } from '../blocks/block.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { literally, quoteAmong } from '../blocks/quote.ts';
import { figure } from '../cells/figure.ts';
import { plainGlyphs } from '../cells/glyphs.ts';
import type { Extraction } from '../extraction.ts';
import { tableFor } from '../records/drafts.ts';
import { readConstantTable } from './constant-table.ts';
import type { Constant, ConstantKeys } from './constant-table.ts';
import { fromRecipe } from './recipes.ts';
import { productsLabelled } from './sections.ts';
import type { Section } from './sections.ts';
import { notesBeside } from './notes.ts';
import type { Statement } from './statements.ts';

export const nailingOfConstant = ({ nails }: ConstantKeys): string | undefined =>
  nails ? `${nails}+${nails}` : undefined;

/** A section's formulas and unnumbered tables make up one table. */
export function sectionTable(extraction: Extraction, section: Section, block: Block): Table {
  const numbered = block.kind === 'table' && block.number !== null;
  return numbered
    ? tableFor(extraction, block, 'constants')
    : tableFor(extraction, block, 'formulas', `${section.name} formulas`);
}

function tableConstants(extraction: Extraction, section: Section, statements: Statement[]): Constant[] {
  const recipes = statements.flatMap((statement) => statement.recipes);
  const standsFor = fromRecipe(extraction, recipes, (entry) => entry.standsFor);
  const counts = quoteAmong(extraction, section.blocks, /(\d+) nails \( ?or (\d+) nails\)/);
  const context = {
    symbols: statements.flatMap(({ reading, range }) =>
      [reading, range].flatMap((tree) => (tree ? inputsOf(tree) : [])),
    ),
    products: (label: string) => productsLabelled(label, section.candidates, standsFor),
    nailName: () => fromRecipe(extraction, recipes, ({ nailName }) => nailName),
    nailCounts: counts?.match.slice(1).map(Number) ?? [],
  };
  return section.blocks.flatMap((block) => {
    const read =
      block.kind === 'table' && !extraction.outcomes.has(block) && readConstantTable(block, context);
    if (!read) return [];
    const { constants, leftOver } = read;
    const table = sectionTable(extraction, section, block).id;
    const reason = 'Some of its figures stand under no symbol or product of the formulas.';
    extraction.outcomes.set(
      block,
      leftOver.length > 0
        ? { outcome: 'partly-extracted', table, reason, leftOver }
        : { outcome: 'extracted', table },
    );
    return constants;
  });
}

/** A length that a sentence gives below a formula, for the greatest number of nails and for fewer. */
function lengthsByNailCount(extraction: Extraction, statement: Statement, tabulated: Constant[]): Constant[] {
  const notes = notesBeside(extraction, statement.block, 1);
  const entry = fromRecipe(extraction, statement.recipes, (own) =>
    own.byNailCount && notes.some(({ text }) => text.includes(own.contains)) ? own : undefined,
  );
  const stated = entry && quoteAmong(extraction, notes, literally(entry.contains));
  const [forMost, forFewer] = stated?.match[0].match(/\d+(?:[.,]\d+)?(?= ?mm)/g) ?? [];
  if (!stated || !entry.byNailCount || !forMost || !forFewer) return [];
  const symbols = [entry.byNailCount];
  const rows = new Map(tabulated.map((row) => [`${row.products?.join()}:${row.nails}`, row]));
  return [...rows.values()].map(({ products, nails = 0 }) => {
    const fewer = tabulated.some((row) => row.products?.[0] === products?.[0] && (row.nails ?? 0) > nails);
    const value = figure(fewer ? forFewer : forMost);
    return {
      symbols,
      unit: 'mm',
      products,
      nails,
      value,
      block: statement.block,
      source: stated.source,
    };
  });
}

/** The factors of a capacity table for other load durations. The one duration left out is that table's own. */
function durationFactors(block: TableBlock): Constant[] {
  const [head, row] = block.rows;
  const symbol = /^Factor ([a-z]) for other/.exec(block.text)?.[1];
  if (!head || !row || !symbol) return [];
  const letters = head.cells.map(plainGlyphs);
  const leftOut = DURATIONS.filter((duration) => !letters.includes(duration));
  return DURATIONS.map((duration) => {
    const digits = leftOut.join() === duration ? '1' : (row.cells[letters.indexOf(duration)] ?? '');
    const value = /^\d(?:[.,]\d+)?$/.test(digits) ? figure(digits) : NO_VALUE;
    return { symbols: [symbol], duration, value, block, source: sourceOf([row.line], digits) };
  });
}

/** The constants for a section's formulas. The tables of a product annex are left to the table readers. */
export function readConstants(extraction: Extraction, section: Section, statements: Statement[]): Constant[] {
  if (section.isProductAnnex) {
    return section.blocks.flatMap((block) => (block.kind === 'table' ? durationFactors(block) : []));
  }
  const tabulated = tableConstants(extraction, section, statements);
  return [
    ...statements.flatMap((statement) => lengthsByNailCount(extraction, statement, tabulated)),
    ...tabulated,
  ];
}

/** `usedBy` tells apart the constants of one symbol, which a section may define anew for each result. */
export function coefficientOf(
  constant: Constant,
  symbol: string,
  table: Table,
  section: Section,
  usedBy?: string,
): Coefficient {
  const {
    products = section.products,
    fastener = null,
    duration = null,
    unit = null,
    value,
    source,
  } = constant;
  const { brackets = null } = section;
  const nailing = nailingOfConstant(constant) ?? null;
  const keys = [products.join('+'), brackets && `${brackets}x`, usedBy, symbol, nailing, fastener, duration];
  return {
    id: keys.filter(Boolean).join(':'),
    symbol,
    products,
    brackets,
    nailing,
    fastener,
    duration,
    at: {},
    value: value.kind === 'number' ? value.value : null,
    unit,
    status: value.kind === 'number' ? 'read' : 'unreadable',
    table: table.id,
    source,
  };
}
