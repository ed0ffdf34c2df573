import { EvaluationError } from '../../../dataset/evaluate/index.ts';
import type { Issue } from '../../../schema/types.generated.ts';

const source = { page: 3, line: 40, raw: '' };

/** A capacity of the made-up product X: for F1, two brackets, and characteristic unless `keys` say otherwise. */
export const row = (expression: string | null, keys = {}) => ({
  id: JSON.stringify(keys),
  product: 'X',
  connection: 'beam-beam',
  brackets: 2,
  nailing: null,
  pattern: null,
  fastener: null,
  force: 'F1',
  duration: null,
  variant: [],
  basis: 'characteristic',
  unit: 'kN',
  value: Number(expression) || null,
  expression,
  status: expression === null ? 'unreadable' : 'read',
  table: 'T1',
  source,
  ...keys,
});

export const rule = (role: string, expression: string, scope = {}, symbol: string | null = null) => ({
  id: expression,
  reference: null,
  role,
  symbol,
  expression,
  scope,
  source,
});

export const condition = (code: string, fields = {}) => ({
  id: code,
  code,
  description: code,
  scope: {},
  source,
  ...fields,
});

export const record = (fields: object) => ({ status: 'read', variant: [], source, ...fields });

/** A made-up issue; its products and patterns are those that the capacities name. */
export function madeUp(capacities: any[], rest: any = {}): Issue {
  const patterns = new Map(
    capacities.filter(({ pattern }) => pattern).map((capacity) => [capacity.pattern, capacity]),
  );
  const names = [...new Set(capacities.map(({ product }) => product))];
  return {
    inputs: ['b', 'e', 'f', 'n', 'R_lat', 'R_ax'].map((name) => ({ name, unit: null, description: name })),
    products: names.map((name) => ({
      name,
      family: null,
      aliases: [],
      stainlessVariants: [],
      dimensions: [{ name: 'thickness', value: 2 }],
    })),
    patterns: [...patterns.values()].map(({ pattern, product, connection, nailing }) => ({
      id: pattern,
      name: pattern,
      figure: null,
      product,
      connection,
      nailing,
      flanges: [],
    })),
    tables: [{ id: 'T1', products: names }],
    capacities,
    durationFactors: [],
    boltFactors: [],
    slipModuli: [],
    formulas: [],
    conditions: [],
    findings: [],
    ...rest,
    assessment: {
      id: 'ETA-99/0001',
      issued: '2001-01-01',
      validUntil: '2006-01-01',
      superseded: false,
      density: { min: 290, max: 420 },
      serviceClasses: [1, 2],
      fasteners: [{ kind: 'threaded nail', diameter: 4, minLength: 35, maxLength: 100 }],
      ...rest.assessment,
    },
  };
}

/** The refusal that `work` throws. */
export function refusal(work: () => unknown): EvaluationError {
  try {
    work();
  } catch (error) {
    if (error instanceof EvaluationError) return error;
    throw error;
  }
  throw new Error('Expected a refusal');
}

/** The query that names one row. */
export function queryFor(
  { product, connection, brackets, pattern, fastener, force, duration, variant },
  otherDuration,
) {
  const keys = Object.entries({ connection, brackets, pattern, fastener }).filter(
    ([, value]) => value !== null,
  );
  const tags = variant.filter((tag) => tag !== 'timber' && tag !== 'steel');
  return { product, force, ...Object.fromEntries(keys), variant: tags, duration: duration ?? otherDuration };
}
