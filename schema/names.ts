import { memoised } from './memoise.ts';

/** The form in which names are compared: `abr 90` is `ABR90`, and `E9/2,5` is `E9/2.5`. */
export const nameKey = memoised((name): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\-–_®]/g, '')
    .replaceAll(',', '.')
    .replaceAll('×', 'x')
    .replace(/\.0(?!\d)/g, ''),
);

const nameKeysIn = memoised((text) => new Set(text.split(/[\s;:()$]+|,(?!\d)|(?<=\d)(?=The)/).map(nameKey)));

/** The names of a list that are words of a text. */
export const namedIn = (text: string, names: readonly string[]): string[] =>
  names.filter((name) => nameKeysIn(text).has(nameKey(name)));
