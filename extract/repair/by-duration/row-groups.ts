import type { Duration } from '../../../schema/types.generated.ts';
import type { ColumnKind } from './columns.ts';
import type { DurationRow } from './parts.ts';
import { evidenceIn, fitness } from './row-evidence.ts';
import type { Evidence } from './row-evidence.ts';

/** The rows of one load duration. */
export interface RowGroup {
  duration: Duration;
  rows: DurationRow[];
}

const MAX_GROUP_ROWS = 10;

interface ScoredGroup {
  score: number;
  start: number;
  end: number;
  before: ScoredGroup | undefined;
}

/** Joins a step to the best of those that may come before it. The durations of a run have about as many rows. */
function stepAfter(
  befores: readonly ScoredGroup[],
  start: number,
  end: number,
  opensRun: boolean,
): ScoredGroup {
  const step: ScoredGroup = { score: start === 0 ? 0 : -Infinity, start, end, before: undefined };
  for (const before of befores) {
    const score = before.score - (opensRun ? 1 : 0.6 * Math.abs(before.end - before.start - (end - start)));
    if (score <= step.score) continue;
    step.score = score;
    step.before = before;
  }
  return step;
}

/** The rows of each duration in turn. */
function bestParting(
  rows: DurationRow[],
  cycle: readonly Duration[],
  evidence: readonly Evidence[],
): DurationRow[][] {
  // ending[row][place]: the best steps, one for each length, that end before `row` with cycle[place].
  const ending = Array.from({ length: rows.length + 1 }, () => cycle.map((): ScoredGroup[] => []));
  for (let start = 0; start < rows.length; start++) {
    cycle.forEach((duration, place) => {
      const befores = ending[start]?.at(place - 1) ?? [];
      if (befores.length === 0 && (start > 0 || place > 0)) return;
      for (let end = start + 1; end <= Math.min(rows.length, start + MAX_GROUP_ROWS); end++) {
        const step = stepAfter(befores, start, end, place === 0);
        step.score += fitness(rows, evidence, start, end, duration);
        ending[end]?.[place]?.push(step);
      }
    });
  }
  const finished = ending.at(-1)?.at(-1) ?? [];
  const steps: ScoredGroup[] = [];
  for (let step = finished.sort((a, b) => b.score - a.score)[0]; step; step = step.before) steps.push(step);
  return steps.reverse().map(({ start, end }) => rows.slice(start, end));
}

/**
 * Parts rows into runs of the durations in `cycle`, one run for each nail pattern. Labels are often lost or
 * off centre, so the parting is the one that best fits all the evidence. Empty if the rows hold no whole run.
 */
export function groupRows(
  rows: DurationRow[],
  cycle: readonly Duration[],
  kinds: readonly ColumnKind[],
  plain: readonly number[],
): RowGroup[][] {
  const isIntact =
    rows.length % cycle.length === 0 &&
    rows.every((row, index) => row.duration === cycle[index % cycle.length]);
  const parts = isIntact
    ? rows.map((row) => [row])
    : bestParting(rows, cycle, evidenceIn(rows, kinds, plain));
  return Array.from({ length: parts.length / cycle.length }, (_, run) =>
    cycle.map((duration, place) => ({ duration, rows: parts[run * cycle.length + place] ?? [] })),
  );
}
