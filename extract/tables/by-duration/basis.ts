import type { Basis, Duration, Table } from '../../../schema/types.generated.ts';
import { KMOD } from '../../../schema/durations.ts';
import { blockSource } from '../../blocks/block.ts';
import type { TableBlock } from '../../blocks/block.ts';
import type { Cell } from '../../cells/figure.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import type { Column } from './columns.ts';
import type { Series } from './read-section.ts';

const readingsOf = ({ reading }: Cell): number[] =>
  reading.kind === 'number' ? (reading.doubt?.readings ?? [reading.value]) : [];

/** Nails govern R2 = R3, so a table that repeats it over the durations, for each nail, has left k_mod out. */
export function leavesOutKmod(series: readonly Series[], columns: readonly Column[]): boolean {
  const lateral = series.filter(({ column }) => columns[column]?.keys.forces?.includes('F3'));
  const isLevel = ({ cells }: Series): boolean => {
    const readings = cells.map(readingsOf);
    const isUsual = (value: number): boolean =>
      readings.filter((own) => own.includes(value)).length > cells.length / 2;
    return cells.length > 2 && readings.some((own) => own.some(isUsual));
  };
  return lateral.length > 1 && lateral.filter(isLevel).length > lateral.length / 2;
}

/** The safe side for a number that may lack k_mod: apply it where it lowers the value, and take no gain from it. */
export function safeBasis(duration: Duration): Basis {
  return KMOD[duration] < 1 ? 'characteristic' : 'modified';
}

export function noteBasis(
  extraction: Extraction,
  table: Table,
  block: TableBlock,
  head: string,
  kmodLeftOut: boolean,
): void {
  const headedCharacteristic = /(?<!odif\w{0,3}) ?Characteristiccapacity/.test(head) && !/odif/.test(head);
  if (!kmodLeftOut && !headedCharacteristic) return;
  addFinding(extraction, `${table.products.join()}:${table.id}`, {
    rule: 'basis-heading',
    severity: 'oddity',
    message: kmodLeftOut
      ? 'The numbers are headed R x k_mod but repeat over all load durations. They are served as characteristic, with no gain for instantaneous load.'
      : 'The table is headed characteristic but gives its values by load duration, so they include k_mod. They are served as modified.',
    table: table.id,
    products: table.products,
    sources: [{ ...blockSource(block), raw: block.rows[0]?.line.text ?? '', endLine: block.lines[0].number }],
    unsafe: kmodLeftOut,
  });
}
