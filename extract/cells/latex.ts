import { CLOSERS, FONTS, PLAIN_WORDS } from './latex-words.ts';

const MAX_DEPTH = 40;

const TOKEN =
  /\\(?:begin|end)\{[a-z]{1,12}\}(?:\{[lcr]{1,3}\})?|\\[A-Za-z]+|\\[^]|[A-Za-z]+|\d+(?:(?: ?, ?|\{,\}|\.)\d+)*|\s+|[^]/g;
const DELIMITER = /^(?:[()[\].]|\\[{}])$/;
const STRAY = /^(?:[)\]}&]|\\)/;

/** A pair of brackets. A `list` holds the arguments of min or max. */
interface Brackets {
  list: boolean;
  separators: number;
}

/**
 * Rewrites LaTeX, alone or mixed with plain text, as the plain text that `parseFormula` reads.
 * Rows, and clauses set apart by `\quad`, are joined by `;`. Gives null for a garbled fragment.
 */
export function latexToPlain(text: string): string | null {
  const tokens = text.match(TOKEN) ?? [];
  const outermost: Brackets = { list: false, separators: 0 };
  let at = 0;
  let out: string[] = [];
  /** The last piece written that is not white space. */
  let last = '';

  function write(piece: string): true {
    out.push(piece);
    last = piece.trim() || last;
    return true;
  }

  function peek(): string {
    while (/^[\s$]/.test(tokens[at] ?? '')) at++;
    return tokens[at] ?? '';
  }

  const take = (): string => (peek() ? (tokens[at++] ?? '') : '');

  function until(closer: string, within: Brackets, depth: number): boolean {
    if (depth > MAX_DEPTH) return false;
    for (let token = tokens[at++]; token !== undefined; token = tokens[at++]) {
      if (token === closer) return closer !== '\\right' || DELIMITER.test(take());
      if (!rewrite(token, within, depth + 1)) return false;
    }
    return closer === '';
  }

  /** A minimum of one item is a stack whose rows were taken for a fraction, or a decimal number. */
  function bracketed(closer: string, depth: number, list = /^(?:min|max)$/i.test(last)): boolean {
    const brackets = { list, separators: 0 };
    write('(');
    const whole = until(closer, brackets, depth) && last !== '(' && last !== ';';
    return whole && (!list || brackets.separators > 0) && write(')');
  }

  const argument = (depth: number): boolean => take() === '{' && bracketed('}', depth, false);

  function subscript(depth: number): boolean {
    while (out.at(-1)?.trim() === '') out.pop();
    const before = out;
    out = [];
    const whole = rewrite(take(), { list: false, separators: 0 }, depth + 1);
    const name = out.join('').replace(/\s/g, '');
    out = before;
    return whole && /^[^{}]+$/.test(name) && write(`_{${name}}`);
  }

  /** Rows that fill a pair of brackets are that pair's items. */
  function rows(begin: string, within: Brackets, depth: number): boolean {
    const end = begin.slice(0, begin.indexOf('}') + 1).replace('begin', 'end');
    if (last !== '(' && last !== '') return bracketed(end, depth);
    return until(end, within, depth) && /^(?:$|[)\]]|\\[}r])/.test(peek());
  }

  function separator(within: Brackets): boolean {
    within.separators++;
    return last !== ';' && last !== '(' && write('; ');
  }

  function rewrite(token: string, within: Brackets, depth: number): boolean {
    if (depth > MAX_DEPTH || token === '') return false;
    const word = PLAIN_WORDS.get(token);
    if (word) return write(word);
    if (token === '\\left' && last.endsWith('}')) write(' * ');
    const closer = CLOSERS.get(token);
    if (closer) return (token !== '\\left' || DELIMITER.test(take())) && bracketed(closer, depth);
    if (FONTS.has(token)) return take() === '{' && until('}', within, depth);
    if (token.startsWith('\\begin{')) return rows(token, within, depth);
    switch (token) {
      case '{':
        return /^(?:min|max)$/i.test(last) ? bracketed('}', depth) : until('}', within, depth);
      case '\\frac':
      case '\\dfrac':
        return write('(') && argument(depth) && write('/') && argument(depth) && write(')');
      case '\\sqrt':
        return write(' sqrt') && argument(depth);
      case '^':
        return write('^') && (peek() !== '{' || argument(depth));
      case '_':
        return subscript(depth);
      case '\\mod':
        while (out.at(-1)?.trim() === '') out.pop();
        return last === 'k' && write('_{mod}');
      case '\\quad':
      case '\\qquad':
        return write(within === outermost && last !== ';' && last !== '' ? '; ' : ' ');
      case '\\\\':
        return peek().startsWith('\\end') || separator(within);
      case ';':
        return separator(within);
      case ',':
        return within.list ? separator(within) : write(token);
      default:
        return !STRAY.test(token) && write(/^\d/.test(token) ? token.replace(/[ {}]/g, '') : token);
    }
  }

  return until('', outermost, 0) ? out.join('').replace(/\s+/g, ' ').trim().replace(/ ?;$/, '') : null;
}
