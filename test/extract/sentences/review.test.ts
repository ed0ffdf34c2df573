import { describe, expect, test } from 'vitest';
import { figuresEdition } from '../../../extract/edition/figures-edition.ts';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { hashOf } from '../../../extract/sentences/hash.ts';
import type { Recipe, SentenceRecipe } from '../../../schema/types.generated.ts';
import { madeUp, read } from './made-up.ts';

describe('a hash', () => {
  const OCR = String.raw`- For $R_{1,k}$, take $\rho_k \leq 4,5$ kg/m<sup>3</sup> **only**.`;

  test('is the same in any markup and spacing', () => {
    expect(hashOf('For R_{1,k} , take ρ_{k} ≤ 4.5 kg/m³ on ly')).toBe(hashOf(OCR));
  });

  test.each([
    ['4,5', '45'],
    ['4,5', '-4,5'],
    [String.raw`\leq`, String.raw`\geq`],
    ['take', 'do not take'],
  ])('changes where %s becomes %s', (from, to) => {
    expect(hashOf(OCR.replace(from, to))).not.toBe(hashOf(OCR));
  });
});

const NOTE = 'Oak purlins shall not be narrower than 95 mm.';
const WIDTH: SentenceRecipe = {
  hash: hashOf(NOTE),
  conditions: [{ code: 'input-range', input: 'b', min: 95, unit: 'mm', contains: 'than 95 mm' }],
};

describe('a recipe', () => {
  test('accounts for a sentence by the hash that its finding prints', () => {
    const hash = read({ below: NOTE }).open[0]!.printed!;
    const { open, withheld, conditions } = read(
      { below: NOTE },
      { sentences: [{ hash, reason: 'No oak.' }] },
    );
    expect([open, withheld, conditions]).toEqual([[], [], []]);
  });

  test('gives it a condition for the table that it stands under', () => {
    expect(read({ below: NOTE }, { sentences: [WIDTH] }).conditions).toMatchObject([
      { min: 95, scope: { tables: ['B.1'] }, source: { raw: 'than 95 mm' } },
    ]);
  });

  test('is stale once a figure has changed, and the values are withheld again', () => {
    const { open, withheld, conditions } = read({ below: NOTE.replace('95', '115') }, { sentences: [WIDTH] });
    expect([open.map(({ rule }) => rule), withheld, conditions]).toEqual([
      ['unexplained', 'stale-recipe'],
      ['F1', 'F2'],
      [],
    ]);
  });

  test.each([
    ['only asks', { hash: hashOf(NOTE), question: 'What is it?' }, ['unexplained']],
    ['is for another annex', { ...WIDTH, annex: 'C' }, ['unexplained', 'stale-recipe']],
  ])('accounts for nothing where it %s', (_, entry, rules) => {
    expect(read({ below: NOTE }, { sentences: [entry] }).open.map(({ rule }) => rule)).toEqual(rules);
  });
});

const EQUATION = '[unread equation: kdens = ρk 350 2]';
const latex = (reference: number): SentenceRecipe => ({
  hash: hashOf(EQUATION),
  latex: String.raw`k_{dens} = (\frac{\rho_k}{${reference}})^2`,
});

describe('an unread equation', () => {
  test('is unreviewed until a recipe gives its LaTeX', () => {
    expect(read({ general: EQUATION }).open).toMatchObject([
      { rule: 'unreviewed', printed: hashOf(EQUATION) },
    ]);
    const { formulas, open } = read({ general: EQUATION }, { sentences: [latex(350)] });
    expect([formulas.map(({ expression }) => expression), open]).toEqual([['min(1, (rho_k/350)^2)'], []]);
  });

  test.each([290, 35])('takes no figure that is not printed, as %i', (reference) => {
    const { formulas, open } = read({ general: EQUATION }, { sentences: [latex(reference)] });
    expect([formulas, open.map(({ rule }) => rule)]).toEqual([[], ['unreviewed', 'stale-recipe']]);
  });
});

test('words that an edition kept raise a finding once they are no longer read', () => {
  const edition = figuresEdition(madeUp({ general: NOTE, below: 'Wane is not allowed under the brackets.' }));
  const { findings } = extractIssue(textToLines(edition.replace('is not allowed', 'spoils it')));
  expect(findings.filter(({ rule }) => rule === 'unexplained')).toMatchObject([{ table: 'B.1' }]);
});

test.each([
  ['open', []],
  ['reviewed', [WIDTH, latex(350)]],
])('the figures edition gives the same records and findings with its sentences %s', (_, sentences) => {
  const text = madeUp({
    general: `${EQUATION}\n\nOak is not to be used for the\n\npurlins of any roof. Wane must not occur under the brackets.`,
    above: 'What follows are safe working loads for every roof.',
    mark: ' <sup>1)</sup>',
    below: `${NOTE} For F_{2} the gap shall not exceed 3 mm.\n\n<sup>1)</sup> These are only for purlins at least 80 mm wide.`,
  });
  const recipe: Recipe = { formatVersion: 2, sentences };
  const edition = figuresEdition(text, recipe);
  expect(edition).not.toMatch(/Oak|roof|These/);
  expect(extractIssue(textToLines(edition), recipe)).toEqual(extractIssue(text, recipe));
});
