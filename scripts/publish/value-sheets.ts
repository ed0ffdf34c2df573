import boltFactor from '../../schema/json/bolt-factor.schema.json' with { type: 'json' };
import capacity from '../../schema/json/capacity.schema.json' with { type: 'json' };
import coefficient from '../../schema/json/coefficient.schema.json' with { type: 'json' };
import durationFactor from '../../schema/json/duration-factor.schema.json' with { type: 'json' };
import slipModulus from '../../schema/json/slip-modulus.schema.json' with { type: 'json' };
import type {
  BoltFactor,
  Capacity,
  Coefficient,
  DurationFactor,
  SlipModulus,
} from '../../schema/types.generated.ts';
import { column, copied, SOURCE_COLUMNS, TABLE_COLUMN } from './columns.ts';
import { sheet } from './sheet.ts';

const capacities = sheet<Capacity>({
  name: 'capacities',
  description:
    'One row for each product, connection, force and fastener. Where nothing is served, value and expression are empty.',
  key: ['id'],
  records: (issue) => issue.capacities,
  columns: [
    ...copied<Capacity>(
      capacity,
      'product',
      'connection',
      'brackets',
      'nailing',
      'pattern',
      'fastener',
      'force',
    ),
    ...copied<Capacity>(capacity, 'duration', 'variant', 'basis', 'unit', 'value', 'expression', 'status'),
    TABLE_COLUMN,
    ...SOURCE_COLUMNS,
    ...copied<Capacity>(capacity, 'id', 'reason', 'direction'),
  ],
});

const coefficients = sheet<Coefficient>({
  name: 'coefficients',
  description: 'One row for each tabulated constant. The expressions of capacities have them filled in.',
  key: ['id'],
  records: (issue) => issue.coefficients,
  columns: [
    ...copied<Coefficient>(
      coefficient,
      'id',
      'symbol',
      'products',
      'brackets',
      'nailing',
      'fastener',
      'duration',
    ),
    column('at', 'string', 'Further keys, as input=value, joined by a semicolon.', ({ at }) =>
      Object.entries(at)
        .map((pair) => pair.join('='))
        .join(';'),
    ),
    ...copied<Coefficient>(coefficient, 'value', 'unit', 'status'),
    TABLE_COLUMN,
    ...SOURCE_COLUMNS,
  ],
});

const durationFactors = sheet<DurationFactor>({
  name: 'duration-factors',
  description: 'One row for each factor that gives a load duration which a table does not print.',
  key: ['id'],
  records: (issue) => issue.durationFactors,
  columns: [
    ...copied<DurationFactor>(
      durationFactor,
      'id',
      'forces',
      'fastener',
      'variant',
      'from',
      'to',
      'factor',
      'status',
    ),
    TABLE_COLUMN,
    ...SOURCE_COLUMNS,
    ...copied<DurationFactor>(durationFactor, 'reason', 'products', 'patterns'),
  ],
});

const boltFactors = sheet<BoltFactor>({
  name: 'bolt-factors',
  description: 'One row for each factor from the load on a connection to the load on its bolts.',
  key: ['id'],
  records: (issue) => issue.boltFactors,
  columns: [
    ...copied<BoltFactor>(
      boltFactor,
      'id',
      'product',
      'brackets',
      'pattern',
      'force',
      'action',
      'bolt',
      'variant',
    ),
    ...copied<BoltFactor>(boltFactor, 'expression', 'unit', 'status'),
    ...SOURCE_COLUMNS,
    ...copied<BoltFactor>(boltFactor, 'reason'),
  ],
});

const slipModuli = sheet<SlipModulus>({
  name: 'slip-moduli',
  description: 'One row for each slip modulus: K_ser, or K_u where ultimate is true.',
  key: ['id'],
  records: (issue) => issue.slipModuli,
  columns: [
    ...copied<SlipModulus>(
      slipModulus,
      'id',
      'product',
      'connection',
      'brackets',
      'nailing',
      'pattern',
      'fastener',
    ),
    ...copied<SlipModulus>(slipModulus, 'force', 'value', 'status'),
    TABLE_COLUMN,
    ...SOURCE_COLUMNS,
    ...copied<SlipModulus>(slipModulus, 'reason', 'variant', 'ultimate'),
  ],
});

export const VALUE_SHEETS = [capacities, coefficients, durationFactors, boltFactors, slipModuli];
