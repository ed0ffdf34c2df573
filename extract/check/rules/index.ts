import type { BehaviourRule, RecordRule, RestoringRule, FigureRule } from '../rule.ts';
import { aboveZero } from './above-zero.ts';
import { coefficientSeries } from './coefficient-series.ts';
import { constantMoment } from './constant-moment.ts';
import { contactHeight } from './contact-height.ts';
import { doubtfulBasis } from './doubtful-basis.ts';
import { droppedMode } from './dropped-mode.ts';
import { durationFactors } from './duration-factors.ts';
import { durationSeries } from './duration-series.ts';
import { effectiveNumber } from './effective-number.ts';
import { fastenerLimit } from './fastener-limit.ts';
import { halfOfPair } from './half-of-pair.ts';
import { halvesAndTwin } from './halves-and-twin.ts';
import { kmodPower } from './kmod-power.ts';
import { lengthCurve } from './length-curve.ts';
import { liftFromWidth } from './lift-from-width.ts';
import { longerFastener } from './longer-fastener.ts';
import { lostComma } from './lost-comma.ts';
import { moreFasteners } from './more-fasteners.ts';
import { oneAboveTwo } from './one-above-two.ts';
import { pastPole } from './past-pole.ts';
import { patternCounts } from './pattern-counts.ts';
import { pieceAboveNeighbour } from './piece-above-neighbour.ts';
import { piecesMeet } from './pieces-meet.ts';
import { plausibleSize } from './plausible-size.ts';
import { rangesJoin } from './ranges-join.ts';
import { repairFits } from './repair-fits.ts';
import { repeatedTerm } from './repeated-term.ts';
import { sameForEveryFastener } from './same-for-every-fastener.ts';
import { sameGeometry } from './same-geometry.ts';
import { sameLeverArms } from './same-lever-arms.ts';
import { seriesForm } from './series-form.ts';
import { shorterAboveLonger } from './shorter-above-longer.ts';
import { sizeOrder } from './size-order.ts';
import { slipFollowsCapacity } from './slip-follows-capacity.ts';
import { sumOfOpposite } from './sum-of-opposite.ts';
import { swappedRanges } from './swapped-ranges.ts';
import { tableOrder } from './table-order.ts';
import { twinSeries } from './twin-series.ts';
import { uncappedPole } from './uncapped-pole.ts';
import { waneNoHigher } from './wane-no-higher.ts';
import { widthCoefficient } from './width-coefficient.ts';

/** The sharpest first: they settle most doubts, and a figure that they blame explains the later conflicts. */
export const RULES: readonly FigureRule[] = [
  durationSeries,
  seriesForm,
  aboveZero,
  halfOfPair,
  widthCoefficient,
  liftFromWidth,
  twinSeries,
  repeatedTerm,
  sameGeometry,
  rangesJoin,
  piecesMeet,
  repairFits,
  sumOfOpposite,
  lostComma,
  kmodPower,
  effectiveNumber,
  sameForEveryFastener,
  constantMoment,
  lengthCurve,
  sizeOrder,
  tableOrder,
  longerFastener,
  sameLeverArms,
  waneNoHigher,
  moreFasteners,
];

export const RESTORING_RULES: readonly RestoringRule[] = [halvesAndTwin];

/** Those that look into a formula first, as they can serve a lower printed term where the others only withhold. */
export const BEHAVIOUR_RULES: readonly BehaviourRule[] = [
  swappedRanges,
  pastPole,
  pieceAboveNeighbour,
  uncappedPole,
  droppedMode,
  oneAboveTwo,
  shorterAboveLonger,
  fastenerLimit,
  plausibleSize,
];

export const RECORD_RULES: readonly RecordRule[] = [
  durationFactors,
  coefficientSeries,
  contactHeight,
  slipFollowsCapacity,
  patternCounts,
  doubtfulBasis,
];

export const RULE_NAMES: readonly string[] = [
  ...RULES,
  ...RESTORING_RULES,
  ...BEHAVIOUR_RULES,
  ...RECORD_RULES,
].map(({ name }) => name);
