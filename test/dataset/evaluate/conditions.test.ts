import { describe, expect, it } from 'vitest';
import { capacity, prepareCapacity, select, verify } from '../../../dataset/evaluate/index.ts';
import { condition, madeUp, record, refusal, row, rule } from './made-up.ts';

const ask = (issue, query = {}) => capacity(issue, { product: 'X', duration: 'M', ...query });
const design = (value, keys = {}) => row(value, { basis: 'design', ...keys });
const under = (...conditions) => madeUp([design('10')], { conditions });

describe('timber', () => {
  it('of a glulam class that the ETA allows counts as the top of its densities', () => {
    const issue = madeUp([design('rho_k')], {
      conditions: [condition('glulam-classes', { min: 24, max: 30 })],
    });
    expect(ask(issue, { timber: 'GL28h' }).Rd).toBe(420);
    for (const query of [{ timber: 'GL32h' }, { timber: 'C50' }, { density: 425 }])
      expect(refusal(() => ask(issue, query)).code).toBe('out-of-range');
  });

  it('is held to a strength class, and to the density of its table', () => {
    const classed = under(condition('strength-class', { subject: 'C24' }));
    const dense = under(condition('input-range', { input: 'rho_k', min: 420 }));
    expect([ask(classed, { timber: 'GL24h' }).Rd, ask(dense, { density: 420 }).Rd]).toEqual([10, 10]);
    expect(refusal(() => ask(classed, { timber: 'C22' })).option).toBe('timber');
    expect(refusal(() => ask(dense)).message).toContain('at least 420');
  });

  it('has to be what the ETA is for', () => {
    const steel = madeUp([design('10')], { assessment: { forTimber: false } });
    expect(refusal(() => ask(steel)).message).toContain('not for timber');
    expect(select(steel, { duration: 'M', loads: { F1: 1 } }).matches).toEqual([]);
  });

  it('chooses between tables for strength classes', () => {
    const rows = Object.entries({ C16: '5', C24: '7', GL24h: '9' }).map(([tag, value]) =>
      design(value, { variant: [tag] }),
    );
    const at = (query) => ask(madeUp(rows), query).Rd;
    expect(['C18', 'C24', 'C40', 'GL24h'].map((timber) => at({ timber }))).toEqual([5, 7, 7, 9]);
    expect(at({ variant: ['GL24h'] })).toBe(9);
    expect(refusal(() => at({ timber: 'C14' })).code).toBe('out-of-range');
    expect(refusal(() => at({ timber: 'C16', variant: ['C24'] })).code).toBe('out-of-range');
  });
});

describe('tags of an unknown key column', () => {
  const tagged = (...tags) => madeUp(tags.map((tag, at) => design(String(at + 1), { variant: [tag] })));

  it('have to be chosen, unless there is one, which is then shown', () => {
    const issue = tagged('decking-20', 'decking-absent');
    expect(refusal(() => ask(issue)).choices).toEqual(['decking-20', 'decking-absent']);
    expect(ask(issue, { variant: ['decking-absent'] }).Rd).toBe(2);
    expect(refusal(() => ask(issue, { variant: ['decking-20', 'decking-absent'] })).code).toBe(
      'invalid-input',
    );
    expect(ask(tagged('decking-20')).warnings.join()).toContain('decking-20 is assumed');
  });
});

describe('fasteners', () => {
  const fasteners = [3.1, 4, 4.2].map((diameter) => ({
    kind: 'connector nail',
    diameter,
    minLength: null,
    maxLength: 60,
  }));
  const assessment = {
    fasteners: [...fasteners, { kind: 'bolt', diameter: 12, minLength: null, maxLength: null }],
  };
  const plates = ['threaded', 'smooth'].map((subject) => condition('thick-plate', { subject }));
  const byNail = (...conditions) =>
    madeUp([design('R_lat')], { assessment, conditions: [...plates, ...conditions] });

  it('stand in at the same length where the ETA allows it, on a condition', () => {
    const rows = [design('4', { fastener: 'CNA4.0x40' }), design('6', { fastener: 'CNA4.0x60' })];
    const conditions = [
      condition('equivalent-fastener', {
        subject: 'CNA4.2',
        scope: { fasteners: ['CNA4.0x40', 'CNA4.0x60'] },
      }),
    ];
    const issue = madeUp(rows, { assessment, conditions });
    expect(ask(issue, { fastener: '4.2x60' })).toMatchObject({
      Rd: 6,
      configuration: { fastener: 'CNA4.2x60' },
      conditions: [{ code: 'equivalent-fastener', checked: false }],
    });
    for (const fastener of ['4.2x35', 'CSA4.2x60', '3.1x60'])
      expect(refusal(() => ask(issue, { fastener })).code).toBe('not-declared');
  });

  it("are held to the product's own diameter before the general one, and are no bolts", () => {
    const general = condition('fastener-diameter', { subject: 'threaded', min: 4, max: 4.2 });
    const own = condition('fastener-diameter', { min: 3.1, max: 3.1, scope: { products: ['X'] } });
    const nailed = (issue, fastener) => () => ask(issue, { nail: 'threaded', fastener });
    expect(nailed(byNail(general, own), '3.1x40')().Rd).toBeGreaterThan(0);
    expect(refusal(nailed(byNail(general, own), '4x40')).code).toBe('not-covered');
    expect(refusal(nailed(byNail(general), '3.1x40')).code).toBe('not-covered');
    expect(refusal(nailed(byNail(), '12x200')).code).toBe('not-declared');
  });

  it.each([
    ['smooth', 34],
    ['threaded', 26],
  ])('need the least penetration: a %s nail of 4 mm is %i mm long in a plate of 2', (nail, length) => {
    const query = { product: 'X', duration: 'M', nail, fastener: `4x${length}` };
    expect(ask(byNail(), query).Rd).toBeGreaterThan(0);
    const short = { ...query, fastener: `4x${length - 1}` };
    expect(refusal(() => ask(byNail(), short)).message).toContain('8.3.1.2');
    expect(refusal(() => prepareCapacity(byNail(), short)()).message).toContain('8.3.1.2');
  });
});

describe('what a result says', () => {
  it('reports an input that nothing takes, but not one that a condition does', () => {
    const { warnings } = ask(under(condition('input-range', { input: 'H_v', min: 220 })), {
      inputs: { H_v: 220, e: 5 },
    });
    expect(warnings.filter((text) => text.includes('no effect'))).toEqual([expect.stringMatching(/^e has/)]);
  });

  it('has, in a selection too, the conditions left to check and the findings on the unsafe side', () => {
    const finding = (id, fields) => ({
      id,
      rule: id,
      message: id,
      records: [],
      products: [],
      table: null,
      sources: [{ line: 7 }],
      state: 'open',
      ...fields,
    });
    const issue = madeUp([design('10', { findings: ['high', 'low'] })], {
      conditions: [
        condition('other', { subject: 'CLT only', scope: { products: ['X'] } }),
        condition('wane-not-allowed'),
      ],
      findings: [
        finding('high', { severity: 'oddity', unsafe: true }),
        finding('low', { severity: 'oddity', unsafe: false }),
        finding('unreviewed', {}),
        finding('unreviewed', { products: ['Y'], sources: [{ line: 8 }] }),
      ],
    });
    expect(select(issue, { duration: 'M', loads: { F1: 1 } }).matches).toMatchObject([
      {
        conditions: [{ label: 'CLT only', general: false }],
        warnings: [
          expect.stringMatching(/unsafe side. high/),
          expect.stringMatching(/unreviewed.*line 7\.$/),
        ],
      },
    ]);
  });

  it('has the slip modulus of its configuration', () => {
    const modulus = (brackets, value) =>
      record({
        product: 'X',
        connection: null,
        brackets,
        nailing: null,
        pattern: null,
        fastener: null,
        force: 'F1',
        value,
      });
    const issue = madeUp([design('10')], { slipModuli: [modulus(1, 2), modulus(2, 4)] });
    expect(verify(issue, { product: 'X', loads: { F1: 1 } }).slipModuli).toMatchObject([{ value: 4 }]);
  });
});

describe('a force that is checked apart', () => {
  const own = { products: ['X'] };
  const formulas = [
    rule('combination', 'Fa/Ra + Fb*cos(alpha)/Rb', own),
    rule('combination', '(Fb + Fc)*cos(alpha)/Rc', own),
  ];
  const rows = ['Fa', 'Fb', 'Fc'].map((force) => design('10', { force }));
  const inputs = [{ name: 'alpha', unit: '°', description: '' }];
  const check = (conditions, loads) =>
    verify(madeUp(rows, { formulas, conditions, inputs }), { product: 'X', loads, inputs: { alpha: 60 } });

  it('meets its own rule while the others meet theirs, and only where the ETA says so', () => {
    const separate = condition('separate-check', { scope: { forces: ['Fc'] } });
    const apart = [separate, condition('input-range', { input: 'alpha', max: 60 })];
    // Without a bound on the angle, each force must also hold undiminished.
    expect(check([separate], { Fc: 14 }).ok).toBe(false);
    expect(check(apart, { Fa: 5, Fb: 4, Fc: 2 }).utilisation).toBeCloseTo(0.5 + 0.2);
    expect(check(apart, { Fa: 1, Fb: 4, Fc: 14 })).toMatchObject({
      ok: true,
      loadRatio: expect.closeTo(0.9),
    });
    expect(refusal(() => check([], { Fa: 1, Fb: 1, Fc: 1 })).code).toBe('missing-rule');
  });
});
