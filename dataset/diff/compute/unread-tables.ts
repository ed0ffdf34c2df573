import { groupBy } from '../../../schema/group-by.ts';
import type { Issue, LedgerEntry } from '../../../schema/types.generated.ts';
import type { Alignment } from './alignment.ts';
import { sideOf } from './difference.ts';
import type { Difference } from './difference.ts';
import { isMatched, mapBoth } from './pairing.ts';
import type { Age } from './pairing.ts';

export interface UnreadTables {
  /** Why a capacity that one issue lacks may still stand in its text; null if nothing suggests so. */
  mayHide: (product: string, age: Age) => string | null;
  /** The blocks of the new issue that were not read, in the annexes that have more of them than before. */
  differences: Difference[];
}

export const unreadBlocks = (issue: Issue): LedgerEntry[] =>
  issue.ledger.filter(({ outcome }) => outcome !== 'extracted' && outcome !== 'not-data');

/** Annexes may be renumbered, so they are known by their products. Gives the new name of each old annex. */
export function annexSuccessors({
  products,
}: Pick<Alignment, 'products'>): Map<string | null, string | null> {
  return new Map(products.filter(isMatched).map((pair) => [pair.old.annex, pair.new.annex]));
}

/** A table that we failed to read has not been withdrawn by the issuer, and must not be reported so. */
export function compareUnreadTables(alignment: Alignment): UnreadTables {
  const successors = annexSuccessors(alignment);
  const nameOf = (annex: string | null, age: Age): string =>
    (age === 'old' ? (successors.get(annex) ?? annex) : annex) ?? '';
  const unread = mapBoth(alignment.issues, (issue, age) =>
    groupBy(unreadBlocks(issue), ({ annex }) => nameOf(annex, age)),
  );
  const surplus = (annex: string, age: Age): LedgerEntry[] => {
    const [own, other] = [
      unread[age].get(annex) ?? [],
      unread[age === 'old' ? 'new' : 'old'].get(annex) ?? [],
    ];
    return own.length > other.length ? own : [];
  };
  const annexesOf = mapBoth(alignment.issues, ({ tables }, age) =>
    groupBy(
      tables.flatMap(({ products, annex }) => products.map((name) => ({ name, annex: nameOf(annex, age) }))),
      ({ name }) => name,
    ),
  );

  return {
    mayHide(product, age) {
      const places = annexesOf[age === 'old' ? 'new' : 'old'].get(product) ?? [];
      const [block] = places.flatMap(({ annex }) => surplus(annex, age));
      return block
        ? `The ${age} issue may hold it in a ${block.block} that was not read, as at line ${block.line}.`
        : null;
    },
    differences: [...unread.new.keys()]
      .flatMap((annex) => surplus(annex, 'new'))
      .map((block) => ({
        entity: 'table',
        subject: `A ${block.block} ${block.annex ? `of annex ${block.annex} ` : ''}that was not read in full`,
        products: [],
        cause: 'unknown',
        old: null,
        new: sideOf(block.reason ?? block.outcome, block),
      })),
  };
}
