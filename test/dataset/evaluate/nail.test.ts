import { describe, expect, it } from 'vitest';
import { capacity } from '../../../dataset/evaluate/index.ts';
import { condition, madeUp, refusal, row } from './made-up.ts';

const conditions = [
  condition('thick-plate', { subject: 'threaded nail' }),
  condition('thick-plate', { subject: 'square twist nail' }),
  condition('thin-plate', { subject: 'smooth nail' }),
];
const issue = madeUp([row('R_lat'), row('R_ax', { force: 'F2' })], { conditions });
const newtons = (query) =>
  1000 * capacity(issue, { product: 'X', force: 'F1', duration: 'S', fastener: '4.0x40', ...query }).R;

describe('a nail by EN 1995-1-1', () => {
  const published = { nail: 'square-twist', density: 390 };

  it('gives the published 1607 N by equation 8.10', () => {
    expect(newtons({ ...published, inputs: { t_plate: 5 } })).toBeCloseTo(1607, 0);
  });

  it('gives the published 1.70 kN with the rope effect of 383 N', () => {
    expect(newtons({ ...published, inputs: { t_plate: 5, R_ax: 0.383 } })).toBeCloseTo(1700, -1);
  });

  it('limits the rope effect to a quarter for a square nail', () => {
    expect(newtons({ ...published, inputs: { t_plate: 5, R_ax: 9 } })).toBeCloseTo(1.25 * 1607, -0.5);
  });

  it('takes a thin plate where the ETA prescribes one', () => {
    // f_h = 18.93 N/mm² and M_y = 6617 Nmm; withdrawal is 2.45 * 4 * 58 = 568 N.
    expect(newtons({ nail: 'smooth', fastener: '4x60' })).toBeCloseTo(
      1.15 * Math.sqrt(2 * 6617 * 18.935 * 4) + 568.4 / 4,
      0,
    );
  });

  it('reduces withdrawal below a penetration of 8 d, and gives none at 6 d', () => {
    const at = (t_pen) => newtons({ nail: 'threaded', force: 'F2', inputs: { f_ax: 6, t_pen } });
    expect([at(32), at(28)]).toEqual([expect.closeTo(6 * 4 * 32), expect.closeTo((6 * 4 * 28) / 2)]);
    expect(refusal(() => at(24)).code).toBe('out-of-range');
  });

  it.each([
    ['withdrawal without declared values', { nail: 'threaded', force: 'F2' }, 'missing-input'],
    ['long-term withdrawal of a smooth nail', { nail: 'smooth', force: 'F2', duration: 'L' }, 'not-covered'],
    ['a size that the ETA does not allow', { nail: 'threaded', fastener: '6x60' }, 'not-declared'],
    ['a nail without a size', { nail: 'threaded', fastener: undefined }, 'missing-input'],
  ])('refuses %s', (_, query, code) => expect(refusal(() => newtons(query)).code).toBe(code));

  it('does not enter a table for another fastener', () => {
    const table = madeUp([row('5', { fastener: 'CNA4.0x40' })], { conditions });
    const query = { product: 'X', duration: 'M', nail: 'threaded', fastener: '4x40' } as const;
    expect(refusal(() => capacity(table, query)).code).toBe('not-covered');
  });
});
