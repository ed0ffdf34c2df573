import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allRewordings, faultsOf } from './rewordings.ts';

const REWORDINGS = allRewordings(process.env.TIMBER_ETA_FULL_TEXTS);
const RUNS = Number(process.env.TIMBER_ETA_REWORDINGS ?? 10);

test('a rewording gives the same records or a finding, and never another value', () => {
  const property = fc.property(fc.nat(REWORDINGS.length - 1), (index) => {
    const { folder, line, now } = REWORDINGS[index]!;
    expect(faultsOf(REWORDINGS[index]!), `${folder}, line ${line}: ${now}`).toEqual([]);
  });
  fc.assert(property, { seed: 20161206, numRuns: RUNS, unbiased: true, endOnFailure: true });
});

test.each(['factor of B/', 'min. width', 'max. 7,5 kN', 'Min of:', 'Wane must not'])(
  'the same holds for "%s"',
  (words) => {
    expect(
      faultsOf(
        REWORDINGS.find(({ now, lines, line }) => now.includes(words) && !lines[line - 1]!.includes(words))!,
      ),
    ).toEqual([]);
  },
);
