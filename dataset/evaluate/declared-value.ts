import type { Basis, Condition } from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';
import type { ProductIndex } from './issue-index.ts';
import type { Derivation, Offer } from './offers.ts';
import { placeOf, readingsOf } from './rows.ts';
import type { Reading } from './rows.ts';
import { fillIn, line } from './sheet.ts';
import type { Line } from './sheet.ts';
import type { Situation } from './situation.ts';

/** The value that the ETA declares for one failure mode, before any factor for density or safety. */
export interface DeclaredValue {
  /** The last line gives the value. */
  lines: Line[];
  readings: Reading[];
  rules: Condition[];
  basis: Basis;
  unit: string;
}

export interface Context {
  index: ProductIndex;
  situation: Situation;
  /** Those that limit the value or enter its calculation. */
  conditions: Condition[];
}

function ofReading(reading: Reading, symbol: string, at: Derivation['at']): DeclaredValue {
  const { row, factor } = reading;
  const formula = row.value ?? (at ? fillIn(row.expression, at) : row.expression);
  const printed = line(factor ? `${symbol}_${factor.from}` : symbol, formula, row.unit, placeOf(row));
  const lines = [printed];
  if (factor) {
    const reference = `factor for load duration ${factor.to}, line ${factor.source.line}`;
    lines.push(line(symbol, `${factor.factor}*${printed.symbol}`, row.unit, reference));
  }
  return { lines, readings: [reading], rules: [], basis: row.basis, unit: row.unit };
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
    readings: values.flatMap(({ readings }) => readings),
    rules: [...values.flatMap(({ rules }) => rules), ...(rule ? [rule] : [])],
    basis,
    unit,
  };
}

export function declaredValue(
  context: Context,
  offer: Offer,
  mode: string | null,
  symbol: string,
  at?: Derivation['at'],
): DeclaredValue {
  if (offer.derivation) {
    const { parts, formula, rule, at: fixed = at } = offer.derivation;
    return combine(
      symbol,
      parts,
      (part, name) => declaredValue(context, part, mode, name, fixed),
      formula,
      rule,
    );
  }
  const readings = readingsOf(context.index, offer, mode, context.situation, context.conditions);
  if (readings.length === 1) return ofReading(readings[0] as Reading, symbol, at);
  return combine(
    symbol,
    readings,
    (reading, name) => ofReading(reading, name, at),
    (a, b) => `min(${a}, ${b})`,
  );
}
