import { KMOD } from '../../../schema/durations.ts';
import type { Basis, Capacity, ChangeSide } from '../../../schema/types.generated.ts';
import { sideOf } from './difference.ts';
import type { Difference } from './difference.ts';
import { compareExpressions } from './expressions.ts';
import type { Comparison } from './expressions.ts';
import type { Domain } from './input-ranges.ts';
import { isMatched, mapBoth, mapPair } from './pairing.ts';
import type { Both, Pair } from './pairing.ts';
import { glyphsOf, isReassembled, isWithheld, quoted, statedBy } from './printed-value.ts';

/** What capacities, factors, moduli and coefficients have in common. */
export type ComparedValue = Pick<Capacity, 'id' | 'expression' | 'status' | 'source'> &
  Partial<
    Pick<Capacity, 'printed' | 'reason' | 'correction' | 'basis' | 'duration' | 'table' | 'formula'>
  > & {
    unit: string | null;
  };

/** What a value is, for a difference about it. */
export type Topic = Pick<Difference, 'entity' | 'subject' | 'products' | 'adverse'>;

type ValueChange = Omit<Difference, keyof Topic | 'old' | 'new'>;

export const expressionOf = (value: number | null): string | null => (value === null ? null : String(value));

function valueSide(value: ComparedValue): ChangeSide {
  const { id, expression, printed, unit, basis, status, table, source } = value;
  const stated = statedBy(value);
  const text = stated === null ? status : `${stated}${unit ? ` ${unit}` : ''}`;
  return {
    ...sideOf(text, source),
    value: expression !== null && Number.isFinite(Number(expression)) ? Number(expression) : null,
    expression,
    ...(printed && { printed }),
    unit,
    ...(basis && { basis }),
    status,
    id,
    ...(table && { table }),
  };
}

/** Values of different bases are compared as design values, with the recommended gamma_M of connections. */
export function asDesignValue(expression: string, { basis, duration }: ComparedValue): string {
  const kmod = duration ? KMOD[duration] : 'kmod';
  const factors: Partial<Record<Basis, string>> = { characteristic: `*${kmod}/1.3`, modified: '/1.3' };
  return `(${expression})${(basis && factors[basis]) ?? ''}`;
}

const isSame = ({ direction, obscured }: Comparison): boolean => direction === 'none' && !obscured;

function verdictOn(
  values: Both<ComparedValue>,
  domain: () => Domain,
  { entity, adverse }: Topic,
): ValueChange | null {
  const { old, new: now } = values;
  // Most values are served as printed, which makes the three comparisons below one.
  const compared = new Map<string, Comparison>();
  const compare = (pick: (value: ComparedValue) => string | null): Comparison | null => {
    const texts = mapBoth(values, pick);
    if (!isMatched(texts)) return null;
    const rebased = mapBoth(texts, (text, age) => asDesignValue(text, values[age]));
    const key = `${texts.old};${texts.new}`;
    const comparison =
      compared.get(key) ??
      compareExpressions(old.basis === now.basis ? texts : rebased, domain(), entity === 'capacity');
    compared.set(key, comparison);
    return comparison;
  };
  const served = compare(({ expression }) => expression);
  const stated = compare(statedBy);
  const withdrawn = old.expression !== null && (served?.narrowed ?? true);
  // The checks may serve less than is printed, and so less than before where the print has risen.
  const servesWorse = adverse !== undefined && [adverse, 'mixed'].includes(served?.direction ?? '');

  if (old.unit !== now.unit || (old.basis === 'ultimate') !== (now.basis === 'ultimate')) {
    const notes = ['It is another kind of quantity now, so the figures say nothing of each other.'];
    return { direction: 'mixed', withdrawn: old.expression !== null, notes };
  }
  if (old.basis !== now.basis) {
    const notes = [`The basis was ${old.basis} and is ${now.basis}; compared as design values.`];
    return { ...stated, withdrawn, possible: servesWorse, notes: [...notes, ...(stated?.notes ?? [])] };
  }

  const printed = compare((value) => value.printed ?? value.expression);
  const byGlyphs = !now.formula && (!stated || Boolean(old.correction ?? now.correction));
  const printsTheSame = (printed && isSame(printed)) || (byGlyphs && glyphsOf(old) === glyphsOf(now));
  if (!printsTheSame && !(stated && isSame(stated))) {
    const isMended = isWithheld(old) && !isWithheld(now) && !servesWorse && !withdrawn;
    if (stated && (isMended || isReassembled(values))) {
      const note = isMended
        ? 'The old figure was withheld as doubtful, so it may have been misread or misprinted.'
        : 'It is printed as before, and was read another way. Compare its heads and notes.';
      const notes = [note, ...stated.notes];
      return {
        ...stated,
        cause: 'unknown',
        withdrawn,
        possible: servesWorse,
        notes,
        ...(withdrawn && { direction: 'lower' }),
      };
    }
    if (stated && stated.direction !== 'none') return { ...stated, withdrawn, possible: servesWorse };
    const notes = stated?.notes ?? [`The old text is ${quoted(old)}, and the new ${quoted(now)}.`];
    // A cell that is lost in both issues has changed all the same, and someone may have used the printed figure.
    const possible = servesWorse || (statedBy(old) === null && statedBy(now) === null);
    return { cause: 'unknown', withdrawn, possible, direction: withdrawn ? 'lower' : 'none', notes };
  }
  if (served ? isSame(served) : old.expression === now.expression) return null;
  return { ...served, cause: 'reading', withdrawn, ...(withdrawn && { direction: 'lower' }) };
}

function readingNotes({ old, new: now }: Both<ComparedValue>): string[] {
  const notes: string[] = [];
  if (old.status !== now.status) notes.push(`The status was ${old.status} and is ${now.status}.`);
  if (now.correction && !old.correction) notes.push(`It now rests on a correction: ${now.correction.reason}`);
  else if (old.correction && !now.correction) notes.push('It no longer rests on a correction.');
  else if (now.reason && old.status !== now.status) notes.push(now.reason);
  if (now.status === 'repaired' && now.printed && now.printed !== (old.printed ?? old.expression)) {
    notes.push(`The new text prints ${now.printed}.`);
  }
  return notes;
}

const isIdentical = ({ old, new: now }: Both<ComparedValue>): boolean =>
  (['expression', 'printed', 'status', 'basis', 'unit'] as const).every(
    (field) => old[field] === now[field],
  ) &&
  Boolean(old.correction) === Boolean(now.correction) &&
  (statedBy(old) !== null || old.source.raw === now.source.raw);

/** `heading` and `domain` are asked for only where the two differ, which few do. */
export function compareValues(
  pair: Pair<ComparedValue>,
  heading: () => Topic,
  domain: () => Domain,
): Difference[] {
  if (isMatched(pair) && isIdentical(pair)) return [];
  const found = { ...heading(), ...mapPair(pair, valueSide) };
  if (!isMatched(pair)) {
    const withdrawn = Boolean(pair.old?.expression);
    return [{ ...found, withdrawn, direction: withdrawn ? 'lower' : 'none' }];
  }
  const verdict = verdictOn(pair, domain, found);
  const notes = readingNotes(pair);
  if (verdict) return [{ ...found, ...verdict, notes: [...(verdict.notes ?? []), ...notes] }];
  // A repair that gives back the old value may have undone a revision.
  const possible =
    pair.new.status === 'repaired' &&
    Number(pair.new.printed) < Number(pair.old.printed ?? pair.old.expression) &&
    Number(pair.new.printed) < Number(pair.new.expression);
  return notes.length > 0 ? [{ ...found, entity: 'status', cause: 'reading', possible, notes }] : [];
}
