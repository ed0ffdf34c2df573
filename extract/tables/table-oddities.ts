import type { Table } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { blockSource, sourceOf } from '../blocks/block.ts';
import { addFinding } from '../extraction.ts';
import { BASIS_MESSAGES } from './basis.ts';
import type { KeyedValue } from './keyed-values.ts';
import type { TableInHand } from './table-in-hand.ts';

/** Notes that the structure of a table has overruled the basis in its heading. */
export function noteBasis(
  { extraction, block }: TableInHand,
  table: Table,
  values: readonly KeyedValue[],
): void {
  const oddity =
    values.find((value) => value.oddity === 'leftOut')?.oddity ??
    values.find((value) => value.oddity)?.oddity;
  const isSeries = unique(values.map(({ meaning }) => meaning.duration?.[0])).length > 1;
  const subject = isSeries ? `${table.products.join()}:${table.id}` : table.id;
  if (!oddity || extraction.findings.some(({ id }) => id === `basis-heading:${subject}`)) return;
  addFinding(extraction, subject, {
    rule: 'basis-heading',
    severity: 'oddity',
    message: BASIS_MESSAGES[oddity],
    table: table.id,
    products: table.products,
    sources: [
      isSeries ? sourceOf([block.lines[0]], block.lines[0].text) : blockSource(block.caption ?? block),
    ],
    unsafe: oddity === 'noDuration' ? null : oddity === 'leftOut',
  });
}

/** Notes where a table lists other holes for a product than the drawing of its nail pattern does. */
export function compareHoles({ extraction }: TableInHand, table: Table, values: readonly KeyedValue[]): void {
  for (const { meaning, keys, cell } of values.filter((value) => value.meaning.holes)) {
    const [product] = keys[0]?.products ?? [];
    const drawn = extraction.patterns.filter(
      (own) =>
        own.product === product &&
        keys[0]?.connections?.includes(own.connection ?? '') &&
        own.flanges.some(({ holes }) => holes.length > 0),
    );
    const expected = drawn.map(({ flanges }) => flanges.map(({ holes }) => holes.join()).join(' / '));
    const printed = meaning.holes?.map((list) => list.replaceAll(' ', '')).join(' / ') ?? '';
    const subject = `${table.id}:${product}`;
    if (
      !product ||
      expected.length === 0 ||
      expected.includes(printed) ||
      extraction.findings.some(({ id }) => id === `hole-list:${subject}`)
    )
      continue;
    addFinding(extraction, subject, {
      rule: 'hole-list',
      severity: 'oddity',
      message: `The table lists other holes for ${product} than its nail pattern does.`,
      table: table.id,
      products: [product],
      records: drawn.map(({ id }) => id),
      sources: [cell.source, ...drawn.map(({ source }) => source)],
      printed,
      expected: expected.join(' or '),
    });
  }
}
