import { groupBy } from '../../schema/group-by.ts';
import { inScope } from '../../schema/scope.ts';
import { literally, quote } from '../blocks/quote.ts';
import type { Draft, Extraction } from '../extraction.ts';
import { readForceDefinitions } from './definitions.ts';
import { agreed, definedDirection } from './from-definitions.ts';
import { directRules } from './rule-directions.ts';
import { directionInName, leadInDirection } from './wording.ts';

/** A stray mark of the converter may stand between a lead-in and its formula. */
const BLOCKS_TO_FORMULA = 2;

function fromLeadIns(extraction: Extraction): void {
  const { blocks, drafts } = extraction;
  const byLine = groupBy(drafts, ({ cell }) => cell.source.line);
  for (const formula of blocks.filter(({ kind }) => kind === 'formula')) {
    const given = formula.lines.flatMap(({ number }) => byLine.get(number) ?? []);
    if (given.length === 0) continue;
    for (const above of blocks
      .slice(Math.max(0, formula.index - BLOCKS_TO_FORMULA), formula.index)
      .reverse()) {
      if (above.kind === 'formula' || above.kind === 'table') break;
      const direction = leadInDirection(extraction, above);
      for (const draft of given) draft.direction ??= direction;
    }
  }
}

function fromDefinitions(extraction: Extraction): void {
  const definitions = readForceDefinitions(extraction);
  const annexes = new Map(extraction.products.map(({ name, annex }) => [name, annex]));
  const keyOf = ({ product, table, connection, brackets, force }: Draft): string =>
    `${product}|${table}|${connection}|${brackets}|${force}`;
  for (const alike of groupBy(extraction.drafts, keyOf).values()) {
    const [first] = alike;
    const direction =
      directionInName(first.force) ??
      definedDirection(definitions, first, annexes.get(first.product) ?? null);
    for (const draft of alike) draft.direction ??= direction;
  }
}

/** A figure that is printed once for a beam and for a post resists the same force in both. */
function fromSharedFigures({ drafts }: Extraction): void {
  const open = drafts.filter(({ direction = 'lateral' }) => direction === 'lateral');
  const tables = new Set(open.map(({ table }) => table));
  const keyOf = ({ product, table, brackets, force, cell }: Draft): string =>
    `${product}|${table}|${brackets}|${force}|${cell.source.line}`;
  const sharing = groupBy(
    drafts.filter(({ table }) => tables.has(table)),
    keyOf,
  );
  for (const draft of open) draft.direction = agreed(sharing.get(keyOf(draft)) ?? []) ?? draft.direction;
}

function fromRecipe(extraction: Extraction): void {
  for (const entry of extraction.recipe.directions ?? []) {
    const words = literally(entry.contains);
    const stands = extraction.blocks.some(
      (block) => (entry.annex ?? block.annex) === block.annex && quote(extraction, block, words),
    );
    const drafts = extraction.drafts.filter((draft) => inScope(entry.scope, draft));
    if (!stands || drafts.length === 0) continue;
    const changes = drafts.some(({ direction }) => direction !== entry.direction);
    extraction.recipeUse.set(entry, changes ? 'needed' : 'needless');
    for (const draft of drafts) draft.direction = entry.direction;
  }
}

/** Gives each capacity the direction that the ETA's words give its force. Where they give none, it has none. */
export function readDirections(extraction: Extraction): void {
  fromLeadIns(extraction);
  fromDefinitions(extraction);
  fromSharedFigures(extraction);
  fromRecipe(extraction);
  directRules(extraction);
}
