import { addTo, words } from './meaning.ts';
import type { Meaning, VocabularyTerm } from './meaning.ts';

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
  ['nail', { failure: ['timber'] }],
  ['nails', { failure: ['timber'] }],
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

/** After the basis, a capital names the material that fails: timber (Holz) or steel. */
const MATERIAL_LETTERS: Readonly<Record<string, string>> = { H: 'timber', T: 'timber', S: 'steel' };

function partMeaning(part: string, at: number, parts: readonly string[]): Meaning | undefined {
  if (/^(?:[1-9](?:[/=-][1-9])*|23|45)$/.test(part))
    return { force: part.match(/\d/g)?.map((digit) => `F${digit}`) };
  if (/^bolt\d$/.test(part)) return { bolt: [part.slice(-1)] };
  if (/^[xyz]$/i.test(part)) return { force: [`F${part.toUpperCase()}`] };
  if (/^(?:0|90)$/.test(part)) return { variant: [`angle-${part}`] };
  const material = /^R?[kd]$/.test(parts[at - 1] ?? '') && MATERIAL_LETTERS[part];
  if (material) return { failure: [material] };
  if (/^(?:ax|h)$/i.test(part)) return at === 0 ? { force: [`F${part.toLowerCase()}`] } : undefined;
  return /^[TCKD]$/.test(part) ? undefined : SUBSCRIPTS.get(part.toLowerCase());
}

/** What a subscript such as `2/3,Rk,timber` says; null unless all of it is known. */
export function subscriptMeaning(subscript: string): Meaning | null {
  const parts = subscript.split(/[,._]|(?<=\d)(?=[A-Za-z])|(?=[↓↑])/).filter(Boolean);
  const meanings = parts.map(partMeaning);
  if (!meanings.every((meaning) => meaning !== undefined)) return null;
  const meaning = meanings.reduce(addTo, {});
  const { force, direction } = meaning;
  // `F_1,c` and `F_1,t` are one force in two senses, between which a query has to choose.
  if (force && direction && parts.some((part) => /^(?:[ct]|up|down)$/.test(part)))
    return { ...meaning, variant: direction };
  if (force || !parts.includes('v')) return meaning;
  const sense = direction?.filter((own) => own !== 'shear');
  return { ...meaning, force: ['Fv'], ...(sense?.length && { direction: sense }) };
}

export const SUBSCRIPT = String.raw`[A-Za-z\d↓↑]+(?:(?:[,._]|[/=-](?=\d))[A-Za-z\d↓↑]+)*`;

function symbolMeaning([, letter, subscript = '']: string[]): Meaning | null {
  const meaning = subscriptMeaning(subscript);
  return meaning && (letter === 'R' ? { ...meaning, quantity: ['capacity'] } : meaning);
}

/** N is a force along the member, and V or H one across it. Only a resistance has R in its subscript. */
function sectionForceMeaning([, letter = '', subscript = '']: string[]): Meaning | null {
  const meaning = subscriptMeaning(subscript);
  if (!meaning?.quantity || letter === 'N') return meaning?.quantity && meaning.direction ? meaning : null;
  return { ...meaning, force: meaning.force ?? [`F${letter.toLowerCase()}`] };
}

function momentMeaning([, axis = '', basis]: string[]): Meaning {
  return { force: [`M${axis.toUpperCase()}`], ...capacity(basis === 'd' ? 'design' : 'characteristic') };
}

export const FORCE_SYMBOLS: readonly VocabularyTerm[] = [
  [new RegExp(String.raw`(?<![\wÀ-ž])([NVH])_(${SUBSCRIPT})(?![A-Za-zÀ-ž\d])`, 'g'), sectionForceMeaning],
  [/(?<![\wÀ-ž])M_?([xyzXYZ1-9])?[,.]?R([kd])(?![A-Za-zÀ-ž\d])/g, momentMeaning],
  [new RegExp(String.raw`(?<![\wÀ-ž])([FR])_?(${SUBSCRIPT})(?![A-Za-zÀ-ž\d])`, 'g'), symbolMeaning],
  words(
    String.raw`(?:(?:load|force) )?(?:directions?|cases?) ([1-6])(?: ?(?:/|and|,) ?([1-6]))?`,
    ([, ...digits]) => ({
      force: digits.filter(Boolean).map((digit) => `F${digit}`),
    }),
  ),
];

export const DIRECTIONS: readonly VocabularyTerm[] = [
  words(
    '(?:vertical(?:ly)? )?(?:up-?lift(?:ing)?|upwards?|lifting|up(?! to))|away from (?:the )?(?:bottom|base)(?: plate)?',
    acting('up'),
  ),
  words(
    '(?:vertical(?:ly)? )?(?:downwards?|down-?load|down|gravity)|towards? (?:the )?(?:bottom|base)(?: plate)?',
    acting('down'),
  ),
  words(
    '(?:lateral|horizontal|sideways|transverse|transversal)(?:ly)?(?: shear)?(?! (?:flange|flap|leg))',
    acting('lateral'),
  ),
  [/[↓↑]/g, ([arrow]) => acting(arrow === '↓' ? 'down' : 'up')],
  words('tension|tensile', acting('tension')),
  words('compression|compressive', acting('compression')),
  words('shear', acting('shear')),
  words('vertical(?! (?:flange|flap|leg))', acting('vertical')),
  words('axial', acting('axial')),
];

/** The name of a force that an ETA knows by its direction alone. */
export const forceToward = (direction: string): string => `F${direction === 'lateral' ? 'lat' : direction}`;
