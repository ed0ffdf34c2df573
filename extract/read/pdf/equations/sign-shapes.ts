import type { Point } from '../geometry.ts';
import { boxOfRuns } from '../paths.ts';

/** The leftmost and rightmost ink at a share of the height, as shares of the width. */
type Profile = (down: number) => { left: number; right: number };

function profileOf(runs: readonly Point[][], mirrored: boolean): Profile {
  const { left, top, right, bottom } = boxOfRuns(runs);
  return (down) => {
    const y = top + down * (bottom - top);
    const crossings = runs.flatMap((run) =>
      run.flatMap(([endX, endY], index) => {
        const [startX, startY] = run[index - 1] ?? [endX, endY];
        if (startY <= y === endY <= y) return [];
        const across = (startX + ((y - startY) / (endY - startY)) * (endX - startX) - left) / (right - left);
        return mirrored ? 1 - across : across;
      }),
    );
    return { left: Math.min(...crossings), right: Math.max(...crossings) };
  };
}

function openingBracket(at: Profile): string | undefined {
  const isSymmetrical = [0.03, 0.15, 0.3].every((down) => Math.abs(at(down).left - at(1 - down).left) < 0.15);
  const [end, shoulder, arm, waist, middle] = [at(0.012), at(0.15), at(0.27), at(0.38), at(0.5)];
  if (!isSymmetrical || middle.left > 0.15 || middle.right > 0.75 || end.right < 0.6) return undefined;
  if (end.left < 0.1 && arm.left < 0.1) return '[';
  if (waist.left > 0.2 && Math.abs(arm.left - waist.left) < 0.15 && shoulder.left < 0.6) return '{';
  return waist.left < 0.12 && arm.left < 0.3 && end.left > 0.4 ? '(' : undefined;
}

/** A long stroke down from the top right, and a tick to the left of its foot. */
function isRoot(at: Profile): boolean {
  const tick = [0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9].some(
    (down) => at(down).left < 0.25,
  );
  const [top, upper, foot] = [at(0.04), at(0.22), at(0.97)];
  return (
    tick &&
    top.left > 0.7 &&
    upper.left > 0.6 &&
    foot.left > 0.2 &&
    foot.right - foot.left < 0.3 &&
    at(0.8).right > 0.4
  );
}

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The bracket or root sign that an outline shows. A PDF often gives no meaning for the stretched ones. */
export function signShaped(runs: readonly Point[][]): string | undefined {
  const { left, top, right, bottom } = boxOfRuns(runs);
  const slimness = (bottom - top) / (right - left);
  if (!(slimness > 1 && slimness < 30)) return undefined;
  if (isRoot(profileOf(runs, false))) return '√';
  if (slimness < 2.2) return undefined;
  return openingBracket(profileOf(runs, false)) ?? CLOSING[openingBracket(profileOf(runs, true)) ?? ''];
}
