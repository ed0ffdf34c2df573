import { expect, test } from 'vitest';
import { readSnippet } from './read-snippet.ts';

test('rows of e are interpolated, and a digit cut into the next cell is doubted', () => {
  const { values } = readSnippet(
    ['ABR100'],
    `[kN]|R|4/5,k
    e [mm]=|4,0x35|4,0x40
    0|14,1|9 15,45
    20|11,5|5 13,71`,
  );
  expect(values({ force: 'F4' })).toEqual([
    'interp(e, 0, 14.19, 20, 11.55)?',
    'interp(e, 0, 15.45, 20, 13.71)',
  ]);
});

test('each panel goes by its own e, within the minimum width', () => {
  const { values } = readSnippet(
    ['A21', 'A33'],
    `minimum width b_t=60mm.

    Model|R _{4,k} (kN)
    |N3.75x30|||N3.75x75
    |e [mm]|with rotation|without rotation|e [mm]|with rotation|without rotation
    A21|50|0.066 / k _{mod}||-|-|-
    |100|0.033 / k _{mod}|0,92|-|-|-
    |-|-|-|50|0.28 / k _{mod}
    A33|-|-|-|100|0.14 / k _{mod}|2,00`,
  );
  expect(values({ product: 'A33', fastener: 'nail 3.75x75', variant: [] })).toEqual([
    'cases(b >= 60, interp(e, 50, 0.28/kmod, 100, 0.14/kmod))',
  ]);
  expect(values({ variant: ['rotation-prevented'] })).toEqual(['cases(b >= 60, 0.92)', 'cases(b >= 60, 2)']);
});

test('a list of e in one cell pairs with the lists beside it', () => {
  const { values } = readSnippet(
    ['ABR98'],
    `CNA4,0 x|F _{1,k}||F_{4/5,k}
    |35|(mm)|35
    Partial 4+6|5,9|50 100 150|11,2 10,6 10,4`,
  );
  expect(values({ force: 'F1', nailing: '4+6', fastener: 'CNA4.0x35' })).toEqual(['5.9']);
  expect(values({ force: 'F5' })).toEqual(['interp(e, 50, 11.2, 100, 10.6, 150, 10.4)']);
});

test('a stacked term counts where it is positive, and one that divides by b is withheld there', () => {
  const { values } = readSnippet(
    ['ACR7015', 'ACR9020'],
    `|R _{5,k}
    |4,0x40|4,0x60
    |min of:|min of:
    ACR7015|2,5|4,2
    |<u>30</u>|<u>49</u>
    |55-e|55-e
    |min of:|min of:
    ACR9020|<u>5,8</u>|<u>8,5</u>
    |k _{mod} 0,4|k _{mod} 0,25
    |7,2/(k _m|8,8/(k _{mod} ^{0,6} ·b-408/k _{mod} ^{0,45})
    |e - 68|e - 68`,
  );
  expect(values({ product: 'ACR7015', fastener: 'CNA4.0x60' })).toEqual([
    'cases(true, 4.2, e < 55, 49/(55 - e))',
  ]);
  expect(values({ product: 'ACR9020' })).toEqual([
    'cases(true, 5.8/kmod^0.4, e > 68, null)',
    'cases(true, 8.5/kmod^0.25, e > 68, null)',
  ]);
});

test('roof pitch and ridge width are interpolated, and the contact height is a coefficient', () => {
  const { values, extraction } = readSnippet(
    ['AE116'],
    `Load duration: I|Modified
    α [°]|80|90|>80|80
    α[]|R _{6,singlesided} [kN]|R _{6.symmetrical} [kN]|h _{contact} [mm]
    0|4,5|4,6|2,7|0
    15|4,7|4,7|2,8|11`,
  );
  expect(values({ duration: 'I', basis: 'modified' })).toEqual([
    'interp(b, 80, interp(alpha, 0, 4.5, 15, 4.7), 90, interp(alpha, 0, 4.6, 15, 4.7))',
    'cases(b >= 80, interp(alpha, 0, 2.7, 15, 2.8))',
  ]);
  expect(extraction.coefficients[1]).toMatchObject({
    symbol: 'h_contact',
    at: { alpha: 15, b: 80 },
    value: 11,
  });
});

const GRID = String.raw`$R_{2,k} = min [tablevalue; 8,48/k_{mod}]$ for F2

  |R _{lat,k} [kN]
  R _{ax,k} [kN]|5|5,0|6
  5,0|7,45|8,01|8,25
  5,5|7,61|8,20

`;

test('a grid of fastener capacities mends a repeated head, and fills blanks as its note says', () => {
  const { values, extraction } = readSnippet(['ABR865'], `${GRID}as the last filled cell before`);
  expect(values({ force: 'F2' })).toEqual([
    'min(interp(R_ax, 5, interp(R_lat, 5, 7.45, 5.5, 8.01, 6, 8.25), ' +
      '5.5, interp(R_lat, 5, 7.61, 5.5, 8.2, 6, 8.25)), 8.48/kmod)',
  ]);
  expect(extraction.findings).toMatchObject([{ rule: 'repeated-column' }]);
});

test('without that note a blank is lost', () => {
  expect(readSnippet(['ABR865'], GRID).values({})[0]).toContain('5.5, 8.2, 6, null');
});
