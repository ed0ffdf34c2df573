import { rewrite } from '../../schema/expression/tree.ts';
import type { Operator } from '../../schema/expression/tree.ts';
import type { Cell, Figure, Reading } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';

/**
 * What a figure does in its formula, which decides how it may vary. strength: a value or a factor.
 * offset: added to a multiple of an input. geometry: in a denominator or an exponent. limit: ends a range.
 */
type Role = 'strength' | 'offset' | 'geometry' | 'limit';

/** One figure of one cell, and what the rules have made of it. */
export interface Slot {
  entry: Entry;
  figure: Figure;
  role: Role;
  /** Null while the text is in doubt. */
  value: number | null;
  /** The step that it was rounded to. */
  step: number;
  confirmedBy: string[];
  fault: { message: string; expected: number | null } | undefined;
}

export type Known = Slot & { value: number };

/** A formula without `cases` or `min`: one failure mode, or one end of a range. */
export interface Term {
  node: Reading;
  /** The formula with `#` for each figure. */
  shape: string;
  /** The shape with its lever arms, which are the same in every cell that has this failure mode. */
  mode: string;
  slots: Slot[];
  lost: boolean;
}

export interface Bound extends Term {
  input: string;
  /** Whether the limit itself belongs to the range above it. */
  startsRange: boolean;
}

export interface Piece {
  condition: Reading;
  lower: Bound | undefined;
  upper: Bound | undefined;
  value: Reading;
  terms: Term[];
}

/** A printed cell taken apart, with the capacities that it gives. */
export interface Entry {
  cell: Cell;
  drafts: [Draft, ...Draft[]];
  terms: Term[];
  /** Empty unless the cell is piecewise. */
  pieces: Piece[];
  slots: Slot[];
  /** The only figure of a cell that is a plain number. */
  plain: Slot | undefined;
  /** Where the cap on its formula is lost: the least that it can be. */
  leastCap: number | undefined;
  /** Set where an oddity has it on the unsafe side, so that it is served but not as `verified`. */
  looksHigh: boolean;
}

function roleOf(operator: Operator, side: 'left' | 'right', inherited: Role): Role {
  if (inherited === 'geometry' || inherited === 'limit') return inherited;
  if (operator === '/' || operator === '^') return side === 'right' ? 'geometry' : inherited;
  return operator === '*' ? 'strength' : 'offset';
}

function slotOf(entry: Entry, figure: Figure, role: Role, decimals: number): Slot {
  const slot = {
    entry,
    figure,
    role,
    value: figure.doubt ? null : figure.value,
    step: 1 / 10 ** decimals,
    confirmedBy: [],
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
    return { node, shape: '#', mode: '#', slots: [slotOf(entry, node, role, decimals)], lost: false };
  }
  const term: Term = { node, shape: '', mode: '', slots: [], lost: false };
  term.mode = term.shape = takeApart(entry, term, node, role);
  term.slots.forEach((slot) => {
    if (slot.role === 'geometry') term.mode += ` ${slot.figure.value}`;
  });
  return term;
}

/** Adds the failure modes of `node` to the entry's terms. */
function addTerms(entry: Entry, node: Reading): void {
  if (node.kind !== 'call') entry.terms.push(termOf(entry, node, 'strength'));
  else if (node.name === 'min') node.args.forEach((arg) => addTerms(entry, arg));
  else if (node.name === 'interp' || node.name === 'cases') {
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
  const tests = condition.kind === 'call' && condition.name === 'and' ? condition.args : [condition];
  tests.forEach((test) => addBound(entry, piece, test));
  entry.pieces.push(piece);
}

function entryOf(draft: Draft): Entry {
  const { cell } = draft;
  const { reading } = cell;
  const entry: Entry = {
    cell,
    drafts: [draft],
    terms: [],
    pieces: [],
    slots: [],
    plain: undefined,
    leastCap: undefined,
    looksHigh: false,
  };
  if (reading.kind === 'call' && reading.name === 'cases') {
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
    else entries.set(draft.cell, entryOf(draft));
  });
  return entries;
}

export const haveSameModes = (a: Term[], b: Term[]): boolean =>
  a.length === b.length && a.every(({ mode }, index) => mode === b[index]?.mode);

/** As `flatMap` would give them, which is several times slower. */
export function slotsOf(terms: readonly Term[]): Slot[] {
  const slots: Slot[] = [];
  terms.forEach((term) => slots.push(...term.slots));
  return slots;
}

export const isConfirmed = (slot: Slot): boolean => slot.confirmedBy.length > 0;

/** A copy of `node` in which each of `slots` has the value that `valueOf` gives it, if any. */
export function withValues(
  node: Reading,
  slots: readonly Slot[],
  valueOf: (slot: Slot) => number | null | undefined = (slot) => slot.value,
): Reading {
  const changed = slots.filter((slot) => (valueOf(slot) ?? slot.figure.value) !== slot.figure.value);
  if (changed.length === 0) return node;
  return rewrite(node, (part) => {
    const slot = changed.find(({ figure }) => figure === part);
    return slot && { ...slot.figure, value: valueOf(slot) as number };
  });
}
