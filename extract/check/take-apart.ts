import { isCall } from '../../schema/expression/tree.ts';
import type { Operator } from '../../schema/expression/tree.ts';
import type { Cell, Figure, Reading } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';
import type { CheckedCell, CellPiece, Role, CheckedFigure, CellTerm } from './checked-cell.ts';

function roleOf(operator: Operator, side: 'left' | 'right', inherited: Role): Role {
  if (inherited === 'geometry' || inherited === 'limit') return inherited;
  if (operator === '/' || operator === '^') return side === 'right' ? 'geometry' : inherited;
  return operator === '*' ? 'strength' : 'offset';
}

function addFigure(cell: CheckedCell, asRead: Figure, role: Role, decimals: number): CheckedFigure {
  const value = asRead.doubt ? null : asRead.value;
  const figure: CheckedFigure = {
    cell,
    asRead,
    role,
    value,
    step: 1 / 10 ** decimals,
    damage: asRead.doubt?.repair,
    confirmedBy: [],
    fault: undefined,
  };
  cell.figures.push(figure);
  return figure;
}

/** Adds the figures of `node` to `term`, and gives its shape. */
function takeApart(cell: CheckedCell, term: CellTerm, node: Reading, role: Role): string {
  switch (node.kind) {
    case 'number':
      term.figures.push(addFigure(cell, node, role, node.decimals));
      return '#';
    case 'input':
      return node.name;
    case 'binary': {
      const left = takeApart(cell, term, node.left, roleOf(node.operator, 'left', role));
      return `${node.operator}(${left},${takeApart(cell, term, node.right, roleOf(node.operator, 'right', role))})`;
    }
    case 'negate':
      return `-(${takeApart(cell, term, node.operand, role)})`;
    case 'call': {
      // max(x, 0) says where a term applies; its zero is not printed.
      const printed = node.args.filter(
        (arg) => node.name !== 'max' || arg.kind !== 'number' || arg.value !== 0,
      );
      const shapes = printed.map((arg) => takeApart(cell, term, arg, role)).join();
      return printed.length < node.args.length ? shapes : `${node.name}(${shapes})`;
    }
    default:
      term.lost ||= node.kind === 'null';
      return node.kind;
  }
}

function termOf(cell: CheckedCell, node: Reading, role: Role): CellTerm {
  if (node.kind === 'number') {
    // A value that is printed as `2` means 2,0; a factor or a limit may well be rounded to units.
    const decimals = role === 'strength' ? node.decimals || 1 : node.decimals;
    const figures = [addFigure(cell, node, role, decimals)];
    return { node, shape: '#', mode: '#', figures, lost: false };
  }
  const term: CellTerm = { node, shape: '', mode: '', figures: [], lost: false };
  term.mode = term.shape = takeApart(cell, term, node, role);
  term.figures.forEach((figure) => {
    if (figure.role === 'geometry') term.mode += ` ${figure.asRead.value}`;
  });
  return term;
}

/** Adds the failure modes of `node` to the cell's terms. */
function addTerms(cell: CheckedCell, node: Reading): void {
  if (isCall(node, 'min')) node.args.forEach((arg) => addTerms(cell, arg));
  else if (isCall(node, 'interp') || isCall(node, 'cases')) {
    const pairs = node.name === 'interp' ? node.args.slice(1) : node.args;
    pairs.forEach((arg, index) => (index % 2 === 1 ? addTerms(cell, arg) : termOf(cell, arg, 'limit')));
  } else cell.terms.push(termOf(cell, node, 'strength'));
}

function addBound(cell: CheckedCell, piece: CellPiece, test: Reading): void {
  if (test.kind !== 'binary') return;
  const { operator, left, right } = test;
  const subject = left.kind === 'input' ? left : right;
  if (subject.kind !== 'input') return;
  const { node, shape, mode, figures, lost } = termOf(cell, subject === left ? right : left, 'limit');
  const isUpper = (operator === '<' || operator === '<=') === (subject === left);
  const startsRange = isUpper !== (operator === '<=' || operator === '>=');
  const bound = { node, shape, mode, figures, lost, input: subject.name, startsRange };
  if (isUpper) piece.upper = bound;
  else piece.lower = bound;
}

function addPiece(cell: CheckedCell, condition: Reading, value: Reading): void {
  const before = cell.terms.length;
  addTerms(cell, value);
  const piece = { condition, lower: undefined, upper: undefined, value, terms: cell.terms.slice(before) };
  const tests = isCall(condition, 'and') ? condition.args : [condition];
  tests.forEach((test) => addBound(cell, piece, test));
  cell.pieces.push(piece);
}

function checkedCellOf(parsed: Cell, drafts: CheckedCell['drafts']): CheckedCell {
  const { reading } = parsed;
  const cell: CheckedCell = {
    parsed,
    drafts,
    terms: [],
    pieces: [],
    figures: [],
    plain: undefined,
    leastCap: undefined,
    looksHigh: false,
    served: reading,
    restraints: [],
  };
  if (isCall(reading, 'cases')) {
    for (let at = 0; at < reading.args.length; at += 2)
      addPiece(cell, reading.args[at] as Reading, reading.args[at + 1] as Reading);
  } else addTerms(cell, reading);
  if (reading.kind === 'number') cell.plain = cell.figures[0];
  return cell;
}

/** One for each printed cell, however many capacities share it, so that a value cannot confirm itself. */
export function checkedCellsOf(drafts: readonly Draft[]): Map<Cell, CheckedCell> {
  const cells = new Map<Cell, CheckedCell>();
  drafts.forEach((draft) => {
    const known = cells.get(draft.cell);
    if (known) known.drafts.push(draft);
    else cells.set(draft.cell, checkedCellOf(draft.cell, [draft]));
  });
  return cells;
}
