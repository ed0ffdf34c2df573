import { isDirection } from '../../../../dataset/evaluate/directions.ts';
import type { SelectQuery, VerifyQuery } from '../../../../dataset/evaluate/index.ts';
import type { Match } from '../../../../dataset/evaluate/results.ts';
import type { ConnectionChoice } from '../../select/connections.ts';
import { numberIn } from '../fields.ts';
import type { FieldTexts } from '../fields.ts';
import { ANY_CONNECTION, INPUT_PREFIX, LOAD_PREFIX, VARIANT_PREFIX } from './form.ts';

/** The question that the form asks. What is no number is passed on as NaN, for the evaluator to refuse. */
export function selectQueryOf(typed: FieldTexts): SelectQuery {
  const named = (prefix: string): string[] =>
    [...typed.keys()].filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  const numbers = (prefix: string): Record<string, number> =>
    Object.fromEntries(named(prefix).map((name) => [name, numberIn(typed, prefix + name) ?? NaN]));
  const connection = typed.get('connection');
  const density = numberIn(typed, 'density');
  return {
    connection: connection === ANY_CONNECTION ? undefined : connection,
    brackets: numberIn(typed, 'brackets'),
    product: typed.get('product'),
    fastener: typed.get('fastener'),
    nail: typed.get('nail') as SelectQuery['nail'],
    variant: named(VARIANT_PREFIX),
    duration: typed.get('load-duration'),
    serviceClass: numberIn(typed, 'service-class'),
    ...(density === undefined ? { timber: typed.get('strength-class') } : { density }),
    gammaM: numberIn(typed, 'gamma_M') ?? NaN,
    loads: numbers(LOAD_PREFIX),
    inputs: { ...numbers(INPUT_PREFIX), gamma_M_steel: numberIn(typed, 'gamma_M_steel') ?? NaN },
  };
}

/** The same question, of one row. A row with no fastener of its own keeps the nail that was asked for. */
export function verifyQueryOf(match: Match, asked: SelectQuery): VerifyQuery {
  const { product, brackets, pattern, variant } = match;
  const [connection, fastener] = [match.connection ?? asked.connection, match.fastener ?? asked.fastener];
  return { ...asked, product, connection, brackets, pattern, fastener, variant };
}

/** A load that was entered keeps its field on another connection, so that none is dropped without a word. */
export function withTypedLoads(choice: ConnectionChoice, typed: FieldTexts): ConnectionChoice {
  const others = Object.keys(selectQueryOf(typed).loads)
    .filter((name) => !choice.loads.some(({ label }) => label === name))
    .map((label) => ({ label, direction: isDirection(label) ? label : null }));
  return { ...choice, loads: [...choice.loads, ...others] };
}
