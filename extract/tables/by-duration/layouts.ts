import type { Layout } from '../layout.ts';

export const DURATION_LAYOUTS: readonly Layout[] = [];
