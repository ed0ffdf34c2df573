import { doubted, figure } from '../../cells/figure.ts';
import type { Figure } from '../../cells/figure.ts';

/** A whole number this many times its column's usual value has lost its comma. */
const TOO_LARGE = 3.5;

/** A note mark loses its height, and runs into the number: `17,31)`. */
export const MARKED_NUMBER = /^(\d+[.,]\d+)(?:\*|(\d\)))$/;

/** The numbers that a cell's text shows, in order. Garbled words give none. */
export function numbersIn(text: string): Figure[] {
  if (/^[1-9]\d?[.,]\d\d?$/.test(text)) return [figure(text)];
  const parted = /^(\d{1,2}) (\d)$/.exec(text);
  if (parted) return [doubted(figure(`${parted[1]},${parted[2]}`), 'lost comma')];
  return text
    .split(/[\s⟦⟧]+/)
    .filter((word) => /^(?:0[.,](?!0+$)\d\d?0?|[1-9]\d{0,2}(?:[.,]\d\d?0?)?)$/.test(word))
    .map(figure);
}

/** Proposes 4,5 for a `45` among numbers of the size `usual`; with no such size known, both are possible. */
export function withLostComma(printed: Figure, usual: number | undefined): Figure {
  const { value, decimals } = printed;
  if (decimals > 0 || value < 10 || (usual !== undefined && value < usual * TOO_LARGE)) return printed;
  const restored = { ...printed, value: value / 10, decimals: 1 };
  return doubted(restored, 'lost comma', usual === undefined ? [restored.value, value] : [restored.value]);
}

/** The same text, or the same number spelled another way. */
export const saySame = (text: string, other: string | undefined): boolean =>
  text === other || Number(text.replace(',', '.')) === Number(other?.replace(',', '.'));
