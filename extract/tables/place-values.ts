import type { Source } from '../../schema/types.generated.ts';
import { isEmpty } from '../grid/grid.ts';
import type { GridCell } from '../grid/grid.ts';
import { chooseNames } from './choose-names.ts';
import { cornerLayer, headLayer, layerOf, lostHeadLayer, strayHeadGaps, titlesAcross } from './heads.ts';
import type { Reader } from './heads.ts';
import { keyLayer } from './key-layer.ts';
import { NOTHING, layered } from './layers.ts';
import type { Layer } from './layers.ts';
import { keyLinesFor, labelsOf, lineOf, namesQuantity, tellHolesFromCounts } from './lines.ts';
import type { TableLine } from './lines.ts';
import { opensKeys } from './sections.ts';
import type { BodyRow, GridSection } from './sections.ts';
import { slippedRowLayer } from './slipped-row.ts';
import { looksLikeValue } from './value-cell.ts';

/** A place in a table's body, with all that the table says of it. */
export interface ValuePlace {
  /** Several cells where they stand, one above the other, under the very same labels. */
  cells: GridCell[];
  layer: Layer;
  /** Counted among the rows and columns of values. */
  row: number;
  column: number;
}

/** An empty stub goes on from above, as far as the stubs to its left do. */
function withImpliedStubs(body: readonly BodyRow[], columns: readonly TableLine[]): GridCell[][] {
  const rows: GridCell[][] = [];
  body.forEach(({ cells, bands }, index) => {
    const above = body[index - 1]?.bands === bands ? rows.at(-1) : undefined;
    let goesOn = true;
    rows.push(
      cells.map((cell, column) => {
        if (!columns[column]?.title) return cell;
        const own = goesOn && isEmpty(cell) ? (above?.[column] ?? cell) : cell;
        goesOn &&= own === above?.[column] || isEmpty(own);
        return own;
      }),
    );
  });
  return rows;
}

export interface Arrangement {
  columns: TableLine[];
  rows: TableLine[];
  /** The heads that name products, where those run across. */
  across: GridCell[];
  places: ValuePlace[];
}

function columnsOf({ head, body }: GridSection, { labelOf }: Reader): TableLine[] {
  const width = (head[0] ?? body[0]?.cells ?? []).length;
  const heads = Array.from({ length: width }, (_, column) =>
    labelsOf(
      head.flatMap((row) => row[column] ?? []),
      labelOf,
    ),
  );
  const firstValues = heads.findIndex(
    (labels, column) => column > 0 && labels.some(({ meaning }) => namesQuantity(meaning)),
  );
  // A row of keys says nothing of what kind its columns are.
  const rows = body.filter(({ cells: [first] }) => !first || isEmpty(first) || !opensKeys(labelOf(first)));
  return heads.map((labels, column) =>
    lineOf(
      labels,
      (rows.length > 0 ? rows : body).flatMap(({ cells }) => cells[column] ?? []),
      column < firstValues ||
        (column === 0 && !body.some(({ cells: [first] }) => first && looksLikeValue(first))),
    ),
  );
}

/** Tells keys from values, in columns and in rows, and gives each value its labels. */
export function placeValues(section: GridSection, reader: Reader): Arrangement {
  const { labelOf, lexicon } = reader;
  const columns = columnsOf(section, reader);
  const valueColumns = columns.flatMap(({ title, isIgnored }, column) => (title || isIgnored ? [] : column));
  const [firstValue = columns.length] = valueColumns;
  const titles = titlesAcross(section.head, columns, valueColumns, labelOf);
  const valueLines = valueColumns.map((column) => columns[column] as TableLine);
  const heads = new Map(
    valueLines.map((line, at) => {
      const source = line.cells[0]?.source as Source;
      return [
        valueColumns[at],
        layered(headLayer(line, titles, reader), lostHeadLayer(line, valueLines), source),
      ];
    }),
  );
  const grid = withImpliedStubs(section.body, columns);
  const rows = grid.map((cells) => {
    const stubs = cells
      .slice(0, firstValue)
      .filter(
        (_, column) =>
          ['phrase', 'variant'].includes(columns[column]?.title?.kind ?? '') ||
          (column === 0 && opensKeys(labelOf(cells[0] as GridCell))),
      );
    const line = lineOf(
      labelsOf(stubs, labelOf),
      valueColumns.flatMap((column) => cells[column] ?? []),
      false,
    );
    const isKeys =
      line.title &&
      line.labels.slice(line.outer).some(({ title, meaning }) => title ?? meaning.otherUnit) &&
      !/^[A-Z]$/.test(line.title.name);
    return isKeys ? line : { ...line, title: undefined };
  });
  for (const lines of [columns, rows]) {
    tellHolesFromCounts(lines);
    chooseNames(lines, labelOf, lexicon);
  }
  // Figures of an unknown kind may be a factor on the values beside them.
  const unknown = [...heads.values()].flatMap(({ meaning, gaps }) => (namesQuantity(meaning) ? [] : gaps));
  const corner = layered(
    cornerLayer(columns, reader),
    { ...NOTHING, gaps: [...unknown, ...strayHeadGaps(columns)] },
    grid[0]?.[0]?.source as Source,
  );
  const keyColumns = valueColumns.map((column) => keyLinesFor(columns, column));
  const hasKeyRows = rows.some(({ title }) => title);
  for (const { title, labels, outer } of rows)
    if (title) for (const label of labels.slice(outer)) reader.note(label, title);
  const places: ValuePlace[] = [];
  const above = new Map<number, ValuePlace & { stubs: GridCell[] }>();
  let row = -1;
  grid.forEach((cells, index) => {
    if (rows[index]?.title || rows[index]?.isIgnored) return;
    const { bands } = section.body[index] as BodyRow;
    const band = bands.reduce(
      (layer, label) => layered(layer, layerOf(label, 'band', reader), label.cell.source),
      layered(corner, slippedRowLayer(cells, columns), cells[0]?.source as Source),
    );
    const keyRows = hasKeyRows ? keyLinesFor(rows, index) : [];
    const byStubs = new Map<string, Layer>();
    row++;
    valueColumns.forEach((at, column) => {
      const [cell, keys] = [cells[at] as GridCell, keyColumns[column] ?? []];
      const stubs = keys.map((key) => cells[key] as GridCell);
      const last = above.get(at);
      if (
        last &&
        stubs.length > 0 &&
        stubs.every((stub, key) => stub === last.stubs[key] && !isEmpty(stub))
      ) {
        if (!last.cells.includes(cell) && !isEmpty(cell)) last.cells.push(cell);
        return;
      }
      const side =
        byStubs.get(keys.join()) ??
        keys.reduce(
          (layer, key) =>
            layered(layer, keyLayer(columns[key] as TableLine, cells[key] as GridCell, reader), cell.source),
          band,
        );
      byStubs.set(keys.join(), side);
      const top = keyRows.reduce(
        (layer, key) =>
          layered(layer, keyLayer(rows[key] as TableLine, grid[key]?.[at] as GridCell, reader), cell.source),
        heads.get(at) as Layer,
      );
      // The label that names the quantity most exactly is the inner one.
      const [outer, inner] =
        side.meaning.quantity && side.meaning.quantity !== band.meaning.quantity ? [top, side] : [side, top];
      const place = { cells: [cell], layer: layered(outer, inner, cell.source), row, column, stubs };
      above.set(at, place);
      places.push(place);
    });
  });
  const across = valueColumns.flatMap(
    (at) => (heads.get(at)?.meaning.product && columns[at]?.labels.at(-1)?.cell) || [],
  );
  return { columns, rows, across, places };
}
