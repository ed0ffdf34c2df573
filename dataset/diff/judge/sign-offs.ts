import type { Change, Diff, DiffEntry, SignOff } from '../../../schema/types.generated.ts';
import { inReadingOrder } from '../group/entries.ts';

/** The diff with what a reviewer has accepted. A sign-off names one change, or an entry and so all of its changes. */
export function withSignOffs(diff: Diff, signOffs: readonly SignOff[]): Diff {
  const ofEntry = new Map(diff.entries.map(({ fingerprint, changes }) => [fingerprint, changes]));
  const reasons = new Map(
    signOffs.flatMap(({ fingerprint, reason }) =>
      (ofEntry.get(fingerprint) ?? [fingerprint]).map((covered) => [covered, reason] as const),
    ),
  );
  const changes = diff.changes.map((change): Change => {
    const accepted = reasons.get(change.fingerprint);
    return accepted === undefined ? change : { ...change, accepted };
  });
  const known = new Map(changes.map((change) => [change.fingerprint, change]));
  const entries = diff.entries.map((entry): DiffEntry => {
    const open = entry.changes.filter((fingerprint) => !reasons.has(fingerprint));
    const reduces = open.some((fingerprint) => known.get(fingerprint)?.reduces);
    return { ...entry, reduces, group: open.length === 0 ? 'accepted' : entry.group };
  });
  const summary = {
    ...diff.summary,
    accepted: changes.filter(({ accepted }) => accepted !== undefined).length,
    stale: signOffs.filter(({ fingerprint }) => !known.has(fingerprint) && !ofEntry.has(fingerprint)),
  };
  return { ...diff, summary, entries: entries.sort(inReadingOrder), changes };
}
