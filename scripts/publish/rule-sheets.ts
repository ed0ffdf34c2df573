import condition from '../../schema/json/condition.schema.json' with { type: 'json' };
import finding from '../../schema/json/finding.schema.json' with { type: 'json' };
import formula from '../../schema/json/formula.schema.json' with { type: 'json' };
import input from '../../schema/json/input.schema.json' with { type: 'json' };
import type { Condition, Finding, Formula, Input, Scope } from '../../schema/types.generated.ts';
import { column, copied, SOURCE_COLUMNS } from './columns.ts';
import type { CsvColumn } from './columns.ts';
import { sheet } from './sheet.ts';

const SCOPE_COLUMN: CsvColumn<{ scope: Scope }> = column(
  'scope',
  'string',
  'The capacities that it applies to, as products=A|B;forces=F1. Empty for all.',
  ({ scope }) =>
    Object.entries(scope)
      .flatMap(([key, values]) => (values ? `${key}=${values.join('|')}` : []))
      .join(';'),
);

const formulas = sheet<Formula>({
  name: 'formulas',
  description: 'One row for each formula, density rule and combined-load rule.',
  key: ['id'],
  records: (issue) => issue.formulas,
  columns: [
    ...copied<Formula>(formula, 'id', 'reference', 'role', 'symbol', 'expression', 'unit'),
    column('inputs', 'string', 'Its inputs, as name [unit], joined by a semicolon.', ({ inputs }) =>
      inputs.map(({ name, unit }) => (unit ? `${name} [${unit}]` : name)).join(';'),
    ),
    ...copied<Formula>(formula, 'uses', 'constants'),
    SCOPE_COLUMN,
    ...SOURCE_COLUMNS,
  ],
});

const inputs = sheet<Input>({
  name: 'inputs',
  description: 'One row for each name that expressions take a number for.',
  key: ['name'],
  records: (issue) => issue.inputs,
  columns: copied<Input>(input, 'name', 'unit', 'description'),
});

const conditions = sheet<Condition>({
  name: 'conditions',
  description: 'One row for each condition of use.',
  key: ['id'],
  records: (issue) => issue.conditions,
  columns: [
    ...copied<Condition>(
      condition,
      'id',
      'code',
      'description',
      'subject',
      'input',
      'min',
      'max',
      'unit',
      'durations',
    ),
    SCOPE_COLUMN,
    ...SOURCE_COLUMNS,
  ],
});

const findings = sheet<Finding>({
  name: 'findings',
  description: 'One row for each thing that a document gets wrong or leaves unclear.',
  key: ['id'],
  records: (issue) => issue.findings,
  columns: [
    ...copied<Finding>(finding, 'id', 'rule', 'severity', 'state', 'message', 'table', 'products'),
    ...copied<Finding>(finding, 'printed', 'expected', 'unsafe', 'note', 'records'),
    column('lines', 'string', 'Lines of the source text involved, joined by a semicolon.', ({ sources }) =>
      [...new Set(sources.map(({ line }) => line))].join(';'),
    ),
  ],
});

export const RULE_SHEETS = [formulas, inputs, conditions, findings];
