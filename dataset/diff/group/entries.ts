import { groupBy } from '../../../schema/group-by.ts';
import type { Change, DiffEntry } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Alignment } from '../compute/alignment.ts';
import type { Difference } from '../compute/difference.ts';
import { latestOf } from '../compute/pairing.ts';
import { hash } from '../judge/fingerprint.ts';
import { byConsequence, byFormula, byNeighbour, byParagraph, bySentence } from './by-cause.ts';
import { byPattern, byPlace, byProduct, bySweep, byTable } from './by-table.ts';
import { describeEntry } from './subject.ts';
import { capacityFinder, sharing } from './ties.ts';
import type { CapacitiesOf, Ties } from './ties.ts';

/** The groups in which a reviewer reads the entries, in that order. */
const GROUPS: DiffEntry['group'][] = [
  'reduction',
  'possible',
  'document',
  'uncompared',
  'paragraph',
  'reading',
  'accepted',
];

/** Causes stand before their effects. */
const LEADING: Change['entity'][] = [
  'product',
  'pattern',
  'assessment',
  'fastener',
  'formula',
  'condition',
  'sentence',
  'coefficient',
  'capacity',
  'duration-factor',
  'bolt-factor',
  'slip-modulus',
  'alias',
  'table',
  'paragraph',
  'status',
];

const outside = (ties: Ties, changes: Change[]): Change[] => {
  const tied = new Set(ties.filter(({ length }) => length > 1).flat());
  return changes.filter((change) => !tied.has(change));
};

function tiesOf(alignment: Alignment, judged: Map<Change, Difference>, capacitiesOf: CapacitiesOf): Ties {
  const all = [...judged.keys()];
  const withProduct = byProduct(all, alignment);
  const withPattern = byPattern(outside(withProduct, all), capacitiesOf);
  const rest = outside([...withProduct, ...withPattern], all);
  const consequences = [...byConsequence(judged, capacitiesOf), ...byFormula(rest, alignment, capacitiesOf)];
  // Capacities that share a formula stand on its line, though a constant of their own may be what has changed.
  const withConstant = consequences.filter((tied) => tied.some(({ entity }) => entity === 'coefficient'));
  const withParagraph = byParagraph(rest);
  const paragraphs = outside(withParagraph, rest).filter(({ entity }) => entity === 'paragraph');
  const patterns = outside(withProduct, all).filter(({ entity }) => entity === 'pattern');
  return [
    ...withProduct,
    ...withPattern,
    ...consequences,
    ...byPlace(outside(withConstant, rest), capacitiesOf),
    ...byTable(outside(consequences, rest)),
    ...bySweep(rest, alignment, capacitiesOf),
    ...bySentence(rest),
    ...withParagraph,
    ...sharing(
      outside(withParagraph, rest),
      ({ entity, subject, new: now }) => entity === 'table' && !now?.table && subject,
    ),
    ...byNeighbour(paragraphs, patterns),
  ];
}

/** Joins the sets that share a change. */
function merged(changes: Change[], ties: Ties): Change[][] {
  const setOf = new Map(changes.map((change) => [change, [change]]));
  for (const tied of ties) {
    const [largest = [], ...others] = unique(tied.map((change) => setOf.get(change) as Change[])).sort(
      (a, b) => b.length - a.length,
    );
    for (const change of others.flat()) {
      largest.push(change);
      setOf.set(change, largest);
    }
  }
  return [...groupBy(changes, (change) => setOf.get(change)).values()];
}

/** Paragraphs differ between any two readings, so one that limits nothing does not make an entry the document's. */
const isPrinted = ({ cause, entity, reduces }: Change): boolean =>
  cause === 'document' && (entity !== 'paragraph' || reduces);

function leadingFirst(group: DiffEntry['group'], a: Change, b: Change): number {
  const leads = (change: Change): number => {
    if (group === 'uncompared') return Number(change.cause === 'unknown');
    if (group === 'reduction') return Number(isPrinted(change) && !change.possible);
    return Number(isPrinted(change) || change.entity === 'sentence');
  };
  return (
    leads(b) - leads(a) ||
    LEADING.indexOf(a.entity) - LEADING.indexOf(b.entity) ||
    Number(b.reduces) - Number(a.reduces) ||
    (a.percent ?? 0) - (b.percent ?? 0)
  );
}

function groupOf(changes: Change[]): DiffEntry['group'] {
  const printed = changes.filter(isPrinted);
  if (printed.some(({ reduces, possible }) => reduces && !possible)) return 'reduction';
  if (printed.some(({ reduces }) => reduces)) return 'possible';
  const unknown = changes.filter(({ cause }) => cause === 'unknown');
  if (unknown.some(({ reduces }) => reduces || printed.length === 0)) return 'uncompared';
  if (printed.length > 0) return changes.some(({ reduces }) => reduces) ? 'possible' : 'document';
  return changes.some(({ cause }) => cause === 'reading') ? 'reading' : 'paragraph';
}

function entryOf(tied: Change[], capacitiesOf: CapacitiesOf): DiffEntry {
  const group = groupOf(tied);
  const changes = tied.toSorted((a, b) => leadingFirst(group, a, b));
  const fingerprints = changes.map(({ fingerprint }) => fingerprint);
  const percents = changes.flatMap(({ percent }) => percent ?? []).sort((a, b) => a - b);
  const tables = unique(changes.flatMap((change) => latestOf(change).table ?? []));
  const isGeneral = changes[0]?.products.length === 0;
  return {
    fingerprint: changes.length === 1 ? fingerprints.join() : hash(fingerprints.toSorted().join()),
    group,
    reduces: changes.some(({ reduces }) => reduces),
    subject: describeEntry(changes, capacitiesOf),
    products: isGeneral
      ? []
      : unique(
          changes.flatMap(({ products, entity }, place) =>
            place > 0 && entity === 'paragraph' ? [] : products,
          ),
        ).sort(),
    table: tables.length === 1 ? tables.join() : null,
    percent: percents.find((percent) => percent < 0) ?? percents.at(-1) ?? null,
    changes: fingerprints,
  };
}

const inNaturalOrder = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** By group, then product, then table. */
export function inReadingOrder(a: DiffEntry, b: DiffEntry): number {
  return (
    GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) ||
    inNaturalOrder(a.products.join(), b.products.join()) ||
    inNaturalOrder(a.table ?? '', b.table ?? '')
  );
}

export function entriesOf(alignment: Alignment, judged: Map<Change, Difference>): DiffEntry[] {
  const capacitiesOf = capacityFinder(alignment);
  return merged([...judged.keys()], tiesOf(alignment, judged, capacitiesOf))
    .map((changes) => entryOf(changes, capacitiesOf))
    .sort(inReadingOrder);
}
