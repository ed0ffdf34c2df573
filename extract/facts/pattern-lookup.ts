import type { Pattern, Source } from '../../schema/types.generated.ts';
import type { PatternLabel } from '../cells/labels.ts';
import type { Extraction } from '../extraction.ts';

/** The pattern that a table's label means. One that only a table names is added. */
export function patternFor(
  extraction: Extraction,
  product: string,
  connection: string | null,
  label: PatternLabel,
  source: Source,
): Pattern | null {
  if (!label.nailing && !label.name && !label.figure) return null;
  const id = [product, connection, label.nailing, label.name].filter(Boolean).join(':');
  const known = extraction.patterns.find((pattern) => pattern.id === id);
  if (known) return known;
  const { name = null, figure = null, nailing = null } = label;
  const pattern = { id, product, connection, name, figure, nailing, flanges: [], source };
  extraction.patterns.push(pattern);
  return pattern;
}
