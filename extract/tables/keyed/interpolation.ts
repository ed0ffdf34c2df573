import { call, input } from '../../../schema/expression/tree.ts';
import type { Cell, Reading } from '../../cells/figure.ts';
import { onlyWhere } from './printed-value.ts';

export interface Point {
  at: Reading;
  cell: Cell;
}

export const NO_PARTS = 'The rows that hold its values are lost.';

/** One cell that stands for several printed ones. */
export function joinedCell(reading: Reading, parts: readonly Cell[]): Cell {
  const sources = parts.map(({ source }) => source);
  const line = Math.min(...sources.map((source) => source.line));
  const endLine = Math.max(...sources.map((source) => source.endLine ?? source.line));
  const raw = [...new Set(sources)].map((source) => source.raw).join('\n');
  const lost = parts.length === 0 ? NO_PARTS : parts.find((part) => part.lost)?.lost;
  return {
    reading,
    source: { page: sources[0]?.page ?? null, line, ...(endLine > line && { endLine }), raw },
    ...(lost && { lost }),
  };
}

const rises = (points: readonly Point[]): boolean =>
  points.every(({ at }, index) => {
    const before = points[index - 1]?.at;
    return at.kind === 'number' && (!before || (before.kind === 'number' && before.value < at.value));
  });

/** Values tabulated over an input, linear between the points and with no value beyond them. */
export function interpolated(name: string, points: readonly Point[], limits: Reading[] = []): Cell {
  const parts = points.map(({ cell }) => cell);
  if (parts.every(({ reading }) => reading.kind === 'null')) return joinedCell({ kind: 'null' }, parts);
  if (points.length < 2 || !rises(points)) {
    return {
      ...joinedCell({ kind: 'null' }, parts),
      lost: `The values of ${name} are lost or out of order.`,
    };
  }
  const reading = call('interp', [input(name), ...points.flatMap(({ at, cell }) => [at, cell.reading])]);
  return joinedCell(onlyWhere(limits, reading), parts);
}
