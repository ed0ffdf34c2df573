import { groupBy } from '../../schema/group-by.ts';
import type { Assessment } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import type { Span } from '../edition/prose.ts';
import type { Extraction } from '../extraction.ts';
import { conditionList } from '../facts/conditions/add-condition.ts';
import { readPhrases, statesCondition } from '../facts/conditions/read-phrases.ts';
import {
  isUnhashedEdition,
  readRecipeConditions,
  reportStaleSentences,
  sentenceRecipes,
} from '../facts/conditions/recipe-conditions.ts';
import { surroundingsOf } from '../facts/conditions/surroundings.ts';
import type { Surroundings } from '../facts/conditions/surroundings.ts';
import { isUnreadEquation } from './equations.ts';
import { hashOf } from './hash.ts';
import { hasLimitingWords, hasNoBearing, speaksOfValues } from './limiting.ts';
import { isAllRead, isPlainLegend, keptWords, quotedSpans, without } from './remainder.ts';
import { sentenceReporter } from './report.ts';
import { isAbridged, isTitle, markedHashes, sentencesOf } from './sentence.ts';
import type { Sentence } from './sentence.ts';

/** Captions and tables of values are for the table reader to account for, as is what a PDF's reader could not read. */
function holdsSentences({ outcomes }: Extraction, block: Block): boolean {
  if (block.kind === 'table') return outcomes.get(block)?.outcome === 'not-data';
  return block.kind !== 'caption' && !block.text.startsWith('[unread:');
}

function isLimiting(extraction: Extraction, sentence: Sentence, { noted }: Surroundings): boolean {
  const { text, parts } = sentence;
  const { block } = parts[0];
  if (isUnreadEquation(extraction, block) || hasLimitingWords(text)) return true;
  if (block.kind !== 'figure' && statesCondition(sentence)) return true;
  if (!noted || isAbridged(sentence)) return false;
  return noted.isMarked || (speaksOfValues(text) && !isTitle(block));
}

/** Whether a sentence that no phrase explains whole needs no review. `read` are the words that readers took from it. */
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
  // What the edition left out was understood or has its hash. But the words that it kept must still be read.
  if (markedHashes(sentence).length > 0) return !hasLimitingWords(keptWords(sentence, read));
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

  for (const sentence of sentencesOf(
    extraction.blocks.filter((block) => holdsSentences(extraction, block)),
  )) {
    const { text, parts } = sentence;
    const around = surroundings(parts[0].block);
    const marks = markedHashes(sentence);
    const limits = marks.length > 0 || isLimiting(extraction, sentence, around);
    const { named, words } = review(
      sentence,
      limits && !isAbridged(sentence) ? [hashOf(text)] : marks,
      around,
    );
    if (!limits) continue;

    const read = [...quotedSpans(sentence, ({ block }) => quotations.get(block) ?? []), ...words];
    const reading = named.length > 0 ? null : readPhrases(extraction, sentence, around, read, words);
    for (const condition of reading?.conditions ?? []) conditions.add(condition);
    const isSettled =
      (isAbridged(sentence) ? isUnhashed : named.length > 0) ||
      reading?.isWhole ||
      needsNoReview(
        extraction,
        sentence,
        around,
        marks.length > 0 ? [...read, ...(reading?.spans ?? [])] : read,
      );
    const open = [...marks.filter((hash) => !named.includes(hash)), ...(isSettled ? [] : [hashOf(text)])];
    for (const hash of open) report(sentence, hash, around);
    extraction.limitingSentences.push({ parts, hashes: [...new Set([...named, ...open])] });
  }
  if (!isUnhashed) reportStaleSentences(extraction);
}
