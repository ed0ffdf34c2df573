import { binary, call, input, inputsOf, NO_VALUE, nodesOf } from '../../../schema/expression/tree.ts';
import { notesBelow, quoteAmong } from '../../blocks/quote.ts';
import { DESTROYED_SIGN_CAUSE } from '../../cells/cell.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell, Figure, Reading } from '../../cells/figure.ts';
import type { Entry } from './entries.ts';
import { onlyWhere, overKmod } from './printed-value.ts';
import { noteOddity } from './sheet.ts';
import type { Sheet } from './sheet.ts';

function dividesByKmod(node: Reading): boolean {
  return (
    node.kind === 'binary' &&
    node.operator === '/' &&
    node.right.kind === 'input' &&
    node.right.name === 'kmod'
  );
}

/**
 * `a/((f+78)/kmod)` rises with k_mod, which no characteristic value does; `a/((f+78)·kmod)` is likely meant.
 * Up to k_mod = 1 the printed form is the lower of the two.
 */
function limitMisplacedKmod(sheet: Sheet, cell: Cell): void {
  const isMisplaced = (node: Reading): boolean =>
    node.kind === 'binary' && node.operator === '/' && dividesByKmod(node.right);
  if (!nodesOf(cell.reading).some(isMisplaced)) return;
  const [kmod, one] = [input('kmod'), figure('1')];
  cell.reading = call<Figure>('cases', [
    binary('<=', kmod, one),
    cell.reading,
    binary('>', kmod, one),
    NO_VALUE,
  ]);
  cell.lost =
    'The formula multiplies by k_mod where it likely means to divide, which is unsafe above k_mod = 1.';
  noteOddity(sheet, 'misplaced-kmod', `${cell.lost} Up to there it is served as printed.`, cell.source);
}

/** A value whose footnote sets k_mod to 1 is divided by it, to make it a characteristic value like the others. */
function applyFootnote(sheet: Sheet, cell: Cell, footnote: string): void {
  const phrase = new RegExp(String.raw`${footnote}\) \$?k_?\{?mod\}? ?= ?1[.,]0`);
  if (quoteAmong(sheet.extraction, notesBelow(sheet.extraction, sheet.block), phrase)) {
    cell.reading = overKmod(cell.reading);
  } else Object.assign(cell, { reading: NO_VALUE, lost: 'The footnote of the value is not understood.' });
}

function limitEccentricity(cell: Cell, table: string): void {
  const [, sign, least] = /\be ?([≥?\uFFFD]) ?(\d+)/.exec(table) ?? [];
  if (!least) return;
  if (sign === '≥') cell.reading = onlyWhere([binary('>=', input('e'), figure(least))], cell.reading);
  else Object.assign(cell, { reading: NO_VALUE, lost: DESTROYED_SIGN_CAUSE });
}

/** Writes into a value what the notes in and below its table say of it. */
export function applyLimits(sheet: Sheet, { cell, footnote }: Entry, table: string): void {
  if (!cell || cell.lost) return;
  if (footnote) applyFootnote(sheet, cell, footnote);
  if (inputsOf(cell.reading).includes('e')) limitEccentricity(cell, table);
  limitMisplacedKmod(sheet, cell);
}
