import type { Layout } from '../layout.ts';

export const FACTOR_LAYOUTS: readonly Layout[] = [];
