import type { DatasetIndex, Issue, IssueEntry, ProductEntry } from '../schema/types.generated.ts';
import { LookupError } from './lookup-error.ts';

const REFERENCE = /^(?:ETA)?[\s_-]?(\d{2})[/\s_-]?(\d{4})(?:@(\d{4}-\d{2}-\d{2}))?$/i;

/** Reads `ETA-06/0106@2016-12-06`, also as `ETA-06-0106` or `06/0106`; the date may be left out. */
export function parseReference(reference: string): { eta: string; issued?: string } | undefined {
  const [, year, number, issued] = REFERENCE.exec(reference.trim()) ?? [];
  return year ? { eta: `ETA-${year}/${number}`, issued } : undefined;
}

export const referenceOf = ({ eta, issued }: Pick<IssueEntry, 'eta' | 'issued'>): string =>
  `${eta}@${issued}`;

/** `ETA-06-0106/2016-12-06`: where an issue is filed, among the sources and in the published data. */
export const issuePath = (eta: string, issued: string): string => `${eta.replace('/', '-')}/${issued}`;

/** The newest issue of each ETA, or the one issue that `reference` names. */
export function selectIssues(index: DatasetIndex, reference?: string): IssueEntry[] {
  const wanted = reference === undefined ? undefined : (parseReference(reference) ?? { eta: reference });
  const newest = new Map<string, IssueEntry>();
  for (const entry of index.issues) {
    if (wanted && (entry.eta !== wanted.eta || entry.issued !== (wanted.issued ?? entry.issued))) continue;
    if (entry.issued > (newest.get(entry.eta)?.issued ?? '')) newest.set(entry.eta, entry);
  }
  if (wanted && newest.size === 0) {
    const choices = index.issues.map(referenceOf);
    const message = `The dataset holds no "${reference}". It holds ${choices.join(', ') || 'no ETA'}.`;
    throw new LookupError('unknown-eta', message, choices);
  }
  return [...newest.values()];
}

function productEntries({ products, capacities }: Issue): ProductEntry[] {
  const namesOf = (named: { name: string }[]): string[] => [...new Set(named.map(({ name }) => name))];
  const entries = new Map(
    products.map(({ name, family, annex, aliases, stainlessVariants }) => {
      const stainless = namesOf(stainlessVariants.flatMap((variant) => [variant, ...variant.aliases]));
      return [name, { name, family, annex, aliases: namesOf(aliases), stainless, capacities: 0, served: 0 }];
    }),
  );
  for (const capacity of capacities) {
    const entry = entries.get(capacity.product);
    if (!entry) continue;
    entry.capacities++;
    if (capacity.expression !== null) entry.served++;
  }
  return [...entries.values()];
}

/** An issue as the index lists it. */
export function entryOf(issue: Issue): IssueEntry {
  const { id: eta, issued, validUntil, superseded, holder, tradeName } = issue.assessment;
  const file = `${issuePath(eta, issued)}.json`;
  return { eta, issued, validUntil, superseded, holder, tradeName, file, products: productEntries(issue) };
}
