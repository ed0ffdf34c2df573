import { editDistance } from '../../dataset/edit-distance.ts';
import { isDirection } from '../../dataset/evaluate/directions.ts';
import { settableInputs } from '../../dataset/evaluate/situation.ts';
import { forceKey } from '../../dataset/evaluate/spelling.ts';
import { nameKey } from '../../schema/names.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { UsageError } from '../usage-error.ts';
import { NUMBER_OPTIONS, TEXT_OPTIONS } from './options.ts';

/** A column that means nothing here, such as a position number, is a note: it is only copied to the results. */
export interface ScheduleColumn {
  heading: string;
  kind: 'text' | 'number' | 'load' | 'input' | 'note';
  name: string;
  unit: string | null;
}

type ColumnMeaning = Omit<ScheduleColumn, 'heading'>;

const OPTIONS = new Map<string, ColumnMeaning>([
  ...['product', 'eta', 'variant', 'wane', 'force', ...TEXT_OPTIONS].map(
    (name) => [name, { kind: 'text', name, unit: null }] as const,
  ),
  ...NUMBER_OPTIONS.map(
    (name) => [nameKey(name), { kind: 'number', name, unit: name === 'density' ? 'kg/m³' : null }] as const,
  ),
  ['load', { kind: 'number', name: 'load', unit: 'kN' }],
]);

const SYNONYMS = new Map([
  ['connector', 'product'],
  ['loadduration', 'duration'],
  ['loaddurationclass', 'duration'],
  ['durationclass', 'duration'],
  ['ldc', 'duration'],
  ['kled', 'duration'],
  ['nkl', 'serviceclass'],
  ['rho', 'density'],
  ['ρ', 'density'],
  ['timberdensity', 'density'],
  ['strengthclass', 'timber'],
  ['timberclass', 'timber'],
  ['timbergrade', 'timber'],
  ['grade', 'timber'],
  ['nailpattern', 'pattern'],
  ['variants', 'variant'],
  ['sc', 'serviceclass'],
  ['γm', 'gammam'],
  ['rhok', 'density'],
  ['ρk', 'density'],
]);

const ANY_FORCE = /^f(?:\d|(?:[xyzvt]|up|down|lat|ax)(?![a-z]))/;

/** Splits `F1 [kN]` and `b (mm)` into name and unit. */
export function splitUnit(heading: string): [string, string | undefined] {
  const at = heading.search(/[[(]/);
  return at > 0 && /[\])]$/.test(heading)
    ? [heading.slice(0, at).trim(), heading.slice(at + 1, -1).trim()]
    : [heading, undefined];
}

/** Gives the meaning of a heading, whatever its case or spacing. */
export function columnReader(issues: Issue[]): (heading: string) => ScheduleColumn {
  const inputs = settableInputs(issues);
  const inFormulas = settableInputs(issues.map((issue) => ({ ...issue, conditions: [] }))).map(
    ({ name }) => name,
  );
  const units = new Map<string, string>();
  for (const { capacities } of issues) for (const { force, unit } of capacities) units.set(force, unit);
  const forces = [...units.keys()];
  return (heading) => {
    const [name, stated] = splitUnit(heading);
    const key = nameKey(name);
    const option = OPTIONS.get(SYNONYMS.get(key) ?? key);
    if (option) return { heading, ...option };
    const input =
      inputs.find((known) => known.name === name) ?? inputs.find((known) => nameKey(known.name) === key);
    const force = /^(?:f.|q(?:up|down))/.test(key)
      ? forces.find((known) => forceKey(known) === forceKey(name))
      : undefined;
    // A word that only a condition knows, as Washer, may head a remark. With a unit, it heads a figure.
    const isRemark = input && !stated && !input.name.includes('_') && !inFormulas.includes(input.name);
    if (input && !force && !isRemark) return { heading, kind: 'input', name: input.name, unit: input.unit };
    // A load that no product takes is still a load: passing over it would pass the row.
    if (force ?? (ANY_FORCE.test(key) || isDirection(key)))
      return { heading, kind: 'load', name: force ?? name, unit: units.get(force ?? '') ?? 'kN' };
    if (key === 'uplift') return { heading, kind: 'load', name: 'up', unit: 'kN' };
    return { heading, kind: 'note', name: heading, unit: null };
  };
}

const unitKey = (unit: string): string =>
  nameKey(unit)
    .replace('^', '')
    .replace(/^deg(?:rees?)?$/, '°');

export const isNumeric = ({ kind }: ScheduleColumn): boolean => kind !== 'text' && kind !== 'note';

export function checkUnit(
  place: string,
  { heading, unit }: ScheduleColumn,
  stated: string | undefined,
): void {
  if (!stated || !unit || unitKey(stated) === unitKey(unit)) return;
  throw new UsageError(
    `${place}: column "${heading}" must be in ${unit}, not ${stated}. Convert its values.`,
  );
}

/** Left unread, these columns would give way to a default that may be on the unsafe side. */
const WITH_DEFAULTS = [
  'duration',
  'timber',
  'strength class',
  'density',
  'service class',
  'gamma_M',
  'variant',
  'wane',
];

function refuseMisspelt(file: string, { heading }: ScheduleColumn): void {
  const key = nameKey(splitUnit(heading)[0]);
  const isMisspelt = (name: string): boolean =>
    key[0] === name[0] && editDistance(key.slice(0, 30), nameKey(name)) <= (name.length > 5 ? 2 : 1);
  // "Timber" is part of many harmless headings, as "Timber supplier".
  const meant = WITH_DEFAULTS.find(
    (name) => isMisspelt(name) || (name !== 'timber' && key.includes(nameKey(name))),
  );
  if (meant) {
    throw new UsageError(
      `${file}: is column "${heading}" meant to be "${meant}"? Correct its heading, or give it a less similar one.`,
    );
  }
}

export function checkColumns(file: string, columns: ScheduleColumn[]): void {
  for (const column of columns) if (column.kind === 'note') refuseMisspelt(file, column);
  const seen = new Set<string>();
  for (const column of columns.filter(({ kind }) => kind !== 'note')) {
    const { kind, name } = column;
    if (seen.has(`${kind} ${name}`)) throw new UsageError(`${file}: two columns give ${name}. Remove one.`);
    seen.add(`${kind} ${name}`);
    checkUnit(file, column, splitUnit(column.heading)[1]);
  }
}
