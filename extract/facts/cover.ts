import type { Assessment } from '../../schema/types.generated.ts';
import { splitIntoBlocks } from '../blocks/split.ts';
import type { EtaText } from '../read/lines.ts';
import { coverPage, MOST_COVER_LINES } from './assessment/cover-page.ts';
import type { CoverPage } from './assessment/cover-page.ts';
import { DATE, isoDate } from './assessment/dates.ts';

/** The text has no ETA's cover. The message names the cause and the way out; the caller adds the file's name. */
export class NotAnEtaError extends Error {
  override readonly name = 'NotAnEtaError';
}

export type Identity = Pick<Assessment, 'id' | 'issued' | 'validUntil' | 'kind' | 'sources'>;

const TITLE = String.raw`European\sTechnical\s(Approval|Assessment)\s(?:No\.\s)?ETA[- ]{1,3}(\d\d\/\d{4})(?!\d)`;
const NUMBER = new RegExp(TITLE, 'i');
const ISSUED_ON = new RegExp(String.raw`(?:${TITLE}\sof|Date of issue:?)\s(?<date>${DATE})`, 'i');
const VALIDITY = new RegExp(String.raw`Valid(?:ity| from)\D{0,60}(${DATE})(?:\D{1,30}(${DATE}))?`);

export function readIdentity(cover: CoverPage): Identity {
  const title = cover.find(NUMBER);
  if (!title) {
    throw new NotAnEtaError(
      'This is no ETA: it does not open with "European Technical Assessment" or "Approval" and a number ' +
        'such as ETA-08/0215. Give the whole document in English, from its cover on.',
    );
  }
  const id = `ETA-${title.match[2]}`;
  const issuedOn = cover.find(ISSUED_ON);
  const validity = cover.find(VALIDITY);
  const issued = isoDate(issuedOn?.match.groups?.date ?? validity?.match[1]);
  const dated = issuedOn ?? validity;
  if (!issued || !dated) {
    throw new NotAnEtaError(
      `The cover of ${id} has no readable date of issue. Check the text against the original: ` +
        `a valid date has to follow "${id} of" or "Valid from".`,
    );
  }
  const validUntil = isoDate(validity?.match[2]);
  return {
    id,
    issued,
    validUntil,
    kind: title.match[1]?.toLowerCase() === 'approval' ? 'approval' : 'assessment',
    sources: {
      id: title.source,
      kind: title.source,
      issued: dated.source,
      ...(validUntil && validity && { validUntil: validity.source }),
    },
  };
}

/** The number and date of an ETA, from its first lines alone. */
export function readCover(text: EtaText): Pick<Identity, 'id' | 'issued'> {
  const { id, issued } = readIdentity(coverPage(splitIntoBlocks(text.lines.slice(0, MOST_COVER_LINES))));
  return { id, issued };
}
