import { groupBy } from '../../../schema/group-by.ts';
import type { Condition, Scope } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Block } from '../../blocks/block.ts';
import { quote } from '../../blocks/quote.ts';
import type { Extraction } from '../../extraction.ts';
import { decimal } from '../reading.ts';
import { addCondition } from './add-condition.ts';
import { FASTENER_PHRASES } from './fastener-phrases.ts';
import { PAIR_PHRASES } from './pair-phrases.ts';
import type { Phrase } from './phrase.ts';
import { readRecipeConditions } from './recipe-conditions.ts';
import { advance, openingForces, scopeOf, starredForces } from './surroundings.ts';
import type { Surroundings } from './surroundings.ts';
import { TIMBER_PHRASES } from './timber-phrases.ts';

const PHRASES = [...TIMBER_PHRASES, ...PAIR_PHRASES, ...FASTENER_PHRASES];

/** Few blocks state a condition, and one search tells the others. */
const ANY_PHRASE = new RegExp(
  PHRASES.map(({ words }) => words.source.replace(/\(\?<\w+>/g, '(?:')).join('|'),
);

function forcesOf(extraction: Extraction, around: Surroundings, block: Block, phrase: Phrase): string[] {
  if (phrase.forces === 'opening') return openingForces(extraction, block);
  if (phrase.forces === 'starred') return starredForces(around);
  // Wane lowers the uplift value, so a table in which no lower value could be read does not allow it for uplift.
  const drafts = phrase.code === 'wane-allowed' ? (around.table?.drafts ?? []) : [];
  if (drafts.some(({ variant }) => variant.includes('wane'))) return [];
  return phrase.code === 'wane-allowed' ? ['F2', 'F3'] : [];
}

function narrowed(extraction: Extraction, around: Surroundings, block: Block, phrase: Phrase): Scope {
  const forces = forcesOf(extraction, around, block, phrase);
  const fitting = (names: string[], kind: RegExp): string[] => names.filter((name) => kind.test(name)).sort();
  return {
    ...phrase.scope,
    ...(forces.length > 0 && { forces }),
    ...(phrase.fasteners && { fasteners: fitting(around.tabulated.fasteners, phrase.fasteners) }),
    ...(phrase.connections && { connections: fitting(around.tabulated.connections, phrase.connections) }),
  };
}

function conditionIn(
  extraction: Extraction,
  around: Surroundings,
  block: Block,
  phrase: Phrase,
): Omit<Condition, 'id'> | null {
  const found = phrase.with?.test(block.text) === false ? null : quote(extraction, block, phrase.words);
  if (!found) return null;
  const groups = {
    ...(phrase.with && quote(extraction, block, phrase.with)?.match.groups),
    ...found.match.groups,
  };
  const { code, input, unit, durations } = phrase;
  const subject = groups.subject ?? phrase.subject;
  const figures = {
    ...(subject && { subject }),
    ...(groups.min && { min: decimal(groups.min) }),
    ...(groups.max && { max: decimal(groups.max) }),
  };
  return {
    code,
    description: phrase.description.replace(/\{(\w+)\}/g, (_, name: keyof typeof figures) =>
      String(figures[name]),
    ),
    scope: {
      ...scopeOf(extraction, around, block, phrase.reach, groups.products),
      ...narrowed(extraction, around, block, phrase),
    },
    ...figures,
    ...(input && { input }),
    ...(unit && { unit }),
    ...(durations && { durations: [...durations] }),
    source: found.source,
  };
}

/** Reads the conditions of use, each for the capacities that its place in the text points to. */
export function readConditionsOfUse(extraction: Extraction, annexes: Map<string | null, Block[]>): void {
  const conditions = new Map<string, Condition>();
  const draftsByTable = groupBy(extraction.drafts, ({ table }) => table);
  const productsByAnnex = groupBy(extraction.products, ({ annex }) => annex);
  const tabulated = {
    fasteners: unique(extraction.drafts.map(({ fastener }) => fastener)),
    connections: unique(extraction.drafts.map(({ connection }) => connection)),
  };
  for (const [annex, blocks] of annexes) {
    const products = annex !== null && productsByAnnex.size > 1 ? (productsByAnnex.get(annex) ?? []) : [];
    const around: Surroundings = { tabulated, products, table: null, connections: [] };
    for (const block of blocks) {
      advance(extraction, around, block, draftsByTable);
      if (!ANY_PHRASE.test(block.text)) continue;
      for (const phrase of PHRASES) {
        const condition = conditionIn(extraction, around, block, phrase);
        if (condition) addCondition(conditions, condition);
      }
    }
  }
  readRecipeConditions(extraction, annexes, conditions);
  extraction.conditions.push(...conditions.values());
}
