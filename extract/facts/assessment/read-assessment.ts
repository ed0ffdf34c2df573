import type { Assessment } from '../../../schema/types.generated.ts';
import type { Block } from '../../blocks/block.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import type { Identity } from '../cover.ts';
import { quoteFirst } from '../reading.ts';
import type { CoverPage, Field } from './cover-page.ts';
import { DATE, isoDate } from './dates.ts';
import { readFasteners } from './fasteners.ts';
import { readParties } from './parties.ts';
import type { Stated } from './parties.ts';
import { readRevisions } from './revisions.ts';
import { readForTimber } from './subject.ts';

const BODY_ON_COVER = /Body\sissuing\sthe\s(?:ETA|European\sTechnical\sAssessment)[^:]{0,120}:\s(.{2,80})/;
const BODY_IN_CLAUSE = /issued by (?:the )?(\p{Lu}.{2,80}?) in accordance/u;
const REPLACES = new RegExp(
  String.raw`replaces[^]{0,400}?(?:issued on|valid(?:ity)? from|\d{4} (?:of|dated))\s(${DATE})`,
  'i',
);
const GUIDELINE = /(ETAG)\)? (?:[Nn]o\. )?(\d{3})|(EAD)\)? (?:[Nn]o\.? )?(\d{6}-\d\d-\d{4})/;
const DENSITY = /density (?:from|of) (\d{3}) kg\/m\S{0,13} (?:up )?to (\d{3})|minimum density of (\d{3})/;
const SERVICE_CLASSES = /service class(?:es)? 1(?: and (2))?/;

function stated<Value>(
  found: Field | null,
  read: (match: RegExpExecArray) => Value | null,
): Stated<Value> | undefined {
  const value = found && read(found.match);
  return found && value !== null ? { value, source: found.source } : undefined;
}

/** After the tables, which may be the first to name a product. */
export function reportMissingFacts(extraction: Extraction, assessment: Assessment): void {
  const facts: Record<string, unknown> = {
    'issuing body': assessment.issuingBody,
    holder: assessment.holder,
    'trade name': assessment.tradeName,
    guideline: assessment.guideline,
    'end of validity': assessment.validUntil ?? assessment.kind === 'assessment',
    ...(assessment.forTimber !== false && {
      'lowest timber density': assessment.density.min,
      'service classes': assessment.serviceClasses.length,
      fasteners: assessment.fasteners.length,
    }),
    products: extraction.products.length,
  };
  for (const fact of Object.keys(facts).filter((name) => !facts[name])) {
    addFinding(extraction, fact.replaceAll(' ', '-'), {
      rule: 'missing-fact',
      severity: 'gap',
      message: `The text does not state the ${fact} in a way that can be read, and none is assumed.`,
    });
  }
}

/** The rest of the cover, and the facts of the general part. */
export function readAssessment(
  extraction: Extraction,
  identity: Identity,
  cover: CoverPage,
  general: readonly Block[],
): Assessment {
  const inGeneralPart = (phrase: RegExp): Field | null => quoteFirst(extraction, general, phrase);
  const guideline = stated(inGeneralPart(GUIDELINE) ?? cover.find(GUIDELINE), (match) =>
    match.slice(1).filter(Boolean).join(' '),
  );
  const facts = {
    forTimber: readForTimber(cover, guideline),
    issuingBody: stated(
      cover.find(BODY_ON_COVER) ?? inGeneralPart(BODY_IN_CLAUSE),
      ([, name]) => name ?? null,
    ),
    ...readParties(cover),
    replaces: stated(cover.find(REPLACES), ([, date]) => isoDate(date)),
    guideline,
    pages: stated(cover.find(/(\d{1,4}) pages including/), ([, count]) => Number(count)),
    density: stated(quoteFirst(extraction, extraction.blocks, DENSITY), ([, from, to, least]) => ({
      min: Number(from ?? least),
      max: to ? Number(to) : null,
    })),
    serviceClasses: stated(inGeneralPart(SERVICE_CLASSES), ([, second]): (1 | 2)[] =>
      second ? [1, 2] : [1],
    ),
  };
  const sources = Object.entries(facts).flatMap(([name, fact]) =>
    fact ? [[name, fact.source] as const] : [],
  );
  const assessment: Assessment = {
    id: identity.id,
    issued: identity.issued,
    validUntil: identity.validUntil,
    superseded: extraction.recipe.superseded?.issued === identity.issued,
    kind: identity.kind,
    ...(facts.forTimber && { forTimber: false }),
    issuingBody: facts.issuingBody?.value ?? null,
    holder: facts.holder?.value ?? null,
    tradeName: facts.tradeName?.value ?? null,
    replaces: facts.replaces?.value ?? null,
    guideline: facts.guideline?.value ?? null,
    pages: facts.pages?.value ?? null,
    density: facts.density?.value ?? { min: null, max: null },
    serviceClasses: facts.serviceClasses?.value ?? [],
    fasteners: readFasteners(extraction, general),
    revisions: readRevisions(extraction),
    sources: { ...identity.sources, ...Object.fromEntries(sources) },
  };
  return assessment;
}
