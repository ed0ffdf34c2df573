import { groupBy } from '../../schema/group-by.ts';
import type { Assessment } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import type { Span } from '../edition/prose.ts';
import type { Extraction } from '../extraction.ts';
import { conditionList } from '../facts/conditions/add-condition.ts';
import { readProvisions, statesCondition } from '../facts/conditions/read-provisions.ts';
import {
  readRecipeConditions,
  reportStaleSentences,
  sentenceRecipes,
} from '../facts/conditions/recipe-conditions.ts';
import { surroundingsOf } from '../facts/conditions/surroundings.ts';
import type { Surroundings } from '../facts/conditions/surroundings.ts';
import { alteringWords } from '../vocabulary/altering.ts';
import { isUnreadEquation } from './equations.ts';
import { alteredFromAfar } from './from-afar.ts';
import { hashOf } from './hash.ts';
import { withUnreadWords } from './kept-words.ts';
import { hasLimitingWords, hasNoBearing, speaksOfValues } from './limiting.ts';
import { isAllRead, isPlainLegend, quotedSpans, without } from './remainder.ts';
import { sentenceReporter } from './report.ts';
import { isAbridged, isTitle, markedHashes, sentencesOf } from './sentence.ts';
import type { Sentence } from './sentence.ts';
import { isUnhashedEdition } from './unhashed-edition.ts';

/** Captions and tables of values are for the table reader to account for, as is what a PDF's reader could not read. */
function holdsSentences({ outcomes }: Extraction, block: Block): boolean {
  if (block.kind === 'table') return outcomes.get(block)?.outcome === 'not-data';
  return block.kind !== 'caption' && !block.text.startsWith('[unread:');
}

function isLimiting(extraction: Extraction, sentence: Sentence): boolean {
  const { block } = sentence.parts[0];
  if (isUnreadEquation(extraction, block) || hasLimitingWords(sentence.text)) return true;
  return block.kind !== 'figure' && statesCondition(sentence);
}

/** Beside values, a sentence needs none of the usual words to limit them. */
function bearsOnValues(sentence: Sentence, { noted, introduced }: Surroundings): boolean {
  if (isAbridged(sentence)) return false;
  if (noted?.isMarked) return true;
  if (isTitle(sentence.parts[0].block)) return false;
  if (noted || introduced?.areFormulas || introduced?.areUnitless) return speaksOfValues(sentence.text);
  return introduced !== null && alteringWords(sentence.text) !== null;
}

/** Whether a sentence that no provision explains whole needs no review. `read` are the words that readers took from it. */
function needsNoReview(
  extraction: Extraction,
  sentence: Sentence,
  { noted }: Surroundings,
  read: Span[],
): boolean {
  const { block } = sentence.parts[0];
  if (isUnreadEquation(extraction, block)) return false;
  if (extraction.explainedNotes.has(block) || extraction.outcomes.get(block)?.outcome === 'extracted')
    return true;
  const remainder = without(sentence.text, read);
  if (isAbridged(sentence) && !hasLimitingWords(remainder)) return true;
  if (read.length > 0 && isAllRead(remainder)) return true;
  return isPlainLegend(sentence, remainder) || (!noted?.isMarked && hasNoBearing(sentence.text));
}

/** Reads the conditions of use, and raises a finding for each limiting sentence that neither code nor recipe accounts for. */
export function accountForSentences(extraction: Extraction, assessment: Assessment): void {
  const conditions = conditionList(extraction);
  const surroundings = surroundingsOf(extraction, assessment);
  readRecipeConditions(extraction, conditions, surroundings);
  const quotations = groupBy(extraction.quotations, ({ block }) => block);
  const isUnhashed = isUnhashedEdition(extraction);
  const review = sentenceRecipes(extraction, conditions, isUnhashed);
  const report = sentenceReporter(extraction);

  const sentences = sentencesOf(extraction.blocks.filter((block) => holdsSentences(extraction, block)));
  const reported = new Set<Sentence>();
  for (const sentence of sentences) {
    const { text, parts } = sentence;
    if (/^[\s[…\].]*$/.test(text)) continue;
    const around = surroundings(parts[0].block);
    const marks = markedHashes(sentence);
    const altered = isUnhashed ? undefined : alteredFromAfar(extraction, text, around);
    const limits =
      marks.length > 0 ||
      altered !== undefined ||
      isLimiting(extraction, sentence) ||
      (!isUnhashed && bearsOnValues(sentence, around));
    // A recipe may name any note, since another printing may mark it.
    const isHashed = (limits || around.noted) && !isAbridged(sentence);
    const { named, words } = review(sentence, isHashed ? [hashOf(text)] : marks, around);
    if (!limits && named.length === 0) continue;

    const read = [...quotedSpans(sentence, ({ block }) => quotations.get(block) ?? []), ...words];
    const reading = named.length > 0 ? null : readProvisions(extraction, sentence, around, read, words);
    // The density in a note that the table reader has explained is a condition of that reader's already.
    const isExplained = extraction.explainedNotes.has(parts[0].block);
    for (const condition of reading?.conditions ?? [])
      if (!isExplained || condition.input !== 'rho_k') conditions.add(condition);
    const isSettled =
      marks.length > 0 ||
      (isAbridged(sentence) ? isUnhashed : named.length > 0) ||
      reading?.isWhole ||
      (!altered && needsNoReview(extraction, sentence, around, read));
    if (!isSettled) reported.add(sentence);
    const open = [...marks.filter((hash) => !named.includes(hash)), ...(isSettled ? [] : [hashOf(text)])];
    for (const hash of open) report(sentence, hash, around);
    extraction.limitingSentences.push({ parts, hashes: [...new Set([...named, ...open])] });
  }
  for (const sentence of withUnreadWords(extraction, sentences).filter((own) => !reported.has(own))) {
    const [hash, around] = [hashOf(sentence.text), surroundings(sentence.parts[0].block)];
    if (review(sentence, [hash], around).named.length === 0) report(sentence, hash, around);
  }
  if (!isUnhashed) reportStaleSentences(extraction);
}
