import { nameKey } from '../../schema/names.ts';
import type { Source } from '../../schema/types.generated.ts';
import { blockSource, sourceOf } from '../blocks/block.ts';
import type { Block, TableBlock } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';
import { tablesAmong } from './reading.ts';

const PRINTED_NUMBER = /Table D?(\d+)-(\d+?a?)(?:(?=[12] [Aa]ngle)|(?!\d))/;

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

function numbersIn(annex: string, blocks: Block[]): Set<string | null> {
  const captioned = blocks.flatMap(
    ({ kind, text }) => (kind === 'caption' && PRINTED_NUMBER.exec(text)?.[2]) || [],
  );
  return new Set([
    ...tablesAmong(blocks).map(({ number }) => number),
    ...captioned.map((serial) => `${annex}-${serial}`),
  ]);
}

/** Reports the tables that an annex's numbers skip, or that it refers to, and that the text does not hold. */
export function reportLostTables(extraction: Extraction, annexes: Map<string | null, Block[]>): void {
  for (const [annex, blocks] of annexes) {
    if (!annex || !/^[A-Z]\d+$/.test(annex)) continue;
    const present = numbersIn(annex, blocks);
    const lost = new Map<string, Source>();
    for (const block of tablesAmong(blocks)) {
      const serial = Number(/-(\d+)$/.exec(block.number ?? '')?.[1]);
      if (serial > 1) lost.set(`${annex}-${serial - 1}`, sourceOf([block.lines[0]], `Table ${block.number}`));
      const cited = quote(extraction, block, /see table ([A-Z]\d+-\d+)/);
      if (cited?.match[1]?.startsWith(`${annex}-`)) lost.set(cited.match[1], cited.source);
    }
    for (const [number, source] of [...lost].filter(([number]) => !present.has(number))) {
      addFinding(extraction, number, {
        rule: 'lost-table',
        severity: 'gap',
        message: `Table ${number} is not in the text, though the tables around it show that the ETA has it.`,
        products: extraction.products.filter((product) => product.annex === annex).map(({ name }) => name),
        sources: [source],
      });
    }
  }
}
