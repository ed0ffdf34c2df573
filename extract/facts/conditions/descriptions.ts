import type { Condition } from '../../../schema/types.generated.ts';

type Figures = Pick<Condition, 'code' | 'subject' | 'input' | 'min' | 'max' | 'unit' | 'durations'>;

function range({ min, max, unit }: Figures): string {
  const limits =
    min === max
      ? `${min}`
      : max === undefined
        ? `at least ${min}`
        : min === undefined
          ? `at most ${max}`
          : `${min} to ${max}`;
  return unit ? `${limits} ${unit}` : limits;
}

const fasteners = ({ subject }: Figures): string => (subject ? `${subject} nails` : 'the fasteners');

const DESCRIPTIONS: Readonly<Record<Condition['code'], string | ((figures: Figures) => string)>> = {
  'wane-not-allowed': 'There must be no wane under the connector.',
  'wane-allowed':
    'Wane on the purlin is allowed below its lowest nail; where a value for wane is given, it applies.',
  'input-range': (figures) =>
    figures.input === 'b' && figures.max === undefined
      ? `The supported timber is ${range(figures)} wide.`
      : `${figures.input} is ${range(figures)}.`,
  'durations-only': ({ durations = [] }) => `For the load durations ${durations.join(', ')} only.`,
  'half-of-pair': 'One connector carries half the value of two, if the timber cannot rotate.',
  'double-of-single': 'Two connectors carry twice the value of one.',
  'pair-at-zero-eccentricity': 'If the timber cannot rotate, one bracket carries as much as two do at e = 0.',
  'sum-of-opposite': 'Two anchors on opposite sides carry the sum of the values towards and away from one.',
  'exclusive-forces': 'Opposite forces do not act together.',
  'fullest-pattern':
    'Where forces with different patterns act together, the pattern with most fasteners is used.',
  'density-cap': ({ max }) => `Denser timber enters the formulas with ${max} kg/m³.`,
  'thick-plate': (figures) =>
    `The lateral capacity of ${fasteners(figures)} is worked out for a thick steel plate.`,
  'thin-plate': (figures) =>
    `The lateral capacity of ${fasteners(figures)} is worked out for a thin steel plate.`,
  'longer-fastener': ({ subject = 'fastener' }) =>
    `A longer connector ${subject} may be used, with the tabulated value.`,
  'interpolate-fastener':
    'For a connector nail or screw between two tabulated lengths, the value may be interpolated.',
  'service-class': ({ max }) => `For service class ${max === 1 ? '1' : '1 and 2'} only.`,
  'service-class-3': ({ subject }) => `Service class 3 takes ${subject}.`,
  'corrosion-protection': ({ subject }) =>
    `The product's coating is assessed for service class ${subject} only.`,
  'round-hole-only': 'Only for the version with a round bolt hole.',
  'rotation-prevented': 'The timber must be held against rotation.',
  'max-gap': ({ max }) => `Gaps in the joint are at most ${max} mm.`,
  'check-splitting': 'Splitting of the timber is to be checked separately.',
  'check-bolts': 'The bolts or anchors, and what they are set in, are to be checked separately.',
  'accidental-only': 'Ultimate values, for accidental situations only.',
  'strength-class': ({ subject }) => `The timber is of class ${subject} or better.`,
  'glulam-classes': ({ min, max }) =>
    `Glulam of class GL${min} ${max ? `to GL${max}` : 'or better'} is allowed.`,
  'fastener-diameter': (figures) => `The diameter of ${fasteners(figures)} is ${range(figures)}.`,
  'fastener-length': (figures) => `The length of ${fasteners(figures)} is ${range(figures)}.`,
  'equivalent-fastener': ({ subject }) =>
    `${subject} of the same length may be used, if it performs as well.`,
  'separate-check': 'This force is verified apart from the others.',
  'for-connection': ({ subject = '' }) => `For these connections: ${subject.replaceAll(',', ', ')}.`,
  other: ({ subject = 'use' }) => `The ETA sets a condition on ${subject.replaceAll('-', ' ')}.`,
};

/** What a condition means, in this project's words. */
export function describe(figures: Figures): string {
  const description = DESCRIPTIONS[figures.code];
  return typeof description === 'string' ? description : description(figures);
}
