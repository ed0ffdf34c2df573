import { NO_VALUE, call, input, inputsOf, rewrite } from '../../schema/expression/tree.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { TableRecipe } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import type { Block } from '../blocks/block.ts';
import { figure, withOwnFigures } from '../cells/figure.ts';
import type { Cell, Reading } from '../cells/figure.ts';
import { namesInFormula } from '../recipe/applied-entry.ts';
import { readingOf } from '../recipe/laid-out-grid.ts';
import { meaningKeys } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { narrowed } from './layers.ts';
import type { Gap } from './layers.ts';
import { joinedCell } from './value-cell.ts';

/** A value with all that its table says of it. */
export interface TableValue {
  cell: Cell;
  meaning: Meaning;
  gaps: readonly Gap[];
  /** The notes that its marks refer to, and that the vocabulary could not read. */
  notes: readonly Block[];
  row: number;
}

function joined(
  parts: readonly [TableValue, ...TableValue[]],
  meaning: Meaning,
  reading: Reading,
  lost?: string,
): TableValue {
  const cell = {
    ...joinedCell(
      reading,
      parts.map((part) => part.cell),
    ),
    ...(lost && { lost }),
  };
  return {
    ...parts[0],
    meaning,
    cell,
    gaps: parts.flatMap(({ gaps }) => gaps),
    notes: unique(parts.flatMap(({ notes }) => notes)),
  };
}

const signatureOf = (meaning: Meaning): string => JSON.stringify(meaning, meaningKeys(meaning).sort());

/** Values over an axis become one, which is linear between the points and has no value beyond them. */
function overLastAxis(points: [TableValue, ...TableValue[]]): TableValue {
  const [first] = points;
  const { at = [], ...rest } = first.meaning;
  const [name = '', digits] = at.at(-1)?.split('=') ?? [];
  const meaning = at.length > 1 ? { ...rest, at: at.slice(0, -1) } : rest;
  // One point is no curve: it holds there, and a query has to say that it is there.
  if (points.length === 1)
    return { ...first, meaning: narrowed(meaning, { variant: [`${name}-${digits}`] }).meaning };
  const sorted = points.map((point) => ({
    at: figure(point.meaning.at?.at(-1)?.split('=')[1] ?? ''),
    reading: point.cell.reading,
  }));
  if (sorted.every((point, index) => point.at.value < (sorted[index - 1]?.at.value ?? Infinity)))
    sorted.reverse();
  if (sorted.some((point, index) => point.at.value <= (sorted[index - 1]?.at.value ?? -Infinity)))
    return joined(points, meaning, NO_VALUE, `The values of ${name} are out of order.`);
  if (points.every(({ cell }) => cell.reading.kind === 'null')) return joined(points, meaning, NO_VALUE);
  return joined(
    points,
    meaning,
    call('interp', [input(name), ...sorted.flatMap((point) => [point.at, point.reading])]),
  );
}

/** A width is the outer axis, so that each width has a curve of its own. */
export function overAxes(all: TableValue[]): TableValue[] {
  const values = all.map((value) => {
    const { at, quantity } = value.meaning;
    if (!at || at.length < 2 || quantity?.[0] === 'coefficient') return value;
    return {
      ...value,
      meaning: {
        ...value.meaning,
        at: at.toSorted((a, b) => Number(b.startsWith('b=')) - Number(a.startsWith('b='))),
      },
    };
  });
  const hasAxis = ({ meaning }: TableValue): boolean =>
    meaning.at !== undefined && meaning.quantity?.[0] !== 'coefficient';
  if (!values.some(hasAxis)) return values;
  const curves = groupBy(values, (value) => {
    const at = value.meaning.at?.map((point, index, all) =>
      index < all.length - 1 ? point : point.replace(/=.*/, ''),
    );
    return hasAxis(value) ? signatureOf({ ...value.meaning, at }) : value;
  });
  return overAxes(
    [...curves.values()].map((points) => (hasAxis(points[0]) ? overLastAxis(points) : points[0])),
  );
}

type TableFormula = NonNullable<TableRecipe['formula']>;

const termOf = ({ meaning }: TableValue): string | undefined =>
  meaning.quantity?.[0] === 'term' ? meaning.symbol?.[0] : undefined;

/** The terms that a value can take: those whose keys do not contradict its own, from its own row if that has any. */
function termsFor(value: TableValue, terms: readonly TableValue[]): TableValue[] {
  const isWithin = ({ meaning }: TableValue): boolean =>
    (['variant', 'at', 'count', 'detail'] as const).every(
      (key) => meaning[key]?.every((own) => value.meaning[key]?.includes(own)) ?? true,
    );
  const fitting = terms.filter((term) => !narrowed(value.meaning, term.meaning).conflict && isWithin(term));
  const inRow = fitting.filter(({ row }) => row === value.row);
  const most = Math.max(...fitting.map(({ meaning }) => meaning.variant?.length ?? 0));
  return inRow.length > 0 ? inRow : fitting.filter(({ meaning }) => (meaning.variant?.length ?? 0) === most);
}

const NO_TERM = "A term that the recipe's formula takes is missing from the table.";

/** Fills in the terms that a value's reading names. A term that differs by duration gives a value for each. */
function withTerms(value: TableValue, terms: Map<string | undefined, TableValue[]>, depth = 0): TableValue[] {
  const name = inputsOf(value.cell.reading).find((own) => terms.has(own));
  if (!name) return [value];
  const fitting = depth < terms.size ? termsFor(value, terms.get(name) ?? []) : [];
  if (fitting.length === 0) return [joined([value], value.meaning, NO_VALUE, NO_TERM)];
  return fitting.flatMap((term) => {
    const reading = rewrite(value.cell.reading, (node) =>
      node.kind === 'input' && node.name === name ? withOwnFigures(term.cell.reading) : undefined,
    );
    const meaning = { ...value.meaning, ...(term.meaning.duration && { duration: term.meaning.duration }) };
    return withTerms(joined([value, term], meaning, reading), terms, depth + 1);
  });
}

/** Applies a recipe's formula to each capacity, or where it takes no `value`, to each cell of its first term. */
export function withFormula(read: TableValue[], formula: TableFormula): TableValue[] {
  // `timber` and `steel` are the columns of those failures.
  const taken = namesInFormula(formula);
  const values = read.map((value) => {
    const { failure, ...meaning } = value.meaning;
    return failure && taken.includes(failure.join())
      ? { ...value, meaning: { ...meaning, quantity: ['term'], symbol: failure } }
      : value;
  });
  const terms = groupBy(values.filter(termOf), termOf);
  return values.flatMap((value) => {
    const { force = [], quantity } = value.meaning;
    const text = typeof formula === 'string' ? formula : force.map((own) => formula[own]).find(Boolean);
    const shape = text ? readingOf(text) : undefined;
    const names = shape ? inputsOf(shape) : [];
    const base = names.includes('value') ? 'value' : names.find((name) => terms.has(name));
    const own = termOf(value) ?? ((quantity?.[0] ?? 'capacity') === 'capacity' ? 'value' : undefined);
    if (!shape || own !== base) return termOf(value) && (base || !shape) ? [] : value;
    const others = names.filter((name) => name !== base && terms.has(name));
    const meaning = { ...value.meaning, quantity: ['capacity'] };
    // A row that declares none of the terms has its value as it stands.
    if (others.length > 0 && others.every((name) => termsFor(value, terms.get(name) ?? []).length === 0))
      return { ...value, meaning };
    const reading = value.cell.lost
      ? NO_VALUE
      : rewrite(shape, (node) =>
          node.kind === 'input' && node.name === base ? value.cell.reading : undefined,
        );
    return withTerms({ ...value, meaning, cell: { ...value.cell, reading } }, terms);
  });
}
