import { describe, expect, it } from 'vitest';
import { capacity } from '../../../dataset/evaluate/index.ts';
import { condition, madeUp, refusal, row } from './made-up.ts';

const ask = (issue, query = {}) => capacity(issue, { product: 'X', duration: 'M', ...query });

describe('choosing a capacity', () => {
  const minimum = { pattern: 'minimum', nailing: '4+6' };
  const issue = madeUp([
    row('3', { ...minimum, fastener: 'CNA4.0x40' }),
    row('5', { ...minimum, fastener: 'CNA4.0x60' }),
    row('9', { pattern: 'maximum', nailing: '8+10', fastener: 'CNA4.0x60' }),
  ]);

  it.each([
    { nailing: '4 + 6', fastener: 'cna 4,0 x 60' },
    { pattern: 'Min', fastener: '4x60', force: '1', duration: 'Medium-term' },
    { pattern: 'minimum nailing', fastener: '4.0×60', force: 'R1', connection: 'beam to beam', product: 'x' },
  ])('understands %o', (query) => expect(ask(issue, query).R).toBe(5));

  it('lists the choices where several fit', () => {
    expect(refusal(() => ask(issue, { nailing: '4+6' }))).toMatchObject({
      code: 'ambiguous',
      option: 'fastener',
      choices: ['CNA4.0x40', 'CNA4.0x60'],
    });
  });

  it.each([
    { force: 'F4' },
    { brackets: 1 },
    { nailing: '6+4' },
    { fastener: 'CSA4.0x60' },
    { fastener: '4.0x50' },
  ])('has no value for %o', (query) => expect(refusal(() => ask(issue, query)).code).toBe('not-declared'));
});

describe('variants', () => {
  const [up, down] = [row('3', { variant: ['flap-up'] }), row('5', { variant: ['flap-down'] })];

  it('must be chosen where the ETA has no plain value', () => {
    expect(refusal(() => ask(madeUp([up, down])))).toMatchObject({ code: 'ambiguous', option: 'variant' });
    expect(ask(madeUp([up, down]), { variant: ['Flap up'] }).R).toBe(3);
  });

  it('are assumed, with a warning, only where there is no other value', () => {
    const held = row('5', { variant: ['rotation-prevented'] });
    expect(ask(madeUp([row('1'), held])).R).toBe(1);
    expect(ask(madeUp([held])).warnings.join()).toContain('rotation-prevented is assumed');
  });

  it('never stand in for one another', () => {
    const issue = madeUp([down, { ...up, force: 'F2' }]);
    expect(refusal(() => ask(issue, { force: 'F1', variant: ['flap-up'] })).code).toBe('not-declared');
  });
});

describe('wane', () => {
  const wane = { variant: ['wane'] };

  it('takes its own value, and the plain one for a force that it does not affect', () => {
    const issue = madeUp([row('5'), row('2', wane), row('7', { force: 'F2' })]);
    expect([ask(issue, { force: 'F1' }).R, ask(issue, { force: 'F1', ...wane }).R]).toEqual([5, 2]);
    expect(ask(issue, { force: 'F2', ...wane }).R).toBe(7);
  });

  it('never gives more than the plain value', () => {
    expect(ask(madeUp([row('5'), row('100/e', wane)]), { ...wane, inputs: { e: 10 } }).R).toBe(5);
  });

  it('does not fall back on the plain value where its own is lost', () => {
    const issue = madeUp([row('5', { fastener: 'CNA4.0x40' }), row('2', { ...wane, fastener: 'CNA4.0x60' })]);
    expect(refusal(() => ask(issue, { ...wane, fastener: '4x40' })).code).toBe('not-declared');
  });

  it('is refused unless the ETA allows it', () => {
    const under = (...codes) => madeUp([row('5')], { conditions: codes.map((code) => condition(code)) });
    expect(ask(under('wane-allowed'), wane).R).toBe(5);
    expect(refusal(() => ask(under(), wane)).code).toBe('not-covered');
    expect(refusal(() => ask(under('wane-allowed', 'wane-not-allowed'), wane)).code).toBe('not-covered');
  });
});

describe('values that a rule derives', () => {
  it('gives one bracket half of two, for the forces of the rule', () => {
    const conditions = [condition('half-of-pair', { scope: { forces: ['F1'] } })];
    const issue = madeUp([row('6'), row('1', { brackets: 1 }), row('8', { force: 'F2' })], { conditions });
    const single = { brackets: 1, force: 'F1' };
    expect(ask(issue, single).R).toBe(1);
    expect(ask(issue, { ...single, variant: ['rotation-prevented'] }).R).toBe(3);
    expect(refusal(() => ask(issue, { ...single, force: 'F2' })).code).toBe('not-declared');
  });

  it('does not assume that a bracket is held where the tables know it unheld', () => {
    const conditions = [condition('half-of-pair')];
    const query = { brackets: 1, force: 'F2' };
    const pair = row('8', { force: 'F2' });
    expect(ask(madeUp([pair], { conditions }), query).R).toBe(4);
    expect(
      refusal(() => ask(madeUp([pair, row('1', { brackets: 1 })], { conditions }), query)),
    ).toMatchObject({ code: 'not-declared', choices: ['rotation-prevented'] });
  });

  it('doubles a single bracket only when two are asked for', () => {
    const issue = madeUp([row('4', { brackets: 1 })], { conditions: [condition('double-of-single')] });
    expect([ask(issue).R, ask(issue, { brackets: 2 }).R]).toEqual([4, 8]);
  });

  it('gives a held bracket what two carry at e = 0', () => {
    const issue = madeUp([row('100/(e + 20)')], { conditions: [condition('pair-at-zero-eccentricity')] });
    expect(ask(issue, { brackets: 1, inputs: { e: 80 } }).R).toBe(5);
  });

  it('adds the opposite forces of two anchors, if both have a value', () => {
    const conditions = [condition('sum-of-opposite', { scope: { forces: ['F2', 'F3'] } })];
    const issue = madeUp(
      [row('4', { brackets: 1, force: 'F2' }), row('3 - e', { brackets: 1, force: 'F3' })],
      { conditions },
    );
    const at = (e) => ask(issue, { brackets: 2, force: 'F3', inputs: { e } });
    expect(at(1).R).toBe(6);
    expect(refusal(() => at(4)).code).toBe('out-of-range');
  });

  describe('for other lengths of nail', () => {
    const issue = madeUp([row('4', { fastener: 'CNA4.0x40' }), row('7', { fastener: 'CNA4.0x60' })], {
      conditions: [condition('longer-fastener'), condition('interpolate-fastener')],
    });

    it('takes the mean between two, and no gain beyond the longest', () => {
      expect(ask(issue, { fastener: '4.0x50' })).toMatchObject({
        R: 5.5,
        configuration: { fastener: 'CNA4.0x50' },
      });
      expect(ask(issue, { fastener: 'CNA4.0x100' }).R).toBe(7);
    });

    it.each(['CNA4.0x35', 'CNA3.1x60'])('never extrapolates to %s', (fastener) => {
      expect(refusal(() => ask(issue, { fastener })).code).toBe('not-declared');
    });
  });
});
