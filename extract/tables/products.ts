import { nameKey } from '../../schema/names.ts';
import type { Source } from '../../schema/types.generated.ts';
import type { Extraction } from '../extraction.ts';
import { newProduct } from '../facts/products/product.ts';
import { decimal } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import type { Lexicon } from './labels.ts';
import type { Reader } from './heads.ts';
import type { Arrangement } from './place-values.ts';
import { keyMeaning } from './key-cell.ts';
import type { Complain } from './settle-keys.ts';

/** What is known of the products where a table stands. */
export interface ProductRange {
  names: Lexicon['names'];
  /** The names of types in the trade name. */
  types: readonly string[];
  /** What a table is for that names no product. */
  unnamed: readonly string[];
  /** New names that the table gives to several sizes. */
  sized: ReadonlySet<string>;
}

const lookUp = (name: string, { names }: Pick<ProductRange, 'names'>): readonly string[] | undefined =>
  names.get(nameKey(name));

function bySize(
  size: string,
  series: string | undefined,
  range: Pick<ProductRange, 'names'>,
): readonly string[] | undefined {
  if (series) return lookUp(`${series} ${size}`, range);
  const ends = new RegExp(`(?:^|\\D)${nameKey(size).replace(/\W/g, '.').replace('x', '[x/]')}$`);
  const fitting = [...range.names].filter(([key]) => ends.test(key)).map(([, names]) => names);
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** The products that a value's labels name. A name that is new is returned as it is printed. */
export function productsOfMeaning(
  { product, series, measure }: Meaning,
  range: ProductRange,
  complain: Complain,
): readonly string[] {
  const size = measure?.join('x');
  const [family, another] = series ?? [];
  if (product) {
    return product.flatMap((name) => {
      const whole =
        size && (lookUp(`${name} ${size}`, range) ?? (range.sized.has(name) && `${name} ${size}`));
      const isOfSeries =
        !series || series.some((own) => nameKey(name).includes(nameKey(own)) || range.types.includes(own));
      if (isOfSeries) return whole || name;
      if (another || lookUp(name, range)) complain(`It is open what "${series.join(', ')}" says of ${name}.`);
      return lookUp(`${family} ${name}`, range) ?? (lookUp(name, range) ? name : `${family} ${name}`);
    });
  }
  if (size && /[x/]/.test(size) && !another) {
    const known = bySize(size, family, range);
    if (known || family || range.unnamed.length !== 1)
      return known ?? [[family, size].filter(Boolean).join(' ')];
  }
  if (series) return series.flatMap((name) => lookUp(name, range) ?? name);
  if (range.unnamed.length === 0) complain('The table does not say which product it is for.');
  return range.unnamed;
}

export function declareProducts(
  extraction: Extraction,
  names: readonly string[],
  annex: string | null,
  source: Source,
): void {
  for (const name of names) {
    if (!extraction.products.some((product) => product.name === name))
      extraction.products.push(newProduct(name, annex, source));
  }
}

/** A table of keys alone lists products. Gives their names, or nothing if it is another kind of table. */
export function readProductList(
  extraction: Extraction,
  { columns, rows, across }: Arrangement,
  reader: Reader,
  annex: string | null,
): string[] {
  const lines = across.length > 0 ? rows : columns;
  const naming = lines.find(({ title }) => title?.kind === 'product');
  const cells = across.length > 0 ? across : (naming?.cells ?? []);
  return cells.flatMap((cell, index) => {
    const printed = cell.text
      ? (keyMeaning({ kind: 'product', name: '' }, reader.labelOf(cell), reader.lexicon)?.product ?? [])
      : [];
    const names = printed.flatMap(
      (name) => (/^\d+x\d+$/.test(name) && bySize(name, undefined, reader.lexicon)) || name,
    );
    declareProducts(extraction, names, annex, cell.source);
    for (const { title, labels, cells: own } of lines) {
      const figure = /^(\d+(?:[.,]\d+)?)( ?mm)?$/.exec(own[index]?.text ?? '');
      const isInMm = figure?.[2] ?? labels.some(({ meaning }) => meaning.otherUnit?.includes('mm'));
      if (title?.kind !== 'dimension' || !figure || !isInMm) continue;
      const name = /^(?:t|gauge|sheet)\b|thickness/i.test(title.name)
        ? 'thickness'
        : title.name.replace(/^\p{L}{3,}/u, (word) => word.toLowerCase());
      for (const { dimensions } of extraction.products.filter((product) => names.includes(product.name))) {
        if (!dimensions.some((known) => known.name === name))
          dimensions.push({ name, value: decimal(figure[1]), source: own[index]?.source ?? cell.source });
      }
    }
    return names;
  });
}
