import { parseExpression } from '../../schema/expression/parse.ts';
import { childrenOf, NO_VALUE } from '../../schema/expression/tree.ts';
import type { Expression } from '../../schema/expression/tree.ts';
import type { Basis } from '../../schema/types.generated.ts';
import { quote, quoteAmong } from '../blocks/quote.ts';
import { addFinding } from '../extraction.ts';
import type { Extraction } from '../extraction.ts';
import type { Definition } from './definitions.ts';
import type { Choice } from './meanings.ts';
import type { Section } from './sections.ts';

function multipliesByKmod(node: Expression): boolean {
  if (node.kind === 'input') return node.name === 'kmod';
  const factors = node.kind === 'binary' && node.operator === '/' ? [node.left] : childrenOf(node);
  return factors.some(multipliesByKmod);
}

/** Decided by structure, since headings and symbols call nearly every value characteristic or modified alike. */
export function formulaBasisOf(
  extraction: Extraction,
  { results, reading, block }: Definition,
  choice: Choice,
): Basis {
  if (results.some((result) => /_Rd(?:_|$)/.test(result))) return 'design';
  const includesKmod =
    choice.duration ??
    (multipliesByKmod(reading ?? NO_VALUE) || quote(extraction, block, /all load durations/));
  return includesKmod ? 'modified' : 'characteristic';
}

export function reportModifiedHeading(extraction: Extraction, section: Section): void {
  const table = extraction.tables.findLast(({ id }) => id === `${section.name} formulas`);
  if (table?.basis !== 'characteristic') return;
  const heading = quoteAmong(extraction, section.blocks, /Modified characteristic/);
  if (!heading) return;
  addFinding(extraction, table.id, {
    rule: 'basis-heading',
    severity: 'oddity',
    message:
      'The formulas are headed as modified, but do not multiply by k_mod. They are served as characteristic.',
    table: table.id,
    products: table.products,
    sources: [heading.source],
  });
}

export function reportIncludedKmod(extraction: Extraction): void {
  const formulas = extraction.formulas.filter(
    ({ role, symbol, expression }) =>
      role === 'capacity' && symbol?.endsWith('_k') && multipliesByKmod(parseExpression(expression)),
  );
  if (formulas.length === 0) return;
  addFinding(extraction, 'formulas', {
    rule: 'basis-heading',
    severity: 'oddity',
    message: 'Formulas for characteristic capacities R_k multiply by k_mod. They are served as modified.',
    products: [...new Set(formulas.flatMap(({ scope }) => scope.products ?? []))],
    records: formulas.map(({ id }) => id),
    sources: formulas.slice(0, 1).map(({ source }) => source),
  });
}
