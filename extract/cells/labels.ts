import { plainGlyphs } from './glyphs.ts';

/** How a table names a nail pattern. */
export interface PatternLabel {
  nailing?: string;
  name?: string;
  figure?: string;
}

const unique = <T>(items: T[]): T[] => [...new Set(items)];

/** Cells of a heading are often cut in mid-word, so most labels are looked for with all white space taken out. */
export const squeezed = (text: string): string => plainGlyphs(text).replace(/\s/g, '');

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
  [/beamtobeam|timber(?:beam)?totimber/, ['beam-beam']],
];

export function connectionsIn(text: string): string[] {
  const words = squeezed(text).toLowerCase();
  return CONNECTIONS.find(([pattern]) => pattern.test(words))?.[1] ?? [];
}

/** The numbers of brackets that a heading names, in order. */
export function bracketsIn(text: string): number[] {
  const counted =
    /(?<![\w.,/+-])([12]|one|two)\s*(?:x\s*)?(?:ang(?:le|el)|knight|brackets?\b|A-bracket|A[A-Z]{1,3}\s?\d|ANP)/gi;
  const counts = [...plainGlyphs(text).matchAll(counted)].map(([, count]) =>
    /1|one/i.test(count ?? '') ? 1 : 2,
  );
  return unique(counts);
}

/** The intact sizes in a text, as `4.0x40`. */
export function sizesIn(text: string): string[] {
  return [...text.matchAll(/(?<![\d.,])([3-8])[.,](\d\d?) ?[xX×] ?([1-9]\d{1,2})(?!\d)/g)].map(
    ([, whole, fraction, length]) => `${whole}.${fraction}x${length}`,
  );
}

export function patternLabelIn(text: string): PatternLabel {
  const plain = plainGlyphs(text).replace(/\s+/g, ' ');
  const counts =
    /(?<![\w.,/(+-])(\d{1,2}) ?\+ ?(\d{1,2})(?![\d.,])/.exec(plain) ??
    /(?:vertical(?: flap)?|beam|joist(?: flap)?): ?(\d+)\b.{0,40}?(?:horizontal(?: flap)?|column|header):? ?(\d+)/i.exec(
      plain,
    );
  const name = /\b(minimum|maximum|partial|full)\b/i.exec(plain)?.[1]?.toLowerCase();
  const serial = /[Pp]attern (\d+|[A-F])\b/.exec(plain)?.[1];
  const [, annex, serialOfFigure, part] = /fig[.(]? ?\(?D?(\d+)[-.](\d+)(?: ?([A-E])\b)?/.exec(plain) ?? [];
  return {
    ...(counts && { nailing: `${counts[1]}+${counts[2]}` }),
    ...((serial ?? name) && { name: serial ?? name }),
    ...(annex && { figure: `D${annex}-${serialOfFigure}${part ? ` ${part}` : ''}` }),
  };
}
