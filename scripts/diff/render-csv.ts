import { AGES } from '../../dataset/diff/compute/pairing.ts';
import type { Change, Diff } from '../../schema/types.generated.ts';
import { toCsv } from '../output/csv.ts';
import type { CsvValue } from '../output/csv.ts';

const CHANGE_FIELDS = [
  'fingerprint',
  'entity',
  'kind',
  'direction',
  'cause',
  'reduces',
  'withdrawn',
  'subject',
  'percent',
] as const;
const SIDE_FIELDS = ['text', 'value', 'status', 'table', 'page', 'line'] as const;

const HEADER = [
  ...CHANGE_FIELDS,
  'products',
  ...AGES.flatMap((age) => ['eta', 'issued', ...SIDE_FIELDS].map((field) => `${age}_${field}`)),
  'notes',
  'entry',
  'possible',
  'accepted',
];

export function renderCsv({ summary, entries, changes }: Diff): string {
  const entryOf = new Map(
    entries.flatMap((entry) => entry.changes.map((change) => [change, entry.fingerprint])),
  );
  const row = (change: Change): CsvValue[] => [
    ...CHANGE_FIELDS.map((field) => change[field]),
    change.products.join(';'),
    ...AGES.flatMap((age) => [
      summary[age].eta,
      summary[age].issued,
      ...SIDE_FIELDS.map((field) => change[age]?.[field]),
    ]),
    change.notes.join(' '),
    entryOf.get(change.fingerprint),
    change.possible ?? false,
    change.accepted,
  ];
  return toCsv(HEADER, changes.map(row));
}
