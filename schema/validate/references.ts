import type { Issue, Scope } from '../types.generated.ts';
import type { Fault } from './shape.ts';

type Collection = Exclude<keyof Issue, 'formatVersion' | 'assessment'>;
type Referent = 'product' | 'pattern' | 'table' | 'formula' | 'finding' | 'record';
type Links = Record<string, Referent>;

/** For each kind of record, the fields that name other records. */
const LINKS: { [C in Collection]?: Partial<Record<keyof Issue[C][number], Referent>> } = {
  patterns: { product: 'product' },
  tables: { products: 'product' },
  capacities: {
    product: 'product',
    pattern: 'pattern',
    table: 'table',
    formula: 'formula',
    findings: 'finding',
  },
  coefficients: { products: 'product', table: 'table' },
  durationFactors: { table: 'table' },
  boltFactors: { product: 'product' },
  slipModuli: { product: 'product', table: 'table' },
  formulas: { uses: 'formula' },
  conditions: {},
  ledger: { table: 'table' },
  findings: { table: 'table', products: 'product', records: 'record' },
};

const SCOPE_LINKS: Partial<Record<keyof Scope, Referent>> = {
  products: 'product',
  tables: 'table',
  patterns: 'pattern',
};

/** The ids of each kind of record; one that is used twice is added to `faults`. */
function collectIds(issue: Issue, faults: Fault[]): Record<Referent, Pick<Set<string>, 'has'>> {
  const ids = new Map<string, Set<string>>();
  for (const [collection, records] of Object.entries(issue)) {
    if (!Array.isArray(records) || collection === 'ledger') continue;
    const seen = new Set<string>();
    records.forEach((record, index) => {
      const id = record.id ?? record.name;
      if (seen.has(id))
        faults.push({ path: [collection, index], problem: `expected a unique id, found "${id}" again` });
      seen.add(id);
    });
    ids.set(collection, seen);
  }
  const of = (collection: Collection): Set<string> => ids.get(collection) as Set<string>;
  const all = [...ids.values()];
  return {
    product: of('products'),
    pattern: of('patterns'),
    table: of('tables'),
    formula: of('formulas'),
    finding: of('findings'),
    record: { has: (id) => all.some((seen) => seen.has(id)) },
  };
}

function foreignPatterns({ patterns, capacities }: Issue): Fault[] {
  const owners = new Map(patterns.map(({ id, product }) => [id, product]));
  const faults: Fault[] = [];
  capacities.forEach(({ pattern, product }, index) => {
    const owner = (pattern && owners.get(pattern)) ?? product;
    if (owner === product) return;
    const problem = `expected a pattern of ${product}, found one of ${owner}`;
    faults.push({ path: ['capacities', index, 'pattern'], problem });
  });
  return faults;
}

/** Ids that are used twice, and references that lead to no record. */
export function referenceFaults(issue: Issue): Fault[] {
  const faults: Fault[] = [];
  const ids = collectIds(issue, faults);

  function follow(record: object, links: Links, ...path: Fault['path']): void {
    for (const field in links) {
      const target = links[field] as Referent;
      const named = (record as Record<string, string | string[] | null | undefined>)[field];
      if (!named) continue;
      for (const id of typeof named === 'string' ? [named] : named) {
        if (ids[target].has(id)) continue;
        faults.push({ path: [...path, field], problem: `expected a ${target} of this issue, found "${id}"` });
      }
    }
  }

  for (const [collection, links] of Object.entries(LINKS)) {
    issue[collection as Collection].forEach((record, index) => {
      follow(record, links as Links, collection, index);
      if ('scope' in record) follow(record.scope, SCOPE_LINKS, collection, index, 'scope');
    });
  }
  return [...faults, ...foreignPatterns(issue)];
}
