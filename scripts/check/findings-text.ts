import { groupBy } from '../../schema/group-by.ts';
import type { Finding } from '../../schema/types.generated.ts';
import { count } from '../output/terminal.ts';

const MAX_QUOTE = 160;

const shortened = (text: string): string => (text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}…` : text);

export const firstLineOf = ({ sources }: Finding): number => sources[0]?.line ?? 0;

function findingLines(finding: Finding): string[] {
  const { id, severity, state, message, printed, expected, unsafe, note, sources } = finding;
  const place = sources[0]
    ? ` at line ${sources[0].line}${sources[0].page ? `, page ${sources[0].page}` : ''}`
    : '';
  return [
    `    ${severity}${place} (${state})${unsafe ? ', on the unsafe side' : ''}: ${id}`,
    `      ${message}`,
    ...(printed === null ? [] : [`      printed:  ${shortened(printed)}`]),
    ...(expected === null ? [] : [`      expected: ${shortened(expected)}`]),
    ...(note ? [`      ${state}: ${note}`] : []),
  ];
}

/** The findings under their tables, in the order of the document. */
export function findingsByTable(findings: readonly Finding[]): string[] {
  const ordered = findings.toSorted((a, b) => firstLineOf(a) - firstLineOf(b));
  return [...groupBy(ordered, ({ table }) => table)].flatMap(([table, ofTable]) => [
    table === null ? '  General' : `  ${/^table/i.test(table) ? '' : 'Table '}${table}`,
    ...ofTable.flatMap(findingLines),
  ]);
}

export function totalsLine(findings: readonly Finding[]): string {
  const states = (['open', 'acknowledged', 'settled'] as const).map(
    (state) => `${findings.filter((finding) => finding.state === state).length} ${state}`,
  );
  return `${count(findings.length, 'finding')}: ${states.join(', ')}`;
}
