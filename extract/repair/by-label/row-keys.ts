import { memoised } from '../../../schema/memoise.ts';
import { namedIn, nameKey } from '../../../schema/names.ts';
import type { RecipeKeys } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Row } from '../../blocks/block.ts';
import { patternKeys, tidy } from '../labels.ts';

const FASTENER = /(SA|NA)? ?Ø?(?<![\d.,])([3-8])[.,](\d\d?) ?x ?([1-9]\d{1,2})(?!\d)/g;
const KINDS: Readonly<Record<string, string>> = { SA: 'CSA', NA: 'CNA' };

/** The fasteners of a text, in order. */
export const fastenersIn = memoised((text): string[] => {
  const names = [...tidy(text).matchAll(FASTENER)].map(
    ([, kind = '', whole, fraction, length]) => `${KINDS[kind] ?? ''}${whole}.${fraction}x${length}`,
  );
  return unique(names).filter((name) => !names.includes(`CNA${name}`));
});

const COUNT =
  /(?:\b([12]) x )?(?<![\d.,xØM])(\d{1,2}) (?:[ØM][\d,x]+ )?(?:([Bb]olt|anchor)|[Nn]ail|[Ff]astener|CNA|[A-Z]{4}\b)/g;

/** The counts of fasteners in two flanges, bolts last. Of more the last are taken, since a garbled copy of a cell comes before it. */
function countsIn(text: string): RecipeKeys {
  const isBolt = (match: string[]): number => Number(match[3] !== undefined);
  const [first, second] = [...tidy(text).matchAll(COUNT)].slice(-2).sort((a, b) => isBolt(a) - isBolt(b));
  if (!first || !second) return {};
  return { nailing: `${first[2]}+${second[2]}`, ...(first[1] && { brackets: Number(first[1]) }) };
}

export const isBoltedOnly = (label: string): boolean =>
  /^\d (?:bolt|anchor).*\+ \d (?:bolt|anchor)/.test(label);

/** The nail patterns that a label names: one, or two for "full- and partial nailing". */
export function patternsIn(text: string): RecipeKeys[] {
  if (/full-? and partial/i.test(text)) return [{ pattern: 'full' }, { pattern: 'partial' }];
  return [{ ...patternKeys(text), ...countsIn(text) }];
}

export const namesPattern = (keys: RecipeKeys): boolean => !!(keys.nailing ?? keys.pattern ?? keys.figure);

/** The keys that a row's labels give, once for each nail pattern that they name. `names` are the products of the annex. */
export function rowKeys(labels: string[], head: readonly Row[], names: string[]): RecipeKeys[] {
  const text = labels.join(' ');
  const filling = names.filter((name) => labels.some((label) => nameKey(label) === nameKey(name)));
  const products = filling.length > 0 ? filling : namedIn(text, names);
  const fasteners = fastenersIn(text);
  const counts = labels.filter((label) => /^\d+$/.test(label));
  const isNameColumn = (index: number): boolean =>
    head.some(({ cells }) => /^(?:Nail )?pattern(?: no\.)?$/i.test(tidy(cells[index] ?? '')));
  const pattern = labels.find((label, index) => /^\w{1,3}$/.test(label) && isNameColumn(index));
  return patternsIn(text).map((keys) => ({
    ...keys,
    ...(pattern && { pattern }),
    ...(names.length > 1 && products.length > 0 && { products }),
    ...(fasteners.length > 0 && { fasteners }),
    ...(counts.length === 2 && { nailing: counts.join('+') }),
  }));
}

/** Where a table names no connection, a row's fasteners show it: bolts go into a rigid support, nails into timber. */
export function connectionByFasteners(label: string): RecipeKeys {
  if (!countsIn(label).nailing && !/\d \+ \d+ (?:nail|fastener)s/.test(label)) return {};
  return { connections: [/bolt|anchor(?! nail)/i.test(label) ? 'beam-rigid' : 'beam-beam'] };
}
