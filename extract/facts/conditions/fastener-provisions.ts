import { MUST, worded } from './provision.ts';
import type { Provision } from './provision.ts';

const FASTENERS = 'nail nails screw screws fastener fasteners';

/** How the fasteners are set, and what is left to check. */
export const FASTENER_PROVISIONS: readonly Provision[] = [
  {
    words: worded`assuming a (?<plate>thick|thin) steel plate`,
    with: worded`(?<kind>threaded|square twist|smooth) nails`,
    also: 'formulas calculated calculating from when lateral nail round relevant annexes',
    kind: 'caution',
    gives: ({ plate = '', kind = '' }) => [
      {
        code: /thin/i.test(plate) ? 'thin-plate' : 'thick-plate',
        reach: 'document',
        subject: kind.toLowerCase(),
      },
    ],
  },
  {
    words: worded`(?:${MUST} be|is|are) (?:separately )?(?:checked|verified|designed|proved|proven)(?: separately)?|not (?:covered|included|part of)|outside the scope`,
    with: worded`\b(?:bolts?|anchors?|anchorage|anchoring)\b`,
    also: 'bolt bolts anchor anchors anchorage between concrete steel support check resistance verification eta assessment designer design own respective relevant substrate foundation kt kax klat k t times multiplied applied acting factor force tensile tension shear their',
    kind: 'limit',
    gives: () => [{ code: 'check-bolts', reach: 'place' }],
  },
  {
    words: worded`(?:${MUST} be|is|are) (?:separately )?(?:checked|verified|designed)(?: separately)?|not (?:covered|part of)|outside the scope`,
    with: worded`\b(?:(?:concrete )?(?:foundations?|substrates?)|concrete (?:members?|base|slab)|supporting (?:structure|member)s?)\b`,
    also: 'design verification resistance eta assessment designer',
    kind: 'limit',
    gives: () => [
      {
        code: 'other',
        reach: 'place',
        subject: 'support',
        description: 'The support is to be checked separately.',
      },
    ],
  },
  {
    words: worded`\bin all(?: the)? holes|all(?: the)? holes ${MUST} be (?:filled|nailed|used)`,
    also: `${FASTENERS} specified full pattern where`,
    kind: 'limit',
    gives: () => [
      { code: 'other', reach: 'place', subject: 'all-holes', description: 'Every hole takes a fastener.' },
    ],
  },
  {
    words: worded`in pre-?drilled holes|${MUST} be pre-?drilled`,
    also: `${FASTENERS} holes`,
    kind: 'caution',
    gives: () => [
      {
        code: 'other',
        reach: 'place',
        subject: 'pre-drilled',
        description: 'The holes for the screws are pre-drilled.',
      },
    ],
  },
];
