import type { Phrase } from './phrase.ts';

const HALF = {
  code: 'half-of-pair',
  description: 'One connector carries half the value of two, if the timber cannot rotate.',
} as const;

const DOUBLE = {
  code: 'double-of-single',
  description: 'Two connectors carry twice the value of one.',
} as const;

const HELD = {
  code: 'rotation-prevented',
  description: 'The timber must be held against rotation.',
} as const;

const EXCLUSIVE = {
  code: 'exclusive-forces',
  reach: 'document',
  description: 'Opposite forces do not act together.',
} as const;

const OF_TWO = { brackets: [2] };
const OF_ONE = { brackets: [1] };

/** How one connector relates to two, and which forces go together. */
export const PAIR_PHRASES: readonly Phrase[] = [
  {
    ...HALF,
    words: /will be half (?:of )?(?:that )?of a connection/,
    reach: 'place',
    forces: 'opening',
    scope: OF_TWO,
  },
  {
    ...HALF,
    words: /half of the one given for two/,
    reach: 'table-products',
    scope: { ...OF_TWO, forces: ['F1'] },
  },
  { ...HALF, words: /can be halved/, reach: 'place', scope: OF_TWO },
  { ...HALF, words: /half of capacities as for/, reach: 'annex', scope: OF_TWO },
  {
    ...HALF,
    words: /is half that of a connection with 2 (?<products>bracket)s/,
    reach: 'named',
    scope: { ...OF_TWO, forces: ['F1'] },
    description: 'One bracket carries half the uplift of two, if the force is kept in its bending line.',
  },
  {
    ...DOUBLE,
    words: /is half that of a connection with 2 (?<products>anchor)s/,
    reach: 'named',
    scope: { ...OF_ONE, forces: ['F1'] },
  },
  {
    ...HELD,
    words: /only 1 (?<products>anchor) in the connection/,
    reach: 'named',
    scope: { ...OF_ONE, forces: ['F1'] },
    description:
      'The uplift value is for one anchor of a diagonal pair, or one with the force kept in its bending line.',
  },
  { ...DOUBLE, words: /values can be doubled/, reach: 'annex', scope: OF_ONE },
  {
    ...DOUBLE,
    words: /prevented"\) can be doubled/,
    reach: 'annex',
    scope: { ...OF_ONE, variants: ['rotation-prevented'] },
  },
  {
    code: 'pair-at-zero-eccentricity',
    words: /two brackets for e ?= ?0/,
    reach: 'table-products',
    scope: { ...OF_TWO, forces: ['F4'] },
    description: 'If the timber cannot rotate, one bracket carries as much as two do at e = 0.',
  },
  {
    code: 'sum-of-opposite',
    words: /sum of the above stated capacities/,
    reach: 'table-products',
    scope: { ...OF_ONE, forces: ['F2', 'F3'] },
    description: 'Two anchors on opposite sides carry the sum of the values towards and away from one.',
  },
  { ...EXCLUSIVE, words: /2or3|has a value then|with opposite direction/, scope: { forces: ['F2', 'F3'] } },
  {
    ...EXCLUSIVE,
    words: /4or5|Similar for[$ ]+F_?\{?4|with opposite direction/,
    scope: { forces: ['F4', 'F5'] },
  },
  {
    code: 'fullest-pattern',
    words: /pattern with the most nails/,
    reach: 'annex',
    description:
      'Where forces with different patterns act together, the pattern with most fasteners is used.',
  },
  {
    ...HELD,
    words: /purlin have to be prevented from twisting/,
    reach: 'place',
    scope: { ...OF_ONE, forces: ['F2', 'F3'] },
  },
  { ...HELD, words: /post ha(?:s|ve) to be prevented from twisting/, reach: 'place', scope: OF_ONE },
  { ...HELD, words: /\*the \w+ is prevented from rotation/, reach: 'place', forces: 'starred' },
  { ...HELD, words: /assumption that the purlin is prevented|be free of twisting/, reach: 'place' },
  { ...HELD, words: /per connection, with prevention of rotation \(/, reach: 'annex' },
  { ...HELD, words: /Restrained against rotation/, reach: 'document' },
  {
    ...HELD,
    words: /secured against rotation/,
    reach: 'document',
    description: 'The header must be held against rotation.',
  },
];
