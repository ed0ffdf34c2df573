import { describe, expect, it } from 'vitest';
import { cellsHolding, misfits } from '../../../../scripts/report/client/source-cells.ts';

describe("finding a value's text in its lines", () => {
  it('takes a whole cell before one that only contains the text', () => {
    expect(cellsHolding('3,2', [['P', '13,2', '3,2']])).toEqual([[0, 2]]);
  });

  it('takes a part of a cell where no whole one fits', () => {
    expect(cellsHolding('3,2', [['P', '8,0 3,2']])).toEqual([[0, 1]]);
  });

  it('takes both cells of a text that the converter cut in two', () => {
    expect(cellsHolding('45,2 / (e x k)', [['4', '45,2 / (e x', 'k)']])).toEqual([
      [0, 1],
      [0, 2],
    ]);
  });

  it('keeps a stacked formula in its column, though its neighbour has the same denominator', () => {
    const rows = [
      ['78', '114'],
      ['f+60', 'f+60'],
    ];
    expect(cellsHolding('114\nf+60', rows)).toEqual([
      [0, 1],
      [1, 1],
    ]);
  });

  it('gives every cell where the text does not tell them apart', () => {
    expect(cellsHolding('1,7', [['1,7', '2,2', '1,7']])).toEqual([
      [0, 0],
      [0, 2],
    ]);
  });
});

describe('telling two cells with the same figure apart', () => {
  const capacity: any = {
    basis: 'characteristic',
    force: 'F3',
    fastener: 'nail 4.0x60',
    duration: null,
    variant: [],
  };

  it.each([
    [['force F2, F3; unit kN', 'size 4.0x60'], 0],
    [['force F1; direction up', 'size 4.0x60'], 1],
    [['force F2, F3', 'size 4.0x40'], 1],
    [['quantity slip-modulus; force F1'], 2],
  ])('counts the heads that do not fit: %j', (heads, count) => {
    expect(misfits(heads, capacity)).toBe(count);
  });
});
