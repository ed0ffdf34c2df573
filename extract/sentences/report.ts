import type { Finding } from '../../schema/types.generated.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';
import type { Surroundings } from '../facts/conditions/surroundings.ts';
import { reportUnexplained } from '../records/unexplained.ts';
import { isUnreadEquation } from './equations.ts';
import { sentenceSource } from './sentence.ts';
import type { Sentence } from './sentence.ts';

/** Raises one finding for each sentence and place, however often the sentence is repeated there. */
export function sentenceReporter(
  extraction: Extraction,
): (sentence: Sentence, hash: string, around: Surroundings) => void {
  const raised = new Map<string, Finding>();
  return (sentence, hash, { noted, products, drafts }) => {
    const isEquation = isUnreadEquation(extraction, sentence.parts[0].block);
    const values = isEquation ? null : noted;
    const subject = [values?.table ?? sentence.parts[0].block.annex ?? 'general', hash].join(':');
    const key = `${values ? 'unexplained' : 'unreviewed'}:${subject}`;
    const source = sentenceSource(sentence);
    const earlier = raised.get(key);
    if (earlier) {
      earlier.sources.push(source);
      earlier.records = [...new Set([...earlier.records, ...(values?.records ?? [])])];
      return;
    }
    const fields = { printed: hash, sources: [source] };
    const advice = `A recipe can account for it under sentences, as ${hash}.`;
    const finding = values
      ? reportUnexplained(extraction, subject, {
          ...fields,
          message: `A note on these values may limit them, and is not understood. ${advice}`,
          table: values.table,
          products: [...new Set(drafts.map(({ product }) => product))],
          records: values.records,
        })
      : addFinding(extraction, subject, {
          ...fields,
          rule: 'unreviewed',
          severity: 'gap',
          message: `${isEquation ? 'An equation could not be read' : 'A sentence may limit the use, and is not understood'}. ${advice}`,
          products: products.map(({ name }) => name),
        });
    raised.set(key, finding);
  };
}
