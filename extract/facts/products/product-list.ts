import { groupBy } from '../../../schema/group-by.ts';
import type { Product } from '../../../schema/types.generated.ts';
import type { Block } from '../../blocks/block.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import { quoteFirst } from '../reading.ts';

const PRODUCT_LIST = /following [a-z ]{1,30} types: ((?:[A-Z][\w./-]{0,20}, ){1,500}[A-Z][\w./-]{0,20}\w)/;

/** The list gives a name in full, or its beginning: E5 for E5/1.5, KNAG for KNAG90. */
function listsAs(entry: string, name: string): boolean {
  return (
    name === entry || (name.startsWith(entry) && !/^\d\d/.test(entry.slice(-1) + name.charAt(entry.length)))
  );
}

/** Compares the general part's list of types with the annexes, and gives the sizes of one entry their family. */
export function checkProductList(extraction: Extraction, annexes: Map<string | null, Block[]>): void {
  const list = quoteFirst(extraction, annexes.get(null) ?? [], PRODUCT_LIST);
  if (!list) return;
  const entries = new Set(list.match[1]?.split(', '));
  const used = new Set<string>();
  const families = new Set<string>();
  const report = (name: string, message: string, product?: Product): void =>
    void addFinding(extraction, name, {
      rule: 'product-list',
      severity: 'oddity',
      message,
      products: product ? [name] : [],
      sources: [product?.source ?? { ...list.source, raw: name }],
    });
  for (const [annex, products] of groupBy(extraction.products, ({ annex }) => annex)) {
    const [title = '', secondTitle] = annexes.get(annex)?.[0]?.text.split(' ').slice(3) ?? [];
    const isOnlyTitle = secondTitle === undefined;
    const entryOf = ({ name }: Product): string | undefined =>
      [...[...name].map((_, cut) => name.slice(0, name.length - cut)), title].find(
        (entry) => entries.has(entry) && (listsAs(entry, name) || (entry === title && isOnlyTitle)),
      );
    for (const [entry, listed] of groupBy(products, entryOf)) {
      if (entry) used.add(entry);
      if (entry && listed.length > 1) families.add(entry);
      for (const product of listed) {
        if (!entry)
          report(
            product.name,
            `${product.name} has annex ${annex}, but is not in the list of types.`,
            product,
          );
        else if (families.has(entry)) product.family ??= entry;
      }
    }
  }
  for (const entry of [...entries].filter((name) => !used.has(name))) {
    report(entry, `The list of types has ${entry}, but no annex defines it.`);
  }
}
