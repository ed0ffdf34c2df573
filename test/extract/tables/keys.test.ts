import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readRecords } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';

const file = (name: string) => readFileSync(`sources/ETA-06-0106/2016-12-06/${name}`, 'utf8');
const read = (text: string) => readRecords(textToLines(text), parse(file('recipe.yaml'))).extraction;

const filed = read(file('text.txt'));

test.each([
  ['D7-8', 'F2', '18+16', false],
  ['D27-4', 'F1', '12+2', true],
  ['D42-3', 'F2', '12+4', true],
])('%s, %s is for nailing %s; in doubt: %s', (number, direction, nailing, isInDoubt) => {
  const draft = filed.drafts.find(({ table, force }) => table === number && force === direction)!;
  expect(draft.nailing).toBe(nailing);
  const finding = filed.findings.find(
    ({ rule, records }) => rule === 'doubtful-reading' && records.includes(draft.id),
  );
  expect(finding !== undefined).toBe(isInDoubt);
});

test('the recipe points a pattern to its true figure', () => {
  expect(filed.patterns.find(({ id }) => id === 'ACR10520:beam-rigid:10+2:NP1')?.figure).toBe('D49-13');
});

test('anchors are loaded by F3 as by F2', () => {
  const moments = filed.boltFactors.filter(({ id }) => /^ACW155:1x:B:F[23]:moment-x/.test(id));
  expect(moments.map(({ expression }) => expression)).toEqual(['92', '92']);
});

test('tables keep their connections when every serial is raised by one', () => {
  const renumbered = file('text.txt').replace(
    /(?<=Table ?D\d+-)\d+?(?=[12] [Aa]ngle|\D)/g,
    (serial) => `${Number(serial) + 1}`,
  );
  const connections = ({ drafts }: typeof filed) =>
    new Set(drafts.map(({ cell, product, connection }) => `${cell.source.line} ${product} ${connection}`));
  expect(connections(read(renumbered))).toEqual(connections(filed));
});

test('a product that is named once covers its run of fasteners', () => {
  const uplift = filed.drafts.filter(
    ({ table, product, force }) => table === 'D49-1' && product === 'ACR7015' && force === 'F1',
  );
  expect(uplift.map(({ fastener, cell }) => `${fastener} ${cell.source.raw}`)).toEqual([
    'CNA4.0x35 3,9',
    'CNA4.0x40 5,3',
    'CNA4.0x60 8,9',
  ]);
});
