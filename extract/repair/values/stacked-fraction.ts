import { binary, NO_VALUE } from '../../../schema/expression/tree.ts';
import { doubtAll, withGhosts } from '../../cells/figure.ts';
import type { Reading } from '../../cells/figure.ts';
import { mendedTermOf } from './terms.ts';
import type { MendedTerm } from './terms.ts';
import type { CellWord } from './words.ts';

interface Values {
  /** A value that is only partly there is `null`. */
  values: Reading[];
  /** Whether digits were left over that belong to no value. */
  debris: boolean;
}

/** `237` is what is left of `23 /`: a constant that large is printed with its decimals. */
const isRunOn = ({ reading }: MendedTerm): boolean =>
  reading.kind === 'number' && reading.decimals === 0 && reading.value >= 20;

/** Of the terms above a denominator, the numerator is the one in b, else the underlined one, else the last. */
function numeratorAmong(terms: MendedTerm[]): MendedTerm | undefined {
  return (
    terms.findLast(({ kind }) => kind === 'numerator') ??
    terms.findLast((term) => term.underlined) ??
    terms.at(-1)
  );
}

/**
 * Joins numerators to the denominators below them. Under one range, a further number above a plain
 * numerator is a ghost of it; in a list it is a term of its own.
 */
export function valuesOfWords(words: readonly CellWord[], place: 'list' | 'piece'): Values {
  const values: Reading[] = [];
  let waiting: MendedTerm[] = [];
  let debris = false;

  function flush(): void {
    for (const term of waiting) {
      // The line under a constant piece is sometimes taken for an underline.
      const standsAlone = term.kind === 'number' && (!term.underlined || place === 'piece');
      if (standsAlone && isRunOn(term)) debris = true;
      else if (standsAlone) values.push(term.underlined ? doubtAll(term.reading, 'garbled') : term.reading);
      else if (place === 'list' || term.underlined) values.push(NO_VALUE);
      else debris = true;
    }
    waiting = [];
  }

  function divideBy(denominator: MendedTerm): void {
    const top = numeratorAmong(waiting);
    if (!top) return void (debris = true);
    waiting = waiting.filter((term) => term !== top);
    const ghosts =
      place === 'piece' && top.kind === 'number' ? waiting.splice(0).map((ghost) => ghost.reading) : [];
    const [first, ...copies] = [top.reading, ...ghosts].filter(({ kind }) => kind !== 'null');
    const numerator = first && withGhosts([first, ...copies]);
    flush();
    if (!numerator) values.push(NO_VALUE);
    else
      values.push(
        binary('/', first === top.reading ? numerator : doubtAll(numerator, 'garbled'), denominator.reading),
      );
  }

  for (const word of words) {
    const term = mendedTermOf(word);
    if (term?.kind === 'denominator') divideBy(term);
    else if (term?.kind === 'formula') {
      flush();
      values.push(term.reading);
    } else if (term) waiting.push(term);
    else if (word.underlined && /\d/.test(word.text))
      waiting.push({
        kind: word.text.length > 5 ? 'numerator' : 'number',
        reading: NO_VALUE,
        underlined: true,
      });
    else if (/\d/.test(word.text)) debris = true;
  }
  flush();
  return { values, debris };
}
