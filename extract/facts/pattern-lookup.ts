import type { Flange, Pattern, Source } from '../../schema/types.generated.ts';
import type { PatternLabel } from '../vocabulary/mentions.ts';
import type { Extraction } from '../extraction.ts';
import { addFinding } from '../extraction.ts';
import { bestFit, partOf, reversed, serialOf } from './patterns/fit.ts';
import type { Candidate } from './patterns/fit.ts';
import { flange } from './patterns/flanges.ts';
import { nailingOf } from './patterns/sketch.ts';
import type { Sketch } from './patterns/sketch.ts';

/** A sketch of one product's pattern, or the record that was made for it. */
interface Entry extends Candidate {
  flanges: Flange[];
  source: Source;
  record?: Pattern;
  isUsed?: boolean;
}

interface Index {
  byProduct: Map<string, Entry[]>;
  connectionByFigure: Map<string, string>;
  /** A label means the same for every cell that has it. */
  answers: Map<string, Pattern | null>;
  /** The products that have more sketches than are kept. */
  overfull: Set<string>;
}

const indexes = new WeakMap<Extraction, Index>();

function indexOf(extraction: Extraction): Index {
  const known = indexes.get(extraction);
  if (known) return known;
  const index: Index = {
    byProduct: new Map(),
    connectionByFigure: new Map(),
    answers: new Map(),
    overfull: new Set(),
  };
  indexes.set(extraction, index);
  return index;
}

function entriesOf(extraction: Extraction, product: string): Entry[] {
  const { byProduct } = indexOf(extraction);
  const entries = byProduct.get(product) ?? [];
  byProduct.set(product, entries);
  return entries;
}

/** Each label is compared with all sketches of its product, of which a real one has about a dozen. */
const MOST_SKETCHES = 200;

function reportTooMany(extraction: Extraction, product: string, source: Source): void {
  const { overfull } = indexOf(extraction);
  if (overfull.has(product)) return;
  overfull.add(product);
  addFinding(extraction, `patterns:${product}`, {
    rule: 'missing-fact',
    severity: 'gap',
    message: `More than ${MOST_SKETCHES} places describe nail patterns of ${product}. The rest are not read.`,
    products: [product],
    sources: [source],
  });
}

export function rememberSketches(extraction: Extraction, sketches: Sketch[]): void {
  const { connectionByFigure } = indexOf(extraction);
  for (const { products, ...sketch } of sketches) {
    const { figure, connection, flanges } = sketch;
    if (figure && connection && !connectionByFigure.has(figure)) connectionByFigure.set(figure, connection);
    for (const product of products) {
      const entries = entriesOf(extraction, product);
      if (entries.length < MOST_SKETCHES) entries.push({ nailing: nailingOf(flanges), ...sketch });
      else reportTooMany(extraction, product, sketch.source);
    }
  }
}

/** The connection under whose heading a figure stands, where the text shows it. */
export function connectionOfFigure(extraction: Extraction, figure: string): string | null {
  return indexOf(extraction).connectionByFigure.get(figure.replace(/ .*/, '')) ?? null;
}

/** A rigid support takes bolts, and tables count them last. */
function flangesOfLabel({ nailing }: PatternLabel, connection: string | null): Flange[] {
  const counts = nailing?.split('+').map(Number) ?? [];
  return counts.map((count, index) =>
    flange(count, { bolts: index === 1 && connection?.endsWith('rigid') ? count : 0 }),
  );
}

/** The count tells most patterns of a connection apart; a name is added only where it may not. */
function idOf(product: string, entry: Entry, entries: Entry[]): string {
  const { connection, nailing, name, figure } = entry;
  const others = entries.filter((other) => other.connection === connection && other.nailing === nailing);
  const hasTwin = others.some(
    (other) => other.record ?? (other.defines && !other.isUsed && other.name !== name),
  );
  const mayGetTwin = !entry.defines && serialOf(name) !== undefined;
  const mark =
    hasTwin || mayGetTwin || !nailing ? (serialOf(name) ?? partOf(figure) ?? name ?? figure) : null;
  return [product, connection, nailing, mark].filter(Boolean).join(':');
}

function addRecord(extraction: Extraction, product: string, entry: Entry): Pattern {
  const entries = entriesOf(extraction, product);
  const { connection, name, figure, nailing, flanges, source } = entry;
  const id = idOf(product, entry, entries);
  const record = {
    id,
    product,
    connection,
    name,
    figure,
    nailing,
    flanges: flanges,
    source,
  };
  extraction.patterns.push(record);
  const firstSketch = entries.findIndex((other) => !other.record);
  entries.splice(firstSketch < 0 ? entries.length : firstSketch, 0, { record, ...entry });
  return record;
}

/** The sketch with what the label adds to it, in the label's order of flanges. */
function completed(
  sketch: Entry | undefined,
  label: PatternLabel,
  connection: string | null,
  source: Source,
): Entry {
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
  const entries = entriesOf(extraction, product);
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
  const { answers } = indexOf(extraction);
  const question = `${product}|${connection}|${label.nailing}|${label.name}|${label.figure}`;
  if (!answers.has(question)) answers.set(question, lookUp(extraction, product, connection, label, source));
  return answers.get(question) ?? null;
}

/** The patterns of a product that have been given a record so far. */
export function patternsOfProduct(extraction: Extraction, product: string): Pattern[] {
  const entries = indexOf(extraction).byProduct.get(product) ?? [];
  return entries.map(({ record }) => record).filter((record) => record !== undefined);
}

/** Adds the patterns that the text defines and no table has used. */
export function addUnusedPatterns(extraction: Extraction): void {
  for (const [product, entries] of indexOf(extraction).byProduct) {
    for (const entry of entries.filter(({ defines, record, isUsed }) => defines && !record && !isUsed)) {
      const id = idOf(product, entry, entries);
      if (!entries.some(({ record }) => record?.id === id)) addRecord(extraction, product, entry);
    }
  }
}
