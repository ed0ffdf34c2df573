/** Equations that are typed as text, with scripts and signs but no LaTeX. */
import type { Extraction } from '../extraction.ts';

const GREEK: Readonly<Record<string, string>> = {
  α: 'alpha',
  β: 'beta',
  γ: 'gamma',
  Δ: 'Delta',
  ρ: 'rho',
  σ: 'sigma',
  ℓ: 'ell',
};

/** The same equation in LaTeX, which a text in LaTeX already is. */
export function asLatex(text: string): string {
  return text
    .replace(/<sub>([^<]*)<\/sub>/g, '_{$1}')
    .replace(/<sup>([\d.,]+)<\/sup>/g, '^{$1}')
    .replace(/\b(k)(mod|dens)\b|(ρ)(k)\b|(γ)(M)\b/g, (symbol) => `${symbol[0]}_{${symbol.slice(1)}}`)
    .replace(/(?<=\p{L})_([A-Za-z]{2,4})\b/gu, '_{$1}')
    .replace(/[αβγΔρσℓ]/g, (letter) => `\\${GREEK[letter]} `)
    .replace(/\^(\d[.,]\d+)/g, '^{$1}')
    .replace(/(?<=\\[lg]eq)slant/g, '')
    .replaceAll('≤', '\\le ')
    .replaceAll('≥', '\\ge ');
}

const TYPED = /^\s*\(*(?:Δ ?)?[A-Za-z](?:_\{[^}]+\}|_\w+|<sub>[^<]+<\/sub>|dens)[^$\t]*[=≤≥][^$\t]*[\d/·×]/;
const WORD = /\b(?!min|max|sqrt|kmod|kdens|for\b)[a-z]{3,}/i;

/** A line that is nothing but a typed equation is a display formula. */
export function displayTypedEquations({ blocks }: Extraction): void {
  for (const block of blocks) {
    if (block.kind !== 'note' || !TYPED.test(block.text) || block.text.includes('[')) continue;
    if (!WORD.test(block.text.replace(/_\{[^}]*\}|_\w+|<sub>[^<]*<\/sub>|<\/?sup>/g, '')))
      block.kind = 'formula';
  }
}

const RATIO = String.raw`(?:ρ|\\rho)(?:_\{?k\}?|<sub>k</sub>|k)? ?/ ?\d{3}`;
const POWER = String.raw`(?:²|\^\{\d(?:[.,]\d+)?\}|\^\d(?:[.,]\d+)?|<sup>\d(?:[.,]\d+)?</sup>)`;
const LEAD = String.raw`k(?:_\{?|<sub>)?dens(?:\}|</sub>)? ?= ?|(?:reduced|multiplied) (?:by|with) (?:the |a )?(?:factor (?:of )?)?`;

/** The factor for other densities, where a sentence has it. Nothing of the equation may follow the match. */
export const DENSITY_FACTOR = new RegExp(
  String.raw`(?:${LEAD})(?<factor>(?:√ ?)?\( ?${RATIO} ?\)${POWER}?|${RATIO})(?=$|[.,;:](?!\d)| [a-z]{2}| …)`,
);
