import { bearsOnSelection } from '../../../dataset/evaluate/finding-warnings.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { Capacity, Duration, Issue, Source } from '../../../schema/types.generated.ts';

const bareSource = ({ page, line }: Source): Source => ({ page, line, raw: '' });

const withBareSources = <T extends { source: Source }>(records: T[]): T[] =>
  records.map((record) => ({ ...record, source: bareSource(record.source) }));

/** An issue without its capacities, and without all that `select` does not read. */
export function restForSelection(issue: Issue): Issue {
  return {
    ...issue,
    assessment: { ...issue.assessment, revisions: [], sources: {} },
    products: withBareSources(issue.products).map((product) => ({ ...product, holes: [] })),
    patterns: withBareSources(issue.patterns),
    tables: issue.tables.map((table) => ({ ...table, caption: null, sources: [] })),
    capacities: [],
    coefficients: [],
    durationFactors: withBareSources(issue.durationFactors),
    // A variant that only the bolts know may still be asked for.
    boltFactors: withBareSources(issue.boltFactors.filter(({ variant }) => variant.length > 0)),
    slipModuli: [],
    formulas: withBareSources(issue.formulas),
    conditions: withBareSources(issue.conditions),
    ledger: [],
    findings: issue.findings.filter(bearsOnSelection),
  };
}

/** Of a series over the load durations, the one row that counts; all of it, where that row is not printed. */
export function capacitiesForSelection(issue: Issue, duration: Duration): Capacity[] {
  const findings = issue.findings.filter(bearsOnSelection);
  const [kept, named] = [
    new Set(findings.map(({ id }) => id)),
    new Set(findings.flatMap(({ records }) => records)),
  ];
  const seriesOf = ({
    product,
    table,
    connection,
    brackets,
    pattern,
    fastener,
    force,
    variant,
  }: Capacity): string => [product, table, connection, brackets, pattern, fastener, force, variant].join('|');
  const series = groupBy(issue.capacities, seriesOf);
  const counts = (row: Capacity): boolean =>
    row.duration === duration || !series.get(seriesOf(row))?.some((other) => other.duration === duration);
  return issue.capacities.filter(counts).map((row) => {
    const cited = row.findings?.filter((id) => kept.has(id)) ?? [];
    const { product, connection, brackets, nailing, pattern, fastener, force, direction } = row;
    const { variant, basis, unit, value, expression, status, table } = row;
    return {
      ...{
        product,
        connection,
        brackets,
        nailing,
        pattern,
        fastener,
        force,
        direction,
        duration: row.duration,
      },
      ...{ variant, basis, unit, value, expression, status, table, source: bareSource(row.source) },
      id: named.has(row.id) ? row.id : '',
      findings: cited.length > 0 ? cited : undefined,
    };
  });
}
