/** A sentence may change what values mean from anywhere in the text, by naming their table or their symbol. */
import type { Draft, Extraction } from '../extraction.ts';
import type { Surroundings } from '../facts/conditions/surroundings.ts';
import { citationsIn, citedTables } from '../records/cited-tables.ts';
import { alteringWords } from '../vocabulary/altering.ts';
import { readPhrase } from '../vocabulary/phrase.ts';

export interface AlteredValues {
  drafts: Draft[];
  /** What shows it, and so has to stay in the figures edition. */
  words: RegExpExecArray[];
}

/** The usual way from characteristic to design values changes no table. */
const DESIGN_PROCEDURE = /partial|γ|gamma|characteristic.*design|design.*characteristic/i;

const POINTS_BACK =
  /\b(?:values|capacities|figures|those|table) (?:(?:given|listed|stated) )?above\b|\b(?:above|preceding|tabulated) (?:values|capacities|figures|table)\b/gi;

function ofCitedTables({ tables, drafts }: Extraction, text: string, above?: string): AlteredValues | null {
  const byNumber = citationsIn(text);
  const citations = byNumber.length > 0 || !above ? byNumber : [...text.matchAll(POINTS_BACK)];
  const altering = citations.length > 0 && alteringWords(text);
  if (!altering || (DESIGN_PROCEDURE.test(text) && !/includ/i.test(text))) return null;
  const cited = byNumber.length > 0 ? citedTables(tables, text) : [above];
  return { drafts: drafts.filter(({ table }) => cited.includes(table)), words: [altering, ...citations] };
}

const DURATION_LEGEND =
  /\b([PLMSI]) ?(?:[=:]|(?:stands )?for|means|denotes) [^,;.]{0,30}?\b([Pp]ermanent|[Ii]nstantaneous|(?:[Ll]ong|[Mm]edium|(?:[Vv]ery )?[Ss]hort)[- ]term)/g;

function ofDurationLetters({ drafts }: Extraction, text: string): AlteredValues | null {
  const other = [...text.matchAll(DURATION_LEGEND)].find(
    ([, letter, name = '']) => readPhrase(name).meaning.duration?.[0] !== letter,
  );
  return other ? { drafts: drafts.filter(({ duration }) => duration), words: [other] } : null;
}

const SENSES = {
  up: String.raw`\b(?:up(?! to)|upwards?|uplift|lift(?:s|ing)?)\b`,
  down: String.raw`(?<!hold.|upside |rounded )\bdown(?:wards?)?\b`,
};

/** The symbol for one sense, and the other sense in the same clause, with no word for its own before the next symbol. */
const reversed = (own: keyof typeof SENSES, other: keyof typeof SENSES): string =>
  String.raw`\b[FR]_\{?${own}\b\S*(?!(?:(?![FR]_).){0,200}?${SENSES[own]})(?:(?![FR]_| and | or |[,;]).){0,100}?${SENSES[other]}`;

const REVERSED_SYMBOL = new RegExp(`${reversed('up', 'down')}|${reversed('down', 'up')}`);

function ofDirectedSymbols({ drafts }: Extraction, text: string): AlteredValues | null {
  const words = REVERSED_SYMBOL.exec(text);
  return words && { drafts: drafts.filter(({ force }) => /^F(?:up|down)$/.test(force)), words: [words] };
}

/** The capacities that a sentence names and says to be something else than they were read as. */
export function alteredFromAfar(
  extraction: Extraction,
  text: string,
  { table }: Surroundings,
): AlteredValues | undefined {
  return [ofCitedTables, ofDurationLetters, ofDirectedSymbols]
    .map((valuesOf) => valuesOf(extraction, text, table?.id))
    .find((values): values is AlteredValues => values !== null && values.drafts.length > 0);
}
