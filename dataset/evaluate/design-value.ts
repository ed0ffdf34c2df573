import { inScope } from '../../schema/scope.ts';
import type { Capacity, Formula } from '../../schema/types.generated.ts';
import type { CalculationContext, DeclaredValue } from './declared-value.ts';
import { EvaluationError } from './error.ts';
import { isFastenerCapacity } from './fasteners.ts';
import { rulesFor } from './issue-index.ts';
import { onceEach } from './once-each.ts';
import type { ServedRow } from './served-rows.ts';
import { inputsOfLines, line, parsed } from './working-lines.ts';
import type { WorkingLine } from './working-lines.ts';

/** C24. Without a density rule, no value is given for lighter timber. */
const REFERENCE_DENSITY = 350;

interface DesignValue {
  /** Factors that both failure modes may share. */
  factors: WorkingLine[];
  formula: string;
  reference: string;
  formulas: Formula[];
}

interface DesignPath {
  formula: string;
  rule: Formula | undefined;
  /** The reference where the ETA prints no rule. */
  otherwise: string;
}

export const clauseOf = onceEach(
  ({ reference, source }: Formula) => `${reference ? `${reference}, ` : ''}line ${source.line}`,
);

const factorLine = onceEach((rule: Formula) =>
  line(rule.role === 'density' ? 'k_dens' : 'k_gamma', rule.expression, null, clauseOf(rule)),
);

/** The one rule that gives a factor. Two would leave it open which holds. */
function factorRule(
  { index }: CalculationContext,
  role: 'density' | 'partial-factor',
  row: Capacity,
): Formula | undefined {
  const [rule, ...others] = rulesFor(index, role, ({ scope }) => inScope(scope, row));
  if (others.every(({ expression }) => expression === rule?.expression)) return rule;
  throw new EvaluationError(
    'missing-rule',
    `The dataset holds several ${role} rules for table ${row.table}.`,
  );
}

function densityRule(
  context: CalculationContext,
  { lines, servedRows }: DeclaredValue,
  needsNone: boolean,
): Formula | undefined {
  const { row } = servedRows[0] as ServedRow;
  if (lines.some(({ parsed }) => parsed.inputs.includes('rho_k'))) return undefined;
  const rule = factorRule(context, 'density', row);
  const { density, timber } = context.situation;
  if (rule || needsNone || density >= REFERENCE_DENSITY) return rule;
  // The density enters such a formula through the capacity of the fastener.
  if (inputsOfLines(lines).some(isFastenerCapacity)) return undefined;
  const message = `The dataset holds no density rule for table ${row.table}, so it gives no value below ${REFERENCE_DENSITY} kg/m³.`;
  throw new EvaluationError('missing-rule', message, timber ? 'timber' : 'density');
}

const inputsOfRule = onceEach((rule: Formula) => parsed(rule.expression).inputs);

const ruleTaking = ({ index }: CalculationContext, row: Capacity, input: string): Formula | undefined =>
  rulesFor(index, 'design', (rule) => inputsOfRule(rule).includes(input) && inScope(rule.scope, row))[0];

/** k_mod and the partial factor each come once: here, or in the declared value. */
function toDesign(
  context: CalculationContext,
  row: Capacity,
  mode: string | null,
  value: string,
): DesignPath {
  if (row.basis === 'design')
    return { formula: value, rule: undefined, otherwise: 'declared as a design value' };
  if (row.basis === 'modified') {
    return {
      formula: `${value}/gamma_M`,
      rule: ruleTaking(context, row, 'R_k_mod'),
      otherwise: 'k_mod is in the declared value',
    };
  }
  if (mode === 'steel') {
    // Steel has its own partial factor only where the ETA says so; otherwise its value is scaled to timber's.
    const rule = ruleTaking(context, row, 'gamma_M_steel');
    return {
      formula: `${value}/${rule ? 'gamma_M_steel' : 'gamma_M'}`,
      rule,
      otherwise: 'steel failure, without k_mod',
    };
  }
  const usual = `kmod*${value}/gamma_M`;
  const rule = ruleTaking(context, row, 'R_k') ?? ruleTaking(context, row, 'R_k_timber');
  // A rule that prints its partial factor as a number holds unless the designer's is higher.
  const fixed = rule && !inputsOfRule(rule).includes('gamma_M');
  const formula = fixed ? `min(${rule.expression.replace(/\bR_k\b/g, value)}, ${usual})` : usual;
  return { formula, rule, otherwise: 'EN 1995-1-1, (2.17)' };
}

/** The path from a declared value to its design value. */
export function designValue(
  context: CalculationContext,
  value: DeclaredValue,
  symbol: string,
  mode: string | null,
  namesItsTimber: boolean,
): DesignValue {
  const { row } = value.servedRows[0] as ServedRow;
  const density = densityRule(context, value, mode === 'steel' || namesItsTimber);
  const partial = value.basis === 'design' ? undefined : factorRule(context, 'partial-factor', row);
  const formulas = [density, partial].filter((rule) => rule !== undefined);
  const factors = formulas.map(factorLine);
  const reduced = factors.reduceRight((product, factor) => `${factor.symbol}*${product}`, symbol);
  const { formula, rule, otherwise } = toDesign(context, row, mode, reduced);
  if (rule) formulas.push(rule);
  return { factors, formula, reference: rule ? clauseOf(rule) : otherwise, formulas };
}
