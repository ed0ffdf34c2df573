/** One line of the benchmark: ours against something measured beside it. */
export interface Measurement {
  name: string;
  ratio: number;
  limit: number;
  ours: number;
  theirs: number;
  /** Of ours and theirs; ms if left out. */
  unit?: string;
}

export function compared(
  name: string,
  limit: number,
  ours: number,
  theirs: number,
  unit?: string,
): Measurement {
  return { name, limit, ours, theirs, unit, ratio: ours / theirs };
}

/** The two take turns, and the best round of each counts, so that a busy machine favours neither. */
export async function sideBySide(
  name: string,
  limit: number,
  rounds: number,
  work: Record<'ours' | 'theirs', () => unknown>,
): Promise<Measurement> {
  const best = { ours: Infinity, theirs: Infinity };
  for (let round = 0; round < rounds; round++) {
    for (const side of ['theirs', 'ours'] as const) {
      const start = performance.now();
      await work[side]();
      best[side] = Math.min(best[side], performance.now() - start);
    }
  }
  return compared(name, limit, best.ours, best.theirs);
}
