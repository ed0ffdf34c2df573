import { binary, call } from '../../schema/expression/tree.ts';
import type { Reading } from '../cells/figure.ts';
import { latexToPlain } from '../cells/latex.ts';
import { isSymbol, parseWithSymbols, symbolName } from './symbols.ts';
import { asLatex } from './typed-equations.ts';

/** What one printed formula says. */
export interface ParsedEquation {
  /** The symbols on its left; none for an inequality. */
  results: string[];
  /** The right side. Of an inequality, what must not exceed 1. Null where it cannot be read. */
  reading: Reading | null;
  reference: string | null;
  /** The condition under which it holds. */
  range?: Reading;
  /** The number of nails for which it holds. */
  nails?: number;
  /** Further clauses, which may name products. */
  remarks: string[];
}

export const REFERENCE = /\(([A-Z]\.\d+[a-z]?)\)/;
const FORCES_SUMMED = [1, 2, 3, 4, 5, 6];

/** Splits at each `;` outside brackets. */
export function splitAtSemicolons(plain: string): string[] {
  let depth = 0;
  return plain
    .replace(/[();]/g, (sign) => {
      if (sign !== ';') depth += sign === '(' ? 1 : -1;
      return sign === ';' && depth === 0 ? '\n' : sign;
    })
    .split('\n')
    .map((clause) => clause.trim())
    .filter(Boolean);
}

/** Rewrites the notation that the grammar would take for arithmetic or refuse. */
function inGrammar(clause: string): string {
  return clause
    .replace(/^(?:and )?with /i, '')
    .replace(/^Delta /, 'Delta')
    .replace(/(\b[FR]_\{[^{}]{1,30})\}\^(?:([a-z])\b|\(([a-z])\))/g, '$1,$2$3}')
    .replace(/F_\{(\d),d\} ?\/ ?F_\{(\d),d\}/g, 'F_{$1/$2,d}')
    .replace(/^sum ?(\([^()]*\))/, (_, term: string) =>
      FORCES_SUMMED.map((force) => term.replaceAll('_{i', `_{${force}`)).join(' + '),
    );
}

function utilisationOf(clause: string): Reading | null {
  const sides: Reading[] = [];
  for (const inequality of clause.split(' and ').map(parseWithSymbols)) {
    if (inequality?.kind !== 'binary' || inequality.operator !== '<=') return null;
    const { left, right } = inequality;
    sides.push(right.kind === 'number' && right.value === 1 ? left : binary('/', left, right));
  }
  return sides.length > 1 ? call('max', sides) : (sides[0] ?? null);
}

/** A minimum whose terms are marked "if 3 nails" and "if 6 nails" is one formula for each count. */
function byNailCount(side: string): { side: string; nails?: number }[] {
  const counts = new Set([...side.matchAll(/ if (\d+) nails/g)].map(([, count]) => Number(count)));
  if (counts.size === 0) return [{ side }];
  return [...counts].slice(0, 9).map((nails) => ({
    nails,
    side: side.replace(/(?<=[(;])([^;()]*) if (\d+) nails ?;/g, (_, term: string, count: string) =>
      Number(count) === nails ? `${term};` : '',
    ),
  }));
}

function resultsOf(sides: string[]): string[] {
  return isSymbol(sides[0] ?? '') ? sides.filter(isSymbol).map(symbolName) : [];
}

export function parseEquations(printed: string): ParsedEquation[] {
  const latex = asLatex(printed);
  const reference = REFERENCE.exec(latex)?.[1] ?? null;
  const plain = latexToPlain(latex.replace(REFERENCE, ''));
  if (plain === null) {
    // The left side may be whole, and then tells which capacity is lost.
    const sides = latex.split('=').slice(0, -1);
    const results = resultsOf(sides.map((side) => inGrammar(latexToPlain(side) ?? '')));
    return [{ results, reading: null, reference, remarks: [] }];
  }
  const [main = '', ...clauses] = splitAtSemicolons(plain);
  const sides = inGrammar(main).split(/(?<![<>])=/);
  const last = sides.pop() ?? '';
  const range = clauses.map((clause) => (/^for /.test(clause) ? parseWithSymbols(clause.slice(4)) : null));
  const remarks = clauses.filter((_, position) => !range[position]);
  const shared = { results: resultsOf(sides), reference, remarks, range: range.find(Boolean) ?? undefined };
  if (shared.results.length === 0)
    return [{ ...shared, reading: sides.length > 0 ? null : utilisationOf(last) }];
  return byNailCount(last).map(({ side, nails }) => ({ ...shared, nails, reading: parseWithSymbols(side) }));
}
