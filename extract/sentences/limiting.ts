/** Tells the sentences that may limit a value from those that cannot. In doubt, a sentence is limiting. */
import { memoised } from '../../schema/memoise.ts';
import { bareText } from './hash.ts';

const anyOf = (...sources: string[]): RegExp => new RegExp(sources.join('|'), 'i');

const LIMITING_WORDS = anyOf(
  String.raw`\b(?:only|not|no(?![.:]| of| \d)|never|cannot|without(?! (?:an? )?(?:\w+ )?(?:rib|dimension))|unless|except\w*|exclud\w+|solely|exclusively)\b|n't\b`,
  String.raw`\b(?:shall|must|should|ha(?:s|ve) to|needs? to|is to|are to|required?|requires|assum(?!ptions under)\w+|presum\w+|provided|subject to the|on condition|if|valid|appl(?:y|ies|icable(?! EAD)))\b`,
  String.raw`\b(?:allow\w*|permi[st]\w+|prohibit\w+|forbid\w+|limit(?:s|ed)?|restrict\w+|exceed\w*|prevent\w+|restrain\w+|secured|free (?:from|of|to))\b`,
  String.raw`\b(?:at (?:least|most)|up to|or (?:better|more|less|higher|lower)|(?:m(?:in|ax)imum|min\.|max\.)(?! ?nailing)|than\b)`,
  String.raw`\b(?:reduc\w+|decreas\w+|increas\w+|multipl\w+|divided|hal(?:f|ved)|doubled|twice|interpolat\w+|per ?cent|by (?:an?|the) (?:\S+ )?factor)\b`,
  String.raw`\b(?:service class(?:es)? \d|wane(?!\W*$)|(?<=\w )wane|seismic|fatigue|(?:in|out)door|static load|quasi.static|for use in|C[1-5]\d\b|GL ?\d\d)`,
  String.raw`\b(?:nur|nicht|mindestens|höchstens|abzumindern|seulement|uniquement|au moins)\b`,
);

const FIGURE_WITH_UNIT = anyOf(
  String.raw`\d ?\[?(?:[mc]m|m|k?Nm{0,2}|daN|MPa|kg)\b|\d ?[%°]|[≤≥<>]`,
  String.raw`\bfactor (?:of )?\S{0,6}\d|= ?\(?(?:\d|\S{1,12} ?[/x+])|(?:^|\s)x ?0[.,]\d`,
  String.raw`\bin \[?(?:cm|m|N|daN|inch(?:es)?)(?![\w/])`,
);

export const hasLimitingWords = memoised((text): boolean => {
  const words = bareText(text);
  return LIMITING_WORDS.test(words) || FIGURE_WITH_UNIT.test(words);
});

const OF_VALUES = anyOf(
  String.raw`\b(?:values?|figures|tables?|tabulated|each|per|capacit\w+|resistances?|loads?|nails?|nailing|screws?|bolts?|anchors?|holes?|washers?)\b`,
  String.raw`\b(?:timber|wood|glulam|LVL|CLT|concrete|steel|masonry|densit\w+|duration|\w+.term|design|k ?mod|rotat\w+|werte?)\b|\d[.,]\d+ ?x|\b0[.,]\d`,
);

const PRODUCT_NAME = /\b(?!EN|ETA)[A-Z]{2,}[- ]?\d/;

/** Beside a table, a plain statement such as "These are design values" is enough to change what the figures mean. */
export const speaksOfValues = (text: string): boolean =>
  OF_VALUES.test(bareText(text)) || PRODUCT_NAME.test(text);

const PROCEDURE = anyOf(
  String.raw`translat|reproduc|republish|communication of|transferred|withdrawn|brochure|working life|guarantee|maintenance|\brepair`,
  String.raw`factory|control (?:plan|and testing)|AVCP|technical literature|(?:notified|approved|certification|inspection) bod|conformity|\bCE\b|type.testing|surveillance|raw material`,
  String.raw`\bmanufactur(?:er|ed|ing)|\brecords\b|dangerous substances|\bfire\b|Directive|Regulation \(E|qualified|packag|storage|deposited`,
);
const STRUCTURE = anyOf(
  String.raw`capacit|\bload|\bforce|timber|wood|\bnails?\b|screw|\bbolt|fastener|\bholes?\b|width|depth|densit|service class`,
  String.raw`rotat|wane|\bgap|\d ?(?:mm|kN|%)|\bindoor|\boutdoor|reduc|multipl|design values?`,
);

const MATERIAL =
  /\b(?:made (?:from|of)|produced from|consists? of|consisting of|connectors of)\b.{0,60}\bsteel\b|^\W*steel S\d{3}|zinc (?:coating|thickness)/i;
const USE =
  /capacit|\bload|\bforce|\bonly\b|\bnot\b|\bshall be\b|\bmust\b|service class|\bnails?\b|screw|\bbolt|washer|support|timber member/i;

/** Design for fire, the cover's field for the legal basis, and a row for a property that was not assessed. */
const ELSEWHERE =
  /resistance to fire|fire resistance|on the basis of:|\t(?:no performance \w+|not relevant)\W*$/i;

/** It is about the assessment's own procedure, or what the product is made of, and says nothing of a connection. */
export function hasNoBearing(text: string): boolean {
  const words = bareText(text);
  if (ELSEWHERE.test(words) && !/values|capacit|only|reduc/i.test(words)) return true;
  return (PROCEDURE.test(words) && !STRUCTURE.test(words)) || (MATERIAL.test(words) && !USE.test(words));
}
