import { isCall } from './entries.ts';
import type { Entry } from './entries.ts';
import { MAX_SHARED_JUMP } from './irregular-series.ts';
import type { Series } from './series.ts';

const lacksOnlyCap = ({ cell, terms }: Entry): boolean =>
  terms.length === 2 &&
  isCall(cell.reading, 'min') &&
  terms.filter(({ node }) => node.kind === 'null').length === 1 &&
  terms.every(({ shape }) => shape !== '#');

/**
 * Where the cap on a formula is lost, the caps at other durations say how low it can be:
 * a value never falls, and rises little faster than k_mod. Below that, the formula governs.
 */
export function boundLostCaps({ cells }: Series): void {
  if (!cells.some(({ entry }) => lacksOnlyCap(entry))) return;
  const others = cells.filter(({ entry }) => !lacksOnlyCap(entry));
  const caps = others.flatMap(({ duration, kmod, entry }) => {
    const slot =
      entry.terms.length === 2 ? entry.terms.find(({ shape }) => shape === '#')?.slots[0] : undefined;
    return duration && slot?.value && !slot.fault ? [{ kmod, least: slot.value - slot.step }] : [];
  });
  // Unless every other cell has a cap, what is lost may be a term of another form.
  if (caps.length === 0 || caps.length < others.length) return;
  for (const { duration, kmod, entry } of cells) {
    if (!duration || !lacksOnlyCap(entry)) continue;
    const bounds = caps.map((cap) =>
      cap.kmod < kmod ? cap.least : (cap.least * kmod) / cap.kmod / MAX_SHARED_JUMP,
    );
    entry.leastCap = Math.floor(10 * Math.max(...bounds)) / 10;
  }
}
