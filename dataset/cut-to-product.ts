import type { Finding, Issue, Scope } from '../schema/types.generated.ts';

/** An issue with one product, and all else that can bear on it. It evaluates as the whole issue does. */
export function cutToProduct(issue: Issue, product: string): Issue {
  const isOwn = (record: { product: string }): boolean => record.product === product;
  const namesIt = ({ products }: { products: string[] }): boolean => products.includes(product);
  const capacities = issue.capacities.filter(isOwn);
  const printing = new Set(capacities.map(({ table }) => table));
  const tables = issue.tables.filter((table) => namesIt(table) || printing.has(table.id));
  const tableIds = new Set(tables.map(({ id }) => id));
  const mayApply = ({ scope }: { scope: Scope }): boolean =>
    scope.products?.includes(product) ?? scope.tables?.some((id) => tableIds.has(id)) ?? true;
  const cited = new Set(capacities.flatMap(({ findings = [] }) => findings));
  const bearsOnIt = (finding: Finding): boolean =>
    cited.has(finding.id) || namesIt(finding) || finding.products.length === 0;
  return {
    ...issue,
    products: issue.products.filter(({ name }) => name === product),
    patterns: issue.patterns.filter(isOwn),
    tables,
    capacities,
    coefficients: issue.coefficients.filter(namesIt),
    durationFactors: issue.durationFactors.filter(({ table }) => tableIds.has(table)),
    boltFactors: issue.boltFactors.filter(isOwn),
    slipModuli: issue.slipModuli.filter(isOwn),
    formulas: issue.formulas.filter(mayApply),
    conditions: issue.conditions.filter(mayApply),
    ledger: issue.ledger.filter(({ table }) => tableIds.has(table ?? '')),
    findings: issue.findings.filter(bearsOnIt),
  };
}

/** The rules whose findings give a warning even where no capacity cites them. */
const WARNING_RULES = ['unreviewed', 'unexplained'];

/** Leaves out what no result shows: the ledger, the history of revisions, tables as printed, and other findings. */
export function withoutAuditData(issue: Issue): Issue {
  const cited = new Set(issue.capacities.flatMap(({ findings = [] }) => findings));
  return {
    ...issue,
    assessment: { ...issue.assessment, revisions: [] },
    tables: issue.tables.map(({ id, number, caption, annex, products, basis, layout, ...table }) => ({
      ...{ id, number, caption, annex, products, basis, layout },
      columnsFromRecipe: table.columnsFromRecipe,
      sources: table.sources.map((source) => ({ ...source, raw: '' })),
    })),
    ledger: [],
    findings: issue.findings.filter(({ id, rule }) => cited.has(id) || WARNING_RULES.includes(rule)),
  };
}
