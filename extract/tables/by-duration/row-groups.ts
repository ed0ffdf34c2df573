import { memoised } from '../../../schema/memoise.ts';
import type { Duration } from '../../../schema/types.generated.ts';
import type { ColumnKind } from './column-kinds.ts';
import type { BodyRow, Fragment } from './grid.ts';

/** The rows of one load duration. */
export interface RowGroup {
  duration: Duration;
  rows: BodyRow[];
}

const MAX_GROUP_ROWS = 10;

const OPENS = /^(?:min|[eft] ?[≤<])/i;
const CONTINUES = /^(?:ma[xy]|[eft] ?>|[eft] ?(?:[-+] ?[\d,.]+)?$|[\d,]+-e|For )/;
const CLOSES = /^(?:e-\d+|max ?[\d,.]+)$/;
const HOLDS_VALUE = /^(?:[-/]$|\d)/;

interface Evidence {
  /** How much the row looks like the first of a cell, from -1 to 1. */
  opens: number;
  /** Whether it holds the end of a formula. */
  closes: boolean;
  /** The share of the plain number columns that it fills. */
  fills: number;
}

/** The kind of term that a text starts with: its numbers are left out, but for the one that names a denominator. */
const kindOfTerm = memoised((text): string => {
  const [first = ''] = text.replace(/[⟦⟧·.]/g, '').split(' ');
  return first
    .replace(/\/\(.\+/, '/(f+')
    .replace(/(?<!f\+[\d,]*)[\d,]+/g, '#')
    .slice(0, 8);
});

function formulasIn({ fragments }: BodyRow, kinds: readonly ColumnKind[]): string[] {
  return fragments
    .filter(
      (fragment, column): fragment is Fragment => fragment !== undefined && kinds[column] === 'formulas',
    )
    .map(({ text }) => text);
}

/** Cells open as the first of their table does. */
function voteOf(text: string, opening: string | undefined): number {
  if (OPENS.test(text)) return 1;
  if (CONTINUES.test(text)) return -1;
  if (kindOfTerm(text) === opening) return 1;
  return /\d.?b|\/\(f/.test(text) ? -0.5 : 0;
}

function evidenceOf(
  row: BodyRow,
  kinds: readonly ColumnKind[],
  plain: readonly number[],
  opening: string | undefined,
): Evidence {
  const { fragments } = row;
  const formulas = formulasIn(row, kinds);
  const votes = formulas.map((text) => voteOf(text, opening));
  const filled = plain.filter((column) => HOLDS_VALUE.test(fragments[column]?.text ?? ''));
  return {
    opens: votes.reduce<number>((sum, vote) => sum + vote, 0) / Math.max(1, votes.filter(Boolean).length),
    closes: formulas.some((text) => CLOSES.test(text)),
    fills: filled.length / Math.max(1, plain.length),
  };
}

/** How well some rows pass for one duration: its label, an opening, and one line of numbers near the middle. */
function fitness(
  rows: readonly BodyRow[],
  evidence: readonly Evidence[],
  start: number,
  end: number,
  duration: Duration,
): number {
  let score = 4 * (evidence[start]?.opens ?? 0) + (evidence[end - 1]?.closes ? 1 : 0);
  let labelled = false;
  let fills = 0;
  let moment = 0;
  for (let index = start; index < end; index++) {
    const label = rows[index]?.duration;
    // A ghost of any letter can come out as I.
    if (label && label !== duration) score -= label === 'I' ? 1 : 5;
    const weight = evidence[index]?.fills ?? 0;
    // A ghost row stands above the row that it copies.
    if (labelled && fills > 0) score -= weight / 2;
    labelled ||= label === duration;
    fills += weight;
    moment += weight * index;
  }
  const offCentre = fills > 0 ? Math.abs(moment / fills - (start + end - 1) / 2) : 0;
  return score + (labelled ? 3 : 0) - (fills < 1 ? 4 * (1 - fills) : fills - 1) - 0.7 * offCentre;
}

interface Step {
  score: number;
  start: number;
  end: number;
  before: Step | undefined;
}

/**
 * Parts rows into runs of the durations in `cycle`, one run for each nail pattern. Labels are often lost or
 * off centre, so the parting is the one that best fits all the evidence. Empty if the rows hold no whole run.
 */
export function groupRows(
  rows: BodyRow[],
  cycle: readonly Duration[],
  kinds: readonly ColumnKind[],
  plain: readonly number[],
): RowGroup[][] {
  const firstRow = rows.find((row) => formulasIn(row, kinds).length > 0);
  const firstFormula = firstRow && formulasIn(firstRow, kinds)[0];
  const opening = firstFormula && kindOfTerm(firstFormula);
  const evidence = rows.map((row) => evidenceOf(row, kinds, plain, opening));
  // ending[row][place]: the best steps, one for each length, that end before `row` with cycle[place].
  const ending = Array.from({ length: rows.length + 1 }, () => cycle.map((): Step[] => []));
  for (let start = 0; start < rows.length; start++) {
    cycle.forEach((duration, place) => {
      const befores = ending[start]?.at(place - 1) ?? [];
      if (befores.length === 0 && (start > 0 || place > 0)) return;
      for (let end = start + 1; end <= Math.min(rows.length, start + MAX_GROUP_ROWS); end++) {
        let before: Step | undefined;
        let best = start === 0 ? 0 : -Infinity;
        for (const step of befores) {
          const score =
            step.score - (place === 0 ? 1 : 0.6 * Math.abs(step.end - step.start - (end - start)));
          if (score <= best) continue;
          before = step;
          best = score;
        }
        ending[end]?.[place]?.push({
          score: best + fitness(rows, evidence, start, end, duration),
          start,
          end,
          before,
        });
      }
    });
  }
  const steps: Step[] = [];
  for (
    let step = ending
      .at(-1)
      ?.at(-1)
      ?.sort((a, b) => b.score - a.score)[0];
    step;
    step = step.before
  )
    steps.push(step);
  steps.reverse();
  return Array.from({ length: steps.length / cycle.length }, (_, run) =>
    cycle.map((duration, place) => {
      const { start, end } = steps[run * cycle.length + place] as Step;
      return { duration, rows: rows.slice(start, end) };
    }),
  );
}
