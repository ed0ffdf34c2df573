import type { Source } from '../../../schema/types.generated.ts';
import type { CoverPage } from './cover-page.ts';
import { DATE, isoDate } from './dates.ts';

export interface Validity {
  from: string;
  until: string | null;
  source: Source;
}

const LABEL = 'Valid(?:ity|ité|ità|ez| from)|Geltungsdauer|Gültigkeit|Gyldig|vom';
/** The issue that this one replaces has a validity too. */
const NOT_REPLACED = String.raw`(?<!(?:replaces|ersetzt|remplace)[^]{0,160}|(?:with|mit) (?:Geltungsdauer )?)`;
const PERIOD = String.raw`(?<lead>\D{0,60}?)(?<first>${DATE})(?:\D{1,50}?(?<second>${DATE}))?`;
const VALIDITY = new RegExp(String.raw`\b(?=${LABEL})${NOT_REPLACED}(?:${LABEL})${PERIOD}`, 'i');
const LABELLED_VALIDITY = new RegExp(`(?:Validity|Valid from)${PERIOD}`);
const NAMES_THE_END = /(?<!from \/ )\b(?:to|until|bis|au)\b/;

/** An approval's period. Labels in two languages stand above, below and between its dates, so the earlier is the start. */
export function readValidity(cover: CoverPage): Validity | null {
  const found = cover.find(VALIDITY) ?? cover.find(LABELLED_VALIDITY);
  const { lead = '', first, second } = found?.match.groups ?? {};
  const [from, until = null] = [first, second].filter(Boolean).map(isoDate).sort();
  if (!found || !from || !isoDate(first)) return null;
  // A date by itself after "to" is the expiry, and the start is lost.
  if (!until && NAMES_THE_END.test(lead.replace(/^[^]*(?=from \/ to)/, ''))) return null;
  return { from, until, source: found.source };
}
