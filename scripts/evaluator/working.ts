import type { CapacityResult, Step, VerifyResult } from '../../dataset/evaluate/index.ts';
import type { Assumptions, BoltLoad, Citation, Configuration } from '../../dataset/evaluate/results.ts';
import { tableName } from '../../dataset/evaluate/served-rows.ts';
import { DURATION_NAMES } from '../../dataset/evaluate/spelling.ts';
import { count } from '../output/terminal.ts';
import { rangeText } from '../show/formula-text.ts';
import { figureText } from './numbers.ts';

/** What a pattern's id says beyond product, connection and nailing. */
export function patternName({ pattern, product, connection, nailing }: Configuration): string | undefined {
  return pattern
    ?.split(':')
    .filter((part) => ![product, connection, nailing].includes(part))
    .join(':');
}

export function describeConfiguration(configuration: Configuration): string {
  const { product, eta, connection, brackets, nailing, fastener, variant } = configuration;
  const pattern = patternName(configuration);
  return [
    `${product} (${eta})`,
    connection,
    brackets && count(brackets, 'bracket'),
    nailing && `nailing ${nailing}`,
    pattern && `pattern ${pattern}`,
    fastener,
    ...variant,
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeAssumptions(assumptions: Assumptions): string {
  const { duration, serviceClass, timber, density, gammaM, gammaMSteel, wane } = assumptions;
  return [
    duration && `load duration ${duration} (${DURATION_NAMES[duration]})`,
    `service class ${serviceClass}`,
    timber ? `${timber} (${density} kg/m³)` : `${density} kg/m³`,
    `gamma_M ${gammaM}`,
    `gamma_M_steel ${gammaMSteel}`,
    wane ? 'with wane' : 'no wane',
  ]
    .filter(Boolean)
    .join(', ');
}

function stepLine(step: Step): string {
  const { symbol, result, unit, reference, piece } = step;
  const { formula, numbers } = piece ?? step;
  const isPlain = !Number.isNaN(Number(formula));
  const sides = isPlain ? [symbol, formula] : [...new Set([symbol, formula, numbers]), figureText(result)];
  const range = piece?.range ? `, for ${rangeText(piece.range)}` : '';
  return `${sides.join(' = ')}${unit ? ` ${unit}` : ''}${range}  [${reference}]`;
}

export const pageAndLine = ({ page, line }: { page: number | null; line: number }): string =>
  `${page ? `page ${page}, ` : ''}line ${line}`;

function sourceLine(source: Citation): string {
  const { eta, issued, kind, table, status } = source;
  const what =
    kind === 'capacity' ? tableName(table ?? '') : kind === 'duration-factor' ? 'duration factor' : 'rule';
  return `${eta} of ${issued}, ${what}, ${pageAndLine(source)}${status ? `: ${status}` : ''}`;
}

export function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', title, ...[...new Set(lines)].map((line) => `  ${line}`)] : [];
}

/** Why a result is what it is, and what it asks of the designer. */
export function explanation({
  steps,
  sources,
  conditions,
  warnings,
}: CapacityResult | VerifyResult): string[] {
  const described = (checked: boolean): string[] =>
    conditions
      .filter((own) => own.checked === checked)
      .map(
        (own) =>
          `${own.description} (${pageAndLine(own)}${own.input && !checked ? `; to have it checked, --set ${own.input}=` : ''})`,
      );
  return [
    ...section('Working', steps.map(stepLine)),
    ...section('Sources', sources.map(sourceLine)),
    ...section('Conditions of use, for you to check', described(false)),
    ...section('Conditions of use that the query meets', described(true)),
    ...section('Warnings', warnings),
  ];
}

export function describeBolt(boltLoad: BoltLoad): string {
  const { force, action, bolt, variant, formula, load, unit, reason } = boltLoad;
  const what = [`${force} ${action}`, bolt, ...variant].filter(Boolean).join(', ');
  const sides = [formula, load !== null && `${figureText(load)} ${unit}`].filter(Boolean).join(' = ');
  return `${what}: ${[sides, reason].filter(Boolean).join(', ')}`;
}
