import { describe, expect, it } from 'vitest';
import { parseExpression } from '../../../../schema/expression/parse.ts';
import { gapsOf, jumpsOf, trace } from '../../../../scripts/report/client/curve.ts';

const over200 = (expression: string, inputs = {}) => trace(parseExpression(expression), inputs, 'e', 200);
const near = (value: number) => expect.closeTo(value, 4);

describe('the curve of a formula', () => {
  it('jumps where its pieces do not meet, at a limit that moves with another input', () => {
    expect(jumpsOf(over200('cases(e <= 0.5*b, 3, e > 0.5*b, 60/e)', { b: 120 }))).toEqual([
      { at: near(60), before: 3, after: near(1) },
    ]);
  });

  it('has neither jump nor gap where pieces meet to within rounding', () => {
    const curve = over200('cases(e <= 37, 2.2, e > 37, 81/e)');
    expect([jumpsOf(curve), gapsOf(curve)]).toEqual([[], []]);
  });

  it('does not take a steep rise to a pole for a jump', () => {
    expect(jumpsOf(over200('min(30/max(e - 26, 0), 400)'))).toEqual([]);
  });

  it('shows a gap between ranges, however narrow', () => {
    expect(gapsOf(over200('cases(e <= 50.1, 2, e > 50.2, 2)'))).toEqual([
      { from: near(50.1), to: near(50.2) },
    ]);
  });

  it('has one gap over withheld pieces that follow each other', () => {
    expect(gapsOf(over200('cases(e <= 40, 2, and(e > 40, e <= 90), null, e > 90, null)'))).toEqual([
      { from: near(40), to: 200 },
    ]);
  });

  it('has no value where the formula is not positive', () => {
    expect(gapsOf(over200('(e - 30)/10'))).toEqual([{ from: 0, to: near(30) }]);
  });
});
