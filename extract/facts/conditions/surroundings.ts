import { groupBy } from '../../../schema/group-by.ts';
import type { Assessment, Product, Reach, Scope } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Block } from '../../blocks/block.ts';
import { quote } from '../../blocks/quote.ts';
import { connectionsIn } from '../../vocabulary/mentions.ts';
import type { Draft, Extraction } from '../../extraction.ts';
import { introducedValues, notedValues, valuesByBlock } from '../../sentences/beside.ts';
import type { IntroducedValues, NotedValues } from '../../sentences/beside.ts';
import { tablesAmong } from '../reading.ts';

const SECTION = /Forces [-–] ([A-Z][a-z ,]{5,80}[a-z])/;

/** What lies around a block. */
export interface Surroundings {
  assessment: Assessment;
  /** The products of the annex, unless those are all that the ETA has. */
  products: Product[];
  /** The last table of capacities in the annex. */
  table: { id: string; drafts: Draft[]; text: string } | null;
  /** The connections that the section defines the forces of. */
  connections: string[];
  /** The values that the block is a note on, and the capacities among them. */
  noted: NotedValues | null;
  drafts: Draft[];
  introduced: IntroducedValues | null;
}

export function surroundingsOf(
  extraction: Extraction,
  assessment: Assessment,
): (block: Block) => Surroundings {
  const draftsByTable = groupBy(extraction.drafts, ({ table }) => table);
  const productsByAnnex = groupBy(extraction.products, ({ annex }) => annex);
  const textsByTable = groupBy(
    tablesAmong(extraction.blocks),
    (block) => extraction.outcomes.get(block)?.table,
  );
  const valuesOf = valuesByBlock(extraction);
  const notes = notedValues(extraction, valuesOf);
  const leadIns = introducedValues(extraction, valuesOf);
  const places = new Map<Block, Pick<Surroundings, 'products' | 'table' | 'connections'>>();
  for (const [annex, blocks] of groupBy(extraction.blocks, (block) => block.annex)) {
    const products = annex !== null && productsByAnnex.size > 1 ? (productsByAnnex.get(annex) ?? []) : [];
    let table: Surroundings['table'] = null;
    let connections: string[] = [];
    for (const block of blocks) {
      const id = notes.get(block)?.table ?? extraction.outcomes.get(block)?.table;
      const drafts = id === undefined ? undefined : draftsByTable.get(id);
      if (id && drafts)
        table = {
          id,
          drafts,
          text:
            textsByTable
              .get(id)
              ?.map(({ text }) => text)
              .join() ?? '',
        };
      if (block.kind !== 'table') {
        if (quote(extraction, block, /notes? (?:to|on|for) (?:all|any|the) (?:\w+ )?tables/i)) table = null;
        const section = products.length === 0 ? quote(extraction, block, SECTION)?.match[1] : undefined;
        if (section) connections = unique(section.split(',').flatMap(connectionsIn));
      }
      places.set(block, { products, table, connections });
    }
  }
  return (block) => {
    const place = places.get(block) ?? { products: [], table: null, connections: [] };
    const noted = notes.get(block) ?? null;
    const marked = noted?.isMarked ? new Set(noted.records) : null;
    const drafts = marked
      ? extraction.drafts.filter(({ id }) => marked.has(id))
      : noted && place.table?.drafts;
    return { assessment, ...place, noted, drafts: drafts ?? [], introduced: leadIns.get(block) ?? null };
  };
}

/** The narrowest scope that holds the marked capacities: their tables, and each key in which they differ from the rest. */
function markedScope({ drafts, table }: Surroundings): Scope {
  const narrowing = <T>(keyOf: (draft: Draft) => T | null): T[] | undefined => {
    const keys = [...new Set(drafts.map(keyOf))];
    const narrows = table?.drafts.some((draft) => !keys.includes(keyOf(draft))) ?? true;
    return narrows && !keys.includes(null) ? (keys as T[]) : undefined;
  };
  const shared = drafts[0]?.variant.find(
    (tag) =>
      drafts.every(({ variant }) => variant.includes(tag)) &&
      table?.drafts.some(({ variant }) => !variant.includes(tag)),
  );
  const scope: Scope = {
    tables: unique(drafts.map((draft) => draft.table)),
    products: narrowing((draft) => draft.product),
    connections: narrowing((draft) => draft.connection),
    brackets: narrowing((draft) => draft.brackets),
    patterns: narrowing((draft) => draft.pattern),
    fasteners: narrowing((draft) => draft.fastener),
    forces: narrowing((draft) => draft.force),
    variants: shared ? [shared] : undefined,
  };
  return Object.fromEntries(Object.entries(scope).filter(([, list]) => list));
}

/** The forces whose heads carry a star. A head that names one of two opposite forces stands for both. */
function starredForces(text: string): Scope {
  const numbers = [...text.matchAll(/R ?_\{(\d)[\d/]*,k\} ?\*/g)].map(([, number = '']) => number);
  const forces = ['1', '23', '45']
    .filter((pair) => numbers.some((number) => pair.includes(number)))
    .flatMap((pair) => [...pair].map((number) => `F${number}`));
  return forces.length > 0 ? { forces } : {};
}

/** The capacities that a statement is for. A note's mark settles that, whatever the reach. */
export function scopeOf(around: Surroundings, reach: Reach): Scope {
  const { products, table, connections, noted, drafts } = around;
  if (noted?.isMarked && drafts.length > 0 && (reach === 'place' || reach === 'table'))
    return markedScope(around);
  if (reach === 'document') return {};
  if (reach === 'starred' && table) return { tables: [table.id], ...starredForces(table.text) };
  if (reach === 'table-products' && table) {
    const ofTable = unique(table.drafts.map(({ connection }) => connection));
    return {
      products: unique(table.drafts.map(({ product }) => product)),
      ...(ofTable.length > 0 && { connections: ofTable }),
    };
  }
  const isOfTable = products.length > 0 ? reach !== 'annex' : reach === 'table' && noted !== null;
  if (table && isOfTable) return { tables: [table.id] };
  if (products.length > 0) return { products: products.map(({ name }) => name) };
  return connections.length > 0 ? { connections } : {};
}
