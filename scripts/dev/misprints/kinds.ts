import type { Figure } from '../../../extract/cells/figure.ts';

export type Random = () => number;

/** Mulberry32: the same seed gives the same misprints on every machine. */
export function seededRandom(seed: number): Random {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const pick = <T>(items: readonly T[], random: Random): T | undefined =>
  items[Math.floor(random() * items.length)];

const digitsOf = ({ value, decimals }: Figure): string => value.toFixed(decimals);

const digitPlaces = (text: string): number[] => [...text.matchAll(/\d/g)].map(({ index }) => index);

const withCharacter = (text: string, place: number, character: string): string =>
  text.slice(0, place) + character + text.slice(place + 1);

/** Gives the misprinted digits. `neighbours` are the figures in the same place of the cells around. */
type MisprintKind = (figure: Figure, neighbours: Figure[], random: Random) => string | undefined;

export const KINDS: Readonly<Record<string, MisprintKind>> = {
  'comma lost': (figure) => digitsOf(figure).replace('.', ''),
  'digit changed': (figure, _, random) => {
    const text = digitsOf(figure);
    const place = pick(digitPlaces(text), random) ?? 0;
    return withCharacter(text, place, String((Number(text[place]) + 1 + Math.floor(random() * 9)) % 10));
  },
  'digits swapped': (figure, _, random) => {
    const text = digitsOf(figure);
    const places = digitPlaces(text);
    const at = Math.floor(random() * (places.length - 1));
    const [first, second] = [places[at], places[at + 1]];
    if (first === undefined || second === undefined) return undefined;
    return withCharacter(withCharacter(text, first, text.charAt(second)), second, text.charAt(first));
  },
  'neighbour copied': (_, neighbours, random) => pick(neighbours.map(digitsOf), random),
  '×1.5': ({ value, decimals }) => (value * 1.5).toFixed(decimals),
  '×0.5': ({ value, decimals }) => (value * 0.5).toFixed(decimals),
};
