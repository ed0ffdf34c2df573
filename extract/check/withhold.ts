import { compileExpression } from '../../schema/expression/compile.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { binary, call, input, NO_VALUE, rewrite } from '../../schema/expression/tree.ts';
import { figure } from '../cells/figure.ts';
import type { Reading } from '../cells/figure.ts';
import { withValues } from './entries.ts';
import type { Bound, Entry, Piece, Slot } from './entries.ts';

const isBad = (slot: Slot): boolean => slot.value === null || slot.fault !== undefined;

/** `null` spreads through whatever uses it, except to the other ranges of `cases` and `interp`. */
function spreadNull(node: Reading): Reading {
  return rewrite(node, (part) => {
    if (part.kind === 'negate') return spreadNull(part.operand) === NO_VALUE ? NO_VALUE : part;
    if (part.kind === 'null') return NO_VALUE;
    if (part.kind !== 'binary' && part.kind !== 'call') return undefined;
    const args = (part.kind === 'binary' ? [part.left, part.right] : part.args).map(spreadNull);
    const ranged = part.kind === 'call' && (part.name === 'cases' || part.name === 'interp');
    const isRangeValue = (index: number): boolean => ranged && index > 0 && (args.length - index) % 2 === 1;
    const holdsEverywhere = (index: number): boolean =>
      !isRangeValue(index) || args[index - 1]?.kind === 'true';
    const lost = args.some((arg, index) => arg === NO_VALUE && holdsEverywhere(index));
    if (lost || (ranged && args.every((arg, index) => arg === NO_VALUE || !isRangeValue(index))))
      return NO_VALUE;
    return part.kind === 'call'
      ? call(part.name, args)
      : binary(part.operator, ...(args as [Reading, Reading]));
  });
}

function soundPart(node: Reading, slots: Slot[]): Reading {
  const bad = new Set<Reading>(slots.filter(isBad).map((slot) => slot.figure));
  return spreadNull(
    withValues(
      rewrite(node, (part) => (bad.has(part) ? NO_VALUE : undefined)),
      slots,
    ),
  );
}

/** Lost, in doubt, or contradicted with no hint of where it should be. */
const isUnknown = ({ lost, slots }: Bound): boolean =>
  lost || slots.some(({ value, fault }) => value === null || fault?.expected === null);

function range(lower: Bound | undefined, upper: Bound | undefined): Reading {
  const tests: Reading[] = [
    ...(lower ? [binary('>', input(lower.input), withValues(lower.node, lower.slots))] : []),
    ...(upper ? [binary('<=', input(upper.input), withValues(upper.node, upper.slots))] : []),
  ];
  return tests.length === 2 ? call('and', tests) : (tests[0] ?? { kind: 'true' });
}

/** The stretch between a printed limit and the expected one, where it is not known which piece applies. */
function rangeInDoubt({ node, slots, input: name, startsRange }: Bound): Reading {
  const printed = withValues(node, slots);
  const expected = withValues(node, slots, (slot) => slot.fault?.expected ?? slot.value);
  const valueOf = (limit: Reading): number => compileExpression(limit)({ b: 1 });
  const ends = [printed, expected].sort((a, b) => valueOf(a) - valueOf(b)) as [Reading, Reading];
  const [from, to] = node.kind === 'number' ? ends : [call('min', ends), call('max', ends)];
  return call('and', [binary(startsRange ? '>=' : '>', input(name), from), binary('<=', input(name), to)]);
}

const known = (bound: Bound | undefined): Bound | undefined =>
  bound && !isUnknown(bound) ? bound : undefined;

const hasLostRange = ({ condition, lower, upper }: Piece): boolean =>
  !lower && !upper && spreadNull(condition) === NO_VALUE;

const hasKnownRange = (piece: Piece): boolean =>
  !hasLostRange(piece) && piece.lower === known(piece.lower) && piece.upper === known(piece.upper);

/** A piece whose limits are unknown may reach as far as its neighbours leave room. */
function widestRange(piece: Piece, before: Piece | undefined, after: Piece | undefined): Reading {
  const lost = hasLostRange(piece);
  // Without a lower limit of its own, a piece may overlap a first one that has none either.
  const follows = piece.lower ?? (lost && (before?.lower ?? !after));
  const from = known(piece.lower) ?? (follows ? (known(before?.upper) ?? known(before?.lower)) : undefined);
  const to =
    known(piece.upper) ??
    ((piece.upper ?? lost) && after?.lower ? (known(after.lower) ?? known(after.upper)) : undefined);
  return range(from, to);
}

function soundPieces({ pieces, slots }: Entry): Reading {
  const args = pieces.flatMap((piece, index): Reading[] =>
    hasKnownRange(piece)
      ? [withValues(piece.condition, slots), soundPart(piece.value, slots)]
      : [widestRange(piece, pieces[index - 1], pieces[index + 1]), NO_VALUE],
  );
  const misplaced = pieces
    .flatMap(({ lower, upper }) => [known(lower), known(upper)])
    .flatMap((bound) => (bound?.slots.some(({ fault }) => fault) ? [rangeInDoubt(bound)] : []));
  // Where ranges overlap, `null` wins.
  for (const stretch of new Map(misplaced.map((one) => [printExpression(one), one])).values())
    args.push(stretch, NO_VALUE);
  return spreadNull(call('cases', args));
}

function belowLostCap({ terms, slots }: Entry, leastCap: Reading): Reading {
  const formula = soundPart(terms.find(({ lost }) => !lost)?.node ?? NO_VALUE, slots);
  const pieces: Reading[] = [
    binary('<=', formula, leastCap),
    formula,
    binary('>', formula, leastCap),
    NO_VALUE,
  ];
  return spreadNull(call('cases', pieces));
}

export const isIntact = ({ cell, slots, terms, pieces }: Entry): boolean =>
  !cell.lost && !slots.some(isBad) && !terms.some(({ lost }) => lost) && pieces.every(hasKnownRange);

/** The reading of a cell with its repairs made, and `null` for each piece that is lost, in doubt or contradicted. */
export function soundReading(entry: Entry): Reading {
  if (entry.leastCap) return belowLostCap(entry, figure(String(entry.leastCap)));
  return entry.pieces.length > 0 ? soundPieces(entry) : soundPart(entry.cell.reading, entry.slots);
}
