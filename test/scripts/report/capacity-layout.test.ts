import { describe, expect, it } from 'vitest';
import { layoutsOf } from '../../../scripts/report/capacity-layout.ts';
import { row } from '../../dataset/evaluate/made-up.ts';

const layOut = (rows: any[], width = 8) =>
  layoutsOf(rows, () => width).map(({ columns, groups }) => ({
    columns: columns.map(({ forces, label }) => `${forces.join('=')} ${label}`.trim()),
    rows: groups.flatMap(({ rows }) =>
      rows.map(({ duration, cells }) => [
        duration,
        ...cells.map((cell) => cell.map(([one]) => one.expression).join('/')),
      ]),
    ),
  }));

describe('the layout of a capacity table', () => {
  it('has durations down in their order, and fasteners across by length', () => {
    const rows = [
      row('4', { duration: 'S', fastener: 'CNA4.0x100' }),
      row('2', { duration: 'S', fastener: 'CNA4.0x40' }),
      row('3', { duration: 'P', fastener: 'CNA4.0x100' }),
    ];
    expect(layOut(rows)).toEqual([
      {
        columns: ['F1 CNA4.0x40', 'F1 CNA4.0x100'],
        rows: [
          ['P', '', '3'],
          ['S', '2', '4'],
        ],
      },
    ]);
  });

  it('gives forces one column only if they share every cell', () => {
    const elsewhere = { page: 3, line: 41, raw: '' };
    const rows = [
      row('2', { force: 'F2' }),
      row('2', { force: 'F3' }),
      row('2', { force: 'F4', source: elsewhere }),
      row('5', { force: 'F5' }),
    ];
    expect(layOut(rows)[0].columns).toEqual(['F2=F3', 'F4', 'F5']);
  });

  it('puts the value with wane after the plain one, in the same cell', () => {
    expect(layOut([row('1.8', { variant: ['wane'] }), row('5.6')])[0].rows).toEqual([[null, '5.6/1.8']]);
  });

  it('gives timber and steel failure a column each', () => {
    const rows = [row('3', { variant: ['timber'] }), row('2', { variant: ['steel'] })];
    expect(layOut(rows)).toEqual([{ columns: ['F1 steel', 'F1 timber'], rows: [[null, '2', '3']] }]);
  });

  it('cuts a wide table between forces', () => {
    const rows = ['F1', 'F4'].flatMap((force, index) =>
      ['CNA4.0x40', 'CNA4.0x60'].map((fastener) => row(`${index + 1}/e`, { force, fastener })),
    );
    expect(layOut(rows, 25).map(({ columns }) => columns)).toEqual([
      ['F1 CNA4.0x40', 'F1 CNA4.0x60'],
      ['F4 CNA4.0x40', 'F4 CNA4.0x60'],
    ]);
  });
});
