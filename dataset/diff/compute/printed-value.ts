import type { Capacity } from '../../../schema/types.generated.ts';
import { mapBoth } from './pairing.ts';
import type { Both } from './pairing.ts';

type ValueAsPrinted = Pick<Capacity, 'expression' | 'printed' | 'status' | 'source'>;

export const isWithheld = ({ status }: Pick<ValueAsPrinted, 'status'>): boolean =>
  status === 'disputed' || status === 'partial';

/** What the document says, as far as we can tell: a withheld value may still be legible. */
export function statedBy({ status, expression, printed }: ValueAsPrinted): string | null {
  if (status === 'unreadable') return null;
  return isWithheld({ status }) ? (printed ?? expression) : expression;
}

/** Where no expression could be read, only the glyphs can say whether the document is the same. */
export const glyphsOf = ({ source }: ValueAsPrinted): string =>
  source.raw
    .replace(/\d+[.,]\d+/g, (figure) => String(Number(figure.replace(',', '.'))))
    .replace(/<\/?[a-z]{1,3}>|\s/g, '');

export const quoted = ({ source }: ValueAsPrinted): string => `"${source.raw.replace(/\s+/g, ' ')}"`;

/** The same glyphs gave formulas with the same figures, put together otherwise: by a recipe on one side, perhaps. */
export function isReassembled(values: Both<ValueAsPrinted>): boolean {
  const figures = mapBoth(values, (value) => [...new Set(statedBy(value)?.match(/[\d.]+/g))].sort().join());
  const { old, new: now } = mapBoth(values, (value) => glyphsOf(value).replace(/[$_{}]/g, ''));
  return figures.old === figures.new && old !== '' && now !== '' && (old.includes(now) || now.includes(old));
}
