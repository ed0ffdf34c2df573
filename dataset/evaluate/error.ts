import type { Query } from './query.ts';

/** The first four say that the question is faulty, the others that the ETA gives no answer to it. */
export type RefusalCode =
  | 'invalid-input'
  | 'missing-input'
  | 'ambiguous'
  | 'unknown-product'
  | 'not-declared'
  | 'withheld'
  | 'out-of-range'
  | 'not-covered'
  | 'missing-rule';

type Option = keyof Query | 'force' | 'loads';

/** A refusal to give a number. */
export class EvaluationError extends Error {
  override name = 'EvaluationError';
  readonly code: RefusalCode;
  /** The part of the query to change, where one is to blame. */
  readonly option: Option | null;
  /** Values that the option may take; for `inputs`, the names of those at fault. */
  readonly choices: string[];

  constructor(code: RefusalCode, message: string, option: Option | null = null, choices: string[] = []) {
    super(message);
    this.code = code;
    this.option = option;
    this.choices = choices;
  }
}

/** The result of `work`, or its refusal. */
export function attempt<T>(work: () => T): T | EvaluationError {
  try {
    return work();
  } catch (error) {
    if (error instanceof EvaluationError) return error;
    throw error;
  }
}
