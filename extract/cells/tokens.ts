import { plainGlyphs } from './glyphs.ts';

interface Token {
  kind: 'number' | 'word' | 'sign';
  text: string;
}

const TOKEN = /(\d+(?:[.,]\d+)?)|([A-Za-z]+(?:_\{[^{}]*\}|_\w+)?)|(<=|>=|\S)/g;

const SIGNS: Readonly<Record<string, string>> = {
  '·': '*', '×': '*', '≤': '<=', '≥': '>=', '[': '(', '{': '(', ']': ')', '}': ')',
}; // prettier-ignore

const UNITS = new Set(['mm', 'kN']);

/** The tokens of a formula in plain text. Stacked fractions and LaTeX are rewritten to plain text first. */
export function tokenize(text: string): Token[] {
  const plain = plainGlyphs(text)
    .replace(/(?<=[\d)\s])x(?=[\s\d(ekb])/g, '*')
    .replace(/\b(min|max)\./gi, '$1')
    .replaceAll('²', '^2')
    .replaceAll('√', ' sqrt');
  const tokens: Token[] = [];
  for (const [, number, word, sign] of plain.matchAll(TOKEN)) {
    if (number) tokens.push({ kind: 'number', text: number });
    else if (sign) tokens.push({ kind: 'sign', text: SIGNS[sign] ?? sign });
    else if (word && !UNITS.has(word)) tokens.push({ kind: 'word', text: word.replace(/[{}\s]/g, '') });
  }
  return tokens;
}
