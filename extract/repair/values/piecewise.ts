import { printExpression } from '../../../schema/expression/print.ts';
import { binary, call, input, inputsOf, NO_VALUE } from '../../../schema/expression/tree.ts';
import { doubtAll, figuresOf, withGhosts } from '../../cells/figure.ts';
import type { Reading } from '../../cells/figure.ts';
import type { MendedRange, Range } from './ranges.ts';
import { valuesOfWords } from './stacked-fraction.ts';
import type { CellWord } from './words.ts';

/** The words below one range; those above the first range have none. */
export interface Segment {
  range: Range | null;
  words: CellWord[];
}

interface Piece extends Range {
  value: Reading;
}

const same = (a?: MendedRange, b?: MendedRange): boolean =>
  a !== undefined && b !== undefined && printExpression(a.reading) === printExpression(b.reading);

/** A range is sometimes followed by a garbled copy of itself, before its value. */
function withoutGhostRanges(segments: readonly Segment[]): Segment[] {
  const kept: Segment[] = [];
  for (const { range, words } of segments) {
    const above = kept.at(-1);
    if (above?.range?.variable && above.words.length === 0 && !range?.variable) above.words = words;
    else kept.push({ range, words });
  }
  return kept;
}

function pieceOf(value: Reading, { variable, lower, upper, strict }: Range = {}): Piece {
  return { variable, lower, upper, strict, value };
}

function piecesOf({ range, words }: Segment): Piece[] {
  const read = valuesOfWords(words, 'piece');
  const isNumber = ({ kind }: Reading): boolean => kind === 'number';
  if (!range) return read.values.filter((value) => !isNumber(value)).map((value) => pieceOf(value));
  const values = read.debris ? read.values.map((value) => doubtAll(value, 'garbled')) : read.values;
  if (values.length <= 1) return [pieceOf(values[0] ?? NO_VALUE, range)];
  const [first = NO_VALUE, ...rest] = values;
  const ghosts = isNumber(first) ? rest.filter(isNumber) : [];
  const others = rest.filter((value) => !ghosts.includes(value));
  return [pieceOf(withGhosts([first, ...ghosts]), range), ...others.map((value) => pieceOf(value))];
}

/** A value without a range is debris if its neighbours leave no room for it. */
function hasRoom(piece: Piece, above?: Piece, below?: Piece): boolean {
  const repeatsNext = piece.value.kind === 'null' && !piece.upper && below?.lower && !below.upper;
  if (piece.variable) return !repeatsNext;
  if (above?.variable && !above.upper) return false;
  if (!below && above?.variable && piece.value.kind === 'number') return false;
  return !same(above?.upper, below?.lower);
}

/** Bare numbers between a formula and the garbled range that opens the last piece are a ghost of that range. */
function isGhostOfRange(pieces: readonly Piece[], index: number): boolean {
  const isBare = ({ variable, value }: Piece): boolean => !variable && value.kind !== 'binary';
  if (!isBare(pieces[index] as Piece)) return false;
  const above = pieces.slice(0, index).findLast((piece) => !isBare(piece));
  const below = pieces.slice(index).find((piece) => !isBare(piece));
  if (!above?.upper || below?.upper || below?.lower?.reading.kind !== 'number') return false;
  return above.value.kind === 'binary' && (!below.lower.intact || same(above.upper, below.lower));
}

/** Each limit is printed twice, as the end of one range and the start of the next; a sound copy mends a damaged one. */
function shareLimit(above: Piece, below: Piece): void {
  if (below.lower?.reading.kind === 'null') below.lower = undefined;
  above.strict = false;
  if (above.upper?.intact && below.lower?.intact) return;
  const copies = [above.upper, below.lower].filter((limit) => limit !== undefined);
  const intact = copies.filter((limit) => limit.intact);
  const [first, second] = intact.length > 0 ? intact : copies;
  if (!first) return;
  const agreed = same(above.upper, below.lower);
  const reading = second ? withGhosts([first.reading, second.reading]) : first.reading;
  const limit = { reading: agreed ? reading : doubtAll(reading, 'garbled'), intact: true };
  if (!above.upper?.intact) above.upper = limit;
  if (!below.lower?.intact) below.lower = limit;
}

/** A first piece such as 30,6/(37,5 - e) overlaps the others, and holds up to where its denominator vanishes. */
function limitOverlap(piece: Piece): void {
  const { value } = piece;
  const denominator = value.kind === 'binary' ? value.right : NO_VALUE;
  if (piece.upper?.intact || denominator.kind !== 'binary' || denominator.left.kind !== 'number') return;
  piece.upper = { reading: doubtAll(denominator.left, 'garbled'), intact: true };
  piece.strict = true;
}

function conditionOf(variable: string, { lower, upper, strict }: Range): Reading {
  const trusted = ({ reading, intact }: MendedRange): Reading =>
    intact ? reading : doubtAll(reading, 'garbled');
  const above = lower && binary('>', input(variable), trusted(lower));
  const below = upper && binary(strict ? '<' : '<=', input(variable), trusted(upper));
  return above && below ? call('and', [above, below]) : (above ?? below ?? { kind: 'true' });
}

/** The pieces start at zero, and only an undamaged chain of them ends at a limit. */
function markLostEnds(chain: Piece[]): void {
  const [start, end] = [chain[0], chain.at(-1)];
  const startsAtZero =
    !start?.lower || (start.lower.reading.kind === 'number' && start.lower.reading.value === 0);
  if (!startsAtZero) chain.unshift(pieceOf(NO_VALUE, { upper: start?.lower }));
  // No capacity stays level as its lever arm grows without end: that is a numerator whose denominator is lost.
  if (end && !end.upper && end.value.kind === 'number') end.value = NO_VALUE;
  const isDamaged = end && figuresOf(end.value).some(({ doubt }) => doubt);
  if (end?.upper && (!end.lower || isDamaged || end.value.kind !== 'binary'))
    chain.push(pieceOf(NO_VALUE, { lower: end.upper }));
}

/** The lever arm that the values take; a range may have misread it. */
function variableOf(pieces: readonly Piece[]): string | undefined {
  for (const { value } of pieces) {
    const name = inputsOf(value).find((other) => other !== 'b');
    if (name) return name;
  }
  return pieces.find((piece) => piece.variable)?.variable;
}

/** Reads a cell of ranges with a value under each. Where a limit is lost, the pieces on both sides of it are too. */
export function readPiecewise(segments: readonly Segment[]): Reading {
  const found = withoutGhostRanges(segments).flatMap(piecesOf);
  const variable = variableOf(found);
  if (!variable) return NO_VALUE;
  const pieces = found
    .map((piece) => (piece.variable === variable ? piece : pieceOf(piece.value)))
    .filter((_, index, all) => !isGhostOfRange(all, index))
    .filter((piece, index, all) => hasRoom(piece, all[index - 1], all[index + 1]));
  const [first, second] = pieces;
  if (!first) return NO_VALUE;
  const overlapping = second && overlaps(first, second) ? first : undefined;
  if (overlapping) limitOverlap(overlapping);
  const chain = pieces.slice(overlapping ? 1 : 0);
  chain.slice(1).forEach((below, index) => shareLimit(chain[index] as Piece, below));
  const joined: Piece[] = [];
  for (const piece of chain) {
    const above = joined.at(-1);
    if (above && !(above.upper && piece.lower)) Object.assign(above, { upper: piece.upper, value: NO_VALUE });
    else if (!same(piece.lower, piece.upper)) joined.push(piece);
  }
  markLostEnds(joined);
  if (overlapping && !overlapping.upper) return NO_VALUE;
  const all = overlapping ? [overlapping, ...joined] : joined;
  return call(
    'cases',
    all.flatMap((piece) => [conditionOf(variable, piece), piece.value]),
  );
}

/** The first piece overlaps if its range ends where its denominator vanishes, or the second starts from zero too. */
function overlaps(first: Piece, second: Piece): boolean {
  const denominator = first.value.kind === 'binary' ? first.value.right : NO_VALUE;
  const pole =
    denominator.kind === 'binary' && denominator.operator === '-'
      ? { reading: denominator.left, intact: true }
      : undefined;
  return same(first.upper, pole) || (second.variable !== undefined && !second.lower);
}
