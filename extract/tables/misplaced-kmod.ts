import { NO_VALUE, binary, call, input, nodesOf } from '../../schema/expression/tree.ts';
import type { Table } from '../../schema/types.generated.ts';
import { figure } from '../cells/figure.ts';
import type { Cell, Figure, Reading } from '../cells/figure.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';

const CAUSE =
  'The formula multiplies by k_mod where it likely means to divide, which is unsafe above k_mod = 1.';

const divisorOf = (node?: Reading): Reading | undefined =>
  node?.kind === 'binary' && node.operator === '/' ? node.right : undefined;

function isMisplaced(node: Reading): boolean {
  const inner = divisorOf(divisorOf(node));
  return inner?.kind === 'input' && inner.name === 'kmod';
}

/**
 * `a/((f+78)/kmod)` rises with k_mod, which no characteristic value does; `a/((f+78)·kmod)` is likely meant.
 * Up to k_mod = 1 the printed form is the lower of the two.
 */
export function limitMisplacedKmod(extraction: Extraction, table: Table, cell: Cell): void {
  if (cell.lost || cell.reading.kind === 'number' || !nodesOf(cell.reading).some(isMisplaced)) return;
  const [kmod, one] = [input('kmod'), figure('1')];
  cell.reading = call<Figure>('cases', [
    binary('<=', kmod, one),
    cell.reading,
    binary('>', kmod, one),
    NO_VALUE,
  ]);
  cell.lost = CAUSE;
  if (extraction.findings.some(({ id }) => id === `misplaced-kmod:${table.id}`)) return;
  addFinding(extraction, table.id, {
    rule: 'misplaced-kmod',
    severity: 'oddity',
    message: `${CAUSE} Up to there it is served as printed.`,
    table: table.id,
    products: table.products,
    sources: [cell.source],
  });
}
