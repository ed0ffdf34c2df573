import { groupBy } from '../../../schema/group-by.ts';
import type { Scope, SentenceCondition, SentenceRecipe } from '../../../schema/types.generated.ts';
import type { Block } from '../../blocks/block.ts';
import { literally, quote } from '../../blocks/quote.ts';
import type { Span } from '../../edition/prose.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import { hashesOf } from '../../sentences/equations.ts';
import { isAbridged, quoteWords, sentenceSource } from '../../sentences/sentence.ts';
import type { Sentence } from '../../sentences/sentence.ts';
import { decimal } from '../../vocabulary/meaning.ts';
import type { ConditionList } from './add-condition.ts';
import { scopeOf } from './surroundings.ts';
import type { Surroundings } from './surroundings.ts';

/** Where no hash pins the text, a limit has to be a figure of the quoted words, so that it cannot outlive a change. */
function quotesItsLimits({
  contains = '',
  min,
  max,
}: Pick<SentenceCondition, 'contains' | 'min' | 'max'>): boolean {
  const figures = contains.match(/\d+(?:[.,]\d+)?/g)?.map(decimal) ?? [];
  return [min, max].every((limit) => limit === undefined || figures.includes(limit));
}

function namesRecords({ tables, patterns, products }: Extraction, scope: Scope): boolean {
  return [
    scope.tables?.every((id) => tables.some((table) => table.id === id)),
    scope.patterns?.every((id) => patterns.some((pattern) => pattern.id === id)),
    scope.products?.every((name) => products.some((product) => product.name === name)),
  ].every((exist) => exist ?? true);
}

/** Adds the conditions that the recipe states by their words, each where they stand exactly once in its annex. */
export function readRecipeConditions(
  extraction: Extraction,
  conditions: ConditionList,
  surroundings: (block: Block) => Surroundings,
): void {
  const annexes = groupBy(extraction.blocks, ({ annex }) => annex);
  for (const entry of extraction.recipe.conditions ?? []) {
    const { annex = null, contains, reach, scope = {}, ...fields } = entry;
    const words = literally(contains);
    const [block, another] = (annexes.get(annex) ?? []).filter(({ text }) => words.test(text));
    const applies = block && !another && quotesItsLimits(entry) && namesRecords(extraction, scope);
    const found = applies ? quote(extraction, block, words) : null;
    if (!block || !found) continue;
    const products = extraction.products.filter((product) => product.annex === annex).map(({ name }) => name);
    const ofAnnex = scope.tables || annex === null || products.length === 0 ? {} : { products };
    const reached = reach ? scopeOf(surroundings(block), reach) : ofAnnex;
    const isNew = conditions.add({ ...fields, scope: { ...reached, ...scope }, source: found.source });
    extraction.recipeUse.set(entry, isNew ? 'needed' : 'needless');
  }
}

function scopeFor({ products }: Extraction, around: Surroundings, condition: SentenceCondition): Scope {
  const { code, reach = 'table', family, scope = {} } = condition;
  const ofFamily = products.filter(
    (product) => family && (product.family?.endsWith(family) || scope.products?.includes(product.name)),
  );
  const reached = scope.tables ? {} : scopeOf(around, reach);
  // Wane lowers the uplift value, so a table in which no lower value could be read does not allow it for uplift.
  const lacksWaneValue =
    code === 'wane-allowed' && !around.table?.drafts.some(({ variant }) => variant.includes('wane'));
  return {
    ...reached,
    ...(lacksWaneValue && { forces: ['F2', 'F3'] }),
    ...scope,
    ...(family && { products: ofFamily.map(({ name }) => name) }),
  };
}

const isAnswered = ({ reason, conditions = [], latex }: SentenceRecipe): boolean =>
  !latex && (reason !== undefined || conditions.length > 0);

/** What the recipe's `sentences` made of one sentence: the hashes that they name, and the words that they quote. */
type Review = (
  sentence: Sentence,
  hashes: string[],
  around: Surroundings,
) => { named: string[]; words: Span[] };

export function sentenceRecipes(
  extraction: Extraction,
  conditions: ConditionList,
  isUnhashed: boolean,
): Review {
  const { sentences = [] } = extraction.recipe;
  const entries = sentences.filter(isAnswered);
  const byHash = groupBy(
    entries.flatMap((entry) => hashesOf(entry).map((hash) => ({ hash, entry }))),
    ({ hash }) => hash,
  );
  const worded = (isUnhashed ? entries : [])
    .flatMap(({ annex, conditions: list = [] }) => list.map((condition) => ({ annex, condition })))
    .flatMap(({ annex, condition }) =>
      condition.contains && quotesItsLimits(condition)
        ? { annex, condition, words: literally(condition.contains) }
        : [],
    );

  return (sentence, hashes, around) => {
    const isHere = ({ annex }: { annex?: string }): boolean =>
      !annex || annex === sentence.parts[0].block.annex;
    const words: Span[] = [];
    const add = (condition: SentenceCondition): void => {
      const { contains, reach, family, scope, ...fields } = condition;
      const found = contains ? literally(contains).exec(sentence.text) : null;
      if (found) words.push({ start: found.index, end: found.index + found[0].length });
      const source = found ? quoteWords(extraction, sentence, found) : sentenceSource(sentence);
      conditions.add({
        ...fields,
        scope: scopeFor(extraction, around, { code: fields.code, reach, family, scope }),
        source,
      });
    };
    const naming = hashes
      .flatMap((hash) => byHash.get(hash) ?? [])
      .filter(({ entry }) => isHere(entry))
      .filter(({ entry }) =>
        (entry.conditions ?? []).every(({ scope = {} }) => namesRecords(extraction, scope)),
      );
    for (const { entry } of naming) {
      entry.conditions?.forEach(add);
      extraction.recipeUse.set(entry, 'needed');
    }
    if (hashes.length === 0 && isAbridged(sentence)) {
      for (const entry of worded.filter(
        (candidate) => isHere(candidate) && candidate.words.test(sentence.text),
      )) {
        if (namesRecords(extraction, entry.condition.scope ?? {})) add(entry.condition);
      }
    }
    return { named: naming.map(({ hash }) => hash), words };
  };
}

/** An entry whose sentence has changed leaves the new wording with a finding of its own, so it withholds nothing. */
export function reportStaleSentences(extraction: Extraction): void {
  const { sentences = [], inherited } = extraction.recipe;
  for (const entry of sentences.filter((candidate) => candidate.latex ?? isAnswered(candidate))) {
    if (extraction.recipeUse.has(entry) || inherited?.has(entry)) continue;
    const [hash] = hashesOf(entry);
    const problem = entry.latex
      ? 'matches no equation, or has a figure that is not printed'
      : 'matches no sentence, or names a table, pattern or product that is not there';
    addFinding(extraction, ['sentences', entry.annex, hash].filter(Boolean).join(':'), {
      rule: 'stale-recipe',
      severity: 'upkeep',
      message: `The recipe's entry under sentences for ${hash} ${problem}.`,
    });
  }
}
