import { describe, expect, it } from 'vitest';
import { mendCell } from '../../../extract/repair/values/mend-cell.ts';
import { figuresOf } from '../../../extract/cells/figure.ts';
import { printExpression } from '../../../schema/expression/print.ts';

const read = (...rows: string[]) => printExpression(mendCell(rows.join('\n')).reading);
const doubts = (...rows: string[]) =>
  figuresOf(mendCell(rows.join('\n')).reading).flatMap(({ doubt }) => doubt ?? []);

describe('a list of terms', () => {
  it('caps a stacked fraction', () => {
    expect(read('<u>1,7·b+43</u> e-2,5 max 5,3')).toBe('min((1.7*b + 43)/max(e - 2.5, 0), 5.3)');
  });

  it('lets a range hold for the terms below it', () => {
    expect(read('Min of', '2,5', 'For e < 41 min of :', '7 / (41 - e) 65 / e')).toBe(
      'cases(true, 2.5, e < 41, min(7/(41 - e), 65/e))',
    );
  });

  it('reads Cyrillic look-alikes and a lost underline without doubt', () => {
    expect(read('0.88b+38', 'е')).toBe('(0.88*b + 38)/e');
    expect(doubts('0.88b+38', 'е')).toEqual([]);
  });

  it('only proposes a misread sign', () => {
    expect(read('<u>9,15-b+428</u> e')).toBe('(9.15*b + 428)/e');
    expect(doubts('<u>9,15-b+428</u> e')[0]?.repair).toBe('misread sign');
  });

  it('does not take a numerator that has lost its b for arithmetic', () => {
    expect(mendCell('13,9 <u>3.24*149</u> e-3').lost).toBeDefined();
  });
});

describe('a piecewise cell', () => {
  it('cuts off the cells that a false tag swallowed', () => {
    const middle = '58 <e≤ 1,83·b:<="" td=""><td>55<e≤ 1,62·b+3:<="" td=""></e≤></td></e≤>';
    expect(read('e≤ 58:', '<u>31</u>', '68-e', middle, '3,3', 'e>1,83·b:', '<u>6,1.b-225</u>', 'e-68')).toBe(
      'cases(e <= 58, 31/(68 - e), and(e > 58, e <= 1.83*b), 3.3, e > 1.83*b, (6.1*b - 225)/(e - 68))',
    );
  });

  it('keeps a first piece that overlaps the others', () => {
    expect(read('e<40: <u>28,5</u> 40-e', 'e≤ 26: 2,2', 'e>26: <u>54</u> e')).toBe(
      'cases(e < 40, 28.5/(40 - e), e <= 26, 2.2, e > 26, 54/e)',
    );
  });

  it('never lets an overlapping piece stand alone where the pieces under it are lost', () => {
    expect(read('e<40: <u>32,6</u> 40-e', 'e>48: <u>21</u> e-35')).toBe(
      'cases(e < 40, 32.6/(40 - e), e <= 48, null, e > 48, 21/(e - 35))',
    );
  });

  it('mends a garbled limit from its second copy, in doubt', () => {
    const rows = ['I≦ 55.', '<u>259</u>', 'f+60', 'f>55:', '<u>122</u> f'];
    expect(read(...rows)).toBe('cases(f <= 55, 259/(f + 60), f > 55, 122/f)');
    expect(doubts(...rows)[0]).toEqual({ repair: 'garbled', readings: [55] });
  });

  it('offers a numerator and its ghost, and decides for neither', () => {
    expect(doubts('f≤ 40: <u>78</u> f+60', 'f>40:', '21.1', '<u>51,1</u> f')).toEqual([
      { repair: 'ghost row', readings: [51.1, 21.1] },
    ]);
  });

  it('loses only the piece whose denominator is garbled', () => {
    expect(read('e≤ 37: 2,2', 'e>37:', '<u>28,9</u>', 'e-05')).toBe('cases(e <= 37, 2.2, e > 37, null)');
  });

  it('is withheld, with the cause, where saving has destroyed a sign', () => {
    expect(mendCell('f? 40: <u>78</u> f+60 f>40: <u>31</u> f')).toMatchObject({
      reading: { kind: 'null' },
      lost: expect.stringContaining('encoding'),
    });
  });
});

it('does not take a sum in a denominator for a pole at the limit', () => {
  expect(read('f≤36: 148/(36+f)', 'f>36: 74/f')).toBe('cases(f <= 36, 148/(36 + f), f > 36, 74/f)');
});

it('takes no piece and no limit from the ghost of a range', () => {
  expect(read('f ≤ 16,3', '99 / (f + 56)', 'f. 16.2', '1> 10,3', '20,5 / (f + 1)')).toBe(
    'cases(f <= 16.3, 99/(f + 56), f > 16.3, 20.5/(f + 1))',
  );
});

describe('a word that is printed again', () => {
  it('gives figures of its own, which the checks can judge apart', () => {
    const cell = 'f ≤ 40 54/(f+60) f > 40 54/(f+60)';
    const figures = [cell, cell].flatMap((text) => figuresOf(mendCell(text).reading));
    expect(figures.map(({ value }) => value)).toEqual(Array(4).fill([40, 54, 60]).flat());
    expect(new Set(figures).size).toBe(12);
  });
});
