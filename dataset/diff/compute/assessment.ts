import type { Assessment } from '../../../schema/types.generated.ts';
import type { Alignment } from './alignment.ts';
import { describedBy } from './difference.ts';
import type { Difference, Trend } from './difference.ts';
import { differingFacts, factDifference, stated } from './facts.ts';
import type { Fact } from './facts.ts';
import { limitsDirection, boundsText, listDirection } from './limits.ts';
import type { Bounds } from './limits.ts';
import { isMatched, latestOf, mapBoth } from './pairing.ts';
import type { Both } from './pairing.ts';

/** The date, the page count and what it replaces differ in every revision, and so are no news. */
const COVER = {
  validUntil: 'end of validity',
  kind: 'kind of document',
  issuingBody: 'issuing body',
  holder: 'holder',
  tradeName: 'trade name',
  guideline: 'guideline',
} as const;
const DENSITY = 'density range';
const SERVICE_CLASSES = 'service classes';

function factsOf(assessment: Assessment): Fact[] {
  const { density, serviceClasses, sources } = assessment;
  return [
    ...Object.entries(COVER).flatMap(([field, subject]) =>
      stated(assessment[field as keyof typeof COVER], { subject, source: sources[field] }),
    ),
    ...stated(boundsText(density, 'kg/m³'), { subject: DENSITY, source: sources['density'] }),
    ...stated(serviceClasses.join(', '), { subject: SERVICE_CLASSES, source: sources['serviceClasses'] }),
  ];
}

function fastenersOf({ fasteners }: Assessment): (Fact & Bounds)[] {
  return fasteners.map(({ kind, diameter, standard, minLength: min, maxLength: max, source }) => ({
    subject: describedBy(`${kind} of ${diameter} mm`, standard),
    text: boundsText({ min, max }, 'mm long') || 'any length',
    min,
    max,
    source,
  }));
}

function directionOfFact(subject: string, assessments: Both<Assessment>): Trend {
  if (subject === DENSITY) return limitsDirection(mapBoth(assessments, ({ density }) => density));
  if (subject !== SERVICE_CLASSES) return 'none';
  return listDirection(mapBoth(assessments, ({ serviceClasses }) => serviceClasses));
}

export function compareAssessments({ issues }: Alignment): Difference[] {
  const assessments = mapBoth(issues, ({ assessment }) => assessment);
  const facts = differingFacts(mapBoth(assessments, factsOf)).map((pair): Difference => ({
    ...factDifference('assessment', [], pair),
    direction: isMatched(pair) ? directionOfFact(latestOf(pair).subject, assessments) : 'none',
    // A limit that is new may be tighter than what was assumed, and one that is gone may only be reworded.
    possible: !isMatched(pair) && [DENSITY, SERVICE_CLASSES].includes(latestOf(pair).subject),
    adverse: 'lower',
  }));
  const fasteners = differingFacts(mapBoth(assessments, fastenersOf)).map((pair): Difference => ({
    ...factDifference('fastener', [], pair),
    direction: isMatched(pair) ? limitsDirection(pair) : pair.new ? 'none' : 'lower',
    adverse: 'lower',
  }));
  return [...facts, ...fasteners];
}
