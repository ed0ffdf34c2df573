import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asCapacity, compileExpression } from '../../schema/expression/compile.ts';
import { parseExpression } from '../../schema/expression/parse.ts';
import { groupBy } from '../../schema/group-by.ts';
import { readCsv } from '../published.ts';

// The bounds come from EN 1995-1-1 and from the printed forms. They share nothing with the rules of the extractor.

const KMOD = { P: 0.6, L: 0.7, M: 0.8, S: 0.9, I: 1.1 };
const DENSEST = 460;

/** In kN: a fastener in a thick steel plate (8.10), with the most that the rope effect may add (8.2.2). */
function fastenerStrength(fastener: string) {
  const d = Number(/([\d.]+)x\d+$/.exec(fastener)?.[1] ?? 4);
  const yieldMoment = 0.3 * 600 * d ** 2.6;
  const embedment = 0.082 * DENSEST * d ** -0.3;
  const ropeEffect = /CSA|SCR|SD|screw/.test(fastener) ? 2 : 1.5;
  return (ropeEffect * 2.3 * Math.sqrt(yieldMoment * embedment * d)) / 1000;
}

/** In kN, an M12 bolt of grade 4.6 in shear (EN 1993-1-8). */
const BOLT = 20;
/** Where a row counts no fasteners, the bound is only this. No pattern that the ETAs count has more in a flange. */
const MOST_IN_A_FLANGE = 56;

/** All the load passes through each flange, so the one with more fasteners is a bound. Some brackets take a nail in a third. */
function boundOf({ nailing, fastener, brackets, duration, force }) {
  if (force === 'G') return BOLT;
  const counts = nailing ? nailing.split('+').map(Number) : [MOST_IN_A_FLANGE];
  const each = !fastener && Math.max(...counts) <= 2 ? BOLT : fastenerStrength(fastener);
  return Number(brackets || 1) * (Math.max(...counts) + 1) * each * (KMOD[duration] ?? 1.1);
}

// A value for failure of the steel alone, or for bearing on the timber, is not carried by the fasteners.
const rows = readCsv('csv/capacities.csv').filter(
  ({ expression, unit, variant, force }) =>
    expression && unit === 'kN' && !variant.includes('steel') && force !== 'Fcompression',
);

const formulas = [
  ...groupBy(
    rows.filter(({ value }) => !value),
    ({ expression }) => expression,
  ).values(),
].map((alike) => ({
  ...alike[0],
  valueAt: compileExpression(parseExpression(alike[0].expression)),
  bound: Math.min(...(alike.map(boundOf as any) as number[])),
})) as any[];

const between = (min: number, max: number) =>
  fc.integer({ min: 100 * min, max: 100 * max }).map((x) => x / 100);

/** Half of the draws are narrow timber and short lever arms, where the poles lie. */
const INPUTS = fc.record({
  b: fc.oneof(between(36, 60), between(36, 240)),
  lever: fc.oneof(between(0, 12), between(50, 90), between(0, 500)),
  kmod: fc.constantFrom(...Object.values(KMOD)),
  alpha: between(0, 45),
  n: fc.integer({ min: 2, max: 5 }),
});

const OTHERS = { rho_k: DENSEST, gamma_M: 1, gamma_M_steel: 1, n_J: 11, n_H: 14, B_H: 100, e_J: 0, a_F1: 62, F_bolt: BOLT, F_anchor: BOLT }; // prettier-ignore

function inputsFor({ expression }, { lever, ...drawn }) {
  // The tables over the strength of a screw start at 4 kN.
  const strength = expression.includes('interp(R_ax') ? 9 : fastenerStrength('4.0x60');
  return { ...OTHERS, ...drawn, e: lever, f: lever, R_lat: strength, R_lat_v: strength, R_lat_h: strength, R_lat_bolt: BOLT, R_ax: strength }; // prettier-ignore
}

function expectNoneAbove(cases: any[], boundFor: (formula: any) => number) {
  const bounds = cases.map(boundFor);
  fc.assert(
    fc.property(INPUTS, (drawn) => {
      const [plain, screws] = ['', 'interp(R_ax'].map((expression) => inputsFor({ expression }, drawn));
      const above = cases.filter(({ valueAt, expression }, index) => {
        const value = asCapacity(valueAt(expression.includes('interp(R_ax') ? screws : plain));
        return value !== null && value > bounds[index]!;
      });
      expect(above.map(({ id }) => id)).toEqual([]);
    }),
    { seed: 1, numRuns: 250 },
  );
}

test('no number is above what its fasteners can carry', () => {
  const numbers = rows.filter(({ value }) => value);
  expect(numbers.length).toBeGreaterThan(5000);
  expect(numbers.filter((row: any) => Number(row.value) > boundOf(row)).map(({ id }) => id)).toEqual([]);
});

test('no formula gives more than its fasteners can carry, at any width from 36 mm', () => {
  expect(formulas.length).toBeGreaterThan(1000);
  expectNoneAbove(formulas, ({ bound }) => bound);
});

test('no piece that falls with e gives more than the level piece before it', () => {
  const levelOf = ({ expression }) => Number(/\*b(?: [-+] \d+)?\)?, ([\d.]+), e > /.exec(expression)?.[1]);
  const levelled = formulas.filter(levelOf);
  expect(levelled.length).toBeGreaterThan(150);
  // The pieces meet within the rounding of their figures and limits.
  expectNoneAbove(levelled, (formula) => 1.15 * levelOf(formula));
});
