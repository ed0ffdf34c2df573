// Made-up records of a made-up ETA. None of these figures is a real product's.
import { diffIssues } from '../../../dataset/diff/index.ts';

export const at = (line, raw = '', page = 1) => ({ page, line, raw });

export const product = (fields = {}) => ({
  name: 'XB1',
  family: null,
  annex: 'D1',
  aliases: [],
  stainlessVariants: [],
  material: 'S250GD',
  coating: null,
  dimensions: [],
  holes: [],
  source: at(5),
  ...fields,
});

export const pattern = (name, nailing, fields = {}) => ({
  id: `XB1:${nailing}:${name}`,
  product: 'XB1',
  connection: 'beam-beam',
  name,
  figure: null,
  nailing,
  flanges: [],
  source: at(7),
  ...fields,
});

export const capacity = (expression, fields = {}) => ({
  id: 'XB1:F1',
  product: 'XB1',
  connection: 'beam-beam',
  brackets: 2,
  nailing: null,
  pattern: null,
  fastener: 'CNA4.0x40',
  force: 'F1',
  duration: null,
  variant: [],
  basis: 'characteristic',
  unit: 'kN',
  value: Number(expression) || null,
  expression,
  status: 'read',
  table: 'D1-1',
  source: at(10, expression ?? ''),
  ...fields,
});

export const disputed = (printed) => capacity(null, { status: 'disputed', printed });
export const unreadable = (raw) => capacity(null, { status: 'unreadable', source: at(10, raw) });

export const condition = (code, fields = {}) => ({
  id: code,
  code,
  description: code,
  scope: {},
  source: at(20),
  ...fields,
});

export const formula = (role, expression, fields = {}) => ({
  id: role,
  reference: null,
  role,
  symbol: null,
  expression,
  unit: null,
  inputs: [],
  uses: [],
  constants: [],
  scope: {},
  source: at(30),
  ...fields,
});

export const issue = ({ assessment = {}, ...records }: any = {}) => ({
  formatVersion: 1,
  assessment: {
    id: 'ETA-99/0001',
    issued: '2020-01-01',
    kind: 'assessment',
    density: { min: 290, max: 420 },
    serviceClasses: [1, 2],
    fasteners: [],
    sources: {},
    ...assessment,
  },
  inputs: [],
  products: [product()],
  patterns: [],
  tables: [{ id: 'D1-1', annex: 'D1', products: ['XB1'] }],
  capacities: [capacity('4')],
  coefficients: [],
  durationFactors: [],
  boltFactors: [],
  slipModuli: [],
  formulas: [],
  conditions: [],
  ledger: [],
  findings: [],
  ...records,
});

export const changesBetween = (old, now) => diffIssues(issue(old), issue(now)).changes;

export const finding = (rule, printed, fields = {}) => ({
  id: `${rule}:${printed}`,
  rule,
  severity: 'gap',
  message: 'No recipe accounts for it.',
  table: null,
  products: [],
  records: [],
  sources: [at(40)],
  printed,
  state: 'open',
  ...fields,
});
