export { capacity } from './capacity.ts';
export { EvaluationError } from './error.ts';
export type { RefusalCode } from './error.ts';
export { prepareCapacity } from './prepare.ts';
export type { CapacityQuery, SelectQuery, VerifyQuery } from './query.ts';
export type { CapacityResult, SelectResult, Step, VerifyResult } from './results.ts';
export { select } from './select.ts';
export { STRENGTH_CLASSES } from './timber.ts';
export { verify } from './verify.ts';
