import { memoised } from '../../schema/memoise.ts';
import { unique } from '../../schema/unique.ts';
import { plainGlyphs } from '../cells/glyphs.ts';

// What a text mentions anywhere, however OCR has cut it. Unlike `readPhrase`, these pass over all other words.

/** How a table names a nail pattern. */
export interface PatternLabel {
  nailing?: string;
  name?: string;
  figure?: string;
}

/** Cells of a heading are often cut in mid-word, so most labels are looked for with all white space taken out. */
export const squeezed = (text: string): string => plainGlyphs(text).replace(/\s+/g, '');

const SUPPORT = '(?:rigid|support|concrete)';
const CONNECTIONS: readonly [RegExp, string[]][] = [
  [/beam\/columntobeam|beamtobeamorposttobeam/, ['beam-beam', 'post-beam']],
  [new RegExp(`beam/columnto${SUPPORT}`), ['beam-rigid', 'post-rigid']],
  [/trimmer/, ['trimmer']],
  [/to(?:6mm)?steel/, ['beam-steel']],
  [new RegExp(`(?:post|column)to${SUPPORT}`), ['post-rigid']],
  [new RegExp(`(?:beam|timber|timberc\\d\\d)(?:to|on)${SUPPORT}`), ['beam-rigid']],
  [/(?:post|column)tobea/, ['post-beam']],
  [/beamto(?:column|post)/, ['beam-column']],
  [/[bh]eamto+[bh]{1,2}ea|timber(?:beam)?totimber/, ['beam-beam']],
];

export const connectionsIn = memoised((text): string[] => {
  const words = squeezed(text).toLowerCase();
  return CONNECTIONS.find(([pattern]) => pattern.test(words))?.[1] ?? [];
});

/** The numbers of brackets that a heading names, in order. */
export function bracketsIn(text: string): number[] {
  const counted =
    /(?<![\w.,/+]|\w-)([12]|[Oo]ne|[Tt]wo)\s*(?:x\s*)?(?:[Aa]\s?ng|[Kk]night|[Bb]rackets?\b|A-bracket|A[A-Z]\s?\d|A[A-Z]{2})/g;
  const counts = [...plainGlyphs(text).matchAll(counted)].map(([, count]) =>
    /1|one/i.test(count ?? '') ? 1 : 2,
  );
  return unique(counts);
}

/** The intact sizes in a text, as `4.0x40`. */
export function sizesIn(text: string): string[] {
  return [...text.matchAll(/(?<![\d.,])([3-8])(?:[.,](\d\d?)| (0)) ?[xX×] ?([1-9]\d{1,2})(?!\d)/g)].map(
    ([, whole, fraction, zero, length]) => `${whole}.${fraction ?? zero}x${length}`,
  );
}

const PATTERN_NAMES = {
  minimum: /\bmini/i,
  maximum: /\b[Mm]axi/,
  partial: /\bpartial\b/i,
  full: /\bfull\b/i,
};

const COUNTS = [
  // Where a cell of two lines is cut in two, words of the first line come between the counts.
  /Nailing ([1-9]\d?)-? [a-z ]{1,16}\+(\d) bolt/,
  /(?<![\w.,/(+-])([1-9]\d?) ?\+ ?([1-9]\d?)(?![\d,]|\.\d)/,
  /(?:vertical(?: flap)?|beam|joist(?: flap)?): ?(\d+)\b.{0,40}?(?:horizontal(?: flap)?|column|header):? ?(\d+)/i,
];

export function patternLabelIn(text: string): PatternLabel {
  const plain = plainGlyphs(text).replace(/\s+/g, ' ');
  const counts = COUNTS.map((pattern) => pattern.exec(plain)).find(Boolean);
  const name =
    /[Pp]atte?r?n? (\d+|[A-F])\b/.exec(plain)?.[1] ??
    Object.entries(PATTERN_NAMES).find(([, pattern]) => pattern.test(plain))?.[0];
  const [, annex, serial, part] =
    /(?:fig[.(]? ?\(?D?|D)(\d+)[-.](\d+?)(?:\2?(?=\))|(?!\d))(?: ?([A-E])\b)?/.exec(
      plain.replace(/Table ?\S+/g, ''),
    ) ?? [];
  return {
    ...(counts && { nailing: `${counts[1]}+${counts[2]}` }),
    ...(name && { name }),
    ...(annex && { figure: `D${annex}-${serial}${part ? ` ${part}` : ''}` }),
  };
}
