import { describe, expect, it } from 'vitest';
import { extractIssue } from '../../extract/extract-issue.ts';
import { textToLines } from '../../extract/read/lines.ts';
import { issueFaults } from '../../schema/validate/issue.ts';

const COVER = ['European Technical Assessment ETA-99/0001 of 01/02/2020', 'II SPECIAL CONDITIONS'];
const names = (...products: string[]) => ['Product Name|Alternative name', '|UK', ...products].join('\n');
const table = (first = '4,0') => `Capacity (kN)|R_{1,k}|R_{2,k}\n4+4|${first}|2,0`;

/** Extracts a made-up ETA, which has to come out valid. `|` stands for a tab. */
function extract(parts: string[], recipe?: any) {
  const text = textToLines([...COVER, ...parts].join('\n\n').replaceAll('|', '\t'));
  const issue = extractIssue(text, recipe && { formatVersion: 1, ...recipe });
  expect(issueFaults(issue)).toEqual([]);
  const uplift = issue.capacities.filter(({ force, expression }) => force === 'F1' && expression !== null);
  return { ...issue, uplift: uplift.map(({ product, expression }) => `${product} ${expression}`) };
}

const inAnnex = (...parts: string[]) => extract(['Annex D1 – AB1', names('AB1'), ...parts]);

describe('a lost label', () => {
  const first = ['Annex D1 – AB1', names('AB1'), table()];

  it('leaves an annex with no heading its own products', () => {
    expect(extract([...first, names('AB2'), table('5,0')]).uplift).toEqual(['AB1 4', 'AB2 5']);
  });

  it('serves nothing of an annex whose heading and names are both lost', () => {
    expect(extract([...first, 'Figure D2-1 Drawing', table('5,0')]).uplift).toEqual(['AB1 4']);
  });

  it('does not give the table of a size that is not listed to the other sizes', () => {
    const parts = ['Annex D1 – AB', names('AB1', 'AB2'), `AB3 ${table()}`];
    expect(extract(parts).uplift).toEqual([]);
  });

  it('does not shift formulas to other nails where the head has lost a size', () => {
    const head = 'Capacity (kN)|R_{1,k}\nNailing|4,0x35||4,0x50';
    expect(inAnnex(`${head}\n4+4|1,1/kmod|1,2/kmod|1,3/kmod`).uplift).toEqual([]);
  });

  it('does not give the second half of a table the brackets of the first', () => {
    const halves = (second: string) =>
      `Table D1-1 Capacities in kN\n\nLoad|1 angle bracket||${second}\nduration|R_{1,k}|R_{2,k}|R_{1,k}|R_{2,k}\n|4,0x40|4,0x40|4,0x40|4,0x40\nS|0,9|1,8|1,8|3,6\nM|0,8|1,6|1,6|3,2`;
    expect(inAnnex(halves('2 angle brackets')).uplift).toHaveLength(4);
    expect(inAnnex(halves('2 ~ngle brackets')).uplift).toEqual(['AB1 0.9', 'AB1 0.8']);
  });

  it('does not give a table to all products where the titles of its like tell them apart', () => {
    const titled = (title: string, value: string) => `${title}|Capacity (kN)\nNailing|R_{1,k}\n4+4|${value}`;
    const parts = ['Annex D1 – AB', names('AB1', 'AB2'), titled('AB1', '4,0'), titled('A~2', '5,0')];
    expect(extract(parts).uplift).toEqual(['AB1 4']);
  });

  it('does not give a table to all products where captions tell them apart', () => {
    const parts = ['Annex D1 – AB', names('AB1', 'AB2'), 'Table D1-1 AB1', table(), 'Text', table('5,0')];
    expect(extract(parts).uplift).toEqual(['AB1 4']);
  });
});

describe('repeated text', () => {
  it('makes one product of a name that two annexes define, and withholds the values that differ', () => {
    const issue = inAnnex(table(), 'Annex D2 – AB1', names('AB1'), table('5,0'));
    expect([issue.products.length, issue.uplift]).toEqual([1, []]);
    expect(issue.findings.map(({ id }) => id)).toContain('product-list:AB1:repeated');
  });

  it.each([
    ['12', 12],
    ['13', null],
  ])('makes one coefficient of a row that is printed with 12 and then %s', (again, value) => {
    const tables = [{ means: { 'a_{dia}': { coefficient: 'a_dia' } } }];
    const parts = ['Annex D1 – AB1', names('AB1'), `Type|a_{dia}\nAB1|12\nAB1|${again}`];
    expect(extract(parts, { tables }).coefficients).toMatchObject([{ value }]);
  });

  it('reports the nail patterns that it leaves unread', () => {
    const figure = (_, at) => `Figure D1-${at + 1} Nails in holes number 1,2/3,4`;
    const { findings } = inAnnex(...Array.from({ length: 201 }, figure));
    expect(findings.map(({ id }) => id)).toContain('missing-fact:patterns:AB1');
  });
});

describe('oversized input', () => {
  it.each([
    ['1000 rows', table() + '\n4+4|4,0|2,0'.repeat(1000)],
    ['100 columns', table('4,0|'.repeat(100))],
    ['2000 characters', table('x'.repeat(2001))],
  ])('enters a table past %s in the ledger as unreadable', (limit, large) => {
    const { ledger, capacities } = inAnnex(large);
    expect(ledger.at(-1)).toMatchObject({ outcome: 'unreadable', reason: expect.stringContaining(limit) });
    expect(capacities).toEqual([]);
  });

  it('takes no number from an endless run of digits', () => {
    expect(inAnnex(table('9'.repeat(400))).uplift).toEqual([]);
  });

  it('withholds a formula whose parts nest too deeply when they are filled in', () => {
    const sum = ' + b'.repeat(80);
    const formulas = [`R_{1,k} = k_1${sum}`, `k_1 = k_2${sum}`, `k_2 = b${sum}`];
    const parts = ['Annex D1 – AB1', names('AB1'), ...formulas.map((formula) => `$$${formula}$$`)];
    const { capacities } = extract(parts, {
      formulas: [{ contains: 'R_{1,k}', unit: 'kN', reason: 'Made up.' }],
    });
    expect(capacities).toMatchObject([{ status: 'unreadable', reason: expect.stringContaining('nested') }]);
  });
});

it('reports a table over e whose rows are all lost', () => {
  const { uplift, ledger, findings } = inAnnex('With e [mm]|R_{1,k} kN\nx|y');
  expect([uplift, ledger.at(-1)?.outcome]).toEqual([[], 'not-extracted']);
  expect(findings.map(({ rule }) => rule)).toContain('unexplained');
});

it('reports a recipe entry for a product that the text no longer has', () => {
  const entry = { annex: 'D1', contains: 'Capacity', keys: { products: ['AB9'] }, reason: 'Made up.' };
  const { uplift, findings } = extract(['Annex D1 – AB1', names('AB1'), table()], { tables: [entry] });
  expect(uplift).toEqual([]);
  expect(findings.map(({ rule }) => rule)).toContain('stale-recipe');
});
