import { plainGlyphs } from './glyphs.ts';

export interface CellToken {
  kind: 'number' | 'word' | 'sign';
  text: string;
  /** White space stands before it. */
  spaced: boolean;
}

const TOKEN = /(\s?)(?:(\d+(?:[.,]\d+)?)|([A-Za-z]+(?:_\{[^{}]*\}|_\w+)?)|(<=|>=|\S))/g;

const SIGNS: Readonly<Record<string, string>> = {
  '·': '*', '×': '*', '≤': '<=', '≥': '>=', '[': '(', '{': '(', ']': ')', '}': ')',
  '∗': '*', '≦': '<=', '⩽': '<=', '≧': '>=', '⩾': '>=',
}; // prettier-ignore

/** The tokens of a formula in plain text. Stacked fractions and LaTeX are rewritten to plain text first. */
export function tokenize(text: string): CellToken[] {
  const plain = plainGlyphs(text)
    .replace(/(?<=[\d)\s])x(?=[\s\d(ekbR])/g, '*')
    .replace(/\b(min|max)\./gi, '$1')
    .replaceAll('²', '^2')
    .replaceAll('√', ' sqrt');
  return [...plain.matchAll(TOKEN)].map(([, space, number, word, sign = '']): CellToken => {
    const spaced = space !== '';
    if (number) return { kind: 'number', text: number, spaced };
    if (word) return { kind: 'word', text: word.replace(/[{}\s]/g, ''), spaced };
    return { kind: 'sign', text: SIGNS[sign] ?? sign, spaced };
  });
}
