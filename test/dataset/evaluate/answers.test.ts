import { describe, expect, it } from 'vitest';
import { capacity, select, verify } from '../../../dataset/evaluate/index.ts';
import { listIssues, loadIssue } from '../../../dataset/index.ts';
import { refusal } from './made-up.ts';

const issues = await Promise.all(listIssues().map(loadIssue));
const [brackets, anchors, , , beams] = issues;
const ABR90 = {
  product: 'ABR90',
  connection: 'beam-beam',
  brackets: 2,
  nailing: '8+10',
  force: 'F1',
  duration: 'M',
};
const PURLIN = { product: 'Purlin anchor 250', nailing: '8+8', brackets: 1, duration: 'S' };

describe('what the ETAs allow', () => {
  // Table D1-1 prints 6,4 and 10,6 for 4,0x40 and 4,0x60.
  it.each([
    ['a 4,2 mm nail', { fastener: 'CNA4.2x60' }, 10.6],
    ['one between two tabulated lengths', { fastener: '4.2x50' }, 8.5],
    ['a connector screw', { fastener: 'CSA5.0x40' }, 6.4],
    ['GL28h', { fastener: '4x60', timber: 'GL28h' }, 10.6],
    [
      'stainless steel in service class 3',
      { product: 'ABR90S', fastener: '4x60', serviceClass: 3 },
      (10.6 * 0.65) / 0.8,
    ],
  ])('includes %s', (_, query, R) =>
    expect(capacity(brackets, { ...ABR90, ...query }).Rd).toBeCloseTo(R / 1.3, 9),
  );

  it('includes timber above 460 kg/m³, and threaded nails of 4,2 mm', () => {
    expect(capacity(beams, { product: 'BB 90x70', force: 'FZ', duration: 'M', density: 500 }).Rd).toBeCloseTo(
      6.19,
      2,
    );
    const nailed = {
      ...PURLIN,
      force: 'F1',
      nail: 'threaded',
      fastener: '4.2x80',
      inputs: { t_plate: 2 },
    } as const;
    expect(capacity(anchors, nailed).R).toBe(6);
  });

  it('includes the two checks of a ridge', () => {
    const inputs = { alpha: 30, b: 100, b_rafter: 45, h_contact: 29, f_c_90_k: 2.5 };
    const loads = { F6_symmetrical: 0.5, F6_singlesided: 1, Ftension: 2, Fcompression: 3 };
    const ridge = { product: 'AE116', connection: 'ridge-rafter', duration: 'S', loads };
    const nails = (0.5 / 3.1 + 1 / 4.8 + (2 * Math.cos(Math.PI / 6)) / 13) * (1.3 / 0.82);
    expect(verify(brackets, { ...ridge, inputs }).utilisation).toBeCloseTo(nails, 9);
    expect(
      refusal(() => verify(brackets, { ...ridge, loads: { Ftension: 200 }, inputs: { alpha: 90 } })).code,
    ).toBe('out-of-range');
  });

  it('includes uplift with a horizontal load on A35, by the sum for all anchors', () => {
    const query = { product: 'A35', connection: 'beam-beam', duration: 'S', inputs: { R_lat: 1, R_ax: 0.3 } };
    const sum = (1 / (2.81 * 0.9 + 2 * 0.9 * 0.3) + 0.5 / (2.21 * 0.9)) * 1.3;
    expect(verify(anchors, { ...query, loads: { FA1: 1, FC1: 0.5 } }).utilisation).toBeCloseTo(sum, 9);
  });
});

describe('what the ETAs do not allow', () => {
  it("includes squares for KNAG's F2, which acts as F4 does", () => {
    const query = {
      product: 'KNAG130',
      duration: 'S',
      inputs: { f: 40, e: 130 },
      loads: { F1: 1.9, F2: 1.6 },
    };
    const sum = (1.9 / (475 / 134) + 1.6 / (392 / 130)) * 1.3;
    expect(verify(brackets, query)).toMatchObject({ ok: false, utilisation: expect.closeTo(sum, 9) });
  });

  it('includes half of a pair for F5 of a post', () => {
    const post = {
      product: 'ABR170',
      connection: 'post-beam',
      brackets: 1,
      fastener: '4x60',
      force: 'F5',
      duration: 'M',
    };
    expect(
      capacity(brackets, { ...post, variant: ['rotation-prevented'], inputs: { b: 100, e: 50 } }).R,
    ).toBe(1.4);
  });

  it('includes a stair bracket for uplift, where a purlin anchor will do', () => {
    const query = { connection: 'beam-beam', duration: 'S', loads: { F1: 2 }, inputs: { R_lat: 1.83 } };
    const products = select(issues, query).matches.map(({ product }) => product);
    expect(products).toContain('Purlin anchor 250');
    expect(products).not.toContain('TA9Z');
  });
});
