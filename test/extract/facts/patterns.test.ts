import { connectionOfFigure } from '../../../extract/facts/patterns/catalogue.ts';
import { describe, expect, test } from 'vitest';
import { splitIntoBlocks } from '../../../extract/blocks/split.ts';
import type { PatternLabel } from '../../../extract/vocabulary/mentions.ts';
import { startExtraction } from '../../../extract/extraction.ts';
import { patternFor } from '../../../extract/facts/pattern-lookup.ts';
import { readFacts } from '../../../extract/facts/read-facts.ts';
import { annex, read, withCover } from './read-snippet.ts';

function lookUpIn(text: string) {
  const extraction = startExtraction(splitIntoBlocks(withCover(`${annex('D1', 'XB90')}\n${text}`).lines));
  readFacts(extraction, { lines: [] });
  const find = (label: PatternLabel, connection = 'beam-beam') =>
    patternFor(extraction, 'XB90', connection, label, { page: null, line: 1, raw: '' });
  return { extraction, find };
}

const FIGURES = `Beam to beam connection

  Figure D1-2 Minimum nailing Nails in holes number 2,5/ 11 to 13

  Post to beam connection

  Figure D1-4 6 nails in vertical flap 8 nails in the horizontal flap

  Figure D1-3 Maximum nailing 8 nails in vertical flap 10 nails in the horizontal flap

  Beam to rigid support connection

  Figure D1-5 Nailing nails in holes number 2 to 9

  and 1 bolt`;

describe('figures', () => {
  test('give counts, holes and bolts, under their own heading however the captions are shuffled', () => {
    const { patterns, extraction } = read(`${annex('D1', 'XB90')}\n${FIGURES}`);
    expect(patterns).toMatchObject([
      { id: 'XB90:beam-beam:2+3', name: 'minimum', flanges: [{ holes: [2, 5] }, { holes: [11, 12, 13] }] },
      { id: 'XB90:beam-beam:8+10', figure: 'D1-3' },
      { id: 'XB90:post-beam:6+8', figure: 'D1-4' },
      { id: 'XB90:beam-rigid:8+1', flanges: [{ bolts: 0 }, { bolts: 1 }] },
    ]);
    expect(connectionOfFigure(extraction, 'D1-4')).toBe('post-beam');
    expect(connectionOfFigure(extraction, 'D1-9')).toBeNull();
  });

  test.each([{ nailing: '8+10' }, { name: 'full' }, { figure: 'D1-3' }, { nailing: '8+16', figure: 'D1-3' }])(
    'are found by the label %j',
    (label) => expect(lookUpIn(FIGURES).find(label)?.id).toBe('XB90:beam-beam:8+10'),
  );

  test('an empty label means the only pattern of its connection, and none of two', () => {
    const { find } = lookUpIn(FIGURES);
    expect(find({}, 'post-beam')?.nailing).toBe('6+8');
    expect(find({})).toBeNull();
  });

  test('flanges follow the order of the table', () => {
    expect(lookUpIn(FIGURES).find({ nailing: '8+6', figure: 'D1-4' }, 'post-beam')).toMatchObject({
      nailing: '8+6',
      flanges: [{ name: 'horizontal' }, { name: 'vertical' }],
    });
  });
});

test('numbered patterns outweigh the count in a label, and only twins carry their number in the id', () => {
  const { find } = lookUpIn(`Nail|No of fa|steners|Description
    pattern|Flange A|Flange B|Description
    1|9|7|Nailing
    2|9|7|Nailing
    3|10|7|Nailing
    4|9|1 x M12|Nailing`);
  expect(find({ name: '1' })?.id).toBe('XB90:beam-beam:9+7:1');
  expect(find({ name: '2', nailing: '9+7' })?.id).toBe('XB90:beam-beam:9+7:2');
  expect(find({ name: '3', nailing: '10+3' })?.id).toBe('XB90:beam-beam:10+7');
  expect(find({ nailing: '9+1' }, 'beam-rigid')?.flanges[1]).toMatchObject({
    bolts: 1,
    fastener: 'bolt M12',
  });
});

test('labels of one pattern meet though each lacks something, and other patterns stay apart', () => {
  const { find } = lookUpIn('');
  const partial = find({ nailing: '5+4', name: 'partial', figure: 'D1-2' });
  const full = find({ nailing: '11+6', name: 'full', figure: 'D1-2' });
  expect(full).not.toBe(partial);
  expect(find({ name: 'minimum' })).toBe(partial);
  expect(find({ nailing: '11+6' })).toBe(full);
  expect(find({ nailing: '14+2', figure: 'D1-3 B' })).not.toBe(find({ nailing: '14+2', figure: 'D1-3 C' }));
});

test('a table without a label takes the pattern that a later table counts', () => {
  const { find } = lookUpIn(`Beam to rigid support connection|R
    2 x 8 nails|2 x 1 bolt Ø10|12,6`);
  expect(find({}, 'beam-rigid')?.id).toBe('XB90:beam-rigid:8+1');
});

test('a pattern names the nails where its flanges differ', () => {
  const { find } = lookUpIn('Load|R\nVertical flap: 8 CNA4,0x40 - Horizontal flap: 7 CNA4,0x60|1');
  expect(find({ nailing: '8+7' })?.flanges.map(({ fastener }) => fastener)).toEqual([
    'CNA4.0x40',
    'CNA4.0x60',
  ]);
});

test('of two counts for one drawing, a later one is kept only if it is higher', () => {
  const { find } = lookUpIn('');
  const count = (nailing: string) => find({ nailing, figure: 'D1-3 A' })?.nailing;
  expect(['8+2', '6+2', '12+2'].map(count)).toEqual(['8+2', '8+2', '12+2']);
});
