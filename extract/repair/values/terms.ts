import { inputsOf, nodesOf } from '../../../schema/expression/tree.ts';
import { memoised } from '../../../schema/memoise.ts';
import { doubtAll, figure, withOwnFigures } from '../../cells/figure.ts';
import type { Reading, Repair } from '../../cells/figure.ts';
import { parseFormula } from '../../cells/grammar.ts';
import { withReplacements } from './words.ts';
import type { CellWord } from './words.ts';

/** `numerator` is a term in b; `denominator` one in e or f that waits for the number above it. */
export interface MendedTerm {
  kind: 'number' | 'numerator' | 'denominator' | 'formula';
  reading: Reading;
  underlined: boolean;
}

/** Glyphs that can only be one thing. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/(?<=\d)\.b/, '*b'],
  [/(?<=\d)[\^°]\(b/, '*(b'],
  [/\(\((?=[^()]*\)$)/, '('],
  [/(?<=^|\()[tTтŤ†](?=$|\+)/, 'f'],
];

/** Glyphs that were probably misread, so the result needs confirming. */
const MISREADINGS: readonly [RegExp, string][] = [
  [/(?<=\d)(?:-b|[-.·][Ddh0])(?=[-+±]\d)|(?<=\d)h(?=[-+])/, '*b'],
  [/(?<=^|\/\()1(?=[+±]\d)/, 'f'],
  [/\/\/(?=f)/, '/('],
  [/±/, '+'],
  [/(?<=\/\(f\+[\d.,]+)$/, ')'],
  [/(?<=^[\d.,]{2,4}-)[06]$|^[06](?=-\d)/, 'e'],
];

/** Reads one word as a formula, and says whether that took a repair. */
function readWord(text: string): { reading: Reading; repair?: Repair } | null {
  if (/^\d{1,5}(?:[.,]\d{1,3})?$/.test(text)) return /^0\d/.test(text) ? null : { reading: figure(text) };
  const spelled = withReplacements(text, SPELLINGS);
  const repaired = withReplacements(spelled, MISREADINGS);
  const reading = parseFormula(repaired);
  // No ETA prints arithmetic on bare numbers, or a leading zero: a letter or digit was misread there.
  if (!reading || inputsOf(reading).length === 0 || /(?<![\d.,])0\d/.test(repaired)) return null;
  return repaired === spelled ? { reading } : { reading, repair: 'misread sign' };
}

function kindOf(reading: Reading, inputs: string[]): MendedTerm['kind'] | null {
  if (reading.kind === 'number') return 'number';
  const nodes = nodesOf(reading);
  if (nodes.some((node) => node.kind === 'binary' && node.operator === '/'))
    return inputs.join() === 'b' ? null : 'formula';
  if (nodes.some((node) => node.kind === 'negate')) return null;
  const [name, another] = inputs;
  if (another) return null;
  if (name === 'b') return nodes.length > 1 ? 'numerator' : null;
  return nodes.length <= 3 ? 'denominator' : 'formula';
}

/** The reading is shared by all places that print the word, so each takes a copy. */
export const meaningOf = memoised((text) => {
  const read = readWord(text);
  if (!read) return null;
  const { reading, repair } = read;
  const inputs = inputsOf(reading);
  return { reading, repair, inputs, kind: kindOf(reading, inputs) };
});

export function mendedTermOf({ text, repair, underlined }: CellWord): MendedTerm | null {
  const meaning = meaningOf(text);
  if (!meaning?.kind) return null;
  const doubt = repair ?? meaning.repair;
  const reading = doubt ? doubtAll(meaning.reading, doubt) : withOwnFigures(meaning.reading);
  return { kind: meaning.kind, reading, underlined };
}
