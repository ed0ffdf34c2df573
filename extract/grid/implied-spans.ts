import { isEmpty } from './grid.ts';
import type { GridCell } from './grid.ts';

/** Where the heads below repeat up to the table's edge, and each set has one head over it, that spans the set wherever it stands. */
function overRepeatedHeads(row: GridCell[], below: readonly GridCell[]): GridCell[] {
  const texts = below.map(({ text }) => text);
  const start = texts.findIndex((text, column) => text !== '' && texts.includes(text, column + 1));
  const length = texts.indexOf(texts[start] ?? '', start + 1) - start;
  const repeats = texts
    .slice(start)
    .every((text, at) => text !== '' && text === texts[start + (at % length)]);
  if (start < 0 || !repeats || (texts.length - start) % length !== 0) return row;
  const sets = Array.from({ length: (texts.length - start) / length }, (_, set) =>
    row.slice(start + set * length, start + (set + 1) * length).filter((cell) => !isEmpty(cell)),
  );
  if (sets.some((heads) => heads.length !== 1)) return row;
  return row.map((cell, column) => sets[Math.floor((column - start) / length)]?.[0] ?? cell);
}

/** Where a text has no span marks, an empty head goes on from its left, within their common head, or else from above. */
export function withImpliedSpans(head: GridCell[][]): GridCell[][] {
  const rows: GridCell[][] = [];
  head.forEach((own, depth) => {
    const printed = overRepeatedHeads(own, head[depth + 1] ?? []);
    const [row, above] = [[...printed], rows.at(-1)];
    printed.forEach((cell, column) => {
      if (!isEmpty(cell)) return;
      const [left, up] = [row[column - 1], above?.[column]];
      const sharesHead = left && !isEmpty(left) && (!above || (up === above[column - 1] && left !== up));
      const isDivided = head.slice(depth + 1).some((below) => !isEmpty(below[column] ?? cell));
      row[column] = sharesHead && (isDivided || depth === 0) ? left : (up ?? cell);
    });
    rows.push(row);
  });
  return rows;
}
