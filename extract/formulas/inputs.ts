import { FUNCTIONS } from '../../schema/expression/tree.ts';
import type { BoltFactor, Capacity, Input } from '../../schema/types.generated.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';
import { knownInput } from './input-catalogue.ts';

const NAME = /\b[A-Za-z_]\w*/g;
const KEYWORDS: ReadonlySet<string> = new Set([...FUNCTIONS, 'null', 'true']);

function withhold(record: Capacity | BoltFactor, name: string): void {
  if ('value' in record) record.printed ??= record.expression ?? undefined;
  record.expression = null;
  record.status = 'unreadable';
  record.reason = `It takes ${name}, whose meaning and unit are not known.`;
}

/** Declares every input that the expressions take, and withholds a value that takes an unknown one. */
export function declareInputs(extraction: Extraction, capacities: Capacity[]): Input[] {
  const names = new Set(extraction.formulas.flatMap(({ inputs }) => inputs.map(({ name }) => name)));
  const withheld = new Map<string, (Capacity | BoltFactor)[]>();
  for (const record of [...capacities, ...extraction.boltFactors]) {
    const taken = (record.expression?.match(NAME) ?? []).filter((name) => !KEYWORDS.has(name));
    const unknown = taken.find((name) => !names.has(name) && !knownInput(name));
    if (unknown === undefined) taken.forEach((name) => names.add(name));
    else if (!withheld.get(unknown)?.push(record)) withheld.set(unknown, [record]);
  }
  for (const [name, records] of withheld) {
    for (const record of records) withhold(record, name);
    addFinding(extraction, name, {
      rule: 'unknown-symbol',
      severity: 'gap',
      message: `The meaning and unit of ${name} are not known, so the values that take it are withheld.`,
      products: [...new Set(records.map(({ product }) => product))],
      records: records.map(({ id }) => id),
      sources: [...new Set(records.map(({ source }) => source))],
    });
  }
  return [...names].sort().flatMap((name) => knownInput(name) ?? []);
}
