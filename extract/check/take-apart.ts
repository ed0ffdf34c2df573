import type { Operator } from '../../schema/expression/tree.ts';
import type { Cell, Figure, Reading } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';
import { isCall } from './entries.ts';
import type { Entry, Piece, Role, Slot, Term } from './entries.ts';

/** In place of `[]`, which sends the object around it down a much slower path of V8. */
const list = <Item>(): Item[] => [];

function roleOf(operator: Operator, side: 'left' | 'right', inherited: Role): Role {
  if (inherited === 'geometry' || inherited === 'limit') return inherited;
  if (operator === '/' || operator === '^') return side === 'right' ? 'geometry' : inherited;
  return operator === '*' ? 'strength' : 'offset';
}

function slotOf(entry: Entry, figure: Figure, role: Role, decimals: number): Slot {
  const value = figure.doubt ? null : figure.value;
  const slot: Slot = {
    entry,
    figure,
    role,
    value,
    step: 1 / 10 ** decimals,
    confirmedBy: list(),
    fault: undefined,
  };
  entry.slots.push(slot);
  return slot;
}

/** Adds the figures of `node` to `term`, and gives its shape. */
function takeApart(entry: Entry, term: Term, node: Reading, role: Role): string {
  switch (node.kind) {
    case 'number':
      term.slots.push(slotOf(entry, node, role, node.decimals));
      return '#';
    case 'input':
      return node.name;
    case 'binary': {
      const left = takeApart(entry, term, node.left, roleOf(node.operator, 'left', role));
      return `${node.operator}(${left},${takeApart(entry, term, node.right, roleOf(node.operator, 'right', role))})`;
    }
    case 'negate':
      return `-(${takeApart(entry, term, node.operand, role)})`;
    case 'call': {
      // max(x, 0) says where a term applies; its zero is not printed.
      const printed = node.args.filter(
        (arg) => node.name !== 'max' || arg.kind !== 'number' || arg.value !== 0,
      );
      const shapes = printed.map((arg) => takeApart(entry, term, arg, role)).join();
      return printed.length < node.args.length ? shapes : `${node.name}(${shapes})`;
    }
    default:
      term.lost ||= node.kind === 'null';
      return node.kind;
  }
}

function termOf(entry: Entry, node: Reading, role: Role): Term {
  if (node.kind === 'number') {
    // A value that is printed as `2` means 2,0; a factor or a limit may well be rounded to units.
    const decimals = role === 'strength' ? node.decimals || 1 : node.decimals;
    const slots = [slotOf(entry, node, role, decimals)];
    return { node, shape: '#', mode: '#', slots, lost: false };
  }
  const term: Term = { node, shape: '', mode: '', slots: list(), lost: false };
  term.mode = term.shape = takeApart(entry, term, node, role);
  term.slots.forEach((slot) => {
    if (slot.role === 'geometry') term.mode += ` ${slot.figure.value}`;
  });
  return term;
}

/** Adds the failure modes of `node` to the entry's terms. */
function addTerms(entry: Entry, node: Reading): void {
  if (isCall(node, 'min')) node.args.forEach((arg) => addTerms(entry, arg));
  else if (isCall(node, 'interp') || isCall(node, 'cases')) {
    const pairs = node.name === 'interp' ? node.args.slice(1) : node.args;
    pairs.forEach((arg, index) => (index % 2 === 1 ? addTerms(entry, arg) : termOf(entry, arg, 'limit')));
  } else entry.terms.push(termOf(entry, node, 'strength'));
}

function addBound(entry: Entry, piece: Piece, test: Reading): void {
  if (test.kind !== 'binary') return;
  const { operator, left, right } = test;
  const subject = left.kind === 'input' ? left : right;
  if (subject.kind !== 'input') return;
  const { node, shape, mode, slots, lost } = termOf(entry, subject === left ? right : left, 'limit');
  const isUpper = (operator === '<' || operator === '<=') === (subject === left);
  const startsRange = isUpper !== (operator === '<=' || operator === '>=');
  const bound = { node, shape, mode, slots, lost, input: subject.name, startsRange };
  if (isUpper) piece.upper = bound;
  else piece.lower = bound;
}

function addPiece(entry: Entry, condition: Reading, value: Reading): void {
  const before = entry.terms.length;
  addTerms(entry, value);
  const piece = { condition, lower: undefined, upper: undefined, value, terms: entry.terms.slice(before) };
  const tests = isCall(condition, 'and') ? condition.args : [condition];
  tests.forEach((test) => addBound(entry, piece, test));
  entry.pieces.push(piece);
}

function entryOf(cell: Cell, drafts: Entry['drafts']): Entry {
  const { reading } = cell;
  const entry: Entry = {
    cell,
    drafts,
    terms: list(),
    pieces: list(),
    slots: list(),
    plain: undefined,
    leastCap: undefined,
    looksHigh: false,
  };
  if (isCall(reading, 'cases')) {
    for (let at = 0; at < reading.args.length; at += 2)
      addPiece(entry, reading.args[at] as Reading, reading.args[at + 1] as Reading);
  } else addTerms(entry, reading);
  if (reading.kind === 'number') entry.plain = entry.slots[0];
  return entry;
}

/** One entry for each cell, however many capacities share it, so that a value cannot confirm itself. */
export function entriesOf(drafts: readonly Draft[]): Map<Cell, Entry> {
  const entries = new Map<Cell, Entry>();
  drafts.forEach((draft) => {
    const known = entries.get(draft.cell);
    if (known) known.drafts.push(draft);
    else entries.set(draft.cell, entryOf(draft.cell, [draft]));
  });
  return entries;
}
