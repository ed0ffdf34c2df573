import { nameList } from '../../dataset/diff/compute/rules.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Change, Diff, DiffEntry } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { tallyOf } from './phrases.ts';

/** An entry as every format for people shows it. */
export interface ShownEntry extends Omit<DiffEntry, 'changes'> {
  changes: Change[];
  lead: Change;
  /** Other changes whose words the lead does not show. */
  beside: Change[];
  /** What it comes to in records, and how far it is signed off. */
  remarks: string[];
}

/** The entries of one group, under a heading for each product and table. */
export interface DiffSection {
  group: DiffEntry['group'];
  title: string;
  entries: ShownEntry[];
  places: [heading: string, entries: ShownEntry[]][];
}

const TITLES: Record<DiffEntry['group'], string> = {
  reduction: 'Reductions and withdrawals',
  possible: 'Possible reductions',
  document: 'Other changes in the document',
  paragraph: 'Changed text outside the data',
  uncompared: 'Not compared, as a side was not read',
  reading: 'Changes of the reading, where the document is the same',
  accepted: 'Accepted',
};

const IN_WORDS: Change['entity'][] = ['assessment', 'formula', 'condition', 'sentence', 'paragraph'];
const MOST_BESIDE = 3;

/** A paragraph has the old words as well as the new, so it speaks for a sentence in it. */
function withWordsOf(sentence: Change, paragraph: Change): Change {
  const now = paragraph.new && sentence.new && { ...sentence.new, quote: paragraph.new.text };
  return now ? { ...sentence, kind: paragraph.kind, old: paragraph.old, new: now } : sentence;
}

function remarksOn(changes: Change[]): string[] {
  const reasons = unique(changes.map(({ accepted }) => accepted));
  const signed = changes.filter(({ accepted }) => accepted !== undefined).length;
  const share = signed < changes.length ? ` for ${signed} of its ${changes.length} changes` : '';
  return [
    ...(changes.length > 1 ? [`In all: ${tallyOf(changes)}.`] : []),
    ...reasons.map((reason) => `Accepted${share}: ${reason}`),
  ];
}

function shown(entry: DiffEntry, changes: Change[]): ShownEntry {
  const [first, ...rest] = changes as [Change, ...Change[]];
  const paragraph = rest.find(({ entity }) => entity === 'paragraph');
  const spokenFor = first.entity === 'sentence' ? paragraph : undefined;
  const inWords = rest.filter(
    (change) =>
      IN_WORDS.includes(change.entity) &&
      change !== spokenFor &&
      !(paragraph && change.entity === 'sentence'),
  );
  return {
    ...entry,
    changes,
    lead: spokenFor ? withWordsOf(first, spokenFor) : first,
    beside: first.entity === 'product' ? [] : inWords.slice(0, MOST_BESIDE),
    remarks: remarksOn(changes),
  };
}

const headingOf = ({ products, table }: ShownEntry): string =>
  `${nameList(products) || 'The whole ETA'}${table ? `, table ${table}` : ''}`;

export function diffSectionsOf(diff: Diff): DiffSection[] {
  const changeWith = new Map(diff.changes.map((change) => [change.fingerprint, change]));
  const all = diff.entries.map((entry) =>
    shown(
      entry,
      entry.changes.map((fingerprint) => changeWith.get(fingerprint) as Change),
    ),
  );
  return [...groupBy(all, ({ group }) => group)].map(([group, entries]) => ({
    group,
    title: `${TITLES[group]} (${entries.length})`,
    entries,
    places: [...groupBy(entries, headingOf)],
  }));
}
