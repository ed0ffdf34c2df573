import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readEta } from '../../extract/read/read-bytes.ts';
import { tablesIn } from '../../scripts/commands/convert.ts';
import { pdfOf, table, text } from '../extract/read/pdf/drawn-pdf.ts';
import { runCli } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';

it('converts a PDF that has neither cover nor table', async () => {
  const file = join(tempFolder(), 'letter.pdf');
  writeFileSync(file, await pdfOf([text('A letter.', 100, 100)]));
  expect(runCli(['convert', file])).toEqual({ status: 0, stdout: 'A letter.\n', stderr: '' });
});

it('lists tables with full rows, and without span marks or shading', () => {
  expect(tablesIn(['Prose', '', '\fNail\t<<\tR', '^^\t^^\t2,0 <mark>0,9</mark>', 'a\tb']).at(0)).toEqual({
    page: 2,
    rows: [
      ['Nail', '', 'R'],
      ['', '', '2,0 0,9'],
      ['a', 'b', ''],
    ],
  });
});

it('knows the line of a table, and where it and its cells are printed', async () => {
  const { places } = await readEta(await pdfOf([text('Above', 100, 90)], table(100, ['P|1,1', 'L|1,3'])));
  const near = (...sides: number[]) =>
    Object.fromEntries(
      ['left', 'top', 'right', 'bottom'].map((side, index) => [side, expect.closeTo(sides[index]!, 1)]),
    );
  expect(places).toMatchObject([{ page: 2, line: 3, box: near(100, 100, 300, 180) }]);
  expect(places![0]!.cells[1]![1]).toEqual(near(200, 140, 300, 180));
});
