import { expect, test } from 'vitest';
import { splitIntoBlocks } from '../../../extract/blocks/split.ts';
import { damagedTables } from '../../../extract/repair/damage.ts';
import { readDamaged } from './read-damaged.ts';

const TABLE = `2 Angle Bra|ckets, heam to beam|Modified characteristic canacity per con|nection (kN)
  Nailing|Lood|R|1,k
  |duration|4,0x40|4,0x60
  |P|3,0|6,0
  4+6|L|3,5|7,0
  (see lig. D1-2)|M|4,0|8,0
  |S|4,5|9,0
  |I|5,5|11,0`;

const read = (printed = '', changed = '') => readDamaged(['X1'], TABLE.replace(printed, changed));
const MEDIUM = { duration: 'M', fastener: 'CNA4.0x60' } as const;

test('fragments and near misses of the usual words are accounted for', () => {
  const { values, unexplained } = read();
  expect(values({ ...MEDIUM, connection: 'beam-beam', brackets: 2, nailing: '4+6' })).toEqual(['8']);
  expect(unexplained).toEqual([]);
});

test.each([
  ['(kN)', '(kN) to concrete'],
  ['(kN)', '(kN) for screws only'],
  ['(kN)', '(kN) x 0,7'],
  ['(kN)', '(MN)'],
  ['Modified', 'Design'],
  ['Modified', 'Mean'],
  ['2 Angle', '4 Angle'],
  ['per con|nection', 'per bracket|'],
  ['1,k', '1,d'],
  ['4+6', '4+6 in C30'],
  ['4+6', '4+6, b ≥ 100 mm'],
  ['|8,0', '|8,0 if dry'],
])('"%s" as "%s" leaves nothing served', (printed, changed) => {
  const { drafts, unexplained, outcomes } = read(printed, changed);
  const withheld = unexplained.flatMap(({ records }) => records);
  expect(drafts({}).filter(({ id }) => !withheld.includes(id))).toEqual([]);
  expect(outcomes[0]?.outcome).not.toBe('extracted');
});

test('the unit is read, and never assumed', () => {
  expect(read('(kN)', '(N)').values(MEDIUM)).toEqual(['0.008']);
  expect(read('(kN)', '').values(MEDIUM)).toEqual([]);
});

test('a recipe accounts for a word', () => {
  const entry = { reason: 'It is a garbled "Nailing".', means: { Thaimig: 'ignore' as const } };
  expect(read('Nailing', 'Thaimig').unexplained).toMatchObject([{ printed: 'Thaimig' }]);
  expect(readDamaged(['X1'], TABLE.replace('Nailing', 'Thaimig'), [entry]).unexplained).toEqual([]);
});

test('only tables of damaged text are repaired, and none with marks of merged cells', () => {
  const [sound, cut, marked] = ['Type|R_{1,k}\nA|2,0', 'Type|per con|nection\nA|2,0', 'Type|<<\nA|2,0'];
  const damaged = (...tables: string[]) =>
    damagedTables(splitIntoBlocks(tables.join('\n\n').replaceAll('|', '\t').split('\n'))).size;
  expect(damaged(sound, sound)).toBe(0);
  expect(damaged(sound, cut)).toBe(1);
  expect(damaged(sound, cut, marked)).toBe(0);
  expect(damaged(sound, cut, cut, cut, marked)).toBe(4);
});
