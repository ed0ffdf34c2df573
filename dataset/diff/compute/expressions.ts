import { asCapacity, compileExpression } from '../../../schema/expression/compile.ts';
import { parseExpression } from '../../../schema/expression/parse.ts';
import { nodesOf } from '../../../schema/expression/tree.ts';
import { directionOf } from './difference.ts';
import type { Trend } from './difference.ts';
import { inputRanges } from './input-ranges.ts';
import type { Domain } from './input-ranges.ts';
import { mapBoth } from './pairing.ts';
import type { Both } from './pairing.ts';
import { samplePoints } from './sampling.ts';
import type { InputPoint } from './sampling.ts';

export interface Comparison {
  /** Of the inputs at which both sides can be read. A value that is lost is lower, one that is gained higher. */
  direction: Trend;
  percent: number | null;
  /** The old side has a value at inputs at which the new has none. */
  narrowed: boolean;
  /** One side has a value at inputs at which the other has a lost piece. */
  obscured: boolean;
  notes: string[];
}

interface SampledPair extends Both<number | null> {
  at: InputPoint;
}

/** Differences below this share are the arithmetic's, as between b/3 and b*(1/3). */
const TOLERANCE = 1e-9;

const SAME: Comparison = { direction: 'none', percent: null, narrowed: false, obscured: false, notes: [] };

const shown = (value: number | null, digits: number): string => String(Number(value?.toPrecision(digits)));

const inputsText = ({ at }: SampledPair): string =>
  Object.entries(at)
    .map(([name, value]) => `${name} = ${shown(value, 4)}`)
    .join(', ');

function extremeNote(label: string, sample: SampledPair | undefined): string[] {
  if (!sample || Object.keys(sample.at).length === 0) return [];
  return [`${label} at ${inputsText(sample)}: ${shown(sample.old, 4)} → ${shown(sample.new, 4)}.`];
}

/** The middle sample is an example well inside the stretch, where the first would sit on its limit. */
function stretchNote(label: string, samples: SampledPair[]): string[] {
  const sample = samples[Math.floor(samples.length / 2)];
  return sample && Object.keys(sample.at).length > 0 ? [`${label}, as at ${inputsText(sample)}.`] : [];
}

function relativeChange({ old, new: now }: SampledPair): number {
  return old === null || now === null || old === now ? 0 : (now - old) / Math.abs(old);
}

/** A capacity has no value unless it is positive; other quantities may be any finite number. */
export function compareExpressions(texts: Both<string>, domain: Domain, isCapacity: boolean): Comparison {
  if (texts.old === texts.new) return SAME;
  const trees = mapBoth(texts, (text) => parseExpression(text));
  const hasLostPiece = mapBoth(trees, (tree) => nodesOf(tree).some(({ kind }) => kind === 'null'));
  const compiled = mapBoth(trees, (tree) => compileExpression(tree));
  const valueOf = isCapacity ? asCapacity : (result: number) => (Number.isFinite(result) ? result : null);
  const both = [trees.old, trees.new];
  const samples = samplePoints(both, inputRanges(both, domain)).map((at): SampledPair => ({
    at,
    old: valueOf(compiled.old(at)),
    new: valueOf(compiled.new(at)),
  }));

  const onlyOld = samples.filter((sample) => sample.old !== null && sample.new === null);
  const onlyNew = samples.filter((sample) => sample.old === null && sample.new !== null);
  const [lost, gained] = [hasLostPiece.new ? [] : onlyOld, hasLostPiece.old ? [] : onlyNew];
  const obscured = [...(hasLostPiece.new ? onlyOld : []), ...(hasLostPiece.old ? onlyNew : [])];
  const extreme = (sign: number): SampledPair | undefined => {
    const size = (sample: SampledPair | undefined): number => (sample ? sign * relativeChange(sample) : 0);
    return samples.reduce<SampledPair | undefined>(
      (most, sample) => (size(sample) > size(most) + TOLERANCE ? sample : most),
      undefined,
    );
  };
  const [fall, rise] = [extreme(-1), extreme(1)];
  const greatest = fall ?? (lost.length > 0 ? undefined : rise);
  const percent = greatest ? Number((100 * relativeChange(greatest)).toFixed(2)) : NaN;
  return {
    direction: directionOf(Boolean(fall ?? lost[0]), Boolean(rise ?? gained[0])),
    percent: Number.isFinite(percent) ? percent : null,
    narrowed: onlyOld.length > 0,
    obscured: obscured.length > 0,
    notes: [
      ...extremeNote('Falls most', fall),
      ...extremeNote('Rises most', rise),
      ...stretchNote('The range is narrower: there is no value any more', lost),
      ...stretchNote('The range is wider: there is a new value', gained),
      ...stretchNote('A piece is withheld on one side only', obscured),
    ],
  };
}
