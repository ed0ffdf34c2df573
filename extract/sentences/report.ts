import { groupBy } from '../../schema/group-by.ts';
import type { Finding } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';
import type { Surroundings } from '../facts/conditions/surroundings.ts';
import { reportUnexplained } from '../records/unexplained.ts';
import { alteringWords } from '../vocabulary/altering.ts';
import { asideWord } from './asides.ts';
import type { NotedValues } from './beside.ts';
import { isUnreadEquation } from './equations.ts';
import { alteredFromAfar } from './from-afar.ts';
import { quoteWords, sentenceSource } from './sentence.ts';
import type { Sentence } from './sentence.ts';

const POINTS_TO_TABLE =
  /\b(?:following|next) (?:table|values|capacities)|(?:tables?|values|capacities) below/i;

function valuesBeside(
  extraction: Extraction,
  sentence: Sentence,
  { noted, introduced }: Surroundings,
): NotedValues[] {
  if (isUnreadEquation(extraction, sentence.parts[0].block)) return [];
  const needsLeadIn = introduced?.areFormulas || introduced?.areUnitless;
  const aside = noted && !noted.isMarked && !needsLeadIn && asideWord(sentence);
  if (aside) {
    quoteWords(extraction, sentence, aside);
    return [];
  }
  if (noted?.isMarked || !introduced) return noted ? [noted] : [];
  const altering = needsLeadIn ? null : (alteringWords(sentence.text) ?? POINTS_TO_TABLE.exec(sentence.text));
  if (altering) quoteWords(extraction, sentence, altering);
  return [...(noted ? [noted] : []), ...(altering || needsLeadIn ? [introduced] : [])];
}

/** The values that a sentence which is not understood withholds. */
function valuesAtStake(extraction: Extraction, sentence: Sentence, around: Surroundings): NotedValues[] {
  const beside = valuesBeside(extraction, sentence, around);
  const altered = alteredFromAfar(extraction, sentence.text, around);
  if (!altered) return beside;
  for (const words of altered.words) quoteWords(extraction, sentence, words);
  const [table = null, another] = unique(altered.drafts.map((draft) => draft.table));
  const records = altered.drafts.map(({ id }) => id);
  return [...beside, { table: another ? null : table, records, isMarked: false }];
}

/** Raises one finding for each sentence and place, however often the sentence is repeated there. */
export function sentenceReporter(
  extraction: Extraction,
): (sentence: Sentence, hash: string, around: Surroundings) => void {
  const raised = new Map<string, Finding>();
  let draftsById: Map<string, Extraction['drafts']> | undefined;
  return (sentence, hash, around) => {
    const { block } = sentence.parts[0];
    const values = valuesAtStake(extraction, sentence, around);
    const table = values[0]?.table ?? null;
    const subject = [table ?? block.annex ?? 'general', hash].join(':');
    const key = `${values.length > 0}:${subject}`;
    const advice = `A recipe can account for it under sentences, as ${hash}.`;
    const problem = isUnreadEquation(extraction, block)
      ? 'An equation could not be read.'
      : 'A sentence may limit the use, and is not understood.';
    const finding =
      raised.get(key) ??
      (values.length > 0
        ? reportUnexplained(extraction, subject, {
            message: `A note on these values may limit them, and is not understood. ${advice}`,
            table,
            printed: hash,
            sources: [],
          })
        : addFinding(extraction, subject, {
            rule: 'unreviewed',
            severity: 'gap',
            message: `${problem} ${advice}`,
            printed: hash,
            products: around.products.map(({ name }) => name),
          }));
    raised.set(key, finding);
    finding.sources.push(sentenceSource(sentence));
    if (values.length === 0) return;
    draftsById ??= groupBy(extraction.drafts, ({ id }) => id);
    finding.records = unique([...finding.records, ...values.flatMap(({ records }) => records)]);
    finding.products = unique(finding.records.map((id) => draftsById?.get(id)?.[0]?.product));
  };
}
