import { unique } from '../../schema/unique.ts';
import type { Block } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import { connectionsIn } from '../vocabulary/mentions.ts';
import type { Extraction } from '../extraction.ts';
import { forceStatementsIn } from './wording.ts';
import type { ForceStatement } from './wording.ts';

/** A statement of direction, with what its place in the text limits it to. */
export interface ForceDefinition extends ForceStatement {
  /** The table whose caption or head has it. */
  table: string | undefined;
  /** The annex of some products that holds it; null in a general part. */
  annex: string | null;
  connections: string[];
  brackets: number | null;
}

export interface ForceDefinitions {
  definitions: ForceDefinition[];
  /** Annexes that define or draw forces of their own, so that the general definitions may not hold. */
  withOwnForces: Set<string | null>;
}

const SECTION = /Forces [-–] ([A-Z][a-z ,]{5,80}[a-z])/;
const COUNT_HEADING =
  /^[#* ]*(1|2|One|Two|Single|Double) (?:\w+ )?(?:bracket|connector)s? per connection[*: ]*$/;
const OWN_FORCES = /Load directions|Acting (?:\\ )?forces/;

function captionedTables({ blocks, outcomes }: Extraction): Map<Block, string | undefined> {
  return new Map(
    blocks.flatMap((block) =>
      block.kind === 'table' && block.caption ? [[block.caption, outcomes.get(block)?.table]] : [],
    ),
  );
}

/** Goes through the text in order, since a heading says which connections the definitions under it are for. */
export function readForceDefinitions(extraction: Extraction): ForceDefinitions {
  const productAnnexes = new Set(extraction.products.map(({ annex }) => annex));
  const captions = captionedTables(extraction);
  const found: ForceDefinitions = { definitions: [], withOwnForces: new Set() };
  let section: Pick<ForceDefinition, 'connections' | 'brackets'> = { connections: [], brackets: null };
  for (const block of extraction.blocks) {
    if (block.annex !== extraction.blocks[block.index - 1]?.annex)
      section = { connections: [], brackets: null };
    const annex = productAnnexes.size > 1 && productAnnexes.has(block.annex) ? block.annex : null;
    const table =
      captions.get(block) ?? (block.kind === 'table' ? extraction.outcomes.get(block)?.table : undefined);
    if (block.kind !== 'table') {
      if (annex !== null && quote(extraction, block, OWN_FORCES)) found.withOwnForces.add(annex);
      const title = quote(extraction, block, SECTION)?.match[1];
      if (title) section = { connections: unique(title.split(',').flatMap(connectionsIn)), brackets: null };
      const count = section.connections.length > 0 && COUNT_HEADING.exec(block.text)?.[1];
      if (count) section.brackets = /1|One|Single/.test(count) ? 1 : 2;
    }
    for (const statement of forceStatementsIn(extraction, block))
      found.definitions.push({ ...statement, ...section, table, annex });
  }
  return found;
}
