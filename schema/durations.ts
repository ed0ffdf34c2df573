import type { Duration } from './types.generated.ts';

export const DURATIONS: readonly Duration[] = ['P', 'L', 'M', 'S', 'I'];

/** EN 1995-1-1, table 3.1: solid timber, glulam and LVL in service classes 1 and 2. The ETAs' tables use these. */
export const KMOD: Readonly<Record<Duration, number>> = { P: 0.6, L: 0.7, M: 0.8, S: 0.9, I: 1.1 };
