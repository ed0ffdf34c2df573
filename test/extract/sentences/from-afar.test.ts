import { describe, expect, test } from 'vitest';
import { figuresEdition } from '../../../extract/edition/figures-edition.ts';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';

const CAPTION = 'beam to beam, 2 angle brackets per connection, nails 4,0x40';

const TABLES = `Table B.1: Characteristic capacities, ${CAPTION}

Type|R_{up,k} [kN]|R_{down,k} [kN]
NW70|2,10|4,00

Table B.2: Capacities R_{2,k} · k_{mod} in kN, ${CAPTION}

Type|Load duration M|Load duration S
NW70|1,60|1,80

Table B.3: Characteristic capacities, ${CAPTION}

Type|F_{4,Rk} [kN]
NW70|1,20`;

/** The forces that are withheld. The figures edition has to agree with the full text. */
function withheldBy(general: string, annex = TABLES) {
  const whole = `European Technical Assessment ETA-99/0001 of 2021-03-15\n\n${general}\n\nAnnex B\n\n${annex}\n`;
  const text = textToLines(whole.replaceAll('|', '\t'));
  const [full, edition] = [text, textToLines(figuresEdition(text))].map((own) => {
    const { capacities } = extractIssue(own);
    expect(capacities.length).toBeGreaterThan(0);
    return [...new Set(capacities.filter(({ expression }) => !expression).map(({ force }) => force))];
  });
  expect(edition).toEqual(full);
  return full;
}

describe('a sentence of the general part', () => {
  test.each([
    ['The figures in Table B.3 are averages.', ['F4']],
    ['Slotted types reach 60 % of Table B.3.', ['F4']],
    ['With the plain finish, take two thirds of what Table B.3 gives.', ['F4']],
    ['Table B3 has been superseded.', ['F4']],
    ['In Tables B.1 and B.3 the entries are given in per cent.', ['Fup', 'Fdown', 'F4']],
    ['Outdoors, the entries of Tables B.1 to B.3 are halved.', ['Fup', 'Fdown', 'F2', 'F4']],
    ['The entries of Table B.3 include the partial factor.', ['F4']],
    ['In the heads, S stands for permanent loads.', ['F2']],
    ['The classes are M: long-term, S: short-term.', ['F2']],
    ['R_{down,k} is the resistance to uplift.', ['Fup', 'Fdown']],
    ['Hangers are tested inverted, so that R_{up} acts downwards in the building.', ['Fup', 'Fdown']],
  ])('withholds the values that it names and alters: %s', (general, forces) => {
    expect(withheldBy(general)).toEqual(forces);
  });

  test.each([
    'Table B.3 gives the capacities for lateral loads.',
    'The figures in Table C.3 are averages.',
    'Design values follow from the characteristic ones of Table B.3.',
    'The classes are M: medium-term, S: short-term, I: very short-term.',
    'R_{down} and R_{up} act downwards and upwards.',
    'R_{down} presses on the seat, and uplift is R_{up}.',
    'R_{up} needs a hold-down.',
  ])('withholds nothing: %s', (general) => {
    expect(withheldBy(general)).toEqual([]);
  });
});

test('a later section withholds the last table, if it points back to it and alters it', () => {
  const later = (sentence: string) => withheldBy('', `${TABLES}\n\nSlotted types\n\n${sentence}`);
  expect(later('These carry 60 % of the values above.')).toEqual(['F4']);
  expect(later('These carry the values above.')).toEqual([]);
});

describe('a numbered note that nothing refers to', () => {
  const annex = (figure: string, note: string) =>
    `Table B.1: Characteristic capacities, ${CAPTION}\n\nType|F_{1,Rk} [kN]|F_{4,Rk} [kN]\nNW70|${figure}|4,5\n\n${note}`;

  test.each(['1 Derived from tests.', '1) Derived from tests.', '<sup>1)</sup> Derived from tests.'])(
    'withholds the figures that end in its digit: %s',
    (note) => expect(withheldBy('', annex('2,71', note))).toEqual(['F1']),
  );

  test('is none where a figure has its mark, or where it is a heading', () => {
    expect(withheldBy('', annex('2,71<sup>1)</sup>', '<sup>1)</sup> Derived from tests.'))).toEqual([]);
    expect(withheldBy('', annex('2,71', '1 Further products'))).toEqual([]);
  });
});

describe('a table that takes its unit from a heading', () => {
  const annex = (leadIn: string, unit = '') =>
    `Characteristic capacities in kN\n\n${leadIn}\n\nTable B.1: ${CAPTION}\n\nType|F_{1,Rk}${unit}\nNW70|3,5`;
  const LEAD_IN = 'The values state how many nails are at work.';

  test('is withheld by a sentence on its values that is not understood', () => {
    expect(withheldBy('', annex(LEAD_IN))).toEqual(['F1']);
  });

  test('is served with no such sentence, or with a unit of its own', () => {
    expect(withheldBy('', annex(''))).toEqual([]);
    expect(withheldBy('', annex(LEAD_IN, ' [kN]'))).toEqual([]);
  });
});

test('a caption that is not understood withholds the table that it names', () => {
  const ceiling = (caption: string) => `Table A.1: ${caption}\n\nType|Ceiling [kN]\nNW70|1,0`;
  expect(withheldBy(ceiling('Tearing of the rib, which overrides Table B.3'))).toEqual(['F4']);
  expect(withheldBy(ceiling('Tearing of the rib'))).toEqual([]);
});
