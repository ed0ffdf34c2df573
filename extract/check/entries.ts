import { rewrite } from '../../schema/expression/tree.ts';
import type { FunctionName, Operator } from '../../schema/expression/tree.ts';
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
  fault?: { message: string; expected: number | null };
}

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
  lower?: Bound;
  upper?: Bound;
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
  /** Where the cap on its formula is lost: the least that it can be. */
  leastCap?: number;
  /** Set where an oddity has it on the unsafe side, so that it is served but not as `verified`. */
  looksHigh?: boolean;
}

type Call<Name> = Extract<Reading, { kind: 'call' }> & { name: Name };

const isCall = <Name extends FunctionName>(node: Reading, ...names: Name[]): node is Call<Name> =>
  node.kind === 'call' && names.includes(node.name as Name);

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
  for (const slot of term.slots) if (slot.role === 'geometry') term.mode += ` ${slot.figure.value}`;
  return term;
}

function termsOf(entry: Entry, node: Reading): Term[] {
  if (isCall(node, 'min')) return node.args.flatMap((arg) => termsOf(entry, arg));
  if (!isCall(node, 'interp', 'cases')) return [termOf(entry, node, 'strength')];
  const pairs = node.name === 'interp' ? node.args.slice(1) : node.args;
  return pairs.flatMap((arg, index) => {
    if (index % 2 === 1) return termsOf(entry, arg);
    termOf(entry, arg, 'limit');
    return [];
  });
}

function pieceOf(entry: Entry, condition: Reading, value: Reading): Piece {
  const piece: Piece = { condition, value, terms: termsOf(entry, value) };
  for (const test of isCall(condition, 'and') ? condition.args : [condition]) {
    if (test.kind !== 'binary') continue;
    const [subject, limit] = test.left.kind === 'input' ? [test.left, test.right] : [test.right, test.left];
    if (subject.kind !== 'input') continue;
    const end = test.operator.startsWith('<') === (subject === test.left) ? 'upper' : 'lower';
    const startsRange = (end === 'lower') === test.operator.endsWith('=');
    piece[end] = { ...termOf(entry, limit, 'limit'), input: subject.name, startsRange };
  }
  return piece;
}

function entryOf(draft: Draft): Entry {
  const { reading } = draft.cell;
  const entry: Entry = { cell: draft.cell, drafts: [draft], terms: [], pieces: [], slots: [] };
  if (isCall(reading, 'cases')) {
    for (let at = 0; at < reading.args.length; at += 2) {
      entry.pieces.push(pieceOf(entry, reading.args[at] as Reading, reading.args[at + 1] as Reading));
    }
    entry.terms = entry.pieces.flatMap((piece) => piece.terms);
  } else entry.terms = termsOf(entry, reading);
  return entry;
}

/** One entry for each cell, however many capacities share it, so that a value cannot confirm itself. */
export function entriesOf(drafts: readonly Draft[]): Map<Cell, Entry> {
  const entries = new Map<Cell, Entry>();
  for (const draft of drafts) {
    const known = entries.get(draft.cell);
    if (known) known.drafts.push(draft);
    else entries.set(draft.cell, entryOf(draft));
  }
  return entries;
}

/** The only figure of a cell that is a plain number. */
export const plainSlot = ({ cell, slots }: Entry): Slot | undefined =>
  cell.reading.kind === 'number' ? slots[0] : undefined;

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
