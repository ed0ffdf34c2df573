import { createContext, runInContext } from 'node:vm';
import { NotAnEtaError } from '../../../extract/facts/cover.ts';
import { ReadError } from '../../../extract/read/read-error.ts';
import type { Trial } from './trials.ts';

/** A sample takes a fraction of a second, so this leaves room for a busy machine. */
const TIME_LIMIT_MS = 30_000;
const context = createContext();

/** What went wrong in a trial: a wrong result, a crash or a hang. A typed refusal is a right result. */
export function faultsOf({ run }: Pick<Trial, 'run'>, timeout = TIME_LIMIT_MS): string[] {
  try {
    // Unlike a timer, this timeout also stops a loop or a regular expression that never yields.
    return runInContext('run()', Object.assign(context, { run }), {
      timeout,
      displayErrors: false,
    }) as string[];
  } catch (error) {
    if (error instanceof ReadError || error instanceof NotAnEtaError) return [];
    return [(error as Error).stack?.split('\n').slice(0, 3).join('\n') ?? String(error)];
  }
}
