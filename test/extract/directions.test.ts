import { describe, expect, it } from 'vitest';
import { splitIntoBlocks } from '../../extract/blocks/split.ts';
import { readDirections } from '../../extract/directions/read-directions.ts';
import { startExtraction } from '../../extract/extraction.ts';
import type { Draft } from '../../extract/extraction.ts';
import type { Product, Recipe } from '../../schema/types.generated.ts';
import { readCsv } from '../published.ts';

/** The directions that a text gives to made-up capacities. Product A has annex D1, and B has D2. */
function directionsIn(text: string, keys: Partial<Draft>[], recipe?: Recipe) {
  const extraction = startExtraction(splitIntoBlocks(text.split('\n')), recipe);
  extraction.products = [
    { name: 'A', annex: 'D1' },
    { name: 'B', annex: 'D2' },
  ] as Product[];
  const usual = { product: 'A', table: 'T', connection: 'beam-beam', brackets: 2, force: 'F1', variant: [] };
  extraction.drafts = keys.map((own, at) => ({ ...usual, cell: { source: { line: -at } }, ...own }) as Draft);
  readDirections(extraction);
  return extraction.drafts.map(({ direction }) => direction);
}

const GENERAL = `Forces - Beam to beam connection

F_1 Lifting force in the middle.

F_2 and F_3 Lateral force in the purlin direction.

Forces - Beam to column connection

F_1 Downward force on the flap.
`;

describe('directions in a text', () => {
  it('follow the section that defines them, and reach no other connection', () => {
    const keys = [
      {},
      { force: 'F3' },
      { connection: 'beam-column' },
      { connection: 'trimmer' },
      { connection: null },
    ];
    expect(directionsIn(GENERAL, keys)).toEqual(['up', 'along', 'down', undefined, undefined]);
  });

  it("are those of the product's own annex, where it has some", () => {
    const text = `${GENERAL}\nAnnex D2 – B\n\nF2 Lateral force directed towards the bracket.`;
    const keys = [{ force: 'F2' }, { force: 'F2', product: 'B' }];
    expect(directionsIn(text, keys)).toEqual(['along', 'towards']);
  });

  it('are unknown where an annex has only a drawing of its own', () => {
    const text = `${GENERAL}\nAnnex D2 – B\n\nLoad directions:`;
    expect(directionsIn(text, [{}, { product: 'B' }])).toEqual(['up', undefined]);
  });

  it('are not taken from a mention in passing, nor from the number of a force', () => {
    expect(directionsIn('Check splitting for the lifting force F_1 too.', [{}])).toEqual([undefined]);
  });

  it('are read from the name of a force', () => {
    const keys = ['Fdown', 'Fup', 'Flat'].map((force) => ({ force }));
    expect(directionsIn('', keys)).toEqual(['down', 'up', 'lateral']);
  });

  it('are given, or taken away, by a recipe whose words stand in the text', () => {
    const directions = [
      { contains: 'in the middle', scope: { forces: ['F1'] }, reason: 'r' },
      { contains: 'on the flap', scope: { forces: ['F4'] }, direction: 'away', reason: 'r' },
      { contains: 'reworded', scope: { forces: ['F5'] }, direction: 'away', reason: 'r' },
    ];
    const keys = ['F1', 'F4', 'F5'].map((force) => ({ force }));
    expect(directionsIn(GENERAL, keys, { formatVersion: 2, directions })).toEqual([
      undefined,
      'away',
      undefined,
    ]);
  });
});

describe('directions in the published data', () => {
  const published = readCsv('csv/capacities.csv');

  it.each([
    ['ABR90:beam-beam:.*:F1:', 'up'],
    ['ABR90:beam-column:.*:F1', 'down'],
    ['ABR90:beam-column:.*:F2', 'up'],
    ['ABR90:beam-beam:.*:2x:.*:F4', 'across'],
    ['ABR90:beam-beam:.*:1x:.*:F5', 'away'],
    ['E20/3:post-beam:.*:F2', 'along-bend'],
    ['TA9Z:', 'down'],
    ['KNAG130:.*:F2', 'towards'],
    ['AG922:beam-rigid:.*:1x:', undefined],
    ['ACW155:.*:F1', undefined],
    ['Mini 100:.*:F2', 'along'],
    ['Purlin anchor 250:.*:F3', 'away'],
    ['6150:beam-beam:.*:1x:.*:F4', 'towards'],
    ['ATF 55x110:.*FZ', 'down'],
    ['BB 90x70:.*FY', 'lateral'],
  ])('%s acts %s', (id, direction) => {
    const start = new RegExp(`^${id}`);
    const rows = published.filter((row) => start.test(row.id));
    expect([...new Set(rows.map((row) => row.direction || undefined))]).toEqual([direction]);
  });
});
