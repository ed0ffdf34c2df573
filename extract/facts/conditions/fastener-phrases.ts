import type { Phrase } from './phrase.ts';

const BOLTS = {
  code: 'check-bolts',
  description: 'The bolts or anchors, and what they are set in, are to be checked separately.',
} as const;

const NAIL_KIND = /(?<subject>threaded|square twist|smooth) nails/;

/** Which fasteners may stand in for the tabulated ones, and what is left to check. */
export const FASTENER_PHRASES: readonly Phrase[] = [
  {
    code: 'thick-plate',
    words: /assuming a thick steel plate/,
    with: NAIL_KIND,
    reach: 'document',
    description: 'The lateral capacity of {subject} nails is worked out for a thick steel plate.',
  },
  {
    code: 'thin-plate',
    words: /assuming a thin steel plate/,
    with: NAIL_KIND,
    reach: 'document',
    description: 'The lateral capacity of {subject} nails is worked out for a thin steel plate.',
  },
  {
    code: 'longer-fastener',
    words: /allowed to use longer 4,0 mm CNA/,
    reach: 'document',
    fasteners: /^CNA4\.0x/,
    subject: 'nail',
    description: 'A longer connector nail may be used, with the tabulated value.',
  },
  {
    code: 'longer-fastener',
    words: /allowed to use a longer screw/,
    reach: 'document',
    fasteners: /^CSA/,
    subject: 'screw',
    description: 'A longer connector screw may be used, with the tabulated value.',
  },
  {
    code: 'interpolate-fastener',
    words: /interpolate between two sizes/,
    reach: 'document',
    fasteners: /^C[NS]A/,
    description:
      'For a connector nail or screw between two tabulated lengths, the value may be interpolated.',
  },
  {
    code: 'durations-only',
    words: /only be used for short load durations/,
    with: /smooth shank nails/,
    reach: 'annex',
    fasteners: /3\.75x75$/,
    scope: { forces: ['F1', 'F4', 'F5'] },
    durations: ['S', 'I'],
    description: 'With smooth nails, this value is for loads of short duration only.',
  },
  {
    code: 'round-hole-only',
    words: /for a connection in a round hole/,
    reach: 'place',
    forces: 'starred',
    description: 'Only for the version with a round bolt hole.',
  },
  { ...BOLTS, words: /bolt has a capacity to absorb/, reach: 'document', connections: /rigid$/ },
  { ...BOLTS, words: /loads for the anchoring|Screw\/Bolt is subjected/, reach: 'annex' },
  {
    code: 'other',
    words: /Fasteners: [\d +]{1,8}threaded nails (?<min>\d,\d)x/,
    reach: 'annex',
    subject: 'nail-diameter',
    unit: 'mm',
    description: 'The nails are threaded nails of {min} mm diameter.',
  },
  {
    code: 'other',
    words: /and \d bolts Ø(?<min>\d+) mm/,
    reach: 'annex',
    connections: /^beam-rigid$/,
    subject: 'bolt-diameter',
    unit: 'mm',
    description: 'The bolts have a diameter of {min} mm.',
  },
  {
    code: 'other',
    words: /in pre-drilled holes/,
    reach: 'place',
    subject: 'pre-drilled',
    description: 'The holes for the screws are pre-drilled.',
  },
  {
    code: 'other',
    words: /only Full Nailing|or screws in all holes/,
    reach: 'place',
    subject: 'all-holes',
    description: 'Every hole takes a fastener.',
  },
  {
    code: 'other',
    words: /to columns only the marked holes/,
    reach: 'document',
    subject: 'all-holes',
    description: 'On a header every hole takes a screw; on a column, the holes that the drawings mark.',
  },
];
