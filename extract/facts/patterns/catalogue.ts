import type { Flange, Pattern, Source } from '../../../schema/types.generated.ts';
import type { Extraction } from '../../extraction.ts';
import { addFinding } from '../../extraction.ts';
import type { Candidate } from './fit.ts';
import { nailingOf } from './sketch.ts';
import type { PatternSketch } from './sketch.ts';

/** A sketch of one product's pattern, or the record that was made for it. */
export interface KnownPattern extends Candidate {
  flanges: Flange[];
  source: Source;
  record?: Pattern;
  isUsed?: boolean;
}

interface PatternCatalogue {
  byProduct: Map<string, KnownPattern[]>;
  connectionByFigure: Map<string, string>;
  /** A label means the same for every cell that has it. */
  answers: Map<string, Pattern | null>;
  /** The products that have more sketches than are kept. */
  overfull: Set<string>;
}

const catalogues = new WeakMap<Extraction, PatternCatalogue>();

export function catalogueOf(extraction: Extraction): PatternCatalogue {
  const known = catalogues.get(extraction);
  if (known) return known;
  const catalogue: PatternCatalogue = {
    byProduct: new Map(),
    connectionByFigure: new Map(),
    answers: new Map(),
    overfull: new Set(),
  };
  catalogues.set(extraction, catalogue);
  return catalogue;
}

export function knownPatternsOf(extraction: Extraction, product: string): KnownPattern[] {
  const { byProduct } = catalogueOf(extraction);
  const entries = byProduct.get(product) ?? [];
  byProduct.set(product, entries);
  return entries;
}

/** Each label is compared with all sketches of its product, of which a real one has about a dozen. */
const MOST_SKETCHES = 200;

function reportTooMany(extraction: Extraction, product: string, source: Source): void {
  const { overfull } = catalogueOf(extraction);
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

export function rememberSketches(extraction: Extraction, sketches: PatternSketch[]): void {
  const { connectionByFigure } = catalogueOf(extraction);
  for (const { products, ...sketch } of sketches) {
    const { figure, connection, flanges } = sketch;
    if (figure && connection && !connectionByFigure.has(figure)) connectionByFigure.set(figure, connection);
    for (const product of products) {
      const entries = knownPatternsOf(extraction, product);
      if (entries.length < MOST_SKETCHES) entries.push({ nailing: nailingOf(flanges), ...sketch });
      else reportTooMany(extraction, product, sketch.source);
    }
  }
}

/** The connection under whose heading a figure stands, where the text shows it. */
export function connectionOfFigure(extraction: Extraction, figure: string): string | null {
  return catalogueOf(extraction).connectionByFigure.get(figure.replace(/ .*/, '')) ?? null;
}
