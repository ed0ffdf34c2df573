import { join } from 'node:path';
import { expect, test } from 'vitest';
import { carryOver } from '../../../scripts/add/carry-over.ts';
import { extractSource, loadSource } from '../../../scripts/load-source.ts';
import { tempFolder } from '../../temp-folder.ts';

const eta = (date: string) => `European Technical Assessment ETA-99/0001 of ${date}

Annex B

Table B.1: Characteristic capacities, beam to beam, 2 angle brackets per connection, nails 4,0x40

Type\tF_{1,Rk} [kN]\tF_{2,Rk} [kN]
NW70\t2,10\t4,00
NW90\t�\t5,00
NW105\t4,70\t6,00

Table B.2: Characteristic capacities, beam to beam, 1 angle bracket per connection, nails 4,0x40

Type\tF_{4,Rk} [kN]
NW70\t1,20
NW90\t1,50
`;

const CORRECTIONS = `formatVersion: 1
corrections:
  - { capacity: 'NW90:beam-beam:2x:nail 4.0x40:F1', printed: �, reading: 3.1, reason: Lost., evidence: Page 4. }
`;

async function revised(from: string, to: string) {
  const root = tempFolder({
    'ETA-99-0001/2020-02-03/text.txt': eta('2020-02-03'),
    'ETA-99-0001/2020-02-03/corrections.yaml': CORRECTIONS,
    'new.txt': eta('2024-05-06').replace(from, to),
  });
  const source = await loadSource(join(root, 'new.txt'), [root]);
  const { capacities } = extractSource(source);
  return {
    value: capacities.find(({ product, force }) => product === 'NW90' && force === 'F1')?.value,
    leftBehind: carryOver(source, source.borrowedFrom).leftBehind.map(({ message }) => message),
  };
}

test.each([
  ['another table has changed', '1,50', '1,40'],
  ['a figure is spelled otherwise', '2,10', '2.1'],
  ['its table has a new number', 'B.1', 'B.7'],
])('a correction is carried to a new issue in which %s', async (_, from, to) => {
  expect(await revised(from, to)).toEqual({ value: 3.1, leftBehind: [] });
});

test.each([
  ['a neighbour is lowered', '4,70', '3,70'],
  ['a row is gone', 'NW70\t2,10\t4,00\n', ''],
  ['the caption says something else', 'Characteristic capacities', 'Design capacities'],
])('a correction stays behind where its cell reads the same but %s', async (_, from, to) => {
  const { value, leftBehind } = await revised(from, to);
  expect([value, leftBehind.length]).toEqual([null, 1]);
});
