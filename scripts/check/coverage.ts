import type { Issue, LedgerEntry } from '../../schema/types.generated.ts';

interface Share {
  count: number;
  of: number;
}

/** How much of an issue is served, and how much of that needed a maintainer's hand. */
interface Coverage {
  ledger: Record<LedgerEntry['outcome'], number>;
  /** Of the table blocks that hold data: those with nothing left over, unexplained or unreadable. */
  tablesReadWhole: Share;
  /** Text that no reader understands and no recipe accounts for. */
  unexplained: number;
  unreviewed: number;
  servedInFull: Share;
  withheldWhole: Share;
  tablesWithoutColumnRecipe: Share;
  corrected: Share;
}

function share<T>(items: readonly T[], counts: (item: T) => unknown): Share {
  return { count: items.filter(counts).length, of: items.length };
}

/** The ids of the tables of which something was not read. */
function tablesWithGaps({ ledger, capacities, findings }: Issue): Set<string | null> {
  return new Set(
    [
      ...ledger.filter(({ outcome }) => outcome !== 'extracted' && outcome !== 'not-data'),
      ...findings.filter(
        ({ rule, state }) => rule === 'unexplained' || (rule === 'damaged-cell' && state !== 'settled'),
      ),
      ...capacities.filter(({ status }) => status === 'unreadable'),
    ].flatMap(({ table }) => table ?? []),
  );
}

export function coverageOf(issue: Issue): Coverage {
  const { ledger, capacities, tables, findings } = issue;
  const withGaps = tablesWithGaps(issue);
  const countOf = (name: string): number => findings.filter(({ rule }) => rule === name).length;
  const outcomes = { extracted: 0, 'partly-extracted': 0, 'not-data': 0, unreadable: 0, 'not-extracted': 0 };
  for (const { outcome } of ledger) outcomes[outcome]++;
  const withCapacities = new Set(capacities.map(({ table }) => table));
  return {
    ledger: outcomes,
    tablesReadWhole: share(
      ledger.filter(({ block, outcome }) => block === 'table' && outcome !== 'not-data'),
      ({ outcome, table }) => outcome === 'extracted' && !withGaps.has(table),
    ),
    unexplained: countOf('unexplained'),
    unreviewed: countOf('unreviewed'),
    withheldWhole: share(capacities, ({ expression }) => expression === null),
    servedInFull: share(capacities, ({ status, expression }) => expression !== null && status !== 'partial'),
    tablesWithoutColumnRecipe: share(
      tables.filter(({ id }) => withCapacities.has(id)),
      ({ id, columnsFromRecipe }) => !columnsFromRecipe && !withGaps.has(id),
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
    `Tables read whole: ${shareText(coverage.tablesReadWhole)}`,
    `Not understood: ${coverage.unexplained} unexplained, ${coverage.unreviewed} unreviewed`,
    `Capacities served in full: ${shareText(coverage.servedInFull)}`,
    `Capacities withheld whole: ${shareText(coverage.withheldWhole)}`,
    `Capacity tables read whole with no recipe for their columns: ${shareText(coverage.tablesWithoutColumnRecipe)}`,
    `Capacities that rest on a correction: ${shareText(coverage.corrected)}`,
  ];
}
