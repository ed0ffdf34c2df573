import type { Layout } from '../layout.ts';
import { boltFactors } from './bolt-factors.ts';
import { durationFactors } from './duration-factors.ts';
import { slipModuli } from './slip-moduli.ts';

export const FACTOR_LAYOUTS: readonly Layout[] = [durationFactors, boltFactors, slipModuli];
