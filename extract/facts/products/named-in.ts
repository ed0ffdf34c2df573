import { nameKey } from '../../../schema/names.ts';
import type { Product } from '../../../schema/types.generated.ts';

/** The products that a phrase names, one by one ("Mini100 and Maxi 190") or as a family ("purlin anchors"). */
export function productsNamedIn(phrase: string, products: readonly Product[]): Product[] {
  const words = phrase.split(/[\s;:()*$]+|,(?!\d)/);
  const terms = words.flatMap((word, index) => {
    const [next = '', after = ''] = words.slice(index + 1, index + 3);
    const leadsToName = /^(?:type|[A-Z]\w*)$|\d/.test(after) && /s$/.test(next);
    return leadsToName ? [word] : [word, word + next];
  });
  const keys = new Set(terms.map(nameKey));
  return products.filter(
    ({ name, family }) => keys.has(nameKey(name)) || (family !== null && keys.has(`${nameKey(family)}s`)),
  );
}
