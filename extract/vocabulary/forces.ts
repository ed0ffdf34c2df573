import { addTo, words } from './meaning.ts';
import type { Meaning, Term } from './meaning.ts';

const capacity = (basis: string): Meaning => ({ quantity: ['capacity'], basis: [basis] });
const acting = (direction: string): Meaning => ({ direction: [direction] });

/** The parts of a subscript, apart from the numbers and axes of forces. */
const SUBSCRIPTS: ReadonlyMap<string, Meaning> = new Map([
  ['k', { basis: ['characteristic'] }],
  ['d', { basis: ['design'] }],
  ['rk', capacity('characteristic')],
  ['rd', capacity('design')],
  ['r', { quantity: ['capacity'] }],
  ['mod', { basis: ['modified'] }],
  ['timber', { failure: ['timber'] }],
  ['wood', { failure: ['timber'] }],
  ['steel', { failure: ['steel'] }],
  ['down', acting('down')],
  ['up', acting('up')],
  ['uplift', acting('up')],
  ['lat', acting('lateral')],
  ['lateral', acting('lateral')],
  ['t', acting('tension')],
  ['tens', acting('tension')],
  ['tension', acting('tension')],
  ['c', acting('compression')],
  ['comp', acting('compression')],
  ['compression', acting('compression')],
  ['v', acting('shear')],
  ['shear', acting('shear')],
  ['↓', acting('down')],
  ['↑', acting('up')],
]);

function partMeaning(part: string): Meaning | undefined {
  if (/^(?:[1-9](?:[/=-][1-9])*|23|45)$/.test(part))
    return { force: part.match(/\d/g)?.map((digit) => `F${digit}`) };
  if (/^bolt\d$/.test(part)) return { bolt: [part.slice(-1)] };
  if (/^[xyz]$/i.test(part)) return { force: [`F${part.toUpperCase()}`] };
  if (/^(?:ax|H|h)$/.test(part)) return { force: [`F${part.toLowerCase()}`] };
  // Capitals may name a material (T, S, C) as well as a direction.
  return /^[TCKD]$/.test(part) ? undefined : SUBSCRIPTS.get(part.toLowerCase());
}

/** What a subscript such as `2/3,Rk,timber` says; null unless all of it is known. */
export function subscriptMeaning(subscript: string): Meaning | null {
  const parts = subscript.split(/[,._]|(?<=\d)(?=[A-Za-z])/).filter(Boolean);
  const meanings = parts.map(partMeaning);
  if (!meanings.every((meaning) => meaning !== undefined)) return null;
  const meaning = meanings.reduce(addTo, {});
  const { force, direction } = meaning;
  // `F_1,c` and `F_1,t` are one force in two senses, between which a query has to choose.
  if (force && direction && parts.some((part) => /^(?:[ct]|up|down)$/.test(part)))
    return { ...meaning, variant: direction };
  return !force && parts.includes('v') ? { ...meaning, force: ['Fv'] } : meaning;
}

export const SUBSCRIPT = String.raw`[A-Za-z\d↓↑]+(?:(?:[,._]|[/=-](?=\d))[A-Za-z\d↓↑]+)*`;

function symbolMeaning([, letter, subscript = '']: string[]): Meaning | null {
  const meaning = subscriptMeaning(subscript);
  return meaning && (letter === 'R' ? { ...meaning, quantity: ['capacity'] } : meaning);
}

function momentMeaning([, axis = '', basis]: string[]): Meaning {
  return { force: [`M${axis.toUpperCase()}`], ...capacity(basis === 'd' ? 'design' : 'characteristic') };
}

export const FORCE_SYMBOLS: readonly Term[] = [
  [/(?<![\p{L}\d_])M_?([xyzXYZ1-9])?[,.]?R([kd])(?![\p{L}\d])/gu, momentMeaning],
  [new RegExp(String.raw`(?<![\p{L}\d_])([FR])_?(${SUBSCRIPT})(?![\p{L}\d])`, 'gu'), symbolMeaning],
  words(
    String.raw`(?:(?:load|force) )?(?:directions?|cases?) ([1-6])(?: ?(?:/|and|,) ?([1-6]))?`,
    ([, ...digits]) => ({
      force: digits.filter(Boolean).map((digit) => `F${digit}`),
    }),
  ),
];

export const DIRECTIONS: readonly Term[] = [
  words(
    '(?:vertical(?:ly)? )?(?:up-?lift(?:ing)?|upwards?|lifting|up(?! to))|away from the (?:bottom|base) plate',
    acting('up'),
  ),
  words(
    '(?:vertical(?:ly)? )?(?:downwards?|down-?load|down|gravity)|towards the (?:bottom|base) plate',
    acting('down'),
  ),
  words('(?:lateral|horizontal|sideways|transverse)(?: shear)?', acting('lateral')),
  words('tension|tensile', acting('tension')),
  words('compression|compressive', acting('compression')),
  words('shear', acting('shear')),
];

/** The name of a force that an ETA knows by its direction alone. */
export const forceToward = (direction: string): string => `F${direction === 'lateral' ? 'lat' : direction}`;
