import { faultPath } from '../../schema/validate/shape.ts';
import type { Fault } from '../../schema/validate/shape.ts';

const MOST_SHOWN = 10;

/** One line for each of the first faults: file, line where it is known, place, and what was expected. */
export function listFaults(
  file: string,
  faults: Fault[],
  lineOf?: (fault: Fault) => number | undefined,
): string {
  const lines = faults.slice(0, MOST_SHOWN).map((fault) => {
    const line = lineOf?.(fault);
    return `${file}${line ? `:${line}` : ''}: ${faultPath(fault)}: ${fault.problem}`;
  });
  if (faults.length > MOST_SHOWN) lines.push(`and ${faults.length - MOST_SHOWN} more`);
  return lines.join('\n');
}
