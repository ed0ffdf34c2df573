import { groupBy } from '../../../schema/group-by.ts';
import { unique } from '../../../schema/unique.ts';
import type { CheckedCell, CheckedFigure } from '../checked-cell.ts';
import { mayBeHalvesOf } from '../half-glyphs.ts';
import { FIT, fitOf, followsKmod, predict } from '../laws.ts';
import type { DurationPoint } from '../laws.ts';
import type { RestoringRule } from '../rule.ts';
import type { Series } from '../series.ts';

const STEP = 0.1;
const GROWTH = { maxPower: 1, mayFall: false };
/** In steps from what the law gives. */
const OFFSETS = [-2, -1, 0, 1, 2];

const isSound = (figure: CheckedFigure | undefined): boolean => Boolean(figure?.value && !figure.fault);

const isInHalves = ({ plain, parsed }: CheckedCell): boolean =>
  plain !== undefined && !isSound(plain) && parsed.source.raw.includes('\n');

/** Only what was read without this rule is a witness to it. */
const witnessesIn = ({ rows }: Series): DurationPoint[] =>
  rows.flatMap(({ kmod, cell: { plain } }) =>
    isSound(plain) ? { kmod, value: Number(plain?.value), step: STEP } : [],
  );

/** What another series has at `kmod`, if it has `points` at the other durations, each divided by `ratio`. */
function twinValue(points: DurationPoint[], other: Series, kmod: number, ratio: number): number | undefined {
  const at = (wanted: number): number | undefined => {
    const figure = other.rows.find((row) => row.kmod === wanted)?.cell.plain;
    return isSound(figure) ? Number(figure?.value) : undefined;
  };
  if (at(kmod) === undefined) return undefined;
  const shared = points.filter((point) => at(point.kmod) !== undefined);
  const isTwin = shared.every((point) => agrees(point.value, Number(at(point.kmod)), ratio));
  return isTwin && shared.length >= 3 ? at(kmod) : undefined;
}

/** A copy is exact. One bracket and two are each rounded. */
const agrees = (own: number, theirs: number, ratio: number): boolean =>
  ratio === 1 ? own === theirs : Math.abs(own - ratio * theirs) < (STEP * (1 + ratio)) / 2 + 1e-9;

function readingOf(series: Series, kmod: number, raw: string, alike: Series[]): number | undefined {
  const points = witnessesIn(series);
  const expected = points.length >= 3 ? predict(points, kmod, GROWTH) : null;
  if (expected === null) return undefined;
  const fitWith = (value: number): number =>
    fitOf(
      [...points, { kmod, value, step: STEP }].sort((a, b) => a.kmod - b.kmod),
      GROWTH,
    );
  const twins = alike.flatMap((other) => {
    const ratio = (series.keys.brackets ?? 1) / (other.keys.brackets ?? 1);
    const isKin = ratio === 1 || other.keys.pattern === series.keys.pattern;
    const value = isKin && twinValue(points, other, kmod, ratio);
    return value && (ratio === 1 || other.keys.product === series.keys.product) ? { value, ratio } : [];
  });
  const readings = unique(OFFSETS.map((offset) => Number((expected + offset * STEP).toFixed(1)))).filter(
    (value) =>
      mayBeHalvesOf(raw, value) &&
      fitWith(value) >= FIT.looseLaw &&
      twins.every((twin) => agrees(value, twin.value, twin.ratio)),
  );
  // At either end of a series the failure mode may change, but between two points on one law it cannot.
  const isAmidLaw =
    followsKmod(points) && points.some((one) => one.kmod < kmod) && points.some((one) => one.kmod > kmod);
  return readings.length === 1 && (twins.length > 0 || isAmidLaw) ? readings[0] : undefined;
}

/**
 * A number that was read in halves, neither of them right, is restored if just one value has those halves,
 * lies on the law of its series, and agrees with every series that is a twin of it.
 */
export const halvesAndTwin: RestoringRule = {
  name: 'halves-and-twin',
  restore({ series }) {
    const damaged = series.filter(({ rows }) => rows.some(({ cell }) => isInHalves(cell)));
    const kindOf = ({ keys }: Series): string => `${keys.force} ${keys.fastener}`;
    const byKind = groupBy(damaged.length > 0 ? series : [], kindOf);
    return damaged.flatMap((one) =>
      one.rows.flatMap(({ kmod, cell }) => {
        if (!isInHalves(cell)) return [];
        const value = readingOf(one, kmod, cell.parsed.source.raw, byKind.get(kindOf(one)) ?? []);
        return value === undefined ? [] : { figure: cell.plain as CheckedFigure, value };
      }),
    );
  },
};
