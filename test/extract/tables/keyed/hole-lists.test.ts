import { expect, test } from 'vitest';
import { readTables } from '../../../../extract/tables/read-tables.ts';
import type { Pattern } from '../../../../schema/types.generated.ts';
import { readSnippet } from './read-snippet.ts';

const NAILS = `
  Table A.1 Fastener specification

  Nail type|Nail size (mm)||Finish
  |Diameter|Length
  Threaded|4,0|40|Zinc
`;
const MARKED = String.raw`${NAILS}
  **Table 1:** Force $F_1$ Column, 2 angle brackets / connection

  Type|Product number|Nail number $n_V$|Nail number $n_H$|$F_{1,Rk}$ [kN] (column)
  ||||Timber|Steel
  90 with rib|6150|1,2|12,13,16,17,21,22|2,42|11,2`;

test('timber and steel failure are variants, and the hole lists give the nailing', () => {
  const { values } = readSnippet(['6150'], MARKED);
  const keys = { connection: 'post-beam', brackets: 2, nailing: '2+6', force: 'F1', fastener: 'nail 4.0x40' };
  expect(values({ ...keys, variant: ['timber'] })).toEqual(['2.42']);
  expect(values({ ...keys, variant: ['steel'] })).toEqual(['11.2']);
});

test('a table without Markdown and LaTeX marks reads the same', () => {
  const ids = (text: string) =>
    readSnippet(['6150'], text)
      .drafts({})
      .map(({ id }) => id);
  expect(ids(MARKED.replace(/[*$_{}]/g, ''))).toEqual(ids(MARKED));
  expect(ids(MARKED)).toHaveLength(2);
});

test('a row for an unknown product is left over', () => {
  const { outcomes, drafts } = readSnippet(['6108'], MARKED);
  expect(drafts({})).toEqual([]);
  expect(outcomes).toMatchObject([{ outcome: 'partly-extracted' }]);
});

test('holes that differ from the nail pattern are reported', () => {
  const { extraction } = readSnippet(['6150'], MARKED);
  const flanges = [{ holes: [1, 3] }, { holes: [12, 13, 16, 17, 21, 22] }];
  extraction.patterns = [{ id: 'drawn', product: '6150', connection: 'post-beam', flanges } as Pattern];
  extraction.outcomes.clear();
  readTables(extraction);
  expect(extraction.findings).toMatchObject([
    { rule: 'hole-list', printed: '1,2 / 12,13,16,17,21,22', expected: '1,3 / 12,13,16,17,21,22' },
  ]);
});
