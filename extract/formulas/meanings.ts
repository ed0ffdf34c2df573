import { call, inputsOf, NO_VALUE, rewrite } from '../../schema/expression/tree.ts';
import type { Block } from '../blocks/block.ts';
import { quote, quoteAmong } from '../blocks/quote.ts';
import { figure } from '../cells/figure.ts';
import type { Figure, Reading } from '../cells/figure.ts';
import type { Extraction } from '../extraction.ts';
import type { Constant, ConstantKeys } from './constant-table.ts';
import type { Definition } from './definitions.ts';
import { knownInput } from './input-catalogue.ts';
import { fromRecipe } from './recipes.ts';
import { unknownSymbol } from './records.ts';
import { symbolName } from './symbols.ts';

/** What the symbols of one section can stand for. */
export interface Glossary {
  extraction: Extraction;
  definitions: readonly Definition[];
  constants: readonly Constant[];
  /** The most that an input may count for. */
  caps: ReadonlyMap<string, Reading>;
  meaningsIn(user: Definition): ReadonlyMap<string, SymbolDefinition>;
}

type SymbolDefinition =
  | { kind: 'constant'; symbol: string; block: Block; constants: Constant[] }
  | { kind: 'formula'; definition: Definition }
  | { kind: 'size' | 'input' | 'unknown' };

/** One product, nailing, fastener and duration. */
export type Choice = Omit<ConstantKeys, 'products'> & { product: string };

/** Bounds formulas that use each other in a circle, or many times over. */
export const MAX_SUBSTITUTIONS = 40;

const AT_MOST = String.raw`(?:[Mm]ax(?:\.|imum)?(?: of)?|at most|not more than|≤|\\leq?)`;
const DENSITY_CAP = new RegExp(String.raw`(?:ho|ρ)_\{?k(?:,J)?\}? ?(?:≤|\\le(?:q|qslant)?) ?(\d{3})`);
const FORCE_CAP = new RegExp(
  String.raw`(R_\{[a-z,-]{1,20}\})\$? ?&?=[^=]{0,80}${AT_MOST} (\d+(?:[.,]\d+)?) kN`,
);

/** The limits that a legend sets on what an input may count for. */
function capsIn(
  extraction: Extraction,
  blocks: readonly Block[],
  used: ReadonlySet<string>,
): Map<string, Reading> {
  const caps = new Map<string, Reading>();
  const density = quoteAmong(extraction, blocks, DENSITY_CAP);
  if (density?.match[1]) caps.set('rho_k', figure(density.match[1]));
  for (const block of blocks) {
    const [, symbol = '', most] = FORCE_CAP.exec(block.text) ?? [];
    // A limit on a symbol that no formula has is left unread, since it may be meant for one that is spelled otherwise.
    if (!most || !used.has(symbolName(symbol)) || caps.has(symbolName(symbol))) continue;
    quote(extraction, block, FORCE_CAP);
    caps.set(symbolName(symbol), figure(most));
  }
  return caps;
}

export function fits(keys: ConstantKeys, choice: Choice): boolean {
  return (
    (keys.products?.includes(choice.product) ?? true) &&
    (['nails', 'fastener', 'duration'] as const).every((key) => !keys[key] || keys[key] === choice[key])
  );
}

/** A formula takes its constants from the next table, as a later one may define the same symbols anew. */
function tableOf(
  name: string,
  user: Block,
  next: Block | undefined,
  constants: readonly Constant[],
): SymbolDefinition | undefined {
  const symbolOf = ({ symbols }: Constant): string | undefined =>
    symbols?.find((symbol) => symbol.split('/').includes(name));
  const defining = constants.filter((constant) => symbolOf(constant));
  const nearest =
    defining.find(({ block }) => block === user) ??
    defining.findLast(({ block }) => (next ? block === next : block.kind === 'table'));
  if (!nearest) return undefined;
  const { block } = nearest;
  return {
    kind: 'constant',
    symbol: symbolOf(nearest) ?? name,
    block,
    constants: defining.filter((constant) => constant.block === block),
  };
}

export function glossaryOf(
  extraction: Extraction,
  blocks: readonly Block[],
  definitions: readonly Definition[],
  constants: readonly Constant[],
): Glossary {
  const byResult = new Map(
    definitions
      .toReversed()
      .flatMap((definition) => definition.results.map((result) => [result, definition] as const)),
  );
  const nextTables = new Map<Block, Block | undefined>();
  let below: Block | undefined;
  for (const block of blocks.toReversed()) {
    nextTables.set(block, below);
    if (block.kind === 'table') below = block;
  }

  function meaningOf(user: Definition, name: string): SymbolDefinition {
    const next = nextTables.get(user.block);
    const constant = tableOf(name, user.block, next, constants);
    if (constant) return constant;
    const definition = byResult.get(name);
    if (definition) return { kind: 'formula', definition };
    if (fromRecipe(extraction, user.recipes, ({ sizeInName }) => sizeInName) === name)
      return { kind: 'size' };
    return { kind: knownInput(name) ? 'input' : 'unknown' };
  }
  const meanings = new Map(
    definitions.map((user) => {
      const names = inputsOf(user.reading ?? NO_VALUE);
      return [user, new Map(names.map((name) => [name, meaningOf(user, name)]))];
    }),
  );
  const caps = capsIn(
    extraction,
    blocks,
    new Set([...meanings.values()].flatMap((names) => [...names.keys()])),
  );
  return { extraction, definitions, constants, caps, meaningsIn: (user) => meanings.get(user) ?? new Map() };
}

/** A definition with its constants and sub-formulas filled in; or why that cannot be done. */
export function expandDefinition(
  glossary: Glossary,
  top: Definition,
  choice: Choice,
): { reading: Reading; lost?: string } {
  let lost: string | undefined;
  let substitutions = 0;

  function lose(reason: string): Reading {
    lost ??= reason;
    return NO_VALUE;
  }

  function valueOf(user: Definition, node: Reading & { kind: 'input' }): Reading {
    // A strength times an area is in N, which must not pass for kN.
    if (knownInput(node.name)?.unit === 'N/mm²' && top.unit !== 'N') return lose('Its unit is not known.');
    const meaning = glossary.meaningsIn(user).get(node.name) ?? { kind: 'unknown' };
    switch (meaning.kind) {
      case 'formula':
        return filled(meaning.definition);
      case 'constant': {
        // Of a tabulated ratio, the numerator takes the value and the denominator is 1.
        if (meaning.symbol.endsWith(`/${node.name}`)) return figure('1');
        const [constant, another] = meaning.constants.filter((keys) => fits(keys, choice));
        const sound = constant?.value.kind === 'number' && !another;
        return sound ? constant.value : lose(`Its table gives no legible ${meaning.symbol}.`);
      }
      case 'size':
        return figure(/\d+/.exec(choice.product)?.[0] ?? '0');
      case 'input': {
        const cap = glossary.caps.get(node.name);
        return cap ? call('min', [node, cap]) : node;
      }
      case 'unknown':
        return lose(unknownSymbol(node.name));
    }
  }

  function filled(definition: Definition): Reading {
    if (++substitutions > MAX_SUBSTITUTIONS) return lose('Its formulas refer to each other without end.');
    if (definition.lost) return lose(definition.lost);
    return rewrite<Figure>(definition.reading ?? NO_VALUE, (node) =>
      node.kind === 'input' ? valueOf(definition, node) : undefined,
    );
  }

  const reading = filled(top);
  return lost ? { reading: NO_VALUE, lost } : { reading };
}
