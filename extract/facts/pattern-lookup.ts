import type { Flange, Pattern, Source } from '../../schema/types.generated.ts';
import type { PatternLabel } from '../vocabulary/mentions.ts';
import type { Extraction } from '../extraction.ts';
import { catalogueOf, knownPatternsOf } from './patterns/catalogue.ts';
import type { KnownPattern } from './patterns/catalogue.ts';
import { bestFit, figurePartOf, reversed, serialOf } from './patterns/fit.ts';
import { flange } from './patterns/flanges.ts';
import { nailingOf } from './patterns/sketch.ts';

/** A rigid support takes bolts, and tables count them last. */
function flangesOfLabel({ nailing }: PatternLabel, connection: string | null): Flange[] {
  const counts = nailing?.split('+').map(Number) ?? [];
  return counts.map((count, index) =>
    flange(count, { bolts: index === 1 && connection?.endsWith('rigid') ? count : 0 }),
  );
}

/** The count tells most patterns of a connection apart; a name is added only where it may not. */
function idOf(product: string, entry: KnownPattern, entries: KnownPattern[]): string {
  const { connection, nailing, name, figure } = entry;
  const others = entries.filter((other) => other.connection === connection && other.nailing === nailing);
  const hasTwin = others.some(
    (other) => other.record ?? (other.defines && !other.isUsed && other.name !== name),
  );
  const mayGetTwin = !entry.defines && serialOf(name) !== undefined;
  const mark =
    hasTwin || mayGetTwin || !nailing ? (serialOf(name) ?? figurePartOf(figure) ?? name ?? figure) : null;
  return [product, connection, nailing, mark].filter(Boolean).join(':');
}

function addRecord(extraction: Extraction, product: string, entry: KnownPattern): Pattern {
  const entries = knownPatternsOf(extraction, product);
  const { connection, name, figure, nailing, flanges, source } = entry;
  const id = idOf(product, entry, entries);
  const record = {
    id,
    product,
    connection,
    name,
    figure,
    nailing,
    flanges,
    source,
  };
  extraction.patterns.push(record);
  const firstSketch = entries.findIndex((other) => !other.record);
  entries.splice(firstSketch < 0 ? entries.length : firstSketch, 0, { record, ...entry });
  return record;
}

/** The sketch with what the label adds to it, in the label's order of flanges. */
function completed(
  sketch: KnownPattern | undefined,
  label: PatternLabel,
  connection: string | null,
  source: Source,
): KnownPattern {
  const isReversed = label.nailing !== sketch?.nailing && reversed(label.nailing ?? '') === sketch?.nailing;
  const sketched = isReversed ? sketch.flanges.toReversed() : (sketch?.flanges ?? []);
  const flanges = nailingOf(sketched) || !label.nailing ? sketched : flangesOfLabel(label, connection);
  return {
    connection,
    name: sketch?.name ?? label.name ?? null,
    figure: sketch?.figure ?? label.figure ?? null,
    nailing: nailingOf(flanges) ?? label.nailing ?? null,
    flanges,
    defines: sketch?.defines ?? false,
    source: sketch?.source ?? source,
  };
}

function lookUp(
  extraction: Extraction,
  product: string,
  connection: string | null,
  label: PatternLabel,
  source: Source,
): Pattern | null {
  const entries = knownPatternsOf(extraction, product);
  const open = entries.filter((entry) =>
    entry.record ? entry.connection === connection : !entry.isUsed || entry.connection === null,
  );
  const found = bestFit(label, connection, open);
  if (found?.record) {
    found.record.name = found.name ??= label.name ?? null;
    found.record.figure = found.figure ??= label.figure ?? null;
    return found.record;
  }
  if (!found && !label.nailing && !label.name && !label.figure) return null;
  if (found) found.isUsed = true;
  const entry = completed(found, label, connection, source);
  const id = idOf(product, entry, entries);
  return entries.find(({ record }) => record?.id === id)?.record ?? addRecord(extraction, product, entry);
}

/** The pattern that a table's label means. One that only a table names is added. */
export function patternFor(
  extraction: Extraction,
  product: string,
  connection: string | null,
  label: PatternLabel,
  source: Source,
): Pattern | null {
  const { answers } = catalogueOf(extraction);
  const question = `${product}|${connection}|${label.nailing}|${label.name}|${label.figure}`;
  if (!answers.has(question)) answers.set(question, lookUp(extraction, product, connection, label, source));
  return answers.get(question) ?? null;
}

/** The patterns of a product that have been given a record so far. */
export function patternsOfProduct(extraction: Extraction, product: string): Pattern[] {
  const entries = catalogueOf(extraction).byProduct.get(product) ?? [];
  return entries.map(({ record }) => record).filter((record) => record !== undefined);
}

/** Adds the patterns that the text defines and no table has used. */
export function addUnusedPatterns(extraction: Extraction): void {
  for (const [product, entries] of catalogueOf(extraction).byProduct) {
    for (const entry of entries.filter(({ defines, record, isUsed }) => defines && !record && !isUsed)) {
      const id = idOf(product, entry, entries);
      if (!entries.some(({ record }) => record?.id === id)) addRecord(extraction, product, entry);
    }
  }
}
