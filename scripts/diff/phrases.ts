import { groupBy } from '../../schema/group-by.ts';
import type { Change, ChangeSide } from '../../schema/types.generated.ts';
import { count } from '../output/terminal.ts';

const NOUNS: Partial<Record<Change['entity'], [string, string]>> = {
  capacity: ['capacity', 'capacities'],
  alias: ['alias', 'aliases'],
  status: ['status', 'statuses'],
  'slip-modulus': ['slip modulus', 'slip moduli'],
};

const percentText = (percent: number): string => `${percent > 0 ? '+' : ''}${percent}%`;

/** What was not read is never called added or removed. */
function kindOf({ kind, cause, entity }: Change): string {
  if (cause !== 'unknown') return kind;
  if (entity === 'table' || entity === 'sentence') return 'not understood';
  return {
    added: 'read only in the new issue',
    removed: 'read only in the old issue',
    changed: 'not compared',
  }[kind];
}

/** As `lower, -12.5%, no longer served`. */
export function effectOf(change: Change): string {
  const { entity, kind, direction, percent, withdrawn, cause, possible, new: now } = change;
  if (entity === 'status')
    return possible ? 'the same value is served, a possible reduction' : 'the same value';
  const isMeasured = cause !== 'unknown' && direction !== 'none';
  return [
    (kind !== 'changed' || !isMeasured) && kindOf(change),
    isMeasured &&
      kind !== 'removed' &&
      !(withdrawn && direction === 'lower' && percent === null) &&
      direction,
    percent !== null && percentText(percent),
    withdrawn && (now?.expression ? 'served for fewer inputs' : 'no longer served'),
    (possible || (change.reduces && cause === 'unknown' && !withdrawn)) && 'a possible reduction',
    cause === 'reading' && 'a change of the reading',
  ]
    .filter(Boolean)
    .join(', ');
}

function fateOf(change: Change): string {
  if (change.entity === 'status') return 'changed';
  if (change.kind !== 'changed' || change.direction === 'none') return kindOf(change);
  return change.cause !== 'document' && change.withdrawn ? 'withheld' : change.direction;
}

/** As `1 pattern removed, 12 capacities lower (-9% to -3%)`. */
export function tallyOf(changes: Change[]): string {
  return [...groupBy(changes, (change) => `${change.entity} ${fateOf(change)}`).values()]
    .map((alike) => {
      const [{ entity }] = alike;
      const percents = alike.flatMap(({ percent }) => percent ?? []).sort((a, b) => a - b);
      const ends = new Set([...percents.slice(0, 1), ...percents.slice(-1)].map(percentText));
      const isFact = entity === 'product' && !alike.some(({ subject, products }) => subject === products[0]);
      const [singular, plural] = isFact ? ['fact'] : (NOUNS[entity] ?? [entity.replace('-', ' ')]);
      const amount = count(alike.length, singular, plural);
      return `${amount} ${fateOf(alike[0])}${ends.size > 0 ? ` (${[...ends].join(' to ')})` : ''}`;
    })
    .join(', ');
}

/** A value that is not served in full must not be shown as if it were. */
export function valueOf({ text, quote, status }: ChangeSide): string {
  if (quote) return `${quote} ${text}`;
  return status === 'disputed' || status === 'partial' ? `${text} (${status})` : text;
}

export function changePlaceText({ table, page, line }: ChangeSide): string {
  return [table && `table ${table}`, page && `page ${page}`, line && `line ${line}`]
    .filter(Boolean)
    .join(', ');
}
