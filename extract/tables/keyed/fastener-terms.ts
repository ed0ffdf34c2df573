import { DURATIONS } from '../../../schema/durations.ts';
import { binary, call, input, NO_VALUE } from '../../../schema/expression/tree.ts';
import type { Duration } from '../../../schema/types.generated.ts';
import type { Line, Row } from '../../blocks/block.ts';
import { figure } from '../../cells/figure.ts';
import type { Cell, Reading } from '../../cells/figure.ts';
import { tableSymbols } from '../../cells/grammar.ts';
import type { Symbols } from '../../cells/grammar.ts';
import { cellOn } from './entries.ts';
import { textOf } from './head.ts';
import { joinedCell } from './interpolation.ts';
import { fastenersIn, fixingIn, forcesIn, variantKeys } from './key-words.ts';
import { NUMBER, onlyWhere, readTerm, tidy } from './printed-value.ts';
import { addCell, sheetLayout } from './sheet.ts';
import type { Sheet } from './sheet.ts';
import { blocksBeside } from './surroundings.ts';

const NO_FACTOR = 'The table of the factor c, which the formula takes, was not found.';

const INPUTS: readonly [RegExp, string][] = [
  [/^n$/, 'n'],
  [/^R_lat/, 'R_lat'],
  [/^F_b\W/, 'F_bolt'],
  [/^F_anchor/, 'F_anchor'],
];

/** `c` is the factor for the load duration. */
function termOn(line: Line, text: string, c?: Reading): Cell {
  const symbols: Symbols = (word) => {
    const name = INPUTS.find(([pattern]) => pattern.test(word))?.[1];
    return name ? input(name) : word === 'c' ? c : tableSymbols(word);
  };
  return cellOn(line, text, readTerm(text.replaceAll(' _{', '_{'), symbols));
}

/** The lowest term, for no more nails than the table allows, and no fewer than a term such as `n - 2` takes off. */
function lowestTerm({ keys }: Sheet, terms: Cell[]): Cell {
  if (terms.some(({ lost }) => lost)) return joinedCell(NO_VALUE, terms);
  const least = /\(n ?- ?(\d)\)/.exec(terms.map(({ source }) => source.raw).join())?.[1];
  const most = keys.nailing?.replace(/\+.*/, '');
  const limits = [
    ...(least ? [binary('>=', input('n'), figure(least))] : []),
    ...(most ? [binary('<=', input('n'), figure(most))] : []),
  ];
  const readings = terms.map(({ reading }) => reading);
  return joinedCell(onlyWhere(limits, call('min', readings)), terms);
}

/** `c` multiplies only some terms, so it is filled in here and not applied to the whole capacity. */
function factorsBelow({ extraction, block }: Sheet): { duration: Duration; c: Reading }[] {
  const below = blocksBeside(extraction, block, 1).find(({ kind }) => kind === 'table');
  const [labels = [], factors = []] =
    below?.kind === 'table' ? below.rows.map(({ cells }) => cells.map(tidy)) : [];
  return DURATIONS.flatMap((duration) => {
    const digits = factors[labels.indexOf(duration)] ?? '';
    return NUMBER.test(digits) ? [{ duration, c: figure(digits) }] : [];
  });
}

/**
 * The terms for wane come first and have the same form as those that follow them.
 * Gives how many they are.
 */
function waneTerms(texts: string[]): number {
  const forms = texts.map((text) => text.replace(/[\d,.]+/g, '#'));
  const count = forms.indexOf(forms[0] ?? '', 1);
  return count > 0 && forms.slice(0, count).every((form, index) => form === forms[count + index]) ? count : 0;
}

const constantOf = (text: string): number => figure(/[\d,.]+/.exec(text)?.[0] ?? '').value;

function readTermsDown(sheet: Sheet, body: Row[], fastener: string, column: number): void {
  // A term that holds for all sizes is printed once.
  const texts = body.map(({ cells }) => tidy(cells[column + 1] || (cells[1] ?? '')));
  const count = waneTerms(texts);
  const isLower = texts
    .slice(0, count)
    .every((text, index) => constantOf(text) <= constantOf(texts[count + index] ?? ''));
  const factors = factorsBelow(sheet);
  if (factors.length === 0) {
    const terms = body.map(({ line }, index) => cellOn(line, texts[index] || line.text, null, NO_FACTOR));
    addCell(sheet, { fasteners: [fastener] }, lowestTerm(sheet, terms));
  }
  for (const { duration, c } of factors) {
    const terms = body.map(({ line }, index) => termOn(line, texts[index] ?? '', c));
    const keys = { fasteners: [fastener], duration };
    const hasWane = count > 0 && isLower;
    addCell(sheet, keys, lowestTerm(sheet, hasWane ? terms.slice(count) : terms));
    if (hasWane)
      addCell(sheet, { ...keys, variant: ['wane'] }, lowestTerm(sheet, terms.toSpliced(count, count)));
  }
}

function readTermsAcross(sheet: Sheet, { line, cells }: Row): void {
  const texts = cells.map(tidy);
  const first = texts.findIndex((text) => /^n x/.test(text));
  const terms = texts.slice(Math.max(first, 0)).map((text) => termOn(line, text));
  addCell(sheet, variantKeys(line.text), lowestTerm(sheet, terms));
}

/** One force as the lowest of terms in the number of nails: down the rows for each size, or across each row. */
export const fastenerTerms = sheetLayout('fastener-terms', ({ rows, text }) => {
  const depth = rows.findIndex(({ line }) => /\(n ?- ?\d\)|\tn x R/.test(line.text));
  const [forces] = depth > 0 ? forcesIn(text) : [];
  if (!forces) return null;
  const [head, body] = [textOf(rows.slice(0, depth)), rows.slice(depth)];
  return {
    head,
    read(sheet) {
      Object.assign(sheet.keys, { forces }, fixingIn(text)?.keys);
      const fasteners = fastenersIn(head);
      fasteners.forEach((fastener, column) => readTermsDown(sheet, body, fastener, column));
      if (fasteners.length === 0) for (const row of body) readTermsAcross(sheet, row);
    },
  };
});
