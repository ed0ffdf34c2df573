import { describe, expect, it } from 'vitest';
import { productSketches } from '../../../scripts/report/sketches/force-figure.ts';
import { sketch } from '../../../scripts/report/sketches/sketch.ts';
import { markup } from '../../../scripts/output/html.ts';

/** Which way each head of the one arrow points on the screen. */
function headsOf(connection: string | null, direction: string | null) {
  const [, arrow = ''] = sketch(connection, [{ label: 'F', direction }]).markup.split('class="arrow"');
  return [...arrow.matchAll(/<polygon points="([^"]*)"/g)].map(([, points]) => {
    const [tip, left, right] = points.split(' ').map((spot) => spot.split(',').map(Number));
    const [dx, dy] = [0, 1].map((axis) => tip[axis] - (left[axis] + right[axis]) / 2);
    return [dy < 0 ? 'up' : 'down', Math.abs(dx) > 1 ? (dx < 0 ? 'left' : 'right') : []].flat().join('-');
  });
}

describe('a sketch', () => {
  // The connector is drawn on the near side of the member, which is down and to the left.
  it.each([
    ['beam-beam', 'up', ['up']],
    ['beam-column', 'down', ['down']],
    ['beam-beam', 'towards', ['down-left']],
    ['post-rigid', 'away', ['up-right']],
    ['beam-rigid', 'across', ['up-right', 'down-left']],
    ['beam-beam', 'along', ['down-right', 'up-left']],
    ['trimmer', 'along-bend', ['up', 'down']],
  ])('of %s draws %s', (connection, direction, heads) => {
    expect(headsOf(connection, direction)).toEqual(heads);
  });

  it.each([
    ['beam-beam', null],
    ['beam-beam', 'lateral'],
    ['beam-beam', 'constructor'],
    ['post-beam', 'along'],
    [null, 'towards'],
    ['ridge-rafter', 'along-bend'],
  ])('of %s has no arrow for %s, which fixes none there', (connection, direction) => {
    expect(headsOf(connection, direction)).toEqual([]);
  });

  it('stands once for each number of connectors that changes a direction, and names what it cannot draw', () => {
    const row = (brackets: number, force: string, direction?: string) => ({
      connection: 'beam-beam',
      brackets,
      force,
      direction,
    });
    const rows = [
      row(1, 'F4', 'towards'),
      row(2, 'F4', 'across'),
      row(2, 'F9'),
      row(4, 'F4', 'across'),
      row(4, 'F9'),
    ];
    const figures = markup`${productSketches(rows as any)}`.markup.split('<figure').slice(1);
    expect(figures).toEqual([
      expect.stringMatching(/1 connector<[^]*towards the connector/),
      expect.stringMatching(
        /2 or 4 connectors[^]*either way[^]*F9<\/dt><dd>in a direction that is not stated/,
      ),
    ]);
    expect(figures[1].match(/data-direction="\w+"/g)).toEqual(['data-direction="across"']);
  });
});
