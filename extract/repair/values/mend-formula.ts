import { binary, rewrite } from '../../../schema/expression/tree.ts';
import { readCell } from '../../cells/cell.ts';
import { doubted } from '../../cells/figure.ts';
import type { Reading } from '../../cells/figure.ts';

const MISREAD_POWER = /(?<=kmod)\/(?=0[.,]\d)/;

function sound(text: string): Reading | null {
  const { reading, lost } = readCell(text);
  return lost ? null : reading;
}

/** Reads a cell that stands in one row, mending the signs that such a cell loses. */
export function mendFormula(printed: string): Reading | null {
  const text = printed
    .replace(/(?<=mod\}?) (?=0[.,]\d+$)/, '^')
    // A fraction whose bar is lost leaves its denominator behind a space.
    .replace(/^([^<]*\S) (e(?: ?- ?[\d,.]+)? max\.? )/i, '<u>$1</u> $2');
  const reading = sound(text.replace(MISREAD_POWER, '^'));
  if (!reading || !MISREAD_POWER.test(text)) return reading;
  return rewrite(reading, (node) =>
    node.kind === 'binary' && node.operator === '^' && node.right.kind === 'number'
      ? binary('^', node.left, doubted(node.right, 'misread sign'))
      : undefined,
  );
}

/** Terms that follow one another with a semicolon or no sign at all between them. */
export function mendTerms(text: string): Reading[] | null {
  const terms = text.split(/;|(?<=[\d)]|mod\}) (?=\d)/).map(sound);
  return terms.every((term) => term !== null) ? terms : null;
}
