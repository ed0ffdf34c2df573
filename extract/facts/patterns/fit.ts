import type { PatternLabel } from '../../vocabulary/mentions.ts';

/** A pattern, or a sketch of one, as far as a label can be compared with it. */
export interface Candidate {
  connection: string | null;
  name: string | null;
  figure: string | null;
  nailing: string | null;
  /** Whether its count comes from the pattern's own definition, and so outweighs a label's. */
  defines: boolean;
}

const EXTENTS = new Map([
  ['maximum', 'most'], ['full', 'most'], ['minimum', 'least'], ['partial', 'least'],
]); // prettier-ignore

const extentOf = (name: string | null | undefined): string | undefined => EXTENTS.get(name ?? '');

/** A number or letter that singles a pattern out: `2`, `A`, `NP1`. */
export const serialOf = (name: string | null | undefined): string | undefined =>
  name && !EXTENTS.has(name) ? name : undefined;

export const figurePartOf = (figure: string | null | undefined): string | undefined => figure?.split(' ')[1];

export const reversed = (nailing: string): string => nailing.split('+').reverse().join('+');

const same = (a: string | null | undefined, b: string | null | undefined): boolean => Boolean(a) && a === b;
const differ = (a: string | null | undefined, b: string | null | undefined): boolean =>
  Boolean(a && b) && a !== b;

const total = ({ nailing }: { nailing?: string | null }): number =>
  (nailing ?? '').split('+').reduce((sum, count) => sum + Number(count), 0);

/** How well a label fits a candidate; 0 if it cannot mean it. */
function fit(label: PatternLabel, candidate: Candidate): number {
  const sameSerial = same(serialOf(label.name), serialOf(candidate.name));
  const sameExtent = same(extentOf(label.name), extentOf(candidate.name));
  const sameFigure = same(label.figure, candidate.figure);
  const isReversed =
    sameFigure && label.nailing !== undefined && reversed(label.nailing) === candidate.nailing;
  const sameCount = same(label.nailing, candidate.nailing) || isReversed;
  if (
    differ(serialOf(label.name), serialOf(candidate.name)) ||
    differ(figurePartOf(label.figure), figurePartOf(candidate.figure)) ||
    (differ(extentOf(label.name), extentOf(candidate.name)) && !sameCount)
  ) {
    return 0;
  }
  // Of two labels that count one drawing differently, neither may lower the other's count.
  const isSameDrawing = figurePartOf(label.figure) !== undefined && total(candidate) >= total(label);
  const figureSettlesIt = sameFigure && (candidate.defines || isSameDrawing);
  const nameSettlesIt = sameSerial || (sameExtent && candidate.defines);
  if (differ(label.nailing, candidate.nailing) && !sameCount && !figureSettlesIt && !nameSettlesIt) return 0;
  return 8 * Number(sameSerial) + 3 * Number(sameCount) + 2 * Number(sameFigure) + 2 * Number(sameExtent);
}

/** What a label without a count means among the patterns of its connection: the only one, the fullest or the barest. */
function byElimination<Kind extends Candidate>(label: PatternLabel, candidates: Kind[]): Kind | undefined {
  if (label.nailing || serialOf(label.name)) return undefined;
  const extent = extentOf(label.name);
  const possible = candidates.filter(
    ({ name, figure }) => !differ(extent, extentOf(name)) && !(name && differ(label.figure, figure)),
  );
  const kinds = new Set(possible.map(({ nailing, name }) => `${nailing} ${serialOf(name)}`));
  if (kinds.size === 1 && extent !== 'least') return possible[0];
  if (!extent || kinds.size < 2 || possible.some(({ nailing }) => nailing === null)) return undefined;
  return possible.toSorted((a, b) => total(a) - total(b)).at(extent === 'most' ? -1 : 0);
}

/** The candidate that a label means, if any. Of equals, a record wins over a sketch, and a definition over a mention. */
export function bestFit<Kind extends Candidate>(
  label: PatternLabel,
  connection: string | null,
  candidates: Kind[],
): Kind | undefined {
  const own = candidates.filter((candidate) => candidate.connection === connection);
  const unplaced = candidates.filter((candidate) => candidate.connection === null && connection !== null);
  let best: { candidate: Kind; score: number } | undefined;
  for (const candidate of [...own, ...unplaced]) {
    const fitness = fit(label, candidate);
    const score = fitness && 4 * fitness + 2 * Number('record' in candidate) + Number(candidate.defines);
    if (score > (best?.score ?? 0)) best = { candidate, score };
  }
  return best?.candidate ?? byElimination(label, unplaced.length === candidates.length ? unplaced : own);
}
