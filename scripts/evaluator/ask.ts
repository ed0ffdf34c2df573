import type { ProductMatch } from '../../dataset/find-product.ts';
import { LookupError } from '../../dataset/lookup-error.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { loadNamedProduct } from '../load-dataset.ts';
import { printJson } from '../output/terminal.ts';
import type { QueryOptions } from './options.ts';
import { answer } from './refusal.ts';

/** Puts a question about one product, whose name may come as several words. A refusal is reported as by `answer`. */
export async function askAbout<T>(
  words: string[],
  options: QueryOptions,
  empty: object,
  question: (issue: Issue, match: ProductMatch) => T,
): Promise<T | undefined> {
  const { issue, match } = await loadNamedProduct(words.join(' '), options).catch((error: unknown) => {
    if (options.json && error instanceof LookupError) {
      const { code, message, choices } = error;
      printJson({
        ...empty,
        error: { code, message, option: code === 'unknown-eta' ? 'eta' : 'product', choices },
      });
    }
    throw error;
  });
  return answer(() => question(issue, match), options.json, empty);
}
