import type { Source } from '../../schema/types.generated.ts';
import { addTo, meaningKeys } from '../vocabulary/meaning.ts';
import type { Meaning, MeaningKey } from '../vocabulary/meaning.ts';
import type { Label } from './labels.ts';

/** Something in a table that was not understood. */
export interface Gap {
  /** The words, as a recipe would name them. Null where it is a key that is missing. */
  words: string | null;
  message: string;
  source: Source;
  /** The key on which the labels disagree, which a recipe may settle. */
  key?: MeaningKey;
}

/** What some of the labels of a value say together. */
export interface Layer {
  meaning: Meaning;
  gaps: readonly Gap[];
  /** The labels with a note mark. */
  marked: readonly Pick<Label, 'marks' | 'cell'>[];
  /** What a recipe gives, which goes before all that is read. */
  given?: Meaning;
}

export const NOTHING: Layer = { meaning: {}, gaps: [], marked: [] };

export const unknownWords = (
  { text, cell }: Pick<Label, 'text' | 'cell'>,
  words: string,
  place: string,
): Gap => ({
  words,
  message:
    words === text
      ? `The ${place} "${words}" is not understood.`
      : `"${words}" in the ${place} is not understood.`,
  source: cell.source,
});

/** Keys that add up, keys of which the inner label decides, and the rest, which the inner label must narrow. */
const ADDING: ReadonlySet<MeaningKey> = new Set([
  'variant',
  'detail',
  'at',
  'count',
  'holes',
  'measure',
  'fastener',
  'otherUnit',
  'requires',
]);
const DECIDING: ReadonlySet<MeaningKey> = new Set([
  'quantity',
  'symbol',
  'fastenerKind',
  'action',
  'direction',
  'figure',
]);

/** A symbol such as R_k heads modified values too, and characteristic values may have design values beside them. */
function narrowedBasis(outer: readonly string[], inner: readonly string[]): readonly string[] {
  const common = outer.filter((basis) => inner.includes(basis));
  if (inner.includes('modified') && !outer.includes('design')) return ['modified'];
  if (outer.includes('modified') && !inner.includes('design')) return ['modified'];
  if (inner.join() === 'modified') return outer;
  return common.length > 0 || outer.join() !== 'characteristic' ? common : inner;
}

/** The meaning of two labels of a value, and the key on which they contradict each other, if any. */
export function narrowed(outer: Meaning, inner: Meaning): { meaning: Meaning; conflict?: MeaningKey } {
  const meaning = { ...outer };
  let conflict: MeaningKey | undefined;
  for (const key of meaningKeys(inner)) {
    const [before, own = []] = [outer[key], inner[key]];
    if (!before || DECIDING.has(key)) meaning[key] = own;
    else if (ADDING.has(key)) addTo(meaning, { [key]: own });
    else {
      const common =
        key === 'basis' ? narrowedBasis(before, own) : own.filter((value) => before.includes(value));
      meaning[key] = common.length > 0 ? common : own;
      if (common.length === 0) conflict = key;
    }
  }
  return { meaning, conflict };
}

/** Lays what the inner labels say over the outer ones. `source` is where the inner ones stand. */
export function layered(outer: Layer, inner: Layer, source: Source): Layer {
  if (inner === NOTHING) return outer;
  const { meaning, conflict } = narrowed(outer.meaning, inner.meaning);
  const given = outer.given || inner.given ? { ...outer.given, ...inner.given } : undefined;
  const gaps = inner.gaps.length > 0 ? [...outer.gaps, ...inner.gaps] : outer.gaps;
  const marked = inner.marked.length > 0 ? [...outer.marked, ...inner.marked] : outer.marked;
  if (!conflict) return { meaning, gaps, marked, given };
  const [before, after] = [outer, inner].map((layer) => layer.meaning[conflict]?.join(', '));
  const message = `The labels disagree on the ${conflict}: ${before} against ${after}.`;
  return { meaning, gaps: [...gaps, { words: null, message, source, key: conflict }], marked, given };
}
