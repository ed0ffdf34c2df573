import type { Product, Scope } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Block } from '../../blocks/block.ts';
import { quote } from '../../blocks/quote.ts';
import { connectionsIn } from '../../cells/labels.ts';
import type { Draft, Extraction } from '../../extraction.ts';
import { productsNamedIn } from '../products/named-in.ts';
import { quoteFirst } from '../reading.ts';
import type { Reach } from './phrase.ts';

const SECTION = /Forces [-–] ([A-Z][a-z ,]{5,80}[a-z])/;
const LEAD_IN = /\b[A-Z][a-z]+ (?:bracket|anchor)[\w, ]{1,80} :/;
const EXCEPTED = /single bracket, as assumed for ([\w ]{1,30}),/;
const FORCES = /\bF_?\{?(\d)(?:[}$ ]+and[$ ]+F_?\{?(\d))?/;

/** What lies around a block, kept up to date while the blocks are gone through in order. */
export interface Surroundings {
  /** What the ETA gives any capacity for. */
  tabulated: { fasteners: string[]; connections: string[] };
  /** The products of the annex, unless those are all that the ETA has. */
  products: Product[];
  /** The last table of capacities in the annex, or the one that the block is part of. */
  table: { id: string; drafts: Draft[]; block: Block } | null;
  /** The connections that the section defines the forces of. */
  connections: string[];
}

export function advance(
  extraction: Extraction,
  around: Surroundings,
  block: Block,
  draftsByTable: Map<string, Draft[]>,
): void {
  const id = extraction.outcomes.get(block)?.table;
  const drafts = id === undefined ? undefined : draftsByTable.get(id);
  if (id && drafts) around.table = { id, drafts, block };
  if (block.kind === 'table') return;
  if (quote(extraction, block, /notes to all capacity tables/)) around.table = null;
  const section = around.products.length === 0 ? quote(extraction, block, SECTION)?.match[1] : undefined;
  if (section) around.connections = unique(section.split(',').flatMap(connectionsIn));
}

const names = (products: Product[]): string[] => products.map(({ name }) => name);

/** The next few lines may give one product of the kind a rule of its own. */
function productsOfKind(extraction: Extraction, block: Block, kind: string): Product[] {
  const { products, blocks } = extraction;
  const exception = quoteFirst(extraction, blocks.slice(block.index, block.index + 4), EXCEPTED);
  const excepted = productsNamedIn(exception?.match[1] ?? '', products);
  return products.filter((product) => product.family?.endsWith(kind) && !excepted.includes(product));
}

function namedScope(extraction: Extraction, block: Block, kind: string | undefined): Scope {
  const { products, blocks } = extraction;
  if (kind) return { products: names(productsOfKind(extraction, block, kind)) };
  const above = blocks[block.index - 1];
  const leadIn = above && quote(extraction, above, LEAD_IN)?.match[0];
  return leadIn ? { products: names(productsNamedIn(leadIn, products)) } : {};
}

export function scopeOf(
  extraction: Extraction,
  { products, table, connections }: Surroundings,
  block: Block,
  reach: Reach,
  kindOfProduct?: string,
): Scope {
  if (reach === 'document') return {};
  if (reach === 'named') return namedScope(extraction, block, kindOfProduct);
  if (reach === 'table-products' && table) {
    const ofTable = unique(table.drafts.map(({ connection }) => connection));
    return {
      products: unique(table.drafts.map(({ product }) => product)),
      ...(ofTable.length > 0 && { connections: ofTable }),
    };
  }
  if (products.length > 0)
    return reach === 'place' && table ? { tables: [table.id] } : { products: names(products) };
  return connections.length > 0 ? { connections } : {};
}

/** The forces that a paragraph opens with: "F_2 and F_3 Lateral force …". */
export function openingForces(extraction: Extraction, block: Block): string[] {
  return unique(quote(extraction, block, FORCES)?.match.slice(1) ?? []).map((number) => `F${number}`);
}

/** The forces whose heads carry a star. A head that names one of two opposite forces stands for both. */
export function starredForces({ table }: Surroundings): string[] {
  const numbers = [...(table?.block.text ?? '').matchAll(/R ?_\{([\d/]+),k\} ?\*/g)].map(
    ([, number]) => number,
  );
  return ['1', '23', '45']
    .filter((pair) => numbers.some((number) => pair.includes(number?.charAt(0) ?? '')))
    .flatMap((pair) => [...pair].map((number) => `F${number}`));
}
