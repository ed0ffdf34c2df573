import type { ErrorObject } from 'ajv';
import { validatorOf } from './validators.ts';
import type { Format } from './validators.ts';

const newestVersionOf = (format: Format): number => (format === 'recipe' ? 2 : 1);

/** One thing that is wrong with a file: the keys that lead to it, and what was expected there. */
export interface Fault {
  path: (string | number)[];
  problem: string;
}

const TYPE_NAMES: Record<string, string> = {
  object: 'a set of keys and values',
  array: 'a list',
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  null: 'null',
};

function described(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (typeof value === 'object') return TYPE_NAMES[Array.isArray(value) ? 'array' : 'object'] as string;
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

function expectation({ keyword, params, message }: ErrorObject): string {
  switch (keyword) {
    case 'type':
      return String(params.type)
        .split(',')
        .map((type) => TYPE_NAMES[type])
        .join(' or ');
    case 'enum':
      return `one of ${params.allowedValues.map(String).join(', ')}`;
    case 'const':
      return String(params.allowedValue);
    case 'pattern':
      return `text of the form ${params.pattern}`;
    default:
      return `a value that ${message?.replace('NOT', 'not')}`;
  }
}

function faultOf(error: ErrorObject, data: unknown): Fault {
  const path = error.instancePath
    .split('/')
    .slice(1)
    .map((key) => (/^\d+$/.test(key) ? Number(key) : key.replaceAll('~1', '/').replaceAll('~0', '~')));
  if (error.keyword === 'required')
    return { path, problem: `expected the key "${error.params.missingProperty}"` };
  if (error.keyword === 'additionalProperties') {
    const key = String(error.params.additionalProperty);
    const known = Object.keys(error.parentSchema?.properties ?? {});
    return { path: [...path, key], problem: `unknown key; expected one of ${known.join(', ')}` };
  }
  const found = path.reduce((value, key) => (value as Record<string, unknown>)[key], data);
  return { path, problem: `expected ${expectation(error)}, found ${described(found)}` };
}

/** `capacities[12].source.line` */
export function faultPath({ path }: Fault): string {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  return place.replace(/^\./, '') || 'top level';
}

/** Where data departs from its JSON Schema. */
export function shapeFaults(format: Format, data: unknown): Fault[] {
  const version = (data as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version === 'number' && version > newestVersionOf(format)) {
    const problem = `expected ${newestVersionOf(format)}, found ${version}. The file is from a newer timber-eta: update the package`;
    return [{ path: ['formatVersion'], problem }];
  }
  const validate = validatorOf(format);
  if (validate(data)) return [];
  const faults = new Map<string, Fault>();
  for (const error of validate.errors ?? []) {
    // Of the errors that the branches of an anyOf give for one value, the first says most.
    const place = `${error.instancePath} ${error.params.missingProperty ?? error.params.additionalProperty}`;
    if (!faults.has(place)) faults.set(place, faultOf(error, data));
  }
  return [...faults.values()];
}
