import { nameKey } from '../../schema/names.ts';
import type { Block } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { plainWords } from '../vocabulary/plain-words.ts';
import { uniqueIds } from './records.ts';
import { CONNECTOR_COUNT } from './notes.ts';

/** A stretch of text in which a symbol keeps its meaning: an annex, or what follows a heading that names products. */
export interface Section {
  /** Leads the ids of its records. */
  name: string;
  blocks: Block[];
  /** Empty where the section does not say. */
  products: string[];
  /** The products that a label in its tables may mean. */
  candidates: readonly string[];
  /** Connectors in the connection, where its heading counts them. */
  brackets?: number;
  /** It is one of a series of annexes, each with its own products and capacity tables. */
  isProductAnnex: boolean;
}

export const PRODUCT_NAME = /(?:\b[A-Z][A-Za-z]{0,11} ?)?\d[\w./]{0,20}/g;

/** `PSG200/45/2` has the letters `psg` and the size `200/45/2`. */
function lettersAndSize(name: string): [string, string] {
  const [, letters = '', size = ''] = /^(\D*)(.*)$/s.exec(nameKey(name)) ?? [];
  return [letters, size];
}

export function namedInFull(text: string, products: readonly string[]): string[] {
  const names = new Set(text.match(PRODUCT_NAME)?.map(nameKey));
  return products.filter((product) => names.has(nameKey(product)));
}

/** A heading names its products in full, or by the letters that they begin with. */
function namedInHeading(text: string, products: readonly string[]): string[] {
  const named = namedInFull(text, products);
  if (named.length > 0) return named;
  const words = text.match(/(?<![^\s*(/])[A-Z][A-Za-z]+(?![^\s*),:/])/g) ?? [];
  return products.filter((product) => words.some((word) => product.startsWith(word)));
}

/** The products that a table's label means. It may leave out the letters or the size, and join several by "and". */
export function productsLabelled(
  label: string,
  products: readonly string[],
  standsFor: Readonly<Record<string, string[]>> = {},
): string[] {
  const labelled = label.split(' and ').flatMap((part) => {
    const [letters, size] = lettersAndSize(part);
    const meant = Object.entries(standsFor).find(([short]) => nameKey(short) === letters)?.[1] ?? [letters];
    const fitting = products.filter((product) => {
      const [ownLetters, ownSize] = lettersAndSize(product);
      const lettersFit = letters === '' ? size !== '' : meant.map(nameKey).includes(ownLetters);
      return lettersFit && (size === '' || size === ownSize || size === ownSize.replace(/[a-z]$/, ''));
    });
    // A size alone does not tell apart the series that have it.
    return letters === '' && fitting.length > 1 ? [] : fitting;
  });
  return products.filter((product) => labelled.includes(product));
}

function headedSection(heading: Block, all: readonly string[]): Section | null {
  if (heading.kind !== 'heading' || !/:\**$/.test(heading.text.trimEnd())) return null;
  const products = namedInHeading(heading.text, all);
  // A heading with an unknown name must still end the section above, or its formulas would go to the wrong product.
  if (products.length === 0 && !/\d/.test(heading.text)) return null;
  const series =
    products.length === 1 ? products : products.map((name) => name.replace(/^(\D+?) ?\d.*/, '$1'));
  const brackets = Number(readPhrase(plainWords(heading.text)).meaning.brackets?.[0]) || undefined;
  const name = ([...new Set(series)].sort().join('+') || 'unnamed') + (brackets ? ` ${brackets}x` : '');
  return { name, blocks: [], products, candidates: products, brackets, isProductAnnex: false };
}

export function sectionsOf(extraction: Extraction): Section[] {
  const all = extraction.products.map(({ name }) => name);
  const byAnnex = new Map<string | null, string[]>();
  for (const { annex, name } of extraction.products) {
    if (annex && /^[A-Z]\d+$/.test(annex)) byAnnex.set(annex, [...(byAnnex.get(annex) ?? []), name]);
  }
  const sections: Section[] = [];
  let current: Section | undefined;
  let isHeaded = false;
  let isCounted = false;
  for (const block of extraction.blocks) {
    const products = byAnnex.get(block.annex);
    let started = products ? null : headedSection(block, all);
    if (started) [isHeaded, isCounted] = [true, false];
    // A headed section counts its connectors once, so a second count is that of a section whose heading is lost.
    const counts: boolean =
      isHeaded && block.kind === 'note' && quote(extraction, block, CONNECTOR_COUNT) !== null;
    const isCountedAgain: boolean = counts && isCounted;
    isCounted ||= counts;
    if (!started && (isCountedAgain || current?.blocks[0]?.annex !== block.annex)) {
      isHeaded = isCountedAgain;
      started = {
        name: block.annex ?? 'general',
        blocks: [],
        products: products ?? [],
        candidates: products ?? all,
        isProductAnnex: !!products,
      };
    }
    if (started) sections.push((current = started));
    current?.blocks.push(block);
  }
  const uniqueName = uniqueIds();
  return sections.map((section) => ({ ...section, name: uniqueName(section.name) }));
}
