import { call, input, NO_VALUE } from '../../schema/expression/tree.ts';
import { clausesOf } from './clauses.ts';
import type { Clause } from './clauses.ts';
import { figure } from './figure.ts';
import type { Cell, Reading } from './figure.ts';
import { tableSymbols } from './grammar.ts';
import type { Symbols } from './grammar.ts';
import { allOf, lowestOf } from './lowest.ts';
import { phrasesOf } from './phrases.ts';
import { isTooLarge, TOO_LARGE } from './reading-size.ts';

export type CellReading = Pick<Cell, 'reading' | 'lost'>;

export const DESTROYED_SIGN = /[?\uFFFD]/;
export const DESTROYED_SIGN_CAUSE =
  'A sign was destroyed ("?"), as happens when the text is saved in an encoding that lacks it. Use a UTF-8 copy.';
const NOT_UNDERSTOOD = 'The text of the cell is not understood in full.';

/** Far above any real cell, and keeps the patterns quick. */
const LONGEST_CELL = 1000;

const NUMBER = /^(?:0|[1-9]\d{0,8})(?:[.,]\d{1,9})?$/;
/** Thousands that are set apart beyond doubt. `120 150` may be two numbers, and `1.250` is taken as a decimal. */
const GROUPED =
  /^[1-9](?:\d?\d?(?:[\u00A0\u2009\u202F']\d{3})+(?:[.,]\d+)?|\d? \d{3}(?:[.,]\d+)?|\d?\d?(?:\.\d{3},|,\d{3}\.)\d+)$/;
/** `4,5 b` may be a number with a note mark, and `2,5e-3` a power of ten. */
const AMBIGUOUS = /^[\d.,]+(?: ?[a-z]|e[-+]\d+)$/;

const FASTENER_SYMBOLS = new Map([
  ['n', 'n'],
  ['R_lat', 'R_lat'],
  ['R_lat,k', 'R_lat'],
  ['R_ax', 'R_ax'],
  ['R_ax,k', 'R_ax'],
]);

// A cell is matched by the roles of its clauses: V value, C condition, ↓ "min of", ↑ "max of", ⊤ "max", ⊢ "for".
const VALUE = '(?:↓VV+|↑VV+|V⊤V|V)';
const PIECES = [`⊢*(?:C⊢?)+${VALUE}`, `${VALUE}(?:⊢*C)+`, '^↓V+|⊢C+↓?V+'].map(
  (piece) => new RegExp(piece, 'gy'),
);
const ONE_VALUE = new RegExp(`^${VALUE}$`);

const readingsOf = (clauses: readonly Clause[], role: string): Reading[] =>
  clauses.flatMap((clause) => (clause.role === role ? clause.readings : []));

function valueOf(clauses: readonly Clause[]): Reading {
  const terms = readingsOf(clauses, 'V');
  if (terms.length === 1 && terms[0]) return terms[0];
  return clauses.some(({ role }) => role === '↑') ? call('max', terms) : lowestOf(terms);
}

/** Conditions stand before their values or after them, or inside a list for the terms that follow. */
function piecewise(clauses: readonly Clause[], roles: string): Reading | null {
  const pieces = PIECES.map((piece) => [...roles.matchAll(piece)]).find(
    (matches) => matches.map(([piece]) => piece).join('') === roles,
  );
  // An upper limit that only the last piece has may be meant for all.
  if (!pieces || !roles.includes('C') || (pieces.length > 1 && roles.indexOf('⊤') === roles.length - 2))
    return null;
  const cases = pieces.flatMap(({ 0: { length }, index }) => {
    const own = clauses.slice(index, index + length);
    return [allOf(readingsOf(own, 'C')), valueOf(own)];
  });
  return call('cases', cases);
}

function readFormula(text: string, symbols: Symbols): Reading | null {
  const phrases = AMBIGUOUS.test(text) ? null : phrasesOf(text);
  const clauses = phrases && clausesOf(phrases, symbols);
  if (!clauses?.length) return null;
  const roles = clauses.map(({ role }) => role).join('');
  return ONE_VALUE.test(roles) ? valueOf(clauses) : piecewise(clauses, roles);
}

/**
 * Reads a cell's value: a number, a formula, a list whose lowest term governs, or pieces with their conditions.
 * A cell with any word or sign that has no place in these is lost. `symbols` goes before b, e, f, k_mod, n, R_lat and R_ax.
 */
export function readCell(printed: string, symbols?: Symbols): CellReading {
  const text = printed.trim();
  if (NUMBER.test(text)) return { reading: figure(text) };
  if (text.length > LONGEST_CELL) return { reading: NO_VALUE, lost: TOO_LARGE };
  if (GROUPED.test(text)) return { reading: figure(text.replace(/[\s']|[.,](?=\d{3}[.,])/g, '')) };
  if (DESTROYED_SIGN.test(text)) return { reading: NO_VALUE, lost: DESTROYED_SIGN_CAUSE };
  const reading = readFormula(text, (word) => {
    const name = FASTENER_SYMBOLS.get(word.replace('.', ','));
    return symbols?.(word) ?? (name ? input(name) : tableSymbols(word));
  });
  if (!reading) return { reading: NO_VALUE, lost: NOT_UNDERSTOOD };
  return isTooLarge(reading) ? { reading: NO_VALUE, lost: TOO_LARGE } : { reading };
}
