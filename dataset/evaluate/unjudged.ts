import { groupBy } from '../../schema/group-by.ts';
import { unique } from '../../schema/unique.ts';
import type { EvaluationError, RefusalCode } from './error.ts';
import type { Unjudged } from './results.ts';

export interface Refusal {
  product: string;
  error: EvaluationError;
}

const REASONS: Partial<Record<RefusalCode, string>> = {
  withheld: 'a value is withheld',
  'not-declared': 'no value is declared for this case',
  'out-of-range': 'outside the range of the ETA',
  'not-covered': 'not covered by the ETA',
  'missing-rule': 'the dataset holds no rule',
};

function reasonOf({ code, option, choices, message }: EvaluationError): string {
  if (code === 'missing-input') return `needs ${choices.join(', ')}`;
  const reason = REASONS[code];
  const subject =
    option === 'inputs'
      ? choices.join(', ')
      : option?.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
  return reason ? `${reason}${subject && code !== 'withheld' ? ` (${subject})` : ''}` : message;
}

/** The refusals of a selection by their reason, the most frequent first. */
export function unjudgedOf(refusals: Refusal[]): Unjudged[] {
  return Array.from(
    groupBy(refusals, ({ error }) => reasonOf(error)),
    ([reason, group]) => {
      const { code, option, choices } = group[0].error;
      const products = unique(group.map(({ product }) => product));
      const inputs = option === 'inputs' && code !== 'withheld' ? choices : [];
      return { code, reason, count: group.length, products, option, inputs };
    },
  ).sort((a, b) => b.count - a.count);
}
