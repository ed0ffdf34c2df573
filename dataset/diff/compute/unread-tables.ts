import { groupBy } from '../../../schema/group-by.ts';
import type { Issue, LedgerEntry, Product } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Alignment } from './alignment.ts';
import { sideOf } from './difference.ts';
import type { Difference } from './difference.ts';
import { isMatched, mapBoth, otherAge } from './pairing.ts';
import type { Age } from './pairing.ts';

export interface UnreadTables {
  /** Why a record that one issue lacks may still stand in its text; null if nothing suggests so. */
  mayHide: (product: string, table: string | undefined, age: Age) => string | null;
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
    const [own, other] = [unread[age].get(annex) ?? [], unread[otherAge(age)].get(annex) ?? []];
    return own.length > other.length ? own : [];
  };
  const annexesOf = mapBoth(alignment.issues, ({ tables, products }, age) =>
    groupBy(
      [...tables, ...products.map(({ name, annex }) => ({ products: [name], annex }))].flatMap(
        ({ products: names, annex }) => names.map((name) => ({ name, annex: nameOf(annex, age) })),
      ),
      ({ name }) => name,
    ),
  );
  // Such a finding is about something of which nothing was read, as a caption whose table is a picture.
  const lost = mapBoth(alignment.issues, ({ findings }) =>
    findings.filter(({ rule, records, sources }) => rule === 'unexplained' && !records[0] && sources[0]),
  );
  const inBoth = alignment.products.filter(isMatched).map((pair) => pair.new);

  function unreadDifference(block: LedgerEntry): Difference {
    const isOwn = ({ annex }: Product): boolean => annex === block.annex;
    const products = alignment.issues.new.products.filter(isOwn).map(({ name }) => name);
    return {
      entity: 'table',
      subject: `A ${block.block} ${block.annex ? `of annex ${block.annex} ` : ''}that was not read in full`,
      products,
      cause: 'unknown',
      possible: products.length === 0 || inBoth.some(isOwn),
      old: null,
      new: {
        ...sideOf(block.reason ?? block.outcome, block),
        endLine: block.endLine,
        ...(block.table && { table: block.table }),
      },
    };
  }

  return {
    mayHide(product, table, age) {
      const annexes = unique((annexesOf[otherAge(age)].get(product) ?? []).map(({ annex }) => annex));
      const [block] = annexes.flatMap((annex) => [
        ...surplus(annex, age),
        ...(unread[age].get(annex) ?? []).filter((entry) => entry.table === table),
      ]);
      const line =
        block?.line ?? lost[age].find(({ products }) => products.includes(product))?.sources[0]?.line;
      return line === undefined
        ? null
        : `The ${age} issue may hold it in a ${block?.block ?? 'part'} that was not read, as at line ${line}.`;
    },
    differences: [...unread.new.keys()].flatMap((annex) => surplus(annex, 'new')).map(unreadDifference),
  };
}
