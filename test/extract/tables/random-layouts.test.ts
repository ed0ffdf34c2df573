import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Capacity } from '../../../schema/types.generated.ts';
import { readAnnex } from './made-up-eta.ts';

/** A key of the true values: its title, and for each of its members the true key and the ways to print it. */
interface Key {
  titles: string[];
  of(capacity: Capacity): unknown;
  members: [unknown, ...string[]][];
}

const KEYS: Key[] = [
  { titles: ['Type', 'Bracket', 'Model No.', 'Designation'], of: (c) => c.product, members: [['NW70', 'NW70'], ['NW 90', 'NW 90']] },
  { titles: ['Load direction', 'Force', ''], of: (c) => c.force, members: [['F1', 'F_{1,Rk}', 'R_{1,k}', '$R_{1,k}$', 'F1'], ['F2', 'F_{2,Rk}', 'R_{2,k}', 'R2,k', 'F2']] },
  { titles: ['Fastener', 'Nail size', ''], of: (c) => c.fastener, members: [['nail 4.0x40', 'Nail 4,0x40', 'ring shank nails 4.0 x 40 mm', 'Nails Ø4×40'], ['nail 4.0x60', 'Nail 4,0x60', 'ring shank nails 4.0 x 60 mm', 'Nails Ø4×60']] },
  { titles: ['Brackets', ''], of: (c) => c.brackets, members: [[1, '1 bracket', 'One angle bracket per connection', 'single bracket'], [2, '2 brackets', 'Two angle brackets per connection', 'pair of brackets']] },
  { titles: ['Connection', ''], of: (c) => c.connection, members: [['beam-beam', 'Timber to timber', 'beam-to-beam', 'wood/wood'], ['beam-rigid', 'Timber to concrete', 'beam-to-concrete', 'wood/concrete']] },
]; // prettier-ignore

const UNITS = [['kN', 1], ['daN', 100], ['N', 1000]] as const; // prettier-ignore

/** Words that change what the figures mean, and that no reader may pass over. */
const TRAPS = ['per nail', 'x 0,7', 'allowable', 'mean', 'not valid', 'in fire', '(10^{2})'];

const layouts = fc.record({
  // Each key runs down, runs across, stands in bands, or has one member and stands in the caption.
  places: fc.array(fc.constantFrom('down', 'across', 'band', 'caption'), {
    minLength: KEYS.length,
    maxLength: KEYS.length,
  }),
  order: fc.shuffledSubarray([...KEYS.keys()], { minLength: KEYS.length }),
  wording: fc.nat(),
  isReversed: fc.boolean(),
  merged: fc.constantFrom('marked', 'empty', 'repeated'),
  unit: fc.constantFrom(...UNITS),
  unitIn: fc.constantFrom('caption', 'row'),
  hundredths: fc.integer({ min: 100, max: 900 }),
  trap: fc.option(fc.record({ words: fc.constantFrom(...TRAPS), place: fc.nat() }), { freq: 2 }),
});
type Layout = typeof layouts extends fc.Arbitrary<infer Value> ? Value : never;

/** The member of each key, by the key's index. */
type Case = Record<number, number>;

/** All differ, longer nails carry more, and one bracket carries half of two. */
const trueValue = ({ hundredths }: Layout, own: Case) =>
  ((hundredths + 7 * own[0]! + 19 * own[1]! + 43 * own[2]! + 101 * own[4]!) * (own[3]! + 1)) / 100;

function print(layout: Layout) {
  const { places, order, wording, isReversed, merged, unit, unitIn, trap } = layout;
  const pick = <T>(options: T[]) => options[wording % options.length]!;
  const keysAt = (place: string) => order.filter((key) => places[key] === place);
  const casesOf = (keys: number[]) =>
    keys.reduce<Case[]>(
      (cases, key) =>
        cases.flatMap((own) => (isReversed ? [1, 0] : [0, 1]).map((member) => ({ ...own, [key]: member }))),
      [{}],
    );
  const label = (key: number, member = 0) => pick(KEYS[key]!.members[member]!.slice(1) as string[]);
  const labelAt = (keys: number[], cases: Case[], depth: number, index: number, mark: string) => {
    const goesOn =
      index > 0 && keys.slice(0, depth + 1).every((key) => cases[index]![key] === cases[index - 1]![key]);
    return goesOn && merged !== 'repeated'
      ? merged === 'marked'
        ? mark
        : ''
      : label(keys[depth]!, cases[index]![keys[depth]!]);
  };
  const [down, across, bands, fixed] = [keysAt('down'), keysAt('across'), keysAt('band'), keysAt('caption')];
  const [rows, columns] = [casesOf(down), casesOf(across)];
  const corner = (depth: number) =>
    down.map((key) => (depth === 0 ? pick(KEYS[key]!.titles) : merged === 'marked' ? '^^' : ''));
  const head = across.map((_, depth) =>
    columns.map((__, index) => labelAt(across, columns, depth, index, '<<')),
  );
  if (unitIn === 'row' || head.length === 0) head.push(columns.map(() => `[${unit[0]}]`));
  const lines = head.map((cells, depth) => [...corner(depth), ...cells]);
  const cases: Case[] = [];
  for (const band of casesOf(bands)) {
    if (bands.length > 0) lines.push([bands.map((key) => label(key, band[key])).join(', ')]);
    rows.forEach((row, index) => {
      const own = columns.map((column) => ({
        ...Object.fromEntries(fixed.map((key) => [key, 0])),
        ...band,
        ...row,
        ...column,
      }));
      cases.push(...own);
      const figures = own.map((each) =>
        (trueValue(layout, each) * unit[1]).toFixed(unit[1] === 1 ? 2 : 0).replace('.', pick([',', '.'])),
      );
      lines.push([...down.map((_, depth) => labelAt(down, rows, depth, index, '^^')), ...figures]);
    });
  }
  const caption = [
    `Characteristic capacities${unitIn === 'caption' ? ` in ${unit[0]}` : ''}`,
    ...fixed.map((key) => (key === 0 ? 'type ' : '') + label(key)),
  ];
  const trapped = [caption, ...lines.slice(0, head.length)].flatMap((cells) =>
    cells.flatMap((text, at) => (/\w/.test(text) ? [[cells, at] as const] : [])),
  );
  if (trap) {
    const [cells, at] = trapped[trap.place % trapped.length]!;
    cells[at] += ` ${trap.words}`;
  }
  return {
    cases,
    text: `Table 1: ${caption.join(', ')}\n\n${lines.map((cells) => cells.join('|')).join('\n')}`,
  };
}

test('random values in random layouts come back, or are reported, and never as other values', () => {
  const count = { sound: 0, whole: 0 };
  fc.assert(
    fc.property(
      layouts.filter(({ places }) => places.includes('down') || places.includes('across')),
      (layout) => {
        const { text, cases } = print(layout);
        const { issue, unexplained } = readAnnex(text);
        const served = issue.capacities.filter(({ expression }) => expression);
        for (const capacity of served) {
          const own = cases.find((each) =>
            KEYS.every((key, at) => key.of(capacity) === key.members[each[at]!]![0]),
          );
          expect(own && [trueValue(layout, own), 'kN', 'characteristic', []], text).toEqual([
            capacity.value,
            capacity.unit,
            capacity.basis,
            capacity.variant,
          ]);
        }
        const isWhole = served.length === cases.length;
        expect(isWhole ? !layout.trap : unexplained.length > 0, text).toBe(true);
        count.sound += Number(!layout.trap);
        count.whole += Number(isWhole);
      },
    ),
    { seed: Number(process.env.SEED ?? 10), numRuns: Number(process.env.RUNS ?? 200) },
  );
  // Withholding everything would satisfy the property.
  expect(count.whole / count.sound).toBeGreaterThan(0.9);
});
