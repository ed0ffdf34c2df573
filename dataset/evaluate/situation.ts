import { KMOD } from '../../schema/durations.ts';
import { nameKey } from '../../schema/names.ts';
import type { Input, Issue } from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';
import { limitedInput } from './limits.ts';
import { NAIL_INPUTS, readNail } from './nail-kinds.ts';
import type { Nail } from './nail-kinds.ts';
import { CONFIGURATION_KEYS } from './query.ts';
import type { Query } from './query.ts';
import type { Assumptions } from './results.ts';
import { readDuration, readFastener } from './spelling.ts';
import type { FastenerSize } from './spelling.ts';
import { classesInTag, STRENGTH_CLASSES } from './timber.ts';

/** The circumstances of a query, checked and with defaults filled in. */
export interface Situation extends Assumptions {
  /** Given in place of the one of EN 1995-1-1, as for wood-based panels. */
  kmod: number | undefined;
  connection: string | null;
  fastener: FastenerSize | undefined;
  nail: Nail | undefined;
  /** The stainless version of the product, where the query names it. */
  stainless: string | null;
  inputs: Record<string, number>;
}

const DEFAULTS = { serviceClass: 1, timber: 'C24', gammaM: 1.3, gammaMSteel: 1.1 };
/** Taken for every ETA, so that one set of inputs serves a query over several. */
const GENERAL_INPUTS = 'b e f e_J B_H n_J n_H R_lat R_ax kmod rho_k gamma_M gamma_M_steel'.split(' ');

const OPTIONS = [
  ...CONFIGURATION_KEYS,
  'product',
  'force',
  'loads',
  'variant',
  'duration',
  'serviceClass',
  'timber',
  'density',
  'gammaM',
  'nail',
  'inputs',
];
/** What `findProducts` and `select` give besides, so that their matches can be spread into a query. */
const OF_MATCHES = [
  'eta',
  'issued',
  'matched',
  'kind',
  'fasteners',
  'utilisation',
  'loadRatio',
  'forces',
  'conditions',
  'warnings',
];

function invalid(message: string, option: EvaluationError['option'], choices: string[] = []): never {
  throw new EvaluationError('invalid-input', message, option, choices);
}

export function checkInput(name: string, value: number): void {
  if (!Number.isFinite(value) || value < 0) {
    invalid(`${name} must be a finite number, and not negative; it is ${value}.`, 'inputs', [name]);
  }
  if (isCount(name) && !Number.isInteger(value)) {
    invalid(`${name} counts fasteners, so it must be a whole number; it is ${value}.`, 'inputs', [name]);
  }
}

export const isCount = (name: string): boolean => name === 'n' || name.startsWith('n_');

/** The inputs that a user may set. Loads and resistances in the ETA's rules are the evaluator's to fill in. */
export function settableInputs(issues: readonly Issue[]): Pick<Input, 'name' | 'unit'>[] {
  const limited = issues.flatMap(({ conditions }) =>
    conditions.flatMap((condition) => {
      const name = limitedInput(condition);
      return name ? { name, unit: condition.unit ?? null } : [];
    }),
  );
  const all = [
    ...issues.flatMap(({ inputs }) => inputs),
    ...limited,
    ...NAIL_INPUTS,
    ...GENERAL_INPUTS.map((name) => ({ name, unit: null })),
  ];
  const own = all.filter(({ name }) => !/^[FR](?!_)|^R_k/.test(name));
  return own.filter(({ name }, position) => own.findIndex((other) => other.name === name) === position);
}

/** Case matters only where two declared names differ in nothing else, as b and B. */
function readInputs(given: Query['inputs'] = {}, issues: readonly Issue[]): Record<string, number> {
  const known = settableInputs(issues).map(({ name }) => name);
  const inputs: Record<string, number> = {};
  for (const [spelled, value] of Object.entries(given)) {
    const fits = known.includes(spelled)
      ? [spelled]
      : known.filter((name) => nameKey(name) === nameKey(spelled));
    const [name] = fits;
    if (!name || fits.length > 1)
      invalid(`There is no input "${spelled}". The inputs are ${known.join(', ')}.`, 'inputs');
    if (name in inputs) invalid(`${name} is given twice.`, 'inputs', [name]);
    checkInput(name, value);
    inputs[name] = value;
  }
  return inputs;
}

function givenOnce(name: string, option: number | undefined, input: number | undefined): number | undefined {
  if (option !== undefined && input !== undefined && option !== input) {
    invalid(`${name} is given twice, as ${option} and as ${input}.`, 'inputs', [name]);
  }
  return option ?? input;
}

function readTimber(
  name: string | undefined,
  density: number | undefined,
): Pick<Situation, 'timber' | 'density'> {
  if (density !== undefined) {
    if (name !== undefined) invalid('Give a strength class or a density, not both.', 'timber');
    if (Number.isFinite(density) && density > 0) return { timber: null, density };
    invalid(`The density must be a positive number of kg/m³; it is ${density}.`, 'density');
  }
  const key = nameKey(name ?? DEFAULTS.timber);
  const found = Object.entries(STRENGTH_CLASSES).find(([known]) => known.toLowerCase() === key);
  if (found) return { timber: found[0], density: found[1] };
  const classes = Object.keys(STRENGTH_CLASSES);
  return invalid(
    `"${name}" is no known strength class. Give a density, or one of ${classes.join(', ')}.`,
    'timber',
    classes,
  );
}

function partialFactor(name: string, value: number, option: 'gammaM' | 'inputs'): number {
  if (Number.isFinite(value) && value >= 1) return value;
  return invalid(`${name} is a partial factor, so it must be at least 1; it is ${value}.`, option);
}

/** A misspelt option would give way to a default that may be on the unsafe side. */
function checkOptions(query: object): void {
  const unknown = Object.keys(query).find((key) => !OPTIONS.includes(key) && !OF_MATCHES.includes(key));
  if (unknown) invalid(`A query has no option "${unknown}". Its options are ${OPTIONS.join(', ')}.`, null);
}

export function readSituation(query: Omit<Query, 'product'>, issues: readonly Issue[]): Situation {
  checkOptions(query);
  const { kmod, rho_k, gamma_M, gamma_M_steel, ...inputs } = readInputs(query.inputs, issues);
  const { serviceClass = DEFAULTS.serviceClass, variant = [] } = query;
  if (![1, 2, 3].includes(serviceClass)) {
    invalid(`The service class is 1, 2 or 3, not ${serviceClass}.`, 'serviceClass', ['1', '2', '3']);
  }
  if (kmod === 0 || (kmod ?? 0) > KMOD.I) {
    invalid(`kmod must be above 0 and at most ${KMOD.I}; it is ${kmod}.`, 'inputs', ['kmod']);
  }
  const density = givenOnce('rho_k', query.density, rho_k);
  // A variant such as C30 says what the timber is, unless the query does.
  const [tagged] = density === undefined ? variant.flatMap(classesInTag) : [];
  return {
    duration: query.duration === undefined ? null : readDuration(query.duration),
    serviceClass,
    ...readTimber(query.timber ?? tagged, density),
    gammaM: partialFactor(
      'gamma_M',
      givenOnce('gamma_M', query.gammaM, gamma_M) ?? DEFAULTS.gammaM,
      'gammaM',
    ),
    gammaMSteel: partialFactor('gamma_M_steel', gamma_M_steel ?? DEFAULTS.gammaMSteel, 'inputs'),
    wane: variant.some((tag) => nameKey(tag) === 'wane'),
    kmod,
    connection: query.connection ?? null,
    fastener: readFastener(query.fastener ?? ''),
    nail: readNail(query),
    stainless: null,
    inputs,
  };
}

export function assumptionsOf(situation: Situation): Assumptions {
  const { duration, serviceClass, timber, density, gammaM, gammaMSteel, wane } = situation;
  return { duration, serviceClass, timber, density, gammaM, gammaMSteel, wane };
}
