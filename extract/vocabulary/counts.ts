import { words } from './meaning.ts';
import type { Meaning, VocabularyTerm } from './meaning.ts';

export const POST_BASE = '(?:adjustable )?(?:post|column) (?:bases?|supports?|shoes?|feet|foot)';

/** What ETAs call their products. V8 copies out a group that repeats up to three times, so this one may repeat four. */
export const CONNECTOR = String.raw`(?:(?:angle|knight|joist|beam|truss|purlin|rafter|post|column|tension|shear|nail(?:ing)?|perforated|framing|concealed|universal|cross|steel|face[- ]fix|top[- ]fix|adjustable|reinforced)[- ]){0,4}(?:brackets?|hangers?|shoes?|hold[- ]?downs?|connectors?(?! (?:nail|screw))|anchors?(?! (?:nail|bolt|factor))|(?<!wall )plates?|straps?|ties?|cleats?|angles?)|${POST_BASE}`;

const COUNTS: Readonly<Record<string, number>> = { one: 1, single: 1, two: 2, pair: 2, three: 3, four: 4 };
const COUNT = String.raw`([1-4]|one|two|three|four|single|pair)(?: of| ?x| pcs\.?(?: of)?)?`;
const JOINT = '(?:connection|joint)';

const counted = ([, count = '']: string[]): Meaning => ({
  brackets: [String(COUNTS[count.toLowerCase()] ?? count)],
});

/** Stands in a phrase where a product's name was. */
export const NAMED = '§';

export const BRACKET_COUNTS: readonly VocabularyTerm[] = [
  words(String.raw`(?<![.,/+-]|Table )(?:1|one) (?:and|or) (?:2|two) (?:${CONNECTOR})(?: per ${JOINT})?`, {
    brackets: ['1', '2'],
  }),
  words(`per pair(?: of)?(?: (?:${CONNECTOR}))?`, { brackets: ['2'] }),
  words(
    String.raw`(?<![.,/+-]|Table )${COUNT}[- ]?(?:${CONNECTOR}|${NAMED})(?: ?${NAMED})?(?: ?(?:per|/|in each|for each) ?${JOINT})?`,
    counted,
  ),
  words(String.raw`${COUNT} per ${JOINT}`, counted),
  words('in pairs|(?:two|double)[- ]sided|on both sides', { brackets: ['2'] }),
  words('(?:one|single)[- ]sided|on one side', { brackets: ['1'] }),
  words(`(?:per |/ ?)${JOINT}`, { per: ['connection'] }),
  words(`per (?:${CONNECTOR})`, { per: ['connector'] }),
];

export const FIGURES: readonly VocabularyTerm[] = [
  words(
    String.raw`(?:see )?fig(?:ure|\.)? ?([A-Z]?\d+(?:[-.]\d+)?(?: [A-F](?![.\w]))?)`,
    ([, figure = '']) => ({ figure: [figure] }),
  ),
];

export const PATTERNS: readonly VocabularyTerm[] = [
  words(
    String.raw`(?<![.,])(\d\d?(?: ?\+ ?\d\d?){1,2})(?![.,]\d)(?: (?:nails|screws|fasteners))?`,
    ([, counts = '']) => ({
      nailing: [counts.replaceAll(' ', '')],
    }),
  ),
  words(
    String.raw`(?:(?:nail(?:ing)?|fastener|hole) )?pattern(?: no\.?)? (\d\d?|[A-H]|[IV]{1,3})|(NP\d+)`,
    ([, name, code]) => ({
      pattern: [name ?? code ?? ''],
    }),
  ),
  ...Object.entries({
    full: '(?:full|total|complete)(?:ly|y)?-?|(?:in )?all (?:the )?holes(?: (?:filled|nailed|used))?',
    partial: 'partial(?:ly)?|partly|part(?= nail)',
    minimum: String.raw`min(?:imum|\.)?(?= (?:nail|fix|fast)|$)`,
    maximum: String.raw`max(?:imum|\.)?(?= (?:nail|fix|fast)|$)`,
  }).map(([name, wording]) =>
    words(`(?:${wording})(?: (?:nail(?:ing|ed)?|screwed|fixing|fastening))?(?! (?:load|capac|resist))`, {
      pattern: [name],
    }),
  ),
];

/** Comes before the sizes, which take the word "nails" out of a phrase. */
export const FASTENER_COUNTS: readonly VocabularyTerm[] = [
  [
    /(?<![\w.,+Ø/-]|[x+] |pattern |class |Table )(\d\d?|one|two|four) (?:x )?(?=(?:anchor )?bolts?\b|M\d|anchors? M)/gi,
    ([, count = '']) => ({ boltCount: [String(COUNTS[count.toLowerCase()] ?? count)] }),
  ],
  [
    /(?<![\w.,+Ø/-]|[x+] |pattern |class |Table )(\d\d?) (?:x )?(?=(?:nail|screw|dowel)s?\b|CNA|CSA|Ø|\d[.,]\d ?x)/gi,
    ([, count = '']) => ({ count: [count] }),
  ],
];
