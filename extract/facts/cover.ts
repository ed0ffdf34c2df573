import type { Assessment } from '../../schema/types.generated.ts';
import { splitIntoBlocks } from '../blocks/split.ts';
import type { EtaText } from '../read/lines.ts';
import { inRunningHeads } from './assessment/confirm-identity.ts';
import { coverPage, MOST_COVER_LINES } from './assessment/cover-page.ts';
import type { CoverPage } from './assessment/cover-page.ts';
import { DATE, isoDate } from './assessment/dates.ts';
import { givenIdentity } from './assessment/given-identity.ts';
import type { NumberAndDate } from './assessment/given-identity.ts';
import { readValidity } from './assessment/validity.ts';

/** The text has no ETA's cover. The message names the cause and the way out; the caller adds the file's name. */
export class NotAnEtaError extends Error {
  override readonly name = 'NotAnEtaError';
}

export type Identity = Pick<Assessment, 'id' | 'issued' | 'validUntil' | 'kind' | 'sources'>;

const NUMBER = String.raw`E ?T ?[AE][-\s]{0,3}(?<number>\d ?\d ?\/(?: ?\d){4})(?!\d)`;
const KIND = '(?<kind>Approval|Assessment)';
const OF = String.raw`(?:of|dated|issued on|from|du|vom|del?)\s`;
const VERSION = String.raw`(?:[-,\s]{1,3}(?:version|rev(?:ision|\.)?)\s?\d+)?`;
const DATED = String.raw`(?:${VERSION}[-,\s]{1,3}(?:${OF})?(?<date>${DATE}))?`;

/** Set on two lines with number and date beside them, a title reads in several orders. */
const TITLES = [
  String.raw`European\sTechnical\s${KIND}:?\s(?:N[or°º]\.?\s)?${NUMBER}${DATED}`,
  String.raw`European\sTechnical\s${NUMBER}${VERSION}\s${KIND}${DATED}`,
  String.raw`European\s${NUMBER}\sTechnical\s${KIND}${DATED}`,
  String.raw`${NUMBER}\sEuropean\sTechnical\s${KIND}${DATED}`,
  String.raw`${NUMBER}${DATED}\sEuropean\sTechnical\s${KIND}`,
  // The title in the issuer's language has the number, and the English one follows.
  String.raw`(?:Technique|Technische|Técnica|Tecnica)\D{1,30}?${NUMBER}(?:\s(?:Européenne|Europea|Bewertung))?${DATED}`,
].map((title) => new RegExp(title, 'i'));
const DATE_OF_ISSUE = new RegExp(String.raw`(?:Date of issue|Issue date):?\s(?<date>${DATE})`, 'i');

function wayOut(text: EtaText): string {
  const { id, issued } = inRunningHeads(text);
  const asHeaded = id.length === 1 && issued.length === 1;
  return asHeaded
    ? `give build or add the number and date of its running head: --as ${id[0]}@${issued[0]}`
    : 'give build or add its number and date, as in --as ETA-08/0215@2008-08-29';
}

/** The first title on the cover: one further down may name the issue that is replaced, or another ETA. */
function findTitle(cover: CoverPage): ReturnType<CoverPage['find']> {
  const titles = TITLES.flatMap((title) => {
    const match = title.exec(cover.text);
    return match ? { title, match } : [];
  }).sort((a, b) => a.match.index - b.match.index);
  const number = titles[0]?.match.groups?.number;
  const dated = titles.find(({ match: { groups } }) => groups?.number === number && groups?.date);
  const chosen = dated ?? titles[0];
  return chosen ? cover.find(chosen.title) : null;
}

export function readIdentity(cover: CoverPage, text: EtaText): Identity {
  const given = givenIdentity(text);
  const title = findTitle(cover);
  const named = given ?? title;
  if (!named) {
    throw new NotAnEtaError(
      'This is no ETA: it does not open with "European Technical Assessment" or "Approval" and a number ' +
        `such as ETA-08/0215. Give the whole document in English, from its cover on. If it is that, ${wayOut(text)}`,
    );
  }
  const id = given?.id ?? `ETA-${title?.match.groups?.number?.replaceAll(' ', '')}`;
  const issuedOn = title?.match.groups?.date ? title : cover.find(DATE_OF_ISSUE);
  const validity = readValidity(cover);
  const issued = given?.issued ?? (issuedOn ? isoDate(issuedOn.match.groups?.date) : validity?.from);
  const dated = given ?? issuedOn ?? validity;
  if (!issued || !dated) {
    throw new NotAnEtaError(
      `The cover of ${id} has no readable date of issue: a valid date has to follow "${id} of" or "Valid from". ` +
        `See what was read with "timber-eta convert", or ${wayOut(text)}`,
    );
  }
  const validUntil = validity?.until ?? null;
  // Only approvals expire.
  const kind = title?.match.groups?.kind?.toLowerCase() ?? (validUntil ? 'approval' : 'assessment');
  return {
    id,
    issued,
    validUntil,
    kind: kind === 'approval' ? 'approval' : 'assessment',
    sources: {
      id: named.source,
      kind: (title ?? named).source,
      issued: dated.source,
      ...(validUntil && validity && { validUntil: validity.source }),
    },
  };
}

/** The number and date of an ETA, without reading the rest of it. */
export function readCover(text: EtaText): NumberAndDate {
  const cover = coverPage(splitIntoBlocks(text.lines.slice(0, MOST_COVER_LINES)));
  const { id, issued } = readIdentity(cover, text);
  return { id, issued };
}
