import { expect, test } from 'vitest';
import { readAnnex } from './made-up-eta.ts';

const GERMAN = `Tabelle B.2: Charakteristische Tragfähigkeiten, Holz an Beton, 1 Winkel pro Anschluss, Kammnägel 4,0x40

  Typ|Anzahl Nägel|F_{1,Rk} [kN]|
  ||Holz|Stahl
  HF60|4|1,4|0,9`;

test('a recipe says what words of another language mean', () => {
  expect(readAnnex(GERMAN).served).toEqual({});
  const { served, unexplained } = readAnnex(
    GERMAN,
    `tables:
      - reason: German.
        means:
          Charakteristische Tragfähigkeiten: { basis: characteristic }
          Holz an Beton: { connection: beam-rigid }
          1 Winkel pro Anschluss: { brackets: 1 }
          Kammnägel 4,0x40: { fastener: nail 4.0x40 }
          Anzahl Nägel: count`,
  );
  expect(unexplained).toEqual([]);
  expect(served).toEqual({
    'HF60:beam-rigid:4:1x:nail 4.0x40:F1:timber': '1.4',
    'HF60:beam-rigid:4:1x:nail 4.0x40:F1:steel': '0.9',
  });
});

const HANGERS = `Table 1: Joist hanger type A, characteristic capacities [kN]

  Box|Price|Q_{down}|power|steel
  60x100|1,95|9,8|0,3|12,0
  80x120|2,40|14,2|-|-

  The values are multiplied by the factor B/120 for narrow joists.`;

const hangerRecipe = (more: string) => `
  products: [{ name: A 60x100 }, { name: A 80x120 }]
  sentences: [{ hash: HASH, reason: The entry of the table applies it. }]
  tables:
    - contains: Joist hanger type A
      reason: The maker's own symbols.
      means: { Box: product, Price: ignore, 'Q_{down}': { force: Fdown, direction: down } }
      ${more}`;

const readHangers = (more: string, text = HANGERS) => {
  const note = readAnnex(text, hangerRecipe(more).replace(/ +sentences.*\n/, '')).unexplained.find(
    ({ printed }) => printed?.length === 12,
  );
  return readAnnex(text, hangerRecipe(more).replace('HASH', note?.printed ?? 'bbbbbbbbbbbb'));
};

test('a recipe declares products, ignores a column and combines others by a formula', () => {
  expect(readHangers('formula: min(value/kmod^power, steel/kmod)').served).toEqual({
    'A 60x100:Fdown': 'min(9.8/kmod^0.3, 12/kmod)',
    'A 80x120:Fdown': '14.2',
  });
});

const SCALED = `quotes: ['factor B/#']\n      formula: min(value/kmod^power, steel/kmod)*min(B/$1, 1)`;

test('a figure that a recipe quotes follows the text, and its loss withholds', () => {
  expect(readHangers(SCALED, HANGERS.replace('B/120', 'B/150')).served['A 60x100:Fdown']).toMatch(
    /min\(B\/150, 1\)$/,
  );
  expect(readHangers(SCALED, HANGERS.replace('factor B/', 'factor of B/')).served).toEqual({});
});

test('a formula whose term the table no longer has withholds', () => {
  expect(readHangers('formula: min(value, concrete/kmod)').served).toEqual({});
});

test('a formula that cannot be read is reported', () => {
  const { served, unexplained } = readHangers('formula: min(value,');
  expect(served).toEqual({});
  expect(unexplained.map(({ message }) => message).join()).toMatch(/expression of the recipe cannot be read/);
});

const PLAIN = 'Table 1: Characteristic capacities\n\nType|F_{1,Rk} [kN]\nX1|2,1';

test('a formula that fits no table any more withholds the values of its annex', () => {
  const { served, unexplained } = readAnnex(
    PLAIN,
    'tables: [{ annex: B, contains: Old words, reason: r, formula: value*0.7 }]',
  );
  expect(served).toEqual({});
  expect(unexplained).toMatchObject([{ records: ['X1:F1'] }]);
});

test('a question without an answer counts as absent', () => {
  const { served, issue } = readAnnex(
    PLAIN,
    'tables: [{ contains: Old words, question: What?, means: { fire: null } }]',
  );
  expect(served).toEqual({ 'X1:F1': '2.1' });
  expect(issue.findings.filter(({ severity }) => severity === 'upkeep')).toEqual([]);
});

test('keys for a whole annex hold only where a table is silent', () => {
  const recipe = 'tables: [{ annex: B, reason: r, keys: { unit: N } }]';
  expect(readAnnex(PLAIN, recipe).served).toEqual({ 'X1:F1': '2.1' });
  expect(readAnnex(PLAIN.replace(' [kN]', '').replace('2,1', '2100'), recipe).served).toEqual({
    'X1:F1': '2.1',
  });
});

const TORN = 'Table 1: Angle bracket X1\n\nChar|act. kN R 1,k|R 2\nNai|2,1 3,4|e ≤ 50 7,5';

/** Reads the torn table with a grid, whose hash is taken from the finding that asks for it. */
function laidOut(grid: string[], text = TORN) {
  const recipe = (omits: string) =>
    `tables: [{ contains: Nai, reason: r, omits: ${omits}, grid: ${JSON.stringify(grid)} }]`;
  const asked = readAnnex(TORN, recipe('none')).unexplained.map(
    ({ message }) => /omits: (\w+)/.exec(message)?.[1],
  );
  return readAnnex(text, recipe(asked.find(Boolean)!));
}

const GRID = ['R_{1,k} [kN]|R_{2,k} [kN]|R_{4,k} [kN]', '{B2:1}|{B2#2}|=cases(e <= {C2#1}, {C2#2})'];

test('a recipe lays out a torn table, and its figures follow the text', () => {
  expect(laidOut(GRID).served).toEqual({ 'X1:F1': '2.1', 'X1:F2': '3.4', 'X1:F4': 'cases(e <= 50, 7.5)' });
  expect(laidOut(GRID, TORN.replace('3,4', '3,1')).served['X1:F2']).toBe('3.1');
});

test('a change in the text that a grid leaves out withholds its values', () => {
  const { served, unexplained } = laidOut(GRID, TORN.replace('kN', 'N'));
  expect(served).toEqual({});
  expect(unexplained.map(({ message }) => message).join()).toMatch(/leaves out has changed/);
});

test('a figure that is typed into a grid is not served', () => {
  expect(laidOut(['R_{1,k} [kN]|R_{2,k} [kN]', '{B2:1}|9,9']).served).toEqual({ 'X1:F1': '2.1' });
});
