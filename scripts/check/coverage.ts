import type { Issue, LedgerEntry } from '../../schema/types.generated.ts';

interface Share {
  count: number;
  of: number;
}

/** How much of an issue is served, and how much of that needed a maintainer's hand. */
interface Coverage {
  ledger: Record<LedgerEntry['outcome'], number>;
  servedInFull: Share;
  tablesWithoutColumnRecipe: Share;
  corrected: Share;
}

function share<T>(items: readonly T[], counts: (item: T) => unknown): Share {
  return { count: items.filter(counts).length, of: items.length };
}

export function coverageOf({ ledger, capacities, tables }: Issue): Coverage {
  const outcomes = { extracted: 0, 'partly-extracted': 0, 'not-data': 0, unreadable: 0, 'not-extracted': 0 };
  for (const { outcome } of ledger) outcomes[outcome]++;
  const withCapacities = new Set(capacities.map(({ table }) => table));
  return {
    ledger: outcomes,
    servedInFull: share(capacities, ({ status, expression }) => expression !== null && status !== 'partial'),
    tablesWithoutColumnRecipe: share(
      tables.filter(({ id }) => withCapacities.has(id)),
      ({ columnsFromRecipe }) => !columnsFromRecipe,
    ),
    corrected: share(capacities, ({ correction }) => correction),
  };
}

export function shareText({ count, of }: Share): string {
  return of === 0 ? 'none' : `${count} of ${of} (${((100 * count) / of).toFixed(1)}%)`;
}

export function coverageLines(coverage: Coverage): string[] {
  const outcomes = Object.entries(coverage.ledger).map(
    ([outcome, amount]) => `${amount} ${outcome.replace('-', ' ')}`,
  );
  return [
    `Ledger: ${outcomes.join(', ')}`,
    `Capacities served in full: ${shareText(coverage.servedInFull)}`,
    `Capacity tables read with no recipe for their columns: ${shareText(coverage.tablesWithoutColumnRecipe)}`,
    `Capacities that rest on a correction: ${shareText(coverage.corrected)}`,
  ];
}
