import { nameKey } from '../../schema/names.ts';
import type { Product } from '../../schema/types.generated.ts';
import { blockSource, sourceOf } from '../blocks/block.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';
import { groupBy, quoteFirst, tablesAmong } from './reading.ts';

const PRODUCT_LIST = /following [a-z ]{1,30} types: ((?:[A-Z][\w./-]{0,20}, ){1,500}[A-Z][\w./-]{0,20}\w)/;
const PRINTED_NUMBER = /Table D?(\d+)-(\d+?a?)(?:(?=[12] [Aa]ngle)|(?!\d))/;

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
      for (const product of listed) {
        if (!entry)
          report(
            product.name,
            `${product.name} has annex ${annex}, but is not in the list of types.`,
            product,
          );
        else if (listed.length > 1) product.family ??= entry;
      }
    }
  }
  for (const entry of [...entries].filter((name) => !used.has(name))) {
    report(entry, `The list of types has ${entry}, but no annex defines it.`);
  }
}

function checkNumber(extraction: Extraction, table: TableBlock, id: string | null): void {
  const [, annex, serial] = PRINTED_NUMBER.exec(table.caption?.text ?? '') ?? [];
  const printed = `D${annex}-${serial}`;
  if (!table.caption || !table.number || !annex || printed === table.number) return;
  addFinding(extraction, table.number, {
    rule: 'table-number',
    severity: 'oddity',
    message: `Table ${table.number} is captioned ${printed}, which is out of sequence.`,
    table: id,
    sources: [sourceOf(table.caption.lines, `Table ${printed}`)],
    printed,
    expected: table.number,
  });
}

/** Reports tables that print a number out of sequence, or are headed with a product of another annex. */
export function checkTableReferences(extraction: Extraction): void {
  const byName = new Map(extraction.products.map((product) => [nameKey(product.name), product]));
  const ownAnnexes = new Set(extraction.products.map(({ annex }) => annex));
  const seen = new Set<unknown>();
  for (const table of tablesAmong(extraction.blocks)) {
    const id = extraction.outcomes.get(table)?.table ?? null;
    if (!seen.has(table.caption)) checkNumber(extraction, table, id);
    seen.add(table.caption);
    const head = table.rows[0]?.cells[0] ?? '';
    const other = head
      .split(' ')
      .map((word) => byName.get(nameKey(word)))
      .find((product) => product && product.annex !== table.annex);
    const subject = `${id ?? table.annex}:${other?.name}`;
    if (!other || !ownAnnexes.has(table.annex) || seen.has(subject)) continue;
    seen.add(subject);
    addFinding(extraction, subject, {
      rule: 'table-product',
      severity: 'oddity',
      message: `A table in annex ${table.annex} is headed ${other.name}, the product of annex ${other.annex}. It is read as part of the annex that it stands in.`,
      table: id,
      sources: [{ ...blockSource(table), raw: head }],
      printed: other.name,
    });
  }
}
