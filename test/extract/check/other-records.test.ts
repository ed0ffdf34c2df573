import { expect, test } from 'vitest';
import { column, servedAt, settled } from './columns.ts';

const source = { page: 1, line: 9, raw: '' };

function factorOf(from: string, to: string, factor: number, rows = [8, 9]) {
  const record = {
    id: 'factor',
    table: 'D1-1',
    forces: ['F1'],
    fastener: null,
    variant: [],
    from,
    to,
    factor,
    status: 'read',
    source,
  };
  const { durationFactors, findings } = settled([column(rows)], { durationFactors: [record] });
  return [
    durationFactors[0].status,
    durationFactors[0].factor,
    ...findings.map(({ severity }: any) => severity),
  ];
}

test('a duration factor is verified by k_mod, noted if a little low, and withheld if high', () => {
  expect(factorOf('S', 'I', 1.22)).toEqual(['verified', 1.22]);
  expect(factorOf('S', 'I', 1.1)).toEqual(['read', 1.1]);
  expect(factorOf('M', 'P', 0.65)).toEqual(['read', 0.65, 'oddity']);
  expect(factorOf('S', 'I', 1.82)).toEqual(['disputed', null, 'contradiction']);
});

test('a duration factor must agree with the rows that it relates', () => {
  expect(factorOf('M', 'P', 1, [8.1, 8.1])).toEqual(['read', 1]);
  expect(factorOf('M', 'P', 1, [8, 9])).toEqual(['disputed', null, 'contradiction']);
});

test('a slip modulus that is out of step with its capacity is withheld', () => {
  const rows = [[35, 9.7, 1.45], [40, 11.7, 1.75], [50, 15.7, 3.25], [60, 19.7, 2.95]]; // prettier-ignore
  const keys = { product: 'A1', connection: null, force: 'F1', status: 'read', table: 'D1-8', source };
  const { slipModuli } = settled(
    rows.map(([length, capacity]) => column([capacity], { fastener: `CNA4.0x${length}` })),
    {
      slipModuli: rows.map(([length, , value]) => ({
        ...keys,
        id: `slip ${length}`,
        fastener: `CNA4.0x${length}`,
        value,
      })),
    },
  );
  expect(slipModuli.map(({ value }: any) => value)).toEqual([1.45, 1.75, null, 2.95]);
  expect(slipModuli[0].status).toBe('verified');
});

test('a height of contact must be b/2·tan α', () => {
  const height = (value: number) => ({
    id: `h ${value}`,
    symbol: 'h_contact',
    products: [],
    at: { b: 80, alpha: 45 },
    value,
    status: 'read',
    source,
  });
  const { coefficients } = settled([], { coefficients: [height(40), height(46)] });
  expect(coefficients).toMatchObject([{ status: 'verified' }, { status: 'disputed', value: null }]);
});

test('a constant is withheld with the capacity that it is filled into', () => {
  const values = [1.7, 2, 2.3, 2.6, 3.5];
  const drafts = column(values.map((value) => `${value}*(b + 16)/e`));
  for (const { cell } of drafts) Object.assign(cell, { formula: 'R4' });
  const constants = drafts.map(({ fastener, duration }, row) => {
    return {
      id: `k_1 ${duration}`,
      products: ['A1'],
      nailing: null,
      fastener,
      duration,
      value: values[row],
      status: 'read',
      source,
    };
  });
  const { coefficients } = settled([drafts], { coefficients: constants });
  expect(coefficients.map(({ value }: any) => value)).toEqual([1.7, 2, 2.3, 2.6, null]);
});

test('a table that counts other nails than its pattern is noted', () => {
  const { findings } = settled([
    column([3.5], { nailing: '10+7', pattern: 'A1:5', label: { nailing: '10+3' } }),
  ]);
  expect(findings).toMatchObject([{ rule: 'pattern-counts', printed: '10+3', expected: '10+7' }]);
});

test('a hole list that is shorter than the count of nails is noted', () => {
  const flanges = [{ count: 4, bolts: 0, holes: [1, 2, 5] }, { count: 3, bolts: 1, holes: [7, 8] }]; // prettier-ignore
  const { findings } = settled([], { patterns: [{ id: 'A1:4+3', product: 'A1', flanges, source }] });
  expect(findings).toMatchObject([{ id: 'pattern-counts:A1:4+3:flange 1' }]);
});

test.each([
  [[13.2], [13.2, 12]],
  [
    [13.2, '9/kmod'],
    [13.2, 13.2],
  ],
])('a table headed "modified" with no durations and the cells %j gives %j for M and I', (cells, values) => {
  const { capacities } = settled(
    cells.map((cell, index) => column([cell], { basis: 'characteristic', forces: [`F${index + 1}`] })),
    {
      tables: [{ id: 'D1-1', caption: 'Modified capacities', sources: [] }],
      findings: [{ id: 'basis-heading:D1-1', rule: 'basis-heading', table: 'D1-1', records: [] }],
    },
  );
  expect([0.8, 1.1].map((kmod) => servedAt(capacities[0], { kmod }))).toEqual(
    values.map((x) => expect.closeTo(x)),
  );
});
