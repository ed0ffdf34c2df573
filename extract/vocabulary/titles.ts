import { memoised } from '../../schema/memoise.ts';
import { CONNECTOR } from './counts.ts';

/** What a head says that the cells under it are, where they are keys and not values. */
export interface Title {
  kind:
    | 'product'
    | 'article'
    /** The width and height of a product, which may be all the name that it has. */
    | 'size'
    | 'dimension'
    | 'brackets'
    | 'count'
    | 'holes'
    | 'pattern'
    | 'fastener'
    | 'diameter'
    | 'length'
    | 'density'
    | 'timber'
    | 'support'
    | 'kmod'
    | 'axis'
    /** The cells say for themselves what they are: forces, durations, units. */
    | 'phrase'
    | 'requirement'
    | 'serial'
    | 'variant';
  name: string;
}

const FASTENER =
  '(?:(?:ring(?:ed)?|annular|shank|threaded|anchor|connector|steel|header|joist) ){0,4}(?:nail|screw|bolt|anchor|dowel|fastener|fixing)s?';
const FLANGE = String.raw`(?:(?:vert(?:ical|\.)|hori[sz](?:ontal|\.)?|upper|lower|long|short|main|secondary|supported|supporting) ?(?:flange|flap|leg|beam|member)?|(?:flange|flap|leg|side) ?\w?|header|joist|face|top|post|stud|column|purlin|rafter|beam|support|sill|base|wall|timber|concrete)`;
const IN_FLANGE = `(?:,? (?:in |into |on |to |per )?(?:the |each )?(?:${FLANGE}|${CONNECTOR}|row))?`;
const N = String.raw`n(?:_?(?:[a-z]|\d|nails?|screws?|bolts?|header|joist))?`;
const NUMBER_OF = String.raw`(?:total )?(?:number|no\.?|nr\.?|n°|qty\.?|quantity|amount)(?: of)?`;
const CODE = String.raw`(?:no\.?|nr\.?|n°|number|code)`;
const NAME = String.raw`(?:type|typ|model|designation|name|reference|ref\.?|marking|product|article|item|code|symbol|version)s?`;
const EXTENT = String.raw`(?:(?:overall|total|nominal|inner|internal|plate|sheet|steel|leg|flange|base|hanger|bracket|connector|material|net) )*(?:width|height|length|depth|thickness|gauge|sheet|leg|base(?: plate)?|area|mass|weight|thread|material|coating|finish|steel grade|holes)s?`;

const KINDS: readonly (readonly [Title['kind'], string])[] = [
  ['product', '(?:purlin|rafter|joist|beam|post|tension|framing) anchors?'],
  ['serial', String.raw`no\.?|pos\.?|line|row|#|partial (?:safety )?factor(?: γ_?m)?|γ_?m`],
  [
    'brackets',
    String.raw`${NUMBER_OF} (?:${CONNECTOR})(?<!anchors?)(?: per (?:connection|joint))?|(?:${CONNECTOR}) ?(?:per|/) ?(?:connection|joint)`,
  ],
  [
    'holes',
    String.raw`(?:${FASTENER} in )?(?:nail )?holes? (?:no\.?|numbers?|used)${IN_FLANGE}(?: ${N})?|${FASTENER} (?:numbers?|positions?)${IN_FLANGE}(?: ${N})?`,
  ],
  [
    'count',
    String.raw`${NUMBER_OF}(?: ${FASTENER}(?: ?(?:/|and|or) ?${FASTENER})?)?${IN_FLANGE}(?:,? ${N}(?: ?[+/] ?${N})?)?|(?:(?:${FASTENER}|${FLANGE}) )?${N}(?: ?[+/] ?${N})?(?: ${FLANGE})?|${FASTENER}(?: qty\.?| count|,? (?:in |into |per )?(?:the |each )?(?:${FLANGE}|${CONNECTOR}))|${FLANGE} ${FASTENER}`,
  ],
  [
    'pattern',
    String.raw`(?:(?:nail(?:ing)?|fastener|fastening|fixing|hole) )?pattern(?: ${CODE})?|nailing|fastening`,
  ],
  ['diameter', String.raw`(?:${FASTENER} )?(?:diameter|ø)(?: d)?|${FASTENER} d`],
  ['length', String.raw`${FASTENER} length(?: l)?|length of (?:the )?${FASTENER}`],
  [
    'fastener',
    String.raw`${FASTENER}(?: ?(?:/|or) ?${FASTENER})?(?: in (?:the )?holes ø ?\d\d?(?:[.,]\d)?)?(?: (?:type|size|dimensions?))?(?:,? [dø] ?x ?l)?|(?:type|size|dimensions) of ${FASTENER}|[dø] ?x ?l`,
  ],
  ['article', String.raw`(?:art\.?|article|item|order|catalogue|cat\.|part|stock)[- ]?${CODE}|ean|sku`],
  [
    'product',
    String.raw`(?:(?:${CONNECTOR}|${NAME}) )?(?:${NAME}|${CODE})(?: of (?:the )?(?:${CONNECTOR}))?|${CONNECTOR}`,
  ],
  [
    'size',
    String.raw`(?:(?:${CONNECTOR}) )?(?:sizes?|dimensions?)(?: [a-z](?: ?x ?[a-z])+)?|[a-z](?: ?x ?[a-z])+|width ?x ?height|(?:joist|beam|post) (?:size|section)`,
  ],
  ['axis', String.raw`(?:(?:eccentricity|lever arm) )?[ef]|(?:roof )?(?:pitch|slope)(?: α)?|α`],
  ['dimension', String.raw`${EXTENT}(?: [a-z]\w?\w?)?|[a-dg-z](?:_?\d)?|number of holes`],
  ['density', String.raw`(?:(?:characteristic |timber )*density(?: (?:ρ|rho)_?k)?|(?:ρ|rho)_?k)`],
  [
    'timber',
    String.raw`(?:timber|wood)(?: (?:strength )?(?:class|grade|quality|type))?|strength class(?: of (?:the )?timber)?`,
  ],
  ['support', String.raw`support|substrate|base material|(?:fixed|fastened|connection) (?:to|on)`],
  ['kmod', 'k_?mod'],
  [
    'phrase',
    String.raw`(?:load[- ])?duration(?: class(?:es)?| of load)?|ldc|(?:load(?:ing)?|force)(?: (?:direction|case|type))?|direction(?: of (?:the )?(?:load|force))?|(?:type of )?(?:connection|joint|application)(?: type)?|failure(?: mode)?|units?|property|parameter|quantity|factor|(?:essential )?characteristic|remarks?|notes?|comments?|fig(?:ure|\.)`,
  ],
];

const WORDINGS = KINDS.map(([kind, wording]) => [kind, new RegExp(`^(?:${wording})$`, 'i')] as const);

const UNIT =
  /,? ?(?:[[(](?:in )?(?:mm[23]?|kg(?:\/m3)?|g|°|deg|pcs\.?|-)[\])]|(?:in )?\b(?:mm[23]?|kg\/m3|pcs\.?)$|, g$)|:$/g;

const SIZE_OF_FASTENER =
  /(?<=(?:nail|screw|bolt|dowel|anchor)s?) (?:Ø ?)?(?:\d(?:[.,]\d\d?)? ?x ?\d+|(?<=Ø ?)[\d.,]+|M\d+)(?: ?mm)?/i;
const ASIDE = new RegExp(
  ` ?\\((?:${FLANGE}|${N}|width|height|number|qty|[a-z])(?: ?[+/x-] ?(?:${FLANGE}|${N}|height|size|type|[a-z]))*\\)`,
  'i',
);

const LONGEST_TITLE = 80;

/** The title that some plain words are, if they are nothing else. Of a head in two languages, either will do. */
export const titleOf = memoised((text): Title | undefined => {
  if (text.length > LONGEST_TITLE || !/[a-zøαγρ#]/i.test(text)) return undefined;
  const name = text.replace(UNIT, '').trim();
  const bare = name.replace(SIZE_OF_FASTENER, '').replace(ASIDE, '').trim();
  for (const wording of new Set([name, bare, ...name.split(' / ').reverse()])) {
    const kind = WORDINGS.find(([, pattern]) => pattern.test(wording))?.[0];
    if (kind) return { kind, name: wording };
  }
  return undefined;
});

/** A head that the vocabulary does not know, as the title of a variant. */
export const variantTitle = (text: string): Title => ({
  kind: 'variant',
  name: text.replace(UNIT, '').trim(),
});

export const namesFlange = (text: string): boolean => new RegExp(`^(?:${FLANGE}|[ab])$`, 'i').test(text);
