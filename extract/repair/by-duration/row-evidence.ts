import { memoised } from '../../../schema/memoise.ts';
import type { Duration } from '../../../schema/types.generated.ts';
import type { ColumnKind } from './columns.ts';
import type { DurationRow, Fragment } from './parts.ts';

const OPENS = /^(?:min|[eft] ?[≤<])/i;
const CONTINUES = /^(?:ma[xy]|[eft] ?>|[eft] ?(?:[-+] ?[\d,.]+)?$|[\d,]+-e|For )/;
const CLOSES = /^(?:e-\d+|max ?[\d,.]+)$/;
const HOLDS_VALUE = /^(?:[-/]$|\d)/;

export interface Evidence {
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

function formulasIn({ fragments }: DurationRow, kinds: readonly ColumnKind[]): string[] {
  return fragments
    .filter(
      (fragment, column): fragment is Fragment => fragment !== undefined && kinds[column] === 'formulas',
    )
    .map(({ text }) => text);
}

/** Cells open as the first of their table does. */
function voteOf(text: string, opening: string | undefined): number {
  if (OPENS.test(text) || (opening === 'max' && text.startsWith('max'))) return 1;
  if (CONTINUES.test(text)) return -1;
  if (kindOfTerm(text) === opening) return 1;
  return /\d.?b|\/\(f/.test(text) ? -0.5 : 0;
}

function evidenceOf(
  { fragments }: DurationRow,
  formulas: readonly string[],
  plain: readonly number[],
  opening: string | undefined,
): Evidence {
  const votes = formulas.map((text) => voteOf(text, opening));
  const filled = plain.filter((column) => HOLDS_VALUE.test(fragments[column]?.text ?? ''));
  return {
    opens: votes.reduce<number>((sum, vote) => sum + vote, 0) / Math.max(1, votes.filter(Boolean).length),
    closes: formulas.some((text, index) => votes[index] !== 1 && CLOSES.test(text)),
    fills: filled.length / Math.max(1, plain.length),
  };
}

/** What each row shows of its place in a cell. `plain` are the columns that print one number for each duration. */
export function evidenceIn(
  rows: readonly DurationRow[],
  kinds: readonly ColumnKind[],
  plain: readonly number[],
): Evidence[] {
  const formulas = rows.map((row) => formulasIn(row, kinds));
  const firstFormula = formulas.find(({ length }) => length > 0)?.[0];
  const opening = firstFormula && kindOfTerm(firstFormula);
  return rows.map((row, index) => evidenceOf(row, formulas[index] ?? [], plain, opening));
}

/** How well some rows pass for one duration: its label, an opening, and one line of numbers near the middle. */
export function fitness(
  rows: readonly DurationRow[],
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
