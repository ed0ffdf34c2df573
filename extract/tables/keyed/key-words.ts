import { memoised } from '../../../schema/memoise.ts';
import { nameKey } from '../../../schema/names.ts';
import type { Product } from '../../../schema/types.generated.ts';
import { squeezed } from '../../cells/labels.ts';
import { patternKeys, productsIn } from '../context.ts';
import type { Keys } from '../../records/drafts.ts';
import { tidy } from './printed-value.ts';

const RESISTANCE = /[RF]([1-6])(?:[/,]([1-6]))?\d?[,.](?:R?k|u)(?:[/=]R([1-6]),[ku])?/g;

/** The forces of each resistance that a text names, in order: `R2/3,k` and `R2,k = R3,k` are F2 and F3. */
export const forcesIn = memoised((text): string[][] => {
  const bare = squeezed(tidy(text)).replace(/\\[a-z]+|[_{}$]/g, '');
  return [...bare.matchAll(RESISTANCE)].map(([, ...digits]) =>
    digits.filter(Boolean).map((digit) => `F${digit}`),
  );
});

const FASTENER = /(SA|N)? ?Ø?(?<![\d.,])([3-8])[.,](\d\d?) ?x ?([1-9]\d{1,2})(?!\d)|(ESCR) Ø(\d+x\d+)/g;
const KINDS: Readonly<Record<string, string>> = { SA: 'CSA', N: 'nail ' };

/** The fasteners of a text, in order. A size with no kind is a connector nail. */
export const fastenersIn = memoised((text): string[] => {
  const names = [...tidy(text).matchAll(FASTENER)].map(
    ([, kind = '', whole, fraction, length, screw, size]) =>
      screw ? `${screw}${size}` : `${KINDS[kind] ?? 'CNA'}${whole}.${fraction}x${length}`,
  );
  return [...new Set(names)];
});

export const lengthOf = (fastener: string): number => Number(fastener.split('x').at(-1));

/** A product may fill a cell, spaces and all, or be one word of it. */
export function productsOf(cells: string[], products: readonly Product[]): string[] {
  const whole = new Set(cells.map(nameKey));
  const filling = products.filter(({ name }) => whole.has(nameKey(name))).map(({ name }) => name);
  return filling.length > 0 ? filling : productsIn(cells.join(' '), products);
}

const VARIANTS: readonly [RegExp, string][] = [
  [/masonry/i, 'masonry'],
  [/concrete structure/i, 'concrete'],
  [/rotation is prevented|out rotation/i, 'rotation-prevented'],
  [/optimized for bolts/i, 'optimized-for-bolts'],
  [/optimized for nails/i, 'optimized-for-nails'],
  [/\bspecial\b/i, 'close-spacing'],
];

export function variantKeys(text: string): Keys {
  const tag = VARIANTS.find(([words]) => words.test(text))?.[1];
  return tag ? { variant: [tag] } : {};
}

const COUNT =
  /(?:\b([12]) x )?(?<![\d.,xØM])(\d{1,2}) (?:[ØM][\d,x]+ )?(?:(bolt|anchor)|nail|CNA|PDPA|ESCR)/gi;

/** What the counts of fasteners in two flanges say. */
interface Fixing {
  keys: Keys;
  bolted: boolean;
  nailed: boolean;
}

/** Of more than two counts the last are taken, since a garbled copy of a cell comes before it. */
export const fixingIn = memoised((text): Fixing | null => {
  const counts = [...tidy(text).matchAll(COUNT)].slice(-2).map(([, brackets, count, bolt]) => ({
    brackets: Number(brackets),
    count,
    bolt: bolt !== undefined,
  }));
  const [first, second] = counts.sort((a, b) => Number(a.bolt) - Number(b.bolt));
  if (!first || !second) return null;
  return {
    keys: {
      nailing: `${first.count}+${second.count}`,
      ...(first.brackets > 0 && { brackets: first.brackets }),
    },
    bolted: second.bolt,
    nailed: !first.bolt,
  };
});

/** The nail patterns that a label names: one, or two for "full- and partial nailing". */
export function patternsIn(text: string): Keys[] {
  if (/full-? and partial/i.test(text)) return [{ pattern: 'full' }, { pattern: 'partial' }];
  return [{ ...patternKeys(text.replace(/\b(\d+)x(\d+) nails/, '$1+$2')), ...fixingIn(text)?.keys }];
}

export const namesPattern = (keys: Keys): boolean => !!(keys.nailing ?? keys.pattern ?? keys.figure);
