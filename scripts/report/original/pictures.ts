import type { Box } from '../../../extract/read/pdf/geometry.ts';
import type { Source } from '../../../schema/types.generated.ts';
import { markup } from '../../output/html.ts';
import type { Content } from '../../output/html.ts';
import { cutOut } from '../../pictures/cut-out.ts';
import { pictureFile } from '../paths.ts';
import { rowKey } from './filed-places.ts';
import type { Original, TableOnPage } from './original.ts';

type LineRange = Pick<Source, 'line' | 'endLine'>;

export const printedAt = (ranges: readonly LineRange[], original?: Original): TableOnPage[] =>
  original?.tables.filter(({ line: first, rows }) =>
    ranges.some(({ line, endLine = line }) => line < first + rows.length && endLine >= first),
  ) ?? [];

/** Where the cells of a filed row are printed; a `place` goes by its first line. A row that was changed by hand is found nowhere. */
export function printedRow(
  tables: readonly TableOnPage[],
  line: number,
  text: string,
): { place: number; boxes: Box[] } | undefined {
  const found = tables.flatMap(({ cells, rows, line: first }) =>
    cells.flatMap((boxes, index) =>
      rowKey(rows[index] ?? '') === rowKey(text)
        ? { place: first, boxes, distance: Math.abs(first + index - line) }
        : [],
    ),
  );
  return found.sort((a, b) => a.distance - b.distance)[0];
}

/** The tables as they are cut from their pages. */
export function picturesOf(tables: readonly TableOnPage[], original?: Original): Content {
  const figures = tables.flatMap(({ page, box, line }) => {
    const picture = original?.pictures.get(page);
    return picture
      ? markup`<figure data-place="${line}">${cutOut(picture, box, pictureFile(page))}<figcaption><a href="${pictureFile(page)}">Page ${page} of the PDF</a></figcaption></figure>`
      : [];
  });
  return figures.length > 0 && markup`<div class="pictures">${figures}</div>`;
}
