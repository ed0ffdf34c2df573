import { words } from './meaning.ts';
import type { Meaning, VocabularyTerm } from './meaning.ts';

const OR_BETTER = String.raw`(?: (?:and|or) (?:\+|better|higher|above|greater))?`;
const AT_LEAST = String.raw`(?:≥ ?|at least |min(?:imum|\.)? )?`;
const MATERIAL = String.raw`(?:(?:solid |structural )?(?:timber|softwood|wood)|glulam|glued laminated timber)`;
const OF_MATERIAL = `(?:${MATERIAL},? (?:of |with |in )?(?:an? )?)?`;

export const TIMBERS: readonly VocabularyTerm[] = [
  words(
    String.raw`${OF_MATERIAL}(?:(?:characteristic )?(?:timber )?density(?: of)?:? ?)?(?:(?:ρ|rho|p)_?k ?[=≥]? ?)?${AT_LEAST}([2-8]\d\d) ?kg ?/ ?m3${OR_BETTER}|${OF_MATERIAL}(?:ρ|rho)_?k ?[=≥] ?([2-8]\d\d)`,
    ([, withUnit, bare]) => ({ density: [withUnit ?? bare ?? ''] }),
  ),
  [
    new RegExp(
      String.raw`(?<![\w/])(?:${OF_MATERIAL}(?:(?:strength )?(?:class|grade) )?)${AT_LEAST}([CD] ?[1-7]\d|GL ?[23]\d ?[hc]?)(?![\w/])${OR_BETTER}`,
      'gi',
    ),
    ([, name = '']) => ({ strengthClass: [name.replaceAll(' ', '')] }),
  ],
  words(
    String.raw`(?:service class(?:es)?|SC) ?1 ?(?:and|or|&|[,/+-]) ?(?:SC ?)?2(?!,? ?(?:and|or)? ?3)`,
    {},
  ),
  words(String.raw`(?:service class|SC) ?([123])`, ([, number]) => ({
    variant: [`service-class-${number}`],
  })),
  words(
    '(external|internal|outward|inward|outer|inner|exterior|interior)(?:ly)? (?:facing |turned )?(?:flange|wing)s?',
    ([, side = '']) => ({
      detail: [`${/^(?:ex|out)/i.test(side) ? 'external' : 'internal'}-flanges`],
    }),
  ),
  words('stainless(?: steel)?', { detail: ['stainless'] }),
  words('(parallel|perpendicular) to (?:the )?grain', ([, way = '']) => ({
    variant: [`${way.toLowerCase()}-to-grain`],
  })),
  words('with wane', { variant: ['wane'] }),
  words('(?:without|no) wane', {}),
  words(
    'rotation (?:is )?(?:prevented|restrained)|without rotation(?: of (?:the )?purlin)?|prevented from rotat(?:ion|ing)',
    {
      variant: ['rotation-prevented'],
    },
  ),
  words('(?:(?:purlin|member) (?:is |= )?)?(?:free to|may|can) rotate|with rotation', {}),
  words('(with|without|no) (?:an? )?(washer|rib)s?', ([, having = '', part = '']) => ({
    variant: [`${/^with$/i.test(having) ? 'with' : 'without'}-${part.toLowerCase()}`],
  })),
];

const TIMBER = 'timber|wood|holz|bois';
const STEEL = 'steel|stahl|acier';

const failing = (material: string): Meaning => ({
  failure: [new RegExp(STEEL, 'i').test(material) ? 'steel' : 'timber'],
});

export const FAILURE_TERMS: readonly VocabularyTerm[] = [
  words(
    `(${TIMBER}|${STEEL}|nail|fastener)(?: (?:failure(?: modes?)?(?: governs| is decisive)?|side)|(?= (?:capacit|resistance)))`,
    ([all = '', material = '']) =>
      /nail|fastener/i.test(material) && !/failure/i.test(all) ? null : failing(material),
  ),
  words(`failure (?:of|in) (?:the )?(${TIMBER}|${STEEL}|nails|fasteners)`, ([, material = '']) =>
    failing(material),
  ),
];

/** A material is what something is made of, or else, where it stands alone, the material that fails. */
export const MATERIALS: readonly VocabularyTerm[] = [
  words('(?:solid timber|softwood|timber)(?:,| and| or) (?:glulam|glued laminated timber)', {}),
  words('glulam|glued laminated timber|hardwood|LVL|CLT', ([all = '']) => ({
    variant: [/^glu/i.test(all) ? 'glulam' : all.toLowerCase()],
  })),
  words(
    `(?:(?:of|in|from|solid|structural|galvani[sz]ed) )+(?:${TIMBER}|${STEEL})|(?:timber|wood|steel)(?= (?:member|frame|framing|structure|joist|beam|element|header|construction))`,
    {},
  ),
  words(`${TIMBER}|${STEEL}`, ([material = '']) => failing(material)),
];
