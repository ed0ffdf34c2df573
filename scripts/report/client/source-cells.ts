/**
 * Where the pieces of a value's text stand among the cells of its lines, as [row, column]. A record does not
 * say its column, so that is taken to be the one holding most pieces. Where several tie, all are given.
 */
export function cellsHolding(raw: string, rows: readonly (readonly string[])[]): [number, number][] {
  const cells = rows.flatMap((texts, row) =>
    texts.map((text, column) => ({ text: text.trim(), row, column })),
  );
  const pieces = new Set(
    raw
      .split(/[\n\t]/)
      .map((piece) => piece.trim())
      .filter(Boolean),
  );
  const matches = [...pieces].map((piece) => {
    const whole = cells.filter(({ text }) => text === piece);
    const holding = cells.filter(({ text }) => text.includes(piece));
    const ends = cells.filter(
      ({ text }) => text && (piece.startsWith(`${text} `) || piece.endsWith(` ${text}`)),
    );
    return [whole, holding].find((found) => found.length > 0) ?? ends;
  });
  const scoreOf = (column: number): number =>
    matches.filter((found) => found.some((cell) => cell.column === column)).length;
  return matches.flatMap((found) => {
    const best = Math.max(...found.map(({ column }) => scoreOf(column)));
    return found
      .filter(({ column }) => scoreOf(column) === best)
      .map(({ row, column }): [number, number] => [row, column]);
  });
}
