import type { Capacity, Formula } from '../../schema/types.generated.ts';
import type { Context, DeclaredValue } from './declared-value.ts';
import { EvaluationError } from './error.ts';
import { isFastenerCapacity } from './fasteners.ts';
import { rulesFor } from './issue-index.ts';
import type { Reading } from './rows.ts';
import { inputsOfLines, line, parsed } from './sheet.ts';
import type { Line } from './sheet.ts';

/** C24. Without a density rule, no value is given for lighter timber. */
const REFERENCE_DENSITY = 350;

interface DesignValue {
  /** Factors that both failure modes may share. */
  factors: Line[];
  formula: string;
  reference: string;
  formulas: Formula[];
}

export const referenceOf = ({ reference, source }: Formula): string =>
  `${reference ? `${reference}, ` : ''}line ${source.line}`;

function factorLine(symbol: string, rules: Formula[]): Line[] {
  const [first] = rules;
  if (!first) return [];
  const formula =
    rules.length > 1 ? `min(${rules.map(({ expression }) => expression).join(', ')})` : first.expression;
  return [line(symbol, formula, null, referenceOf(first))];
}

function densityRules({ index, situation }: Context, value: DeclaredValue, isSteel: boolean): Formula[] {
  const { row } = value.readings[0] as Reading;
  const used = value.lines.flatMap(({ formula }) => parsed(formula).inputs);
  if (used.includes('rho_k')) return [];
  const rules = rulesFor(index, 'density', row);
  if (rules.length > 0 || isSteel || situation.density >= REFERENCE_DENSITY) return rules;
  // The density enters such a formula through the capacity of the fastener.
  if (inputsOfLines(value.lines).some(isFastenerCapacity)) return rules;
  const message = `The dataset holds no density rule for table ${row.table}, so it gives no value below ${REFERENCE_DENSITY} kg/m³.`;
  throw new EvaluationError('missing-rule', message, situation.timber ? 'timber' : 'density');
}

const ruleTaking = ({ index }: Context, row: Capacity, input: string): Formula | undefined =>
  rulesFor(index, 'design', row).find(({ expression }) => parsed(expression).inputs.includes(input));

/** k_mod and the partial factor each come once: here, or in the declared value. */
function toDesign(
  context: Context,
  row: Capacity,
  mode: string | null,
  value: string,
): Omit<DesignValue, 'factors'> {
  const by = (
    formula: string,
    rule: Formula | undefined,
    otherwise: string,
  ): Omit<DesignValue, 'factors'> => ({
    formula,
    reference: rule ? referenceOf(rule) : otherwise,
    formulas: rule ? [rule] : [],
  });
  if (row.basis === 'design') return by(value, undefined, 'declared as a design value');
  if (row.basis === 'modified')
    return by(`${value}/gamma_M`, ruleTaking(context, row, 'R_k_mod'), 'k_mod is in the declared value');
  if (mode === 'steel') {
    // Steel has its own partial factor only where the ETA says so; otherwise its value is scaled to timber's.
    const rule = ruleTaking(context, row, 'gamma_M_steel');
    return by(`${value}/${rule ? 'gamma_M_steel' : 'gamma_M'}`, rule, 'steel failure, without k_mod');
  }
  const usual = `kmod*${value}/gamma_M`;
  const rule = ruleTaking(context, row, 'R_k') ?? ruleTaking(context, row, 'R_k_timber');
  // A rule that prints its partial factor as a number holds unless the designer's is higher.
  const fixed = rule && !parsed(rule.expression).inputs.includes('gamma_M');
  return by(
    fixed ? `min(${rule.expression.replace(/\bR_k\b/g, value)}, ${usual})` : usual,
    rule,
    'EN 1995-1-1, (2.17)',
  );
}

/** The path from a declared value to its design value. */
export function designValue(
  context: Context,
  value: DeclaredValue,
  symbol: string,
  mode: string | null,
): DesignValue {
  const { row } = value.readings[0] as Reading;
  const density = densityRules(context, value, mode === 'steel');
  const partial = value.basis === 'design' ? [] : rulesFor(context.index, 'partial-factor', row);
  const factors = [...factorLine('k_dens', density), ...factorLine('k_gamma', partial)];
  const reduced = [...factors.map((factor) => factor.symbol), symbol].join('*');
  const { formula, reference, formulas } = toDesign(context, row, mode, reduced);
  return { factors, formula, reference, formulas: [...density, ...partial, ...formulas] };
}
