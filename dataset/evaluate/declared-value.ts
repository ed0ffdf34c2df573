import type { Basis, Condition } from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import type { Derivation, Rating } from './ratings.ts';
import { tableAndLine, servedRowsOf } from './served-rows.ts';
import type { ServedRow } from './served-rows.ts';
import { fillIn, line } from './working-lines.ts';
import type { WorkingLine } from './working-lines.ts';
import type { Situation } from './situation.ts';
import { kmodOf } from './timber.ts';

/** The value that the ETA declares for one failure mode, before any factor for density or safety. */
export interface DeclaredValue {
  /** The last line gives the value. */
  lines: WorkingLine[];
  servedRows: ServedRow[];
  rules: Condition[];
  basis: Basis;
  unit: string;
}

export interface CalculationContext {
  index: ProductIndex;
  situation: Situation;
  /** Those that limit the value or enter its calculation. */
  conditions: Condition[];
}

/**
 * A table by load duration includes the k_mod of service classes 1 and 2. For class 3 all of it is scaled down,
 * which is on the safe side where steel governs.
 */
function includedKmod(
  { row, factor }: ServedRow,
  { serviceClass }: Situation,
): [from: number, to: number] | undefined {
  const duration = factor?.to ?? row.duration;
  if (serviceClass !== 3 || duration === null || row.basis === 'characteristic') return undefined;
  return [kmodOf(1, duration), kmodOf(3, duration)];
}

function ofServedRow(
  servedRow: ServedRow,
  symbol: string,
  at: Derivation['at'],
  situation: Situation,
): DeclaredValue {
  const { row, factor } = servedRow;
  const scaling = includedKmod(servedRow, situation);
  const fixed = scaling ? { ...at, kmod: scaling[0] } : at;
  const dry = scaling ? `${symbol}_dry` : symbol;
  const formula = row.value ?? (fixed ? fillIn(row.expression, fixed) : row.expression);
  const printed = line(factor ? `${symbol}_${factor.from}` : dry, formula, row.unit, tableAndLine(row));
  const lines = [printed];
  if (factor) {
    const reference = `factor for load duration ${factor.to}, line ${factor.source.line}`;
    lines.push(line(dry, `${factor.factor}*${printed.symbol}`, row.unit, reference));
  }
  if (scaling) {
    const reference = 'k_mod of service class 3 over that of 1 and 2, EN 1995-1-1, table 3.1';
    lines.push(line(symbol, `${dry}*${scaling[1]}/${scaling[0]}`, row.unit, reference));
  }
  return { lines, servedRows: [servedRow], rules: [], basis: row.basis, unit: row.unit };
}

function combine<Part>(
  symbol: string,
  parts: Part[],
  valueOf: (part: Part, symbol: string) => DeclaredValue,
  formula: Derivation['formula'],
  rule?: Condition,
): DeclaredValue {
  const symbols = parts.map((_, position) => `${symbol}_${'ab'[position]}`);
  const values = parts.map((part, position) => valueOf(part, symbols[position] as string));
  const { basis, unit } = values[0] as DeclaredValue;
  if (values.some((value) => value.basis !== basis || value.unit !== unit)) {
    throw new EvaluationError(
      'not-covered',
      'The values that this one would be made from differ in basis or unit.',
    );
  }
  const reference = rule
    ? `${rule.code.replaceAll('-', ' ')}, line ${rule.source.line}`
    : 'with and without wane';
  return {
    lines: [...values.flatMap(({ lines }) => lines), line(symbol, formula(...symbols), unit, reference)],
    servedRows: values.flatMap(({ servedRows }) => servedRows),
    rules: [...values.flatMap(({ rules }) => rules), ...(rule ? [rule] : [])],
    basis,
    unit,
  };
}

export function declaredValue(
  context: CalculationContext,
  rating: Rating,
  mode: string | null,
  symbol: string,
  at?: Derivation['at'],
): DeclaredValue {
  if (rating.derivation) {
    const { parts, formula, rule, at: fixed = at } = rating.derivation;
    return combine(
      symbol,
      parts,
      (part, name) => declaredValue(context, part, mode, name, fixed),
      formula,
      rule,
    );
  }
  const servedRows = servedRowsOf(context.index, rating, mode, context.situation, context.conditions);
  if (servedRows.length === 1) return ofServedRow(servedRows[0] as ServedRow, symbol, at, context.situation);
  return combine(
    symbol,
    servedRows,
    (servedRow, name) => ofServedRow(servedRow, name, at, context.situation),
    (a, b) => `min(${a}, ${b})`,
  );
}
