import { boxIndex } from './canvas.ts';
import type { TextRun } from './canvas.ts';

/** As a multiple of the page's usual font size. */
const LARGE = 1.8;
const PALE = 0.45;

const sizeOf = ({ letters }: TextRun): number => letters[0]?.size ?? 0;

function usualSize(runs: readonly TextRun[]): number {
  const counts = new Map<number, number>();
  for (const run of runs) counts.set(sizeOf(run), (counts.get(sizeOf(run)) ?? 0) + run.letters.length);
  let half = [...counts.values()].reduce((sum, count) => sum + count, 0) / 2;
  return [...counts].sort(([a], [b]) => a - b).find(([, count]) => (half -= count) <= 0)?.[0] ?? 0;
}

/**
 * Leaves out large text that is pale, slanted or printed across other text, and pale text across other text.
 */
export function withoutWatermarks(runs: readonly TextRun[]): TextRun[] {
  const large = LARGE * usualSize(runs);
  // A stretched bracket is large too.
  const isLarge = (run: TextRun): boolean => sizeOf(run) > large && run.letters.some(({ ink }) => !ink);
  const suspects = new Set(runs.filter((run) => isLarge(run) || run.contrast < PALE || run.isSlanted));
  if (suspects.size === 0) return [...runs];
  const textUnder = boxIndex(
    runs.filter((run) => !suspects.has(run)),
    ({ box }) => box,
  );
  const crossesText = (run: TextRun): boolean => {
    const own = run.letters.map(({ text }) => text).join('');
    return textUnder(run.box).some(
      ({ letters }) => isLarge(run) || letters.map(({ text }) => text).join('') !== own,
    );
  };
  const styleOf = (run: TextRun): string => `${run.colour} ${sizeOf(run).toFixed(1)} ${run.isSlanted}`;
  const isWatermark = (run: TextRun): boolean =>
    run.isSlanted
      ? isLarge(run) || run.contrast < PALE
      : (isLarge(run) && run.contrast < PALE) || crossesText(run);
  const styles = new Set([...suspects].filter(isWatermark).map(styleOf));
  return runs.filter((run) => !suspects.has(run) || !styles.has(styleOf(run)));
}
