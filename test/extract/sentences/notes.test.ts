import { describe, expect, test } from 'vitest';
import { figuresEdition } from '../../../extract/edition/figures-edition.ts';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { madeUp, read } from './made-up.ts';

const MARK = ' <sup>1)</sup>';

describe('a note under a table', () => {
  test.each([
    'NPD: no performance determined',
    'n/a: not assessed',
    'A dash means that no capacity is declared.',
    'CN: connector nail according to EN 14592',
    'n_{H}: number of nails in the header; n_{J}: number of nails in the joist',
    'F_{1,Rk} characteristic load-carrying capacity in direction 1',
    'P = permanent, L = long-term, M = medium-term, S = short-term, I = instantaneous',
    'All values in kN.',
    'Drawings are not to scale.',
    'Holes are numbered as in the figures of Annex A.',
    'Intermediate values can be obtained by interpolation.',
    'All figures are rounded down to one decimal place.',
    'K_{u} is the slip modulus in the ultimate limit state.',
    '1 daN = 10 N',
    'The values are per connection.',
    'The capacities are given for a connection with two angle brackets.',
    'For nail patterns see Annex A.',
    'The force directions are defined in Annex A.',
    'Note: Design values are obtained with k_{mod} and γ_{M} according to EN 1995-1-1.',
    'The values shall be multiplied by k_{mod} and divided by γ_{M}.',
    'The design value is R_{d} = k_{mod} · R_{k} / γ_{M}.',
    'The smaller of the timber and steel values governs.',
    'The values were determined by calculation assisted by testing.',
    'Confirmed by tests.',
    'Load duration classes are those of EN 1995-1-1.',
    'B.2 Connections of timber to timber',
    'Intermediate values may be interpolated linearly.',
    'For timber with a lower density the values shall be reduced by k_{dens}.',
    'No increase is allowed for higher densities.',
    'The values refer to strength class C24 (ρ_{k} = 350 kg/m³).',
    'Values apply to a characteristic density of 350 kg/m³.',
    'Valid for service classes 1 and 2.',
    'Also valid for the stainless steel version.',
  ])('is understood, and withholds nothing: %s', (below) => {
    const { open, withheld } = read({ below });
    expect([open, withheld]).toEqual([[], []]);
  });

  const WIDTH = { code: 'input-range', input: 'b', min: 80, scope: { tables: ['B.1'] } };
  test.each([
    ['Only for purlins at least 80 mm wide.', WIDTH],
    ['The width of the purlin must be at least 80 mm.', WIDTH],
    ['Min. width 80 mm.', WIDTH],
    ['Minimum timber width: 80 mm', WIDTH],
    ['Valid for $b \\geq 80$ mm.', WIDTH],
    ['Only valid for joists with a width b ≥ 80 mm.', WIDTH],
    ['For F_{2} the purlin shall be at least 80 mm wide.', { ...WIDTH, scope: { forces: ['F2', 'F3'] } }],
    ['The header shall be at least 80 mm wide.', { code: 'other', subject: 'header-width', min: 80 }],
    [
      'The timber member shall be at least 45 mm thick.',
      { code: 'other', subject: 'timber-thickness', min: 45 },
    ],
    ['Wane must not occur under the bracket.', { code: 'wane-not-allowed' }],
    ['The values apply only if the purlin is prevented from rotating.', { code: 'rotation-prevented' }],
    ['The gap between the members shall not exceed 3 mm.', { code: 'max-gap', max: 3 }],
    ['The anchor bolt shall be verified separately.', { code: 'check-bolts' }],
    ['The bolt shall be designed for k_{t} times the load.', { code: 'check-bolts' }],
    ['The anchor shall be designed for the applied load multiplied by k_{t}.', { code: 'check-bolts' }],
    ['The foundation is outside the scope of this assessment.', { subject: 'support' }],
    ['Splitting of the timber shall be checked according to EN 1995-1-1.', { code: 'check-splitting' }],
    ['Minimum edge and end distances of EN 1995-1-1 shall be observed.', { subject: 'fastener-distances' }],
    ['The concrete shall be at least C20/25.', { subject: 'concrete C20/25' }],
    ['Only in service class 1.', { code: 'service-class', max: 1, scope: { tables: ['B.1'] } }],
    ['Only for short-term loads.', { code: 'durations-only', durations: ['S', 'I'] }],
    ['The timber shall be C30 or better.', { code: 'strength-class', subject: 'C30' }],
    ['The values are valid for a density of 420 kg/m³.', { input: 'rho_k', min: 420 }],
    ['For one bracket the values are halved.', { code: 'half-of-pair', scope: { forces: ['F1', 'F2'] } }],
  ])('sets a condition, and the values are served: %s', (below, condition) => {
    const { open, withheld, conditions } = read({ below });
    expect([open, withheld]).toEqual([[], []]);
    expect(conditions).toMatchObject([condition]);
  });

  test.each([
    'For purlins narrower than 80 mm the values shall be multiplied by 0,7.',
    'For purlins at least 80 mm wide the values may be increased by 10 %.',
    'Not for purlins at least 80 mm wide.',
    'Only for purlins at most 80 mm wide.',
    'Only for purlins at least 8 cm wide.',
    'Only for glulam purlins at least 80 mm wide.',
    'The values of Table B.2 are only for purlins at least 80 mm wide.',
    'The purlin need not be prevented from rotation.',
    'Unless the purlin is prevented from rotation, half of the value applies.',
    'The values shall be halved.',
    'For one bracket the values may not be halved.',
    'The values are mean values from tests.',
    'The values are design values for k_{mod} = 0,8 and γ_{M} = 1,3, rounded.',
    'Each figure is the share of one bracket.',
    'For NW90, three quarters shall be taken.',
    'For timber with a lower density than 380 kg/m³ the values shall be reduced by k_{dens}.',
    'b and e are in cm.',
    'The values are rounded up to the nearest 5 kN.',
    'The brackets are supplied with screws.',
    'The anchors are made for use in fours.',
    'The brackets shall be installed in fours, each on concrete.',
    'The brackets shall be installed with screws.',
    'The brackets shall be installed on oak only.',
    'Uplift is not covered by this assessment.',
    'NW90 is not covered by this assessment.',
    'F_{1,Rk} design capacity of two brackets',
    'Nur für Pfetten aus Brettschichtholz.',
    'The values hold for the\n\nwider purlins alone.',
  ])('withholds its table, and sets no condition: %s', (below) => {
    const { open, withheld, conditions } = read({ below });
    expect(open).toMatchObject([{ rule: 'unexplained', table: 'B.1' }]);
    expect(withheld.slice(0, 2)).toEqual(['F1', 'F2']);
    expect(conditions).toEqual([]);
  });

  test.each([
    'The brackets shall be installed plumb, and flush with the timber.',
    'Intermediate sizes are not covered by this assessment.',
    'The anchors are supplied in boxes.',
    'The bolt has a separate approval.',
  ])('that says nothing of its figures or keys warns, in the edition too: %s', (below) => {
    const text = madeUp({ below });
    for (const issue of [extractIssue(text), extractIssue(textToLines(figuresEdition(text)))]) {
      expect(issue.findings.filter(({ rule }) => rule.startsWith('un'))).toMatchObject([
        { rule: 'unreviewed' },
      ]);
      expect(issue.capacities.every(({ expression }) => expression)).toBe(true);
    }
  });

  test('gives the same keys from the words that the edition keeps of it', () => {
    const text = madeUp({ below: 'The purlin shall be prevented from rotating.' });
    const variants = ({ capacities }) => capacities.flatMap(({ variant }) => variant);
    expect(variants(extractIssue(textToLines(figuresEdition(text))))).toEqual([]);
    expect(variants(extractIssue(text))).toEqual([]);
  });

  test('that is read in part keeps its caution, and withholds all the same', () => {
    const { withheld, conditions } = read({ below: 'Wane is not allowed, and knots are to be cut out.' });
    expect([withheld, conditions.map(({ code }) => code)]).toEqual([['F1', 'F2'], ['wane-not-allowed']]);
  });
});

describe('a marked note', () => {
  test('sets its condition on the marked values alone', () => {
    const { conditions, withheld } = read({
      mark: MARK,
      below: `${MARK} Only for purlins at least 80 mm wide.`.trim(),
    });
    expect(withheld).toEqual([]);
    expect(conditions.map(({ scope }) => scope)).toEqual([{ tables: ['B.1'], forces: ['F1'] }]);
  });

  test('withholds the marked values alone, whatever its words', () => {
    expect(read({ mark: MARK, below: '<sup>1)</sup> In winter.' }).withheld).toEqual(['F1']);
  });
});

describe('away from the notes', () => {
  test('a limiting sentence warns, and withholds nothing', () => {
    const { open, withheld } = read({ general: 'The brackets shall not be used in oak.' });
    expect([open.map(({ rule }) => rule), withheld]).toEqual([['unreviewed'], []]);
  });

  test('one that leads in to a table withholds it if it says what the figures are', () => {
    expect(read({ above: 'What follows are safe working loads.' }).withheld).toEqual(['F1', 'F2']);
    expect(read({ above: 'Multiplying the entries by 0,85 gives the capacity.' }).withheld).toEqual([
      'F1',
      'F2',
    ]);
    expect(read({ above: 'These figures are superseded.' }).withheld).toEqual(['F1', 'F2']);
    expect(read({ above: 'The following table is not for oak.' }).withheld).toEqual(['F1', 'F2']);
    expect(read({ above: 'What follows is not for oak.' }).withheld).toEqual([]);
    expect(read({ above: 'Allow for creep by reducing the elastic modulus.' }).withheld).toEqual([]);
  });

  test.each([
    'Translations shall correspond to the original.',
    'The manufacturer shall keep a control plan.',
    'The brackets are made of steel with a minimum yield strength of 250 MPa.',
  ])('procedure and material need no review: %s', (general) => {
    expect(read({ general }).open).toEqual([]);
  });

  test.each([
    ['k_{dens} = (ρ_{k}/350)^{2}', '(rho_k/350)^2'],
    ['For lower densities the values shall be reduced by k_{dens} = (ρ_{k}/350)².', '(rho_k/350)^2'],
    ['For lower densities the values are multiplied by (ρk/350)^0,8.', '(rho_k/350)^0.8'],
    ['For other densities the values are multiplied by $k_{dens} = \\frac{\\rho_k}{350}$.', 'rho_k/350'],
    ['$$k_{dens} = \\sqrt{\\rho_k / 350} \\quad \\text{for } \\rho_k < 350$$', 'sqrt(rho_k/350)'],
  ])('the rule for other densities is read from %s', (general, factor) => {
    const { formulas, open } = read({ general });
    expect([formulas.map(({ expression }) => expression), open]).toEqual([[`min(1, ${factor})`], []]);
  });

  test.each([
    '$$k_{dens} = \\rho_k / 350 \\quad \\text{in dry timber}$$',
    'The values are multiplied by (ρk/350)^2 - 0,1.',
  ])('no rule is read from a part of %s', (general) => {
    const { formulas, open } = read({ general });
    expect([formulas, open.map(({ rule }) => rule)]).toEqual([[], ['unreviewed']]);
  });
});
