import { groupBy } from '../../../schema/group-by.ts';
import type { Block } from '../../blocks/block.ts';
import type { Extraction } from '../../extraction.ts';
import { tablesAmong } from '../reading.ts';
import { rememberSketches } from './catalogue.ts';
import { figureSketches } from './figures.ts';
import { holeListSketches, readNailsByMember } from './notes.ts';
import { tableSketches } from './tables.ts';

/** Gathers what the text says of nail patterns, ready for the labels of the capacity tables. */
export function readPatterns(extraction: Extraction, annexes: Map<string | null, Block[]>): void {
  for (const [annex, products] of groupBy(extraction.products, ({ annex }) => annex)) {
    const blocks = annexes.get(annex) ?? [];
    const names = products.map(({ name }) => name);
    const drawn = figureSketches(extraction, blocks, names);
    readNailsByMember(extraction, blocks, drawn);
    const tabled = tablesAmong(blocks).flatMap((table) => tableSketches(extraction, table, products));
    rememberSketches(extraction, [...drawn, ...tabled]);
  }
  rememberSketches(extraction, holeListSketches(extraction));
}
