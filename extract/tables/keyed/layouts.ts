import type { Layout } from '../layout.ts';

export const KEYED_LAYOUTS: readonly Layout[] = [];
