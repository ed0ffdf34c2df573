import { unique } from '../../schema/unique.ts';
import { markup } from '../output/html.ts';
import type { Html } from '../output/html.ts';
import type { DiffSection, ShownEntry } from './outline.ts';

// The filters are plain CSS, so the page runs no script and works wherever it is mailed or filed.
// Each option names a class, and choosing it hides the entries that lack that class.

const SIZES = [1, 5, 10, 25];
const KINDS = ['added', 'removed', 'changed'];

export interface Filters {
  form: Html;
  style: string;
  classesOf(entry: ShownEntry): string;
}

type FilterOption = [className: string, label: string];

const select = (id: string, label: string, all: string, choices: FilterOption[]): Html =>
  markup`<label>${label} <select id="${id}"><option value="">${all}</option>${choices.map(
    ([value, text]) => markup`<option value="${value}">${text}</option>`,
  )}</select></label>`;

const hidingRule = (name: string): string =>
  `body:has(option[value="${name}"]:checked) :is(.entry:not(.${name}), :is(tbody, section):not(:has(.${name})))`;

/** A reduction that has no size, as a removed pattern, passes every filter of size. */
function sizeOf({ percent, reduces }: ShownEntry): number {
  return percent === null ? (reduces ? Infinity : 0) : Math.abs(percent);
}

export function pageFiltersOf(sections: DiffSection[]): Filters {
  const entries = sections.flatMap((section) => section.entries);
  const names = unique(entries.flatMap(({ products }) => products)).sort();
  const classOfProduct = new Map(names.map((name, index) => [name, `product-${index}`]));
  const products = [...classOfProduct].map(([name, className]): FilterOption => [className, name]);
  const kindOf = ({ lead }: ShownEntry): string | false => lead.cause === 'document' && lead.kind;
  const kinds: FilterOption[] = [
    ['to-sign', 'All that needs a sign-off'],
    ...sections.map(({ group, title }): FilterOption => [`in-${group}`, title]),
    ...KINDS.filter((kind) => entries.some((entry) => kindOf(entry) === kind)).map((kind): FilterOption => [
      kind,
      `Only what is ${kind}`,
    ]),
  ];
  const sizes = SIZES.map((size): FilterOption => [`size-${size}`, `${size}% or more`]);
  return {
    form: markup`<form>${select('product', 'Product', 'All', products)}${select('kind', 'Kind', 'All', kinds)}${select('size', 'Size', 'Any', sizes)}</form>`,
    style: `${[...products, ...kinds, ...sizes].map(([name]) => hidingRule(name)).join(',\n')} { display: none }`,
    classesOf: (entry) =>
      [
        'entry',
        `in-${entry.group}`,
        entry.reduces && 'to-sign',
        kindOf(entry),
        // What is about the whole ETA bears on every product.
        ...(entry.products.length > 0 ? entry.products : names).map((name) => classOfProduct.get(name)),
        ...SIZES.filter((size) => sizeOf(entry) >= size).map((size) => `size-${size}`),
      ]
        .filter(Boolean)
        .join(' '),
  };
}
