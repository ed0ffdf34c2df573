import { compileExpression } from '../../schema/expression/compile.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { binary, call, input, NO_VALUE, rewrite } from '../../schema/expression/tree.ts';
import { figure } from '../cells/figure.ts';
import type { Reading } from '../cells/figure.ts';
import { withValues } from './checked-cell.ts';
import type { Bound, CheckedCell, CellPiece, CheckedFigure } from './checked-cell.ts';

const isBad = (figure: CheckedFigure): boolean => figure.value === null || figure.fault !== undefined;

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

function soundPart(node: Reading, figures: CheckedFigure[]): Reading {
  const bad = new Set<Reading>(figures.filter(isBad).map((figure) => figure.asRead));
  return spreadNull(
    withValues(
      rewrite(node, (part) => (bad.has(part) ? NO_VALUE : undefined)),
      figures,
    ),
  );
}

/** Lost, in doubt, or contradicted with no hint of where it should be. */
const isUnknown = ({ lost, figures }: Bound): boolean =>
  lost || figures.some(({ value, fault }) => value === null || fault?.expected === null);

function range(lower: Bound | undefined, upper: Bound | undefined): Reading {
  const tests: Reading[] = [
    ...(lower ? [binary('>', input(lower.input), withValues(lower.node, lower.figures))] : []),
    ...(upper ? [binary('<=', input(upper.input), withValues(upper.node, upper.figures))] : []),
  ];
  return tests.length === 2 ? call('and', tests) : (tests[0] ?? { kind: 'true' });
}

/** The stretch between a printed limit and the expected one, where it is not known which piece applies. */
function rangeInDoubt({ node, figures, input: name, startsRange }: Bound): Reading {
  const printed = withValues(node, figures);
  const expected = withValues(node, figures, (figure) => figure.fault?.expected ?? figure.value);
  const valueOf = (limit: Reading): number => compileExpression(limit)({ b: 1 });
  const ends = [printed, expected].sort((a, b) => valueOf(a) - valueOf(b)) as [Reading, Reading];
  const [from, to] = node.kind === 'number' ? ends : [call('min', ends), call('max', ends)];
  return call('and', [binary(startsRange ? '>=' : '>', input(name), from), binary('<=', input(name), to)]);
}

const known = (bound: Bound | undefined): Bound | undefined =>
  bound && !isUnknown(bound) ? bound : undefined;

const hasLostRange = ({ condition, lower, upper }: CellPiece): boolean =>
  !lower && !upper && spreadNull(condition) === NO_VALUE;

const hasKnownRange = (piece: CellPiece): boolean =>
  !hasLostRange(piece) && piece.lower === known(piece.lower) && piece.upper === known(piece.upper);

/** A piece whose limits are unknown may reach as far as its neighbours leave room. */
function widestRange(piece: CellPiece, before: CellPiece | undefined, after: CellPiece | undefined): Reading {
  const lost = hasLostRange(piece);
  // Without a lower limit of its own, a piece may overlap a first one that has none either.
  const follows = piece.lower ?? (lost && (before?.lower ?? !after));
  const from = known(piece.lower) ?? (follows ? (known(before?.upper) ?? known(before?.lower)) : undefined);
  const to =
    known(piece.upper) ??
    ((piece.upper ?? lost) && after?.lower ? (known(after.lower) ?? known(after.upper)) : undefined);
  return range(from, to);
}

function soundPieces({ pieces, figures }: CheckedCell): Reading {
  const args = pieces.flatMap((piece, index): Reading[] =>
    hasKnownRange(piece)
      ? [withValues(piece.condition, figures), soundPart(piece.value, figures)]
      : [widestRange(piece, pieces[index - 1], pieces[index + 1]), NO_VALUE],
  );
  const misplaced = pieces
    .flatMap(({ lower, upper }) => [known(lower), known(upper)])
    .flatMap((bound) => (bound?.figures.some(({ fault }) => fault) ? [rangeInDoubt(bound)] : []));
  // Where ranges overlap, `null` wins.
  for (const stretch of new Map(misplaced.map((one) => [printExpression(one), one])).values())
    args.push(stretch, NO_VALUE);
  return spreadNull(call('cases', args));
}

function belowLostCap({ terms, figures }: CheckedCell, leastCap: Reading): Reading {
  const formula = soundPart(terms.find(({ lost }) => !lost)?.node ?? NO_VALUE, figures);
  const pieces: Reading[] = [
    binary('<=', formula, leastCap),
    formula,
    binary('>', formula, leastCap),
    NO_VALUE,
  ];
  return spreadNull(call('cases', pieces));
}

export const isIntact = ({ parsed, figures, terms, pieces }: CheckedCell): boolean =>
  !parsed.lost && !figures.some(isBad) && !terms.some(({ lost }) => lost) && pieces.every(hasKnownRange);

/** The reading of a cell with its repairs made, and `null` for each piece that is lost, in doubt or contradicted. */
export function soundReading(cell: CheckedCell): Reading {
  if (cell.leastCap) return belowLostCap(cell, figure(String(cell.leastCap)));
  return cell.pieces.length > 0 ? soundPieces(cell) : soundPart(cell.parsed.reading, cell.figures);
}
