import type { Condition, Formula, Source, Status } from '../../schema/types.generated.ts';
import { outOfDateNotice } from '../notice.ts';
import { appliesTo } from './calculation.ts';
import type { Calculation } from './calculation.ts';
import { isFastenerCapacity } from './fasteners.ts';
import type { ProductIndex } from './issue-index.ts';
import { NAIL_INPUTS } from './nail.ts';
import type { Query } from './query.ts';
import type { Citation, ConditionOfUse, Configuration } from './results.ts';
import { placeOf } from './rows.ts';
import type { Setup } from './setups.ts';
import { inputsOfLines } from './sheet.ts';
import type { Situation } from './situation.ts';

/** Rules that show in the working where they are used, and are otherwise of no concern to the designer. */
const CALCULATION_RULES: readonly string[] = [
  'half-of-pair',
  'double-of-single',
  'pair-at-zero-eccentricity',
  'sum-of-opposite',
  'fullest-pattern',
  'longer-fastener',
  'interpolate-fastener',
  'exclusive-forces',
  'thick-plate',
  'thin-plate',
];

export function configurationOf(
  { issue, product }: ProductIndex,
  setup: Setup,
  { wane }: Situation,
): Configuration {
  const { connection, brackets, nailing, pattern, fastener } = setup;
  const variant = wane ? ['wane'] : [];
  for (const offer of setup.offers)
    for (const tag of offer.variant) if (!variant.includes(tag)) variant.push(tag);
  variant.sort();
  const { id: eta, issued } = issue.assessment;
  return { eta, issued, product: product.name, connection, brackets, nailing, pattern, fastener, variant };
}

const rulesUsed = ({ failures }: Calculation): Condition[] => failures.flatMap(({ rules }) => rules);
const readingsUsed = (calculations: Calculation[]): Calculation['failures'][number]['readings'] =>
  calculations.flatMap(({ failures }) => failures.flatMap(({ readings }) => readings));

export function sourcesOf(index: ProductIndex, calculations: Calculation[], further: Formula[]): Citation[] {
  const { id: eta, issued } = index.issue.assessment;
  const cite = (
    kind: Citation['kind'],
    records: { id: string; table?: string; status?: Status; source: Source }[],
  ): Citation[] =>
    [...new Set(records)].map(({ id, table = null, status = null, source: { page, line } }) => {
      return { eta, issued, kind, id, table, page, line, status };
    });
  const readings = readingsUsed(calculations);
  return [
    ...cite(
      'capacity',
      readings.map(({ row }) => row),
    ),
    ...cite(
      'duration-factor',
      readings.flatMap(({ factor }) => factor ?? []),
    ),
    ...cite('formula', [...calculations.flatMap(({ formulas }) => formulas), ...further]),
    ...cite('condition', calculations.flatMap(rulesUsed)),
  ];
}

export function conditionsOf(calculations: Calculation[]): ConditionOfUse[] {
  const relevant = calculations.flatMap((calculation) => {
    const { index, offer, situation } = calculation;
    const concerns = ({ code }: Condition): boolean =>
      code === 'service-class-3' ? situation.serviceClass === 3 : !CALCULATION_RULES.includes(code);
    return [
      ...rulesUsed(calculation),
      ...index.conditions.filter((condition) => concerns(condition) && appliesTo(condition, offer)),
    ];
  });
  const byText = new Map(relevant.map((condition) => [condition.description, condition]));
  return Array.from(byText.values(), ({ code, description, source: { page, line } }) => ({
    code,
    description,
    page,
    line,
  }));
}

function rowWarnings(index: ProductIndex, calculations: Calculation[]): string[] {
  return readingsUsed(calculations).flatMap(({ row }) => {
    const noted = row.findings
      ? index.issue.findings.filter(({ id, severity }) => severity === 'oddity' && row.findings?.includes(id))
      : [];
    const damaged = row.status === 'repaired' || row.status === 'partial';
    return [
      ...(row.basis === 'ultimate'
        ? ['This is an ultimate value, for accidental situations only; it is no characteristic value.']
        : []),
      ...(damaged ? [`The value of ${placeOf(row)} is ${row.status}. ${row.reason ?? ''}`.trim()] : []),
      ...noted.map(({ message }) => `Noted for ${placeOf(row)}: ${message}`),
    ];
  });
}

function calculationWarnings(
  { offer, situation, conditions, density, lines }: Calculation,
  query: Query,
): string[] {
  const unchecked = conditions.filter(
    ({ code, input = '' }) => code === 'input-range' && !(input in situation.inputs),
  );
  const byFastener = situation.nail !== undefined || inputsOfLines(lines).some(isFastenerCapacity);
  return [
    ...unchecked.map(
      ({ input, description }) => `${input} is not given, so this is not checked: ${description}`,
    ),
    density !== situation.density &&
      `The density counts as ${density} kg/m³, the most that the ETA allows in its formulas.`,
    query.connection &&
      !offer.connection &&
      `The dataset names no connection for table ${offer.table}: check that it covers ${query.connection}.`,
    query.fastener &&
      !offer.fastener &&
      !byFastener &&
      `Table ${offer.table} does not go by the fastener given: use those that the ETA prescribes for it.`,
  ].filter((warning) => typeof warning === 'string');
}

function foreignInputs({ issue }: ProductIndex, [calculation]: Calculation[]): string[] {
  const declared = [...issue.inputs, ...(calculation?.situation.nail ? NAIL_INPUTS : [])];
  return Object.keys(calculation?.situation.inputs ?? {}).filter(
    (name) => !declared.some((input) => input.name === name),
  );
}

export function warningsOf(
  index: ProductIndex,
  setup: Setup,
  calculations: Calculation[],
  query: Query,
): string[] {
  const warnings = [
    outOfDateNotice(index.issue.assessment),
    ...setup.assumed.map((tag) => `Variant ${tag} is assumed: the ETA gives no value here without it.`),
    ...foreignInputs(index, calculations).map(
      (name) => `${name} has no effect: no formula of this ETA takes it.`,
    ),
    ...rowWarnings(index, calculations),
    ...calculations.flatMap((calculation) => calculationWarnings(calculation, query)),
  ];
  return [...new Set(warnings)].filter((warning) => warning !== null);
}
