import { KMOD } from '../../schema/durations.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { binary, call, input, inputsOf, NO_VALUE, rewrite } from '../../schema/expression/tree.ts';
import { sourceOf } from '../blocks/block.ts';
import type { Block } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import { figure } from '../cells/figure.ts';
import type { Figure, Reading } from '../cells/figure.ts';
import { TOO_LARGE, isTooLarge } from '../cells/reading-size.ts';
import type { Extraction } from '../extraction.ts';
import type { Keys } from '../records/drafts.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { plainWords } from '../vocabulary/plain-words.ts';
import type { ConstantKeys } from './constant-table.ts';
import { knownInput } from './input-catalogue.ts';
import { fromRecipe } from './recipes.ts';
import { GARBLED, UNREAD_CONDITION } from './records.ts';
import { namedInFull } from './sections.ts';
import type { Section } from './sections.ts';
import type { Statement } from './statements.ts';
import { isMultipleOfForce, NO_UNIT, statesKilonewtons } from './units.ts';

/** A capacity or a part, with the pieces of a piecewise formula joined. */
export interface Definition extends Statement {
  id: string;
  blocks: Block[];
  /** What it is limited to, if anything. */
  only: ConstantKeys;
  keys: Keys;
  unit: string | null;
  /** It replaces the formula above at instantaneous loads. */
  isException: boolean;
  lost?: string;
}

/** The general formula below the instantaneous k_mod, the exception above the short-term one, and the lower between. */
export function withException(general: Reading, exception: Reading): Reading {
  const kmodIs = (operator: '<' | '>', limit: number): Reading =>
    binary(operator, input('kmod'), figure(`${limit}`));
  return call('cases', [kmodIs('<', KMOD.I), general, kmodIs('>', KMOD.S), exception]);
}

/** Undefined for a capacity whose unit is not to be told. */
function unitOf(extraction: Extraction, section: Section, statement: Statement): string | null | undefined {
  const { role, results, recipes, reading, block } = statement;
  const [result = ''] = results;
  const stated = knownInput(result)?.unit ?? fromRecipe(extraction, recipes, ({ unit }) => unit);
  if (stated || role !== 'capacity') return stated ?? (/^[FR]_/.test(result) ? 'kN' : null);
  const isEvident = !reading || isMultipleOfForce(reading) || quote(extraction, block, /\bkN\b(?!\/)/);
  return isEvident || statesKilonewtons(extraction, section) ? 'kN' : undefined;
}

/** The dataset's forces are in kN, so a formula in N takes them times 1000. */
function inputsInNewtons(reading: Reading): Reading {
  const inKilonewtons = inputsOf(reading).filter((name) => knownInput(name)?.unit === 'kN');
  return rewrite(reading, (node) =>
    node.kind === 'input' && inKilonewtons.includes(node.name)
      ? binary('*', figure('1000'), node)
      : undefined,
  );
}

function limitsOf(
  extraction: Extraction,
  section: Section,
  statement: Statement,
): Pick<Definition, 'only' | 'lost'> {
  const { block, nails, remarks, recipes } = statement;
  if (block.kind === 'note' && quote(extraction, block, /except/)) {
    const only = fromRecipe(extraction, recipes, ({ contains, instantaneousFor }) =>
      block.text.includes(contains) ? instantaneousFor : undefined,
    );
    if (!only) return { only: {}, lost: 'A sentence makes an exception whose extent could not be read.' };
    return { only: { ...only, duration: 'I' } };
  }
  const products = namedInFull(remarks.join(' '), section.products);
  if (remarks.length === 0 || products.length > 0) {
    return { only: { nails, products: remarks.length > 0 ? products : undefined } };
  }
  return { only: { nails }, lost: UNREAD_CONDITION };
}

/** The symbol gives the basis, so a formula whose partial factor says otherwise has none. */
function contradictedBasis({ role, results, reading }: Statement): string | undefined {
  if (role !== 'capacity' || !reading || reading.kind === 'number') return undefined;
  const isDesign = results.some((result) => /_Rd(?:_|$)/.test(result));
  const isFactored = inputsOf(reading).some((name) => name.startsWith('gamma_M'));
  return isFactored && !isDesign
    ? 'Its symbol is that of a characteristic value, but it holds a partial factor.'
    : undefined;
}

function define(extraction: Extraction, section: Section, statement: Statement, keys: Keys): Definition {
  const { block, results, range, reading: printed } = statement;
  const { only, lost } = limitsOf(extraction, section, statement);
  const unit = unitOf(extraction, section, statement);
  const converted = printed && unit === 'N' ? inputsInNewtons(printed) : printed;
  const reading = range ? call<Figure>('cases', [range, converted ?? NO_VALUE]) : converted;
  const where = statement.role === 'capacity' ? [keys.connections?.join('+'), keys.pattern] : [];
  const limits = [
    only.products?.join('+'),
    only.nails && `${only.nails} nails`,
    only.fastener,
    only.duration,
  ];
  return {
    ...statement,
    id: [section.name, results[0], ...where, ...limits].filter(Boolean).join(':'),
    reading,
    blocks: [block],
    only,
    keys,
    unit: unit ?? null,
    isException: only.duration !== undefined,
    lost:
      lost ??
      (reading ? undefined : GARBLED) ??
      (unit === undefined ? NO_UNIT : undefined) ??
      contradictedBasis(statement),
  };
}

/** `f < f_lim` and `f > f_lim` leave out only the point where the pieces meet, at which the lower is taken. */
function withLimitIncluded(range: Reading, other: Reading | null | undefined): Reading {
  if (range.kind !== 'binary' || other?.kind !== 'binary') return range;
  const [operator, reverse] = range.operator === '<' ? (['<=', '>'] as const) : (['>=', '<'] as const);
  const isComplement =
    /^[<>]$/.test(range.operator) &&
    printExpression({ ...range, operator: reverse }) === printExpression(other);
  return isComplement ? { ...range, operator } : range;
}

function addPiece(whole: Definition, piece: Definition): void {
  const args = [whole, piece].flatMap(({ reading }) => (reading?.kind === 'call' ? reading.args : []));
  whole.reading = call(
    'cases',
    args.map((arg) => withLimitIncluded(arg, arg === piece.range ? whole.range : piece.range)),
  );
  whole.blocks.push(piece.block);
  whole.lost ??= piece.lost;
  whole.recipes = [...new Set([...whole.recipes, ...piece.recipes])];
  if (isTooLarge(whole.reading)) whole.lost = TOO_LARGE;
  whole.source = sourceOf(
    [...whole.block.lines, ...piece.block.lines],
    `${whole.source.raw}\n${piece.source.raw}`,
  );
}

/** The direction that the line above a formula names. */
function directionAbove({ blocks }: Extraction, { block }: Statement): string | undefined {
  return readPhrase(plainWords(blocks[block.index - 1]?.text ?? '')).meaning.direction?.[0];
}

/** A force for which the ETA prints 0 has no capacity. */
export const isZeroCapacity = ({ reading }: Definition): boolean =>
  reading?.kind === 'number' && reading.value === 0;

/** Two formulas for one result cannot be told apart, so neither is served. */
export function definitionsOf(
  extraction: Extraction,
  section: Section,
  statements: Statement[],
  stated: ReadonlyMap<Block, Keys>,
): Definition[] {
  const definitions = new Map<string, Definition>();
  for (const statement of statements) {
    const definition = define(extraction, section, statement, stated.get(statement.block) ?? {});
    const same = definitions.get(definition.id);
    // One symbol may serve for both senses of a force, of which the second is not carried.
    const sense = same && isZeroCapacity(definition) && directionAbove(extraction, definition);
    if (sense && (directionAbove(extraction, same) ?? sense) !== sense) definition.id += `:${sense}`;
    const earlier = definitions.get(definition.id);
    if (!earlier) definitions.set(definition.id, definition);
    else if (earlier.range && definition.range && earlier.lost !== TOO_LARGE) addPiece(earlier, definition);
    else {
      earlier.blocks.push(definition.block);
      earlier.lost ??=
        definition.lost ?? 'The text has two formulas for it, and does not show which applies.';
    }
  }
  return [...definitions.values()];
}
