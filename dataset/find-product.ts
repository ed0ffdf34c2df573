import { nameKey } from '../schema/names.ts';
import type { IssueEntry, ProductEntry } from '../schema/types.generated.ts';
import { editDistance } from './edit-distance.ts';
import { LookupError } from './lookup-error.ts';

export interface ProductMatch {
  eta: string;
  issued: string;
  /** The product's own name, which its records carry. */
  product: string;
  /** The name that matched, as the ETA spells it. */
  matched: string;
  /** What kind of name that is. */
  kind: 'name' | 'alias' | 'stainless' | 'family';
}

const KINDS: [ProductMatch['kind'], (product: ProductEntry) => string[]][] = [
  ['name', (product) => [product.name]],
  ['alias', (product) => product.aliases],
  ['stainless', (product) => product.stainless],
  ['family', (product) => (product.family ? [product.family] : [])],
];

const MOST_SUGGESTIONS = 6;
const LONGEST_NAME = 100;

function everyName(issues: readonly IssueEntry[]): ProductMatch[] {
  return issues.flatMap(({ eta, issued, products }) =>
    products.flatMap((product) =>
      KINDS.flatMap(([kind, namesOf]) =>
        namesOf(product).map((matched) => ({ eta, issued, product: product.name, matched, kind })),
      ),
    ),
  );
}

function nearNames(names: ProductMatch[], key: string): string[] {
  if (key === '' || key.length > LONGEST_NAME) return [];
  const near = [...new Set(names.map(({ matched }) => matched))]
    .map((name) => {
      const distance = editDistance(key, nameKey(name));
      return { name, distance: nameKey(name).includes(key) ? Math.min(distance, 1) : distance };
    })
    .filter(({ distance }) => distance <= Math.max(1, Math.floor(key.length / 2.5)))
    .sort((a, b) => a.distance - b.distance);
  return near.slice(0, MOST_SUGGESTIONS).map(({ name }) => name);
}

/**
 * The products that go by a name, whatever its case or spacing. Within an ETA, a product's own name goes
 * before an alias, and that before a family. A miss throws, and suggests near names.
 */
export function matchProducts(issues: readonly IssueEntry[], name: string): ProductMatch[] {
  const key = nameKey(name);
  const names = everyName(issues);
  const hits = names.filter(({ matched }) => nameKey(matched) === key);
  if (hits.length === 0) {
    const near = nearNames(names, key);
    const where = issues.length === 1 ? ` in ${issues[0]?.eta}` : '';
    const hint = near.length > 0 ? ` Did you mean ${near.join(', ')}?` : '';
    throw new LookupError('unknown-product', `There is no product "${name}"${where}.${hint}`, near);
  }
  return issues.flatMap(({ eta, issued }) => {
    const own = hits.filter((hit) => hit.eta === eta && hit.issued === issued);
    const best = KINDS.find(([kind]) => own.some((hit) => hit.kind === kind))?.[0];
    return [...new Map(own.filter((hit) => hit.kind === best).map((hit) => [hit.product, hit])).values()];
  });
}

/** As `matchProducts`, where the name has to mean one product. */
export function matchProduct(issues: readonly IssueEntry[], name: string): ProductMatch {
  const matches = matchProducts(issues, name);
  if (matches.length === 1) return matches[0] as ProductMatch;
  const severalEtas = new Set(matches.map(({ eta }) => eta)).size > 1;
  const choices = matches.map(({ product, eta }) => (severalEtas ? `${product} (${eta})` : product));
  const message = `"${name}" fits ${matches.length} products: ${choices.join(', ')}. Name one${severalEtas ? ', or its ETA' : ''}.`;
  throw new LookupError('ambiguous-product', message, choices);
}
