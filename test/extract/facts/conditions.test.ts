import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readRecords } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { inScope } from '../../../schema/scope.ts';
import { annex, read } from './read-snippet.ts';

function filed(folder: string) {
  const file = (name: string) => readFileSync(`sources/${folder}/${name}`, 'utf8');
  const { conditions, drafts } = readRecords(
    textToLines(file('text.txt')),
    parse(file('recipe.yaml')),
  ).extraction;
  return (keys: object) => {
    const draft = drafts.find((draft) =>
      Object.entries(keys).every(([key, value]) => (draft as any)[key] === value),
    );
    return conditions
      .filter(({ scope }) => inScope(scope, draft!))
      .map(({ code, min, max }) => `${code}${min ?? max ?? ''}`);
  };
}

describe('in the filed ETAs', () => {
  const brackets = filed('ETA-06-0106/2016-12-06');
  const anchors = filed('ETA-07-0137/2010-01-01');

  test.each([
    ['wane-not-allowed', { table: 'D2-1' }, { table: 'D1-1' }],
    ['wane-not-allowed', { table: 'D7-4' }, { table: 'D7-5' }],
    ['wane-not-allowed', { table: 'D33-1' }, { table: 'D32-1' }],
    ['max-gap5', { table: 'D1-7' }, { table: 'D1-6' }],
    ['half-of-pair', { table: 'D1-1', force: 'F1' }, { table: 'D1-1', force: 'F4' }],
    ['half-of-pair', { table: 'D1-8', force: 'F2' }, { table: 'D4-5', force: 'F2' }],
    ['pair-at-zero-eccentricity', { table: 'D32-2', force: 'F4' }, { table: 'D32-2', force: 'F5' }],
    ['double-of-single', { table: 'D58-2' }, { table: 'D60-4', brackets: 1 }],
    ['round-hole-only', { table: 'D32-6', force: 'F2' }, { table: 'D32-6', force: 'F1' }],
    ['input-range10', { table: 'D1-9', force: 'F4' }, { table: 'D1-9', force: 'F1' }],
    ['input-range60', { table: 'D56-2', force: 'F5' }, { table: 'D56-2', force: 'F2' }],
    ['durations-only', { product: 'A33', force: 'F1' }, { product: 'A33', force: 'F2' }],
    ['accidental-only', { table: 'D45-2' }, { table: 'D45-1' }],
    ['fastener-diameter3.1', { product: 'AB6983' }, { product: 'BNV33' }],
    [
      'other12',
      { product: 'BNV33', connection: 'beam-rigid' },
      { product: 'BNV33', connection: 'beam-beam' },
    ],
    ['check-bolts', { table: 'D7-5' }, { table: 'D7-4' }],
  ])('%s holds for %j and not for %j', (code, covered, other) => {
    expect(brackets(covered)).toContain(code);
    expect(brackets(other)).not.toContain(code);
  });

  test.each([
    ['density-cap460', { product: 'Micro 96' }, { product: 'Mini 100' }],
    ['density-cap460', { product: 'PFU250' }, { product: 'Maxi 190' }],
    ['half-of-pair', { product: 'Midi 130', force: 'F1' }, { product: 'Maxi 190', force: 'F1', brackets: 2 }],
    ['sum-of-opposite', { product: '210E', force: 'F2' }, { product: 'A34', force: 'F2' }],
    [
      'double-of-single',
      { product: 'LTS18', force: 'F1' },
      { product: 'Maxi 190', force: 'F1', brackets: 1 },
    ],
  ])('%s holds for %j and not for %j', (code, covered, other) => {
    expect(anchors(covered)).toContain(code);
    expect(anchors(other)).not.toContain(code);
  });
});

test.each(['$F_2$ and $F_3$', 'F_{2} and F_{3}'])(
  'a rule holds for the forces that open its paragraph: %s',
  (forces) => {
    const { conditions } = read(`Forces - Post to beam connection

    - ${forces} act sideways. If the post is prevented from rotation, a value will be half of a connection with two.`);
    expect(conditions).toMatchObject([
      { code: 'half-of-pair', scope: { connections: ['post-beam'], forces: ['F2', 'F3'], brackets: [2] } },
    ]);
  },
);

test('figures and subjects are read from the text', () => {
  const { conditions } = read(`The gap between parts does not exceed 2,5 mm.

    Take smooth nails, assuming a thin steel plate.`);
  expect(conditions).toMatchObject([
    { code: 'max-gap', max: 2.5, description: expect.stringContaining('2.5 mm') },
    { code: 'thin-plate', subject: 'smooth' },
  ]);
});

describe("a recipe's condition", () => {
  const entry = {
    annex: 'D1',
    contains: 'washer of 8 mm',
    code: 'other',
    description: 'A washer.',
    min: 8,
  } as const;
  const readWith = (sentence: string, changes = {}) =>
    read(`${annex('D1', 'XB90')}\n${sentence}`, { conditions: [{ ...entry, ...changes }] });

  test("holds for its annex's products", () => {
    const { conditions, recipeUse } = readWith('Use a washer of 8 mm.');
    expect(conditions).toMatchObject([
      { min: 8, scope: { products: ['XB90'] }, source: { raw: 'washer of 8 mm' } },
    ]);
    expect([...recipeUse.values()]).toEqual(['needed']);
  });

  test.each([
    ['its words have changed', 'Use a washer of 10 mm.', {}],
    ['its limit is not in its words', 'Use a washer of 8 mm.', { min: 6 }],
    ['its table is gone', 'Use a washer of 8 mm.', { scope: { tables: ['D1-4'] } }],
  ])('is not applied when %s', (_, sentence, changes) => {
    const { conditions, recipeUse } = readWith(sentence, changes);
    expect([conditions, recipeUse.size]).toEqual([[], 0]);
  });
});
