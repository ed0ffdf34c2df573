import { createHash } from 'node:crypto';
import { plainGlyphs } from '../cells/glyphs.ts';

/** LaTeX that stands for a sign. Any other command is markup, unless it is in `MEANT`. */
const SIGNS: Readonly<Record<string, string>> = {
  le: '≤', leq: '≤', ge: '≥', geq: '≥', leqslant: '≤', geqslant: '≥', lt: '<', gt: '>', neq: '≠',
  times: 'x', cdot: 'x', pm: '±', ell: 'l', emptyset: 'ø', circ: '°',
  alpha: 'α', beta: 'β', gamma: 'γ', Delta: 'Δ', eta: 'η', mu: 'μ', rho: 'ρ', sigma: 'σ', phi: 'φ', omega: 'ω', sum: 'Σ',
}; // prettier-ignore
const MEANT = /^(?:d?frac|sqrt|min|max|mod|sin|cos|tan)$/;

/** The words, figures and signs of a text, without the markup of any converter. */
export function bareText(text: string): string {
  const unmarked = text
    .replace(/<\/?(?:b|i|u|em|mark|su[bp])>/g, '')
    .replace(/\\(?:begin|end)\{[a-z]+\}(?:\{[lcr]+\})?|\\[,;!\\ ]/g, ' ')
    .replace(/\\([A-Za-z]+)/g, (_, name: string) =>
      Object.hasOwn(SIGNS, name) ? (SIGNS[name] as string) : MEANT.test(name) ? ` ${name} ` : '',
    );
  return plainGlyphs(unmarked.normalize('NFKC'))
    .replace(/[$*_^{}\\&#]/g, '')
    .replace(/[×·]/g, 'x')
    .replace(/<=|⩽/g, '≤')
    .replace(/>=|⩾/g, '≥')
    .replace(/ {2,}/g, ' ');
}

/** With no digit and no vowel, a hash cannot pass for a figure, a name or a word, in a text or in YAML. */
const LETTERS = 'bcdfghjklmnpqrstvwxz';
export const HASH = `[${LETTERS}]{12}`;

/** Names a sentence, whatever its markup, spacing, capitals and punctuation. Decimal signs and minus signs count. */
export function hashOf(text: string): string {
  const bare = bareText(text)
    .toLowerCase()
    .replace(/^[\s-]+(?=\D)|^\s*-\s|\s+/g, '')
    .replace(/(?<=\d)[.,](?=\d)/g, '′')
    .replace(/-(?!\d)|[^\p{L}\d′<>≤≥≠=%+±/()°�-]/gu, '');
  const bytes = createHash('sha256').update(bare).digest().subarray(0, 12);
  return [...bytes].map((byte) => LETTERS[byte % LETTERS.length]).join('');
}
