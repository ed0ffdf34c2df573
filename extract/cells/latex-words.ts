const GREEK = ['alpha', 'beta', 'gamma', 'Delta', 'eta', 'mu', 'nu', 'omega', 'rho', 'sigma'];
const NAMES = [...GREEK, 'ell', 'min', 'max', 'sin', 'cos', 'sum'];
const SPACES = [',', ';', ':', '!', ' ', 'rm', 'bf', 'it', 'displaystyle'];

/** LaTeX commands without arguments, and their plain text. A command that is not listed is taken for damage. */
export const PLAIN_WORDS: ReadonlyMap<string, string> = new Map([
  ...NAMES.map((name): [string, string] => [`\\${name}`, ` ${name}`]),
  ...SPACES.map((name): [string, string] => [`\\${name}`, ' ']),
  ['\\cdot', ' * '],
  ['\\times', ' * '],
  ['\\le', ' <= '],
  ['\\leq', ' <= '],
  ['\\lt', ' < '],
  ['\\gt', ' > '],
  ['\\ge', ' >= '],
  ['\\geq', ' >= '],
  ['\\circ', '°'],
  ['$', ' '],
  ['~', ' '],
]);

/** Commands that change only the look of their argument. */
export const FONTS: ReadonlySet<string> = new Set(
  ['text', 'textbf', 'mbox', 'mathrm', 'mathbf', 'mathsf', 'mathit', 'boldsymbol', 'operatorname'].map(
    (name) => `\\${name}`,
  ),
);

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['\\{', '\\}'],
  ['\\left', '\\right'],
]);
