import { words } from './meaning.ts';
import type { Meaning, VocabularyTerm } from './meaning.ts';

const WOOD = '(?:(?:solid )?(?:timber|wood(?:en)?|softwood)(?: (?:frame|member)s?)?)';
const BEAM = '(?:secondary beam|main beam|beam|purlin|joist|header|rafter|sill|wall ?plate)';
const POST = '(?:post|column|stud)';
const RIGID = '(?:rigid(?: support)?|concrete|steel|masonry)';
const PART = `(?:${WOOD}[- ])?(?:${BEAM}|${POST})s?|${WOOD}`;
const either = (wording: string): string => `(?:${wording})(?:(?: or | ?/ ?| and )(?:${wording}))*`;
const JOINED = ' ?[- ](?:to|on|onto)[- ] ?(?:an? |the )?| ?[-/] ?';

const isIn = (wording: string, text: string): boolean => new RegExp(wording, 'i').test(text);

function membersIn(text: string): string[] {
  return [...(isIn(BEAM, text) ? ['beam'] : []), ...(isIn(POST, text) ? ['post'] : [])];
}

/** Concrete and steel are both a rigid support. Which it is counts only where a table has values for each. */
function rigidSupport(text: string): Meaning {
  const [material, another] = text.toLowerCase().match(/concrete|steel|masonry/g) ?? [];
  if (material === 'masonry' && !another) return { support: ['rigid'], variant: [material] };
  return { support: ['rigid'], ...(material && !another && { detail: [`on-${material}`] }) };
}

function joined([, carried = '', carrier = '']: string[]): Meaning {
  const member = membersIn(carried);
  const members = member.length > 0 ? { member } : {};
  if (isIn(RIGID, carrier)) {
    if (isIn(WOOD, carrier)) return { ...members, support: ['timber', 'rigid'] };
    return { ...members, ...rigidSupport(carrier) };
  }
  if (/joist|secondary/i.test(carried + carrier) && /header|main/i.test(carried + carrier))
    return { connection: ['joist-header'], support: ['timber'] };
  const onPost = isIn(POST, carrier);
  if (!onPost) return { ...members, support: ['timber'] };
  return { connection: [...(isIn(BEAM, carrier) ? ['beam-beam'] : []), 'beam-column'], support: ['timber'] };
}

const SUPPORT = '(?: (?:support|member|structure|foundation|slab|substrate)s?)?';

export const CONNECTIONS: readonly VocabularyTerm[] = [
  words(
    `between (?:an? |the )?(${PART}) and (?:an? |the )?(${either(`${PART}|${RIGID}`)})${SUPPORT}`,
    joined,
  ),
  words(`(concrete|masonry)[- ]to[- ](${PART})`, ([all = '', carrier = '', carried = '']) =>
    joined([all, carried, carrier]),
  ),
  // The steel may be the support, or the connector itself.
  words(`steel[- ]to[- ]${WOOD}`, { variant: ['steel-to-timber'] }),
  words('trimmer', { connection: ['trimmer'] }),
  words(
    `(${either(PART)})(?:${JOINED})(${either(`${PART}|${RIGID}`)})${SUPPORT}(?! failure|[- ]to[- ])`,
    joined,
  ),
  words(`(?:on|to|into|in) (?:an? |the )?(${either(RIGID)})${SUPPORT}(?! failure)`, ([, carrier = '']) =>
    rigidSupport(carrier),
  ),
  words(`(?:on|to) (?:an? |the )?${WOOD}(?: support)?(?! failure)`, { support: ['timber'] }),
  words('rigid support|concrete(?! failure)', ([all = '']) => rigidSupport(all)),
  words('purlins?', { member: ['beam'] }),
  words('columns?|posts?', { member: ['post'] }),
];

/** The names of the connections of some members on a support. */
export const connectionNames = (members: readonly string[], support: string): string[] =>
  members.map((member) => `${member}-${support === 'rigid' ? 'rigid' : 'beam'}`);
