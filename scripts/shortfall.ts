import { referenceOf } from '../dataset/catalogue.ts';
import { nameKey } from '../schema/names.ts';
import type { IssueEntry, ProductEntry } from '../schema/types.generated.ts';

/** An issue that serves less than this share of what an earlier one did has more likely been misread than cut. */
const LEAST_SHARE = 0.75;

const goesBy = ({ name, aliases, stainless }: ProductEntry, asked: string): boolean =>
  [name, ...aliases, ...stainless].some((other) => nameKey(other) === nameKey(asked));

/**
 * Says that an issue serves far fewer capacities than an earlier one, in all or of one product. Queries still take
 * the newest, since the earlier values may have been withdrawn.
 */
export function shortfallNotice(
  issues: readonly IssueEntry[],
  entry: IssueEntry,
  product?: string,
): string | null {
  const servedBy = ({ products }: IssueEntry): number =>
    products.reduce(
      (sum, own) => (product === undefined || goesBy(own, product) ? sum + own.served : sum),
      0,
    );
  const [fullest] = issues
    .filter(({ eta, issued }) => eta === entry.eta && issued < entry.issued)
    .sort((a, b) => servedBy(b) - servedBy(a) || b.issued.localeCompare(a.issued));
  if (!fullest || servedBy(entry) >= LEAST_SHARE * servedBy(fullest)) return null;
  return (
    `${referenceOf(entry)} serves far fewer capacities${product ? ` of ${product}` : ''} than the issue of ${fullest.issued}: ` +
    `${servedBy(entry)} against ${servedBy(fullest)}. Queries take the newest issue, and the earlier one with --eta ${referenceOf(fullest)}.`
  );
}
