import { groupBy } from '../../schema/group-by.ts';
import type { Capacity, Table } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';

/** The tables that hold capacities. Those that an ETA prints apart only by load duration are one. */
export function joinedTables(tables: Table[], capacities: Capacity[]): Table[][] {
  const byTable = groupBy(capacities, ({ table }) => table);
  const groups: { parts: Table[]; subject: string; durations: string[] }[] = [];
  for (const table of tables) {
    const rows = byTable.get(table.id);
    if (!rows) continue;
    const subject = unique(
      rows.map(({ connection, brackets, basis }) => `${connection} ${brackets} ${basis}`),
    ).join();
    const durations = unique(rows.map(({ duration }) => duration));
    const group = groups.findLast(
      (other) =>
        other.subject === subject &&
        Math.min(other.durations.length, durations.length) > 0 &&
        !durations.some((duration) => other.durations.includes(duration)),
    );
    if (!group) groups.push({ parts: [table], subject, durations });
    group?.parts.push(table);
    group?.durations.push(...durations);
  }
  return groups.map(({ parts }) => parts);
}
