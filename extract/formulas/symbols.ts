import { input, rewrite } from '../../schema/expression/tree.ts';
import type { Reading } from '../cells/figure.ts';
import { parseFormula } from '../cells/grammar.ts';

/** The dataset's name for a quantity that ETAs write in several ways. */
const INPUT_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    kmod: ['k_mod'],
    rho_k: ['rho_k_J', 'sigma_k'],
    gamma_M: ['gamma_M_T', 'gamma_M_H', 'gamma_m_1'],
    gamma_M_steel: ['gamma_M_S', 'gamma_m_i'],
    R_lat: ['R_lat_k', 'R_lat_nail_k', 'F_v_H_Rk'],
    R_ax: ['R_ax_k', 'F_ax_H_Rk'],
    R_lat_v: ['R_lat_nail_v_k'],
    R_lat_h: ['R_lat_nail_h_k'],
    R_lat_bolt: ['R_lat_bolt_k'],
    R_k_timber: ['F_Rk_H'],
    R_k_steel: ['F_Rk_S'],
    F_J: ['F_j'],
    b: ['B', 'b_ridgebeam'],
  }).flatMap(([name, spellings]) => spellings.map((spelling) => [spelling, name] as const)),
);

/** `R_{2/3,k}` is `R_2_3_k`. */
export function symbolName(printed: string): string {
  const name = printed
    .replace(/[{}\s]/g, '')
    .replace(/[,./-]|(?<=\d)or(?=\d)|(?<=^R_\d)(?=k$)/g, '_')
    .replace(/\W/g, '');
  return INPUT_NAMES.get(name) ?? name;
}

export const isSymbol = (text: string): boolean => /^\s*[A-Za-z]+(?:_\{[^{}]+\})?\s*$/.test(text);

/** Parses plain text, taking every word for a symbol. What the symbols mean is settled later. */
export function parseWithSymbols(plain: string): Reading | null {
  const withProducts = plain.replace(/(?<=\}) ?(?:x ?|(?=\())/g, ' * ');
  return parseFormula(withProducts, (word) => input(symbolName(word)));
}

export function renamed(reading: Reading, rename: (name: string) => string | undefined): Reading {
  return rewrite(reading, (node) =>
    node.kind === 'input' ? input(rename(node.name) ?? node.name) : undefined,
  );
}

/** The force that a capacity's symbol names: F2 for `R_2_k`, FZ for `F_Z_Rd`. */
export function resistedForce(symbol: string): string | undefined {
  const [, numbered, axis] = /^(?:R_(\d|[A-Z]\d?)_k|F_([XYZ])_R[kd](?:_[a-z])?)$/.exec(symbol) ?? [];
  return (numbered ?? axis) && `F${numbered ?? axis}`;
}

/** The name of a design load or resistance in a rule: F2_3 for `F_2_3_d`, RX for `F_X_Rd`. */
export function ruleName(symbol: string): string | undefined {
  const resistance = /^F_Rd_(\d)$|^F_([XYZ])_Rd(?:_[a-z])?$/.exec(symbol);
  if (resistance) return `R${resistance[1] ?? resistance[2]}`;
  const [, letter, direction] = /^([FR])_(\w+?)(?:_E?d(?:_[a-z])?)?$/.exec(symbol) ?? [];
  return direction && `${letter}${direction}`;
}

/** F2 and F3 for `F2_3`. */
export function forcesOfLoad(load: string): string[] {
  return /^F\d_\d$/.test(load) ? [load.slice(0, 2), `F${load.slice(3)}`] : [load];
}
