import type { Box } from '../../extract/read/pdf/geometry.ts';
import { isSpanMark, MERGED_LEFT, MERGED_UP } from '../../extract/read/spans.ts';
import type { Source, Table } from '../../schema/types.generated.ts';
import { markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import { tenths } from '../pictures/cut-out.ts';
import type { TableOnPage } from './original/original.ts';
import { printedRow } from './original/pictures.ts';
import { meaningLabel } from './table-heading.ts';

type CellsByLine = Map<number, string[]>;

/** The lines of the blocks by number. Of a value that was read outside them, only its own text is known. */
function linesOf(blocks: readonly Source[], values: readonly Source[]): CellsByLine {
  const lines: CellsByLine = new Map();
  for (const { line, raw } of blocks)
    raw.split('\n').forEach((text, offset) => lines.set(line + offset, text.split('\t')));
  for (const { line, raw } of values.filter((source) => !lines.has(source.line)))
    lines.set(line, [...new Set([...(lines.get(line) ?? []), ...raw.split('\t')])]);
  return new Map([...lines].sort(([a], [b]) => a - b));
}

/** How many columns and rows a cell covers, by the marks to its right and below it. */
function spanOf(lines: CellsByLine, line: number, column: number): { columns: number; rows: number } {
  let [columns, rows] = [1, 1];
  while (lines.get(line)?.[column + columns] === MERGED_LEFT) columns++;
  const isMergedUp = (cells: string[] = []): boolean =>
    cells[column] === MERGED_UP &&
    cells.slice(column, column + columns).filter(isSpanMark).length === columns;
  while (isMergedUp(lines.get(line + rows))) rows++;
  return { columns, rows };
}

const boxText = ({ left, top, right, bottom }: Box): string =>
  [left, top, right - left, bottom - top].map(tenths).join(' ');

/**
 * The text as it was read, damage included, with a column for each tab and its merged cells merged.
 * A head has its meaning under it. A span mark that continues no cell stays as it is typed.
 */
export function sourceLines(
  table: Pick<Table, 'sources' | 'meanings'>,
  values: readonly Source[],
  printed: readonly TableOnPage[],
): Html {
  const lines = linesOf(table.sources, values);
  const width = [...lines.values()].reduce((most, cells) => Math.max(most, cells.length), 1);
  const covered = new Set<string>();
  const rows = [...lines].map(([line, texts]) => {
    const onPage = printedRow(printed, line, texts.join('\t'));
    const meanings = (table.meanings ?? []).filter((meaning) => meaning.line === line);
    const cells = texts.map((text, column): Content => {
      if (covered.has(`${line} ${column}`)) return null;
      const span = spanOf(lines, line, column);
      for (let cell = 0; cell < span.rows * span.columns; cell++)
        covered.add(`${line + Math.floor(cell / span.columns)} ${column + (cell % span.columns)}`);
      const box = onPage?.boxes[column];
      const isRunning = texts.length === 1 && !box && span.rows === 1;
      const attributes = [
        isRunning && markup` class="running" colspan="${width}"`,
        span.columns > 1 && markup` colspan="${span.columns}"`,
        span.rows > 1 && markup` rowspan="${span.rows}"`,
        box && markup` data-box="${onPage.place} ${boxText(box)}"`,
      ];
      const labels = meanings.filter((meaning) => meaning.column === column).map(meaningLabel);
      return markup`<td data-column="${column}"${attributes}>${text}${labels}</td>`;
    });
    return markup`<tr data-line="${line}"><th scope="row">${line}</th>${cells}</tr>\n`;
  });
  return markup`<div class="source" tabindex="0" role="group" aria-label="Source lines"><table>${rows}</table></div>`;
}
