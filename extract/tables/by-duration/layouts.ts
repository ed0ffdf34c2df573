import type { Layout } from '../layout.ts';
import { byDuration } from './duration-table.ts';

export const DURATION_LAYOUTS: readonly Layout[] = [byDuration];
