import { isCall } from '../../schema/expression/tree.ts';
import type { CheckedCell } from './checked-cell.ts';
import { MAX_SHARED_JUMP } from './irregular-series.ts';
import type { Series } from './series.ts';

const lacksOnlyCap = ({ parsed, terms }: CheckedCell): boolean =>
  terms.length === 2 &&
  isCall(parsed.reading, 'min') &&
  terms.filter(({ node }) => node.kind === 'null').length === 1 &&
  terms.every(({ shape }) => shape !== '#');

/**
 * Where the cap on a formula is lost, the caps at other durations say how low it can be:
 * a value never falls, and rises little faster than k_mod. Below that, the formula governs.
 */
export function boundLostCaps({ rows }: Series): void {
  if (!rows.some(({ cell }) => lacksOnlyCap(cell))) return;
  const others = rows.filter(({ cell }) => !lacksOnlyCap(cell));
  const caps = others.flatMap(({ duration, kmod, cell }) => {
    const figure =
      cell.terms.length === 2 ? cell.terms.find(({ shape }) => shape === '#')?.figures[0] : undefined;
    return duration && figure?.value && !figure.fault ? [{ kmod, least: figure.value - figure.step }] : [];
  });
  // Unless every other cell has a cap, what is lost may be a term of another form.
  if (caps.length === 0 || caps.length < others.length) return;
  for (const { duration, kmod, cell } of rows) {
    if (!duration || !lacksOnlyCap(cell)) continue;
    const bounds = caps.map((cap) =>
      cap.kmod < kmod ? cap.least : (cap.least * kmod) / cap.kmod / MAX_SHARED_JUMP,
    );
    cell.leastCap = Math.floor(10 * Math.max(...bounds)) / 10;
  }
}
