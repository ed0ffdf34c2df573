import type { Capacity } from './types.generated.ts';

/** Tags that are no choice: both failures are worked out, and the lower governs. */
export const FAILURE_MODES = ['timber', 'steel'] as const;

export const isFailureMode = (tag: string): boolean => FAILURE_MODES.some((mode) => mode === tag);

export const hasWane = ({ variant }: Pick<Capacity, 'variant'>): boolean => variant.includes('wane');
