import { describe, expect, test } from 'vitest';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { annex, withCover } from './read-snippet.ts';

const FIGURE = `Beam to rigid support connection

  Figure D1-2 4 nails in vertical flap 1 bolt in the horizontal flap`;

const issueOf = (notes: string, ...facts: object[]) =>
  extractIssue(withCover(`${annex('D1', 'XB3', 'XB4')}\n${FIGURE}\n\n${notes}`), {
    formatVersion: 2,
    facts: facts.map((fact) => ({ annex: 'D1', reason: 'Made up.', ...fact })) as any,
  });

test.each([
  ['Use 1 anchor bolt Ø10 with a washer Ø30.', 'bolt M10'],
  ['Use an M8 bolt.', 'bolt M8'],
  ['Use an M8 bolt or bolts M10.', null],
])('"%s" gives the bolt of a pattern as %s', (note, bolt) => {
  expect(issueOf(note).patterns[0]?.flanges[1]?.fastener).toBe(bolt);
});

describe('a fact of the recipe', () => {
  const NOTES =
    'Standard material: S250GD according to EN 10346 - 3 mm\n\nXB4 is of 4 mm, with nails at 1,2,5,6';
  const stale = ({ findings }: any) => findings.filter(({ rule }: any) => rule === 'stale-recipe').length;

  test('replaces the thickness of the products that it names', () => {
    const { products } = issueOf(NOTES, {
      contains: 'XB4 is of 4 mm',
      products: ['XB4'],
      dimensions: { thickness: 4 },
    });
    expect(products.map(({ dimensions }) => dimensions.map(({ value }) => value))).toEqual([[3], [4]]);
  });

  test('gives a pattern its holes', () => {
    const { patterns } = issueOf(NOTES, {
      contains: 'at 1,2,5,6',
      connection: 'beam-rigid',
      holes: [1, 2, 5, 6],
    });
    expect(patterns[0]?.flanges[0]?.holes).toEqual([1, 2, 5, 6]);
  });

  test.each([
    { contains: 'XB4 is of 4 mm', dimensions: { thickness: 5 } },
    { contains: 'XB4 is of 5 mm', dimensions: { thickness: 5 } },
    { contains: 'at 1,2,5,6', connection: 'beam-rigid', holes: [1, 2] },
  ])('is stale unless the text bears it out: %j', (fact) => {
    expect(stale(issueOf(NOTES, fact))).toBe(1);
  });
});
