import type { Product } from '../../../schema/types.generated.ts';
import type { Block } from '../../blocks/block.ts';
import { quote } from '../../blocks/quote.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import { decimal } from '../../vocabulary/meaning.ts';
import { quoteFirst } from '../reading.ts';
import { productsNamedIn } from './named-in.ts';

const GRADE = /\bS\d{3}(?: ?GD|MC)?\b|\bDX ?\d\d ?D\b|\bSS Grade \d\d/;
const COATING = /\b(?:Z ?\d{3}|G\d{2,3})\b/;
const STEEL = new RegExp(`(?:${COATING.source} )?(?:${GRADE.source})(?: ?[+/] ?${COATING.source})?`);
const STAINLESS_EXCEPTION = /for (\S{1,30}) which is made of Stainless steel ([\w.]{1,10})/;
const THICKNESS = /(\d[.,]\d) mm thick|(?:thickness|EN 10346 -) (\d(?:[.,]\d)?) mm/;
const SIZE_RANGE = /(\d+) ?(?:\\text\{)?mm\}? (?:\\le|≤) ([A-Z]) (?:\\le|≤) (\d+)/;

export const gradeIn = (text: string): string | null =>
  GRADE.exec(text)?.[0].replace(/(?<=^DX|^DX ?\d\d|^S\d+) /g, '') ?? null;

export const coatingIn = (text: string): string | null => COATING.exec(text)?.[0].replace(' ', '') ?? null;

/** Reads the steel, and any size given in words, from the notes that describe some products. */
export function readMaterial(extraction: Extraction, blocks: readonly Block[], products: Product[]): void {
  const notes = blocks.filter(({ kind }) => kind === 'note');
  const steel = quoteFirst(extraction, notes, STEEL)?.match[0] ?? '';
  const thickness = quoteFirst(extraction, notes, THICKNESS);
  const range = quoteFirst(extraction, notes, SIZE_RANGE);
  for (const product of products) {
    product.material ??= gradeIn(steel);
    product.coating ??= coatingIn(steel);
    if (thickness) {
      const value = decimal(thickness.match[1] ?? thickness.match[2]);
      product.dimensions.push({ name: 'thickness', value, source: thickness.source });
    }
    if (range) {
      const [, min, name = '', max] = range.match;
      product.dimensions.push({ name, value: Number(min), max: Number(max), source: range.source });
    }
  }
}

/**
 * A product that is excepted from the annex's steel has tables of its own to go by, so it is no mere version of another.
 * Those tables spell its name as the note does.
 */
export function readStainlessException(
  extraction: Extraction,
  blocks: readonly Block[],
  products: Product[],
): void {
  const [, name, grade] = quoteFirst(extraction, blocks, STAINLESS_EXCEPTION)?.match ?? [];
  const [product, another] = products.filter((listed) => listed.name.split('/')[0] === name?.split('/')[0]);
  if (!name || !product || another) return;
  if (product.name !== name) product.aliases.push({ name: product.name, country: null });
  Object.assign(product, { name, material: `stainless ${grade}`, coating: null });
}

/** A general part may give the steel of all products whose annex names no other. */
export function readStandardSteel(extraction: Extraction, general: readonly Block[]): void {
  const clause = general.find((block) => quote(extraction, block, /except if another material/));
  const steel = (clause && quote(extraction, clause, STEEL)?.match[0]) ?? '';
  for (const product of extraction.products.filter(({ material }) => material === null)) {
    product.material = gradeIn(steel);
    product.coating ??= coatingIn(steel);
  }
}

/** Reports a coating that the general part gives with a steel, and that no product has. */
export function checkCoatings(extraction: Extraction, general: readonly Block[]): void {
  const coatings = new Set(extraction.products.flatMap(({ coating }) => coating ?? []));
  for (const block of general) {
    const coating = coatingIn(STEEL.exec(block.text)?.[0] ?? '');
    const steel = coating && coatings.size > 0 && !coatings.has(coating) && quote(extraction, block, STEEL);
    if (!steel) continue;
    const expected = [...coatings].join(', ');
    addFinding(extraction, coating, {
      rule: 'coating',
      severity: 'oddity',
      message: `The general part names the coating ${coating}, but the products have ${expected}.`,
      sources: [steel.source],
      printed: coating,
      expected,
    });
    return;
  }
}

/** The clause on corrosion gives the coating, and at times the steel, of products with no statement of their own. */
export function readCorrosionClause(extraction: Extraction, general: readonly Block[]): void {
  const bare = extraction.products.filter(({ coating }) => coating === null);
  if (bare.length === 0) return;
  if (quoteFirst(extraction, general, /electroplating zinc/)) {
    for (const product of bare) product.coating = 'electroplated zinc';
    return;
  }
  const zinc = quoteFirst(
    extraction,
    general,
    /the ([A-Z][\w ]{1,60}) have a zinc coating weight of (Z\d{3})/,
  );
  if (!zinc) return;
  const steel = quoteFirst(extraction, general, /steel employed is S\d{3} ?GD/)?.match[0] ?? '';
  for (const product of productsNamedIn(zinc.match[1] ?? '', bare)) {
    product.coating = zinc.match[2] ?? null;
    product.material ??= gradeIn(steel);
  }
}
