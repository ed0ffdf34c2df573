import { describe, expect, it } from 'vitest';
import { capacity } from '../../../dataset/evaluate/index.ts';
import { condition, madeUp, record, refusal, row, rule } from './made-up.ts';

const ask = (issue, query = {}) => capacity(issue, { product: 'X', duration: 'M', ...query });
const modified = (expression, duration, keys = {}) =>
  row(expression, { basis: 'modified', duration, ...keys });

describe('from basis to design value', () => {
  it.each([
    ['a characteristic value', row('13'), 8],
    ['a characteristic value that cancels k_mod', row('13/kmod'), 10],
    ['a value by load duration', modified('13', 'M'), 10],
    ['a formula that holds k_mod', modified('13*kmod', null), 8],
    ['a formula by load duration that holds k_mod', modified('min(13*kmod, 20)', 'M'), 8],
    ['a design formula', row('13*kmod/gamma_M', { basis: 'design' }), 8],
  ])('applies k_mod and gamma_M once to %s', (_, given, Rd) => {
    expect(ask(madeUp([given])).Rd).toBeCloseTo(Rd, 10);
  });

  it('shows each step as symbol, formula, numbers and result', () => {
    const { steps, sources, warnings } = ask(madeUp([row('260/(f + 60)')]), { inputs: { f: 40 } });
    expect(steps.map(({ symbol, formula, numbers }) => [symbol, formula, numbers])).toEqual([
      ['kmod', '0.8', '0.8'],
      ['R1_k', '260/(f + 60)', '260/(40 + 60)'],
      ['R1_d', 'kmod*R1_k/gamma_M', '0.8*2.6/1.3'],
    ]);
    expect(steps[2].result).toBeCloseTo(1.6);
    expect(sources).toMatchObject([{ eta: 'ETA-99/0001', table: 'T1', page: 3, line: 40, status: 'read' }]);
    expect(warnings.join()).toContain('out of date');
  });

  it('lets the lower of timber and steel failure govern, each with its own factors', () => {
    const formulas = [rule('design', 'min(kmod*R_k_timber/gamma_M, R_k_steel/gamma_M_steel)')];
    const issue = madeUp([row('13', { variant: ['timber'] }), row('7.7', { variant: ['steel'] })], {
      formulas,
    });
    expect(ask(issue, { duration: 'P' })).toMatchObject({ R: 13, Rd: expect.closeTo(6), governs: 'timber' });
    expect(ask(issue)).toMatchObject({ R: 7.7, Rd: expect.closeTo(7), governs: 'steel' });
    expect(ask(issue, { inputs: { gamma_M_steel: 1 } }).Rd).toBeCloseTo(7.7);
  });

  it("divides steel by timber's factor where the ETA gives it none of its own", () => {
    expect(
      ask(madeUp([row('20', { variant: ['timber'] }), row('13', { variant: ['steel'] })])).Rd,
    ).toBeCloseTo(10);
  });

  it('gives nothing while one of two failure modes is withheld', () => {
    const issue = madeUp([row('13', { variant: ['timber'] }), row(null, { variant: ['steel'] })]);
    expect(refusal(() => ask(issue)).code).toBe('withheld');
  });

  it('reduces for a low ratio of partial factors, and never raises', () => {
    const issue = madeUp([modified('10', 'M')], {
      formulas: [rule('partial-factor', 'min(1, gamma_M/gamma_M_steel/1.18)')],
    });
    expect(ask(issue, { gammaM: 1.1 }).Rd).toBeCloseTo(10 / 1.18 / 1.1);
    expect(ask(issue, { gammaM: 2 }).Rd).toBeCloseTo(5);
  });

  it("keeps a partial factor that the ETA prints, unless the designer's is higher", () => {
    const issue = madeUp([row('13')], { formulas: [rule('design', 'R_k*(kmod/1.3)')] });
    expect([1, 2].map((gammaM) => ask(issue, { gammaM }).Rd)).toEqual([
      expect.closeTo(8),
      expect.closeTo(5.2),
    ]);
  });

  it('gives an ultimate value only when it is asked for', () => {
    const issue = madeUp([row('7.9', { basis: 'ultimate' })]);
    expect(refusal(() => ask(issue))).toMatchObject({ code: 'not-declared', choices: ['ultimate'] });
    expect(ask(issue, { variant: ['ultimate'] })).toMatchObject({ basis: 'ultimate', R: 7.9 });
  });
});

describe('load duration and service class', () => {
  const factor = (from, to, value) =>
    record({ table: 'T1', forces: ['F1'], fastener: null, from, to, factor: value });
  const byFactor = madeUp([modified('4', 'M'), modified(null, 'S')], {
    durationFactors: [factor('M', 'P', 0.75), factor('M', 'L', null), factor('S', 'I', 1.2)],
  });

  it('multiplies a printed duration by the factor for another', () => {
    expect(ask(byFactor, { duration: 'permanent' }).R).toBe(3);
  });

  it.each(['L', 'S', 'I'])('refuses %s, whose value or factor is withheld', (duration) => {
    expect(refusal(() => ask(byFactor, { duration })).code).toBe('withheld');
  });

  it('takes the only duration, lists several, and scales to no other', () => {
    const one = madeUp([modified('4', 'S')]);
    expect(ask(one, { duration: undefined }).assumptions.duration).toBe('S');
    expect(refusal(() => ask(one)).code).toBe('not-declared');
    const two = madeUp([modified('4', 'S'), modified('3', 'M')]);
    expect(refusal(() => ask(two, { duration: undefined }))).toMatchObject({
      code: 'ambiguous',
      choices: ['M', 'S'],
    });
  });

  it('keeps a value to the durations that the ETA names', () => {
    const issue = madeUp([row('13')], {
      conditions: [condition('durations-only', { durations: ['S', 'I'] })],
    });
    expect(ask(issue, { duration: 'S' }).Rd).toBeCloseTo(9);
    expect(refusal(() => ask(issue)).code).toBe('not-covered');
  });

  it('keeps a value to the service classes that its note names', () => {
    const issue = madeUp([row('13')], { conditions: [condition('service-class', { max: 1 })] });
    expect(ask(issue, { serviceClass: 1 }).Rd).toBeCloseTo(8);
    expect(refusal(() => ask(issue, { serviceClass: 2 }))).toMatchObject({ option: 'serviceClass' });
  });

  it('covers service class 3 only where the ETA does', () => {
    const conditions = [condition('service-class-3')];
    expect(ask(madeUp([row('13')], { conditions }), { serviceClass: 3 }).Rd).toBeCloseTo(6.5);
    expect(refusal(() => ask(madeUp([row('13')]), { serviceClass: 3 }))).toMatchObject({
      code: 'not-covered',
      option: 'serviceClass',
    });
  });

  it.each(['13', 'min(16.25*kmod, 20)'])(
    'scales %s, which includes k_mod, down to class 3 once',
    (expression) => {
      const issue = madeUp([modified(expression, 'M')], { conditions: [condition('service-class-3')] });
      expect(ask(issue, { serviceClass: 3 }).Rd).toBeCloseTo(((13 / 1.3) * 0.65) / 0.8);
    },
  );

  it("takes the designer's k_mod, but not for a table that holds its own", () => {
    const query = { inputs: { kmod: 0.4 } };
    expect(ask(madeUp([row('13')]), query).Rd).toBeCloseTo(4);
    expect(refusal(() => ask(madeUp([modified('13', 'M')]), query)).code).toBe('not-covered');
  });
});

describe('density', () => {
  const formulas = [rule('density', 'min(1, (rho_k/350)^2)')];

  it("follows the ETA's rule and range", () => {
    const issue = madeUp([modified('13', 'M')], { formulas });
    expect(ask(issue, { timber: 'c16' }).Rd).toBeCloseTo(10 * (310 / 350) ** 2);
    expect(ask(issue, { timber: 'GL 24h' }).Rd).toBeCloseTo(10);
    for (const query of [{ density: 289 }, { timber: 'GL32h' }]) {
      expect(refusal(() => ask(issue, query)).code).toBe('out-of-range');
    }
  });

  it('is not counted twice in a formula that holds it', () => {
    expect(ask(madeUp([modified('rho_k/100', 'M')], { formulas }), { density: 325 }).Rd).toBeCloseTo(2.5);
  });

  it('refuses lighter timber where the rule is missing', () => {
    expect(refusal(() => ask(madeUp([row('13')]), { timber: 'C16' })).code).toBe('missing-rule');
  });

  it('enters a formula no higher than its cap', () => {
    const issue = madeUp([row('rho_k/100')], { conditions: [condition('density-cap', { max: 400 })] });
    expect(ask(issue, { density: 420 }).R).toBe(4);
  });
});

describe('inputs', () => {
  const conditions = [condition('input-range', { input: 'b', min: 60 })];
  const issue = madeUp([row('cases(e <= 50, 4, e > 60, 200/e)')], { conditions });

  it.each([
    [{}, 'missing-input'],
    [{ e: -1 }, 'invalid-input'],
    [{ e: NaN }, 'invalid-input'],
    [{ e: Infinity }, 'invalid-input'],
    [{ e: 10, ee: 1 }, 'invalid-input'],
    [{ e: 10, n: 2.5 }, 'invalid-input'],
    [{ e: 55 }, 'out-of-range'],
    [{ e: 10, b: 59 }, 'out-of-range'],
  ])('refuses %o as %s', (inputs, code) => {
    expect(refusal(() => ask(issue, { inputs })).code).toBe(code);
  });

  it.each([
    { gammaM: 0.9 },
    { serviceClass: 4 },
    { timber: 'C99' },
    { timber: 'C24', density: 350 },
    { duration: 'x' },
  ])('refuses %o', (query) => expect(refusal(() => ask(issue, query)).code).toBe('invalid-input'));

  it('warns of a limit that it could not check', () => {
    expect(ask(issue, { inputs: { e: 10 } }).warnings.join()).toContain('b is not given');
  });

  it('serves the sound piece of a partial formula only', () => {
    const partial = madeUp([row('cases(e <= 50, 4, e > 50, null)', { status: 'partial' })]);
    expect(ask(partial, { inputs: { e: 50 } }).R).toBe(4);
    expect(refusal(() => ask(partial, { inputs: { e: 51 } })).code).toBe('withheld');
  });
});
