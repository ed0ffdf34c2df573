import type { Layout } from '../layout.ts';
import { cantileverLoad } from './cantilever-load.ts';
import { constants } from './constants.ts';
import { durationsAcross } from './durations-across.ts';
import { eccentricityLists } from './eccentricity-lists.ts';
import { eccentricityPanels } from './eccentricity-panels.ts';
import { equationRow } from './equation-row.ts';
import { fastenerGrid } from './fastener-grid.ts';
import { fastenerTerms } from './fastener-terms.ts';
import { forcesDown } from './forces-down.ts';
import { holeLists } from './hole-lists.ts';
import { labelledRows } from './labelled-rows.ts';
import { powerAndSteel } from './power-and-steel.ts';
import { rangedRows } from './ranged-rows.ts';
import { roofPitch } from './roof-pitch.ts';
import { stackedMinima } from './stacked-minima.ts';
import { typesAcross } from './types-across.ts';

/** The general reader comes last: it takes what the more particular ones leave. */
export const KEYED_LAYOUTS: Layout[] = [
  holeLists,
  forcesDown,
  eccentricityPanels,
  eccentricityLists,
  stackedMinima,
  roofPitch,
  fastenerGrid,
  rangedRows,
  fastenerTerms,
  durationsAcross,
  cantileverLoad,
  powerAndSteel,
  typesAcross,
  equationRow,
  constants,
  labelledRows,
];
