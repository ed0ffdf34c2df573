import type { SentenceCondition } from '../../../schema/types.generated.ts';
import { decimal } from '../../vocabulary/meaning.ts';
import { AT_LEAST, AT_MOST, FIGURE, MM, MUST, worded } from './provision.ts';
import type { Groups, Provision } from './provision.ts';

const B = String.raw`\bb(?:_\{?t\}?|<sub>t</sub>)?`;
const LEAST = String.raw` ?(?<least>${FIGURE})${MM}`;
const MEMBER =
  '(?:(?:timber|wood) )?(?:timber|wood|member|purlin|joist|beam|rafter|header|post|column|stud)s?';
const SIZE = '(?<size>width|thickness|depth|height)';
const SIZES: Groups = { wide: 'width', thick: 'thickness', deep: 'depth', high: 'height' };

/** The input b is the width of the supported member. Any other size is left for the designer to check. */
function leastSize({ least, member = 'timber', size = 'width' }: Groups): SentenceCondition[] {
  const dimension = SIZES[size.toLowerCase()] ?? size.toLowerCase();
  const name = /header|post|column|stud|beam/i.exec(member)?.[0].toLowerCase();
  const limit = { min: decimal(least), unit: 'mm' };
  if (dimension === 'width' && !name) return [{ code: 'input-range', input: 'b', ...limit }];
  const description = `The ${dimension} of the ${name ?? 'timber'} is at least ${limit.min} mm.`;
  return [{ code: 'other', subject: `${name ?? 'timber'}-${dimension}`, description, ...limit }];
}

const sized = (words: RegExp): Provision => ({
  words,
  also: 'supported if when provided',
  kind: 'limit',
  gives: leastSize,
});

/** How large the members have to be, and how they are set. */
export const MEMBER_PROVISIONS: readonly Provision[] = [
  sized(
    worded`(?:(?<member>${MEMBER}) (?:(?:${MUST} be|is|are|that are) )?)?${AT_LEAST}${LEAST} (?:in )?(?<size>wide|thick|deep|high|width|thickness|depth)`,
  ),
  sized(
    worded`(?:(?<member>${MEMBER}) (?:with an? |of )?)?(?<!of the )${SIZE}(?: ${B})?(?: ${MUST} be| is)? ?${AT_LEAST}${LEAST}`,
  ),
  sized(
    worded`${SIZE}(?: ${B})? of the (?<member>${MEMBER})(?: ${B})?(?: ${MUST} be| is)? ?${AT_LEAST}${LEAST}`,
  ),
  sized(worded`(?:(?<member>${MEMBER}) with )?(?<!width\W{1,3})${B} ?${AT_LEAST}${LEAST}`),
  sized(worded`min(?:imum|\.)? (?:(?<member>${MEMBER}) )?${SIZE}(?: ${B})? ?(?:[=:]|is|of)?${LEAST}`),
  sized(worded`min(?:imum|\.)? ${SIZE} of(?: the)? (?<member>${MEMBER})(?: ${B})? ?(?:[=:]|is)?${LEAST}`),
  {
    words: worded`${AT_MOST} ?(?<most>${FIGURE})${MM}`,
    with: worded`\bgaps?\b`,
    also: 'between does any parts joist header end',
    kind: 'limit',
    gives: ({ most }) => [{ code: 'max-gap', reach: 'place', max: decimal(most), unit: 'mm' }],
  },
  {
    words: worded`(?:larger|greater) than the penetration(?: depth| length)?`,
    also: 'nail nails screws fasteners thickness into',
    kind: 'limit',
    gives: () => [
      {
        code: 'other',
        reach: 'document',
        subject: 'member-thickness',
        description: 'The timber is thicker than the fasteners reach into it.',
      },
    ],
  },
  {
    words: worded`(?:edge|end)(?: and (?:edge|end))? distances`,
    guard: worded`${MUST} (?:be )?(?:observed|respected|met|kept|maintained|fulfilled|comply|follow)`,
    also: 'minimum spacing spacings nail nails screws fasteners',
    kind: 'limit',
    gives: () => [
      {
        code: 'other',
        reach: 'document',
        subject: 'fastener-distances',
        description: 'The fasteners keep the least distances of EN 1995-1-1.',
      },
    ],
  },
  {
    words: worded`\b(?<grade>C ?\d\d/\d\d)\b`,
    with: worded`concrete`,
    also: 'strength class least minimum min better higher',
    kind: 'limit',
    gives: ({ grade }) => [
      {
        code: 'other',
        subject: `concrete ${grade}`,
        description: `The concrete is of class ${grade} or better.`,
      },
    ],
  },
];
