import { binary, inputsOf } from '../../schema/expression/tree.ts';
import type { BoltFactor } from '../../schema/types.generated.ts';
import { figure } from '../cells/figure.ts';
import type { Reading } from '../cells/figure.ts';
import { plainGlyphs } from '../cells/glyphs.ts';
import { latexToPlain } from '../cells/latex.ts';
import { splitAtSemicolons } from './equation.ts';
import { forcesOfLoad, parseWithSymbols, renamed, ruleName } from './symbols.ts';
import { asLatex } from './typed-equations.ts';

/** One load on the anchorage, as `R_{bolt,ax,d} >= F_{1,d} x 1,47`. */
export interface BoltClause {
  action: BoltFactor['action'];
  /** The bolt that the symbol numbers. */
  bolt?: string;
  forces: string[];
  reading: Reading;
  /** Null where the reading is no multiple of the load. */
  factor: Reading | null;
}

/** Told from the symbol on the left, or from the words that lead in. Against a wall, h pulls and v shears. */
const ACTIONS: readonly [RegExp, BoltFactor['action']][] = [
  [/^M_\{[xX],/, 'moment-x'],
  [/^M_\{[yY],/, 'moment-y'],
  [/^M_\{[zZ],/, 'moment-z'],
  [/bolt[.,]lat|^V\b|^V_|^R_\{v\d|^F_\{v,k|^(?:lateral|shear) force/, 'lateral'],
  [/bolt[.,]ax|tensionofbolt|^R_\{h\d|^F_\{(?:ax,k|\d,bolt)|^(?:axial|tension) force/, 'axial'],
];

const LOAD = /^(?:[FR]\d(?:_\d)?|G)$/;

function factorOf(node: Reading, load: string): Reading | null {
  if (node.kind === 'input') return node.name === load ? figure('1') : null;
  if (node.kind !== 'binary' || (node.operator !== '*' && node.operator !== '/')) return null;
  const onRight = inputsOf(node.right).includes(load);
  if (onRight && (node.operator === '/' || inputsOf(node.left).includes(load))) return null;
  const [loaded, other] = onRight ? [node.right, node.left] : [node.left, node.right];
  if (loaded.kind === 'input' && node.operator === '*') return loaded.name === load ? other : null;
  const factor = factorOf(loaded, load);
  return factor && binary(node.operator, factor, other);
}

function boltClause(clause: string): BoltClause[] {
  const [, left = '', right = ''] = /^(.*?)(?:>=|=| force of (?!.*=))(.*)$/.exec(clause) ?? [];
  const action = ACTIONS.find(([symbol]) => symbol.test(left.includes('_') ? left : clause))?.[1];
  const printed = action ? parseWithSymbols(right.replace(/\(kN(?:mm)?\)/, '')) : null;
  if (!action || !printed) return [];
  const reading = renamed(printed, (name) => (name === 'G_k' ? 'G' : ruleName(name)));
  const [load, another] = inputsOf(reading).filter((name) => LOAD.test(name));
  if (!load) return [];
  const factor = another || load.startsWith('R') ? null : factorOf(reading, load);
  const bolt = /^R_\{[hv](\d)/.exec(left)?.[1];
  return [{ action, bolt, forces: forcesOfLoad(load.replace('R', 'F')), reading, factor }];
}

/** Rows are converted one by one, as those of a legend are often garbled. */
const clausesIn = (latex: string): string[] =>
  plainGlyphs(asLatex(latex))
    .replace(/\\(?:begin|end)\{[a-z]+\}(?:\{l\})?/g, '')
    .split('\\\\')
    .flatMap((row) => splitAtSemicolons(latexToPlain(row) ?? ''));

export const boltClausesIn = (latex: string): BoltClause[] => clausesIn(latex).flatMap(boltClause);

/** Whether some clause sets a load in a way that is not read. */
export const hasUnreadClause = (latex: string): boolean =>
  clausesIn(latex).some((clause) => /=.*F_\{?\d/.test(clause) && boltClause(clause).length === 0);
