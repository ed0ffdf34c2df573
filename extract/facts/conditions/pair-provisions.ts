import type { SentenceCondition } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import { ONE_CONNECTOR } from './narrowing.ts';
import { MUST, worded } from './provision.ts';
import type { Provision } from './provision.ts';

const ROTATION = '(?:rotation|rotating|twisting|torsion)';
const exclusive = (...forces: string[]): SentenceCondition => ({
  code: 'exclusive-forces',
  reach: 'document',
  scope: { forces },
});

/** How one connector relates to two, and which forces go together. */
export const PAIR_PROVISIONS: readonly Provision[] = [
  {
    words: worded`(?:prevented|restrained|secured|held|braced) (?:from|against) ${ROTATION}|${ROTATION}(?: of the \w+)? (?:is|${MUST} be) (?:prevented|restrained)`,
    also: 'if when provided purlin purlins joist joists beam header post column per sufficiently around own axis',
    kind: 'caution',
    gives: () => [{ code: 'rotation-prevented', reach: 'place' }],
  },
  {
    words: worded`will be half (?:of )?(?:that )?of a connection`,
    guard: worded`if the \w+(?: 2)? is prevented from rotation`,
    also: 'two 2 double',
    kind: 'permission',
    forOpeningForces: true,
    gives: () => [{ code: 'half-of-pair', reach: 'place', scope: { brackets: [2] } }],
  },
  {
    words: worded`(?:be|are) halved|half (?:of )?(?:the|these) (?:\w+ )?(?:values|capacities)`,
    with: worded`${ONE_CONNECTOR}`,
    also: 'per taken',
    kind: 'permission',
    gives: (_, { drafts }) =>
      drafts.length > 0 && drafts.every(({ brackets }) => brackets === 2)
        ? [
            {
              code: 'half-of-pair',
              scope: { brackets: [2], forces: unique(drafts.map(({ force }) => force)) },
            },
          ]
        : null,
  },
  {
    words: worded`(?:at|on) (?:each|either|both) sides?,? opposite (?:to )?each other`,
    also: 'placed installed symmetrically component axis',
    kind: 'caution',
    gives: () => [
      {
        code: 'other',
        reach: 'annex',
        subject: 'opposite-sides',
        description: 'Two connectors stand opposite each other.',
        scope: { brackets: [2] },
      },
    ],
  },
  { words: worded`2or3`, kind: 'caution', gives: () => [exclusive('F2', 'F3')] },
  { words: worded`4or5`, kind: 'caution', gives: () => [exclusive('F4', 'F5')] },
  {
    words: worded`with opposite directions?`,
    guard: worded`F_?\{?2\}? and F_?\{?3\}? (?:or|and) F_?\{?4\}? and F_?\{?5`,
    also: 'forces',
    kind: 'caution',
    gives: () => [exclusive('F2', 'F3'), exclusive('F4', 'F5')],
  },
];
