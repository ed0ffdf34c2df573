import type { TextBlock } from './block.ts';

/** What a caption prints. */
export interface CaptionParts {
  /** The part of the number before its serial, as `D16-` or `B.`. */
  prefix: string;
  /** A figure, or the letters of `Table A` and `Table IV`. */
  serial: string;
  suffix: string;
  title: string;
  isContinued: boolean;
}

const MARKUP = /\*\*|<\/?[biu]>|^[#*\s]+|\*$/g;
const TABLE = String.raw`(?:Table(?:au)?|TABLE(?:AU)?|Tabel(?:l[ae]?)?|TABELLE|Tabla|Tab\.?)`;
const NUMBER = String.raw`(?:[Nn][or°]\.? ?)?(?:(?<prefix>(?:[A-Z]{1,2}[ .-]?)?(?:\d+[.-])*)(?<serial>\d+)(?<suffix>\.?[a-z](?![\p{L}\d_]))?|(?<letters>[A-Z]|[IVX]+)(?= ?[:–]|$))`;
const CONTINUED = String.raw`(?:continu(?:ed|ation|ing)|cont(?:['’]?d)?\b\.?|concluded|Fortsetzung|fortgesetzt|suite)`;
const LABEL = String.raw`${TABLE}\s{0,3}${NUMBER}`;

const OPENS_CAPTION = new RegExp(
  String.raw`^(?:(?:Continu\w+|Fortsetzung|Suite):? (?:of |from |von |der |du )?)?${LABEL}`,
  'u',
);
/** OCR may put debris before a caption, and garble its first word. */
const AMONG_DEBRIS = /T(?:able|[a-z]{4}(?= [A-Z]))\s(?<prefix>[A-Z]?\d+-)(?<serial>\d+)(?<suffix>a)?/;
const ENDS_IN_LABEL = /[\s$]Table [A-Z]\d+-\d+(?:\t|$)/;
const SENTENCE_GOES_ON =
  /^(?:[,;)]| (?:and|or|to|of|in|is|are|was|ha[sv]e?|shall|must|may|can|also|above|below|apply|(?:appli|specifi|giv|stat|provid|indicat|summari[sz]|describ|defin|includ)es|[a-z]+s (?:the|a|an|how|that|which)|(?:show|list|contain|present|cover|refer|hold)s)\b)/;
/** Any other verb ends in s as a plural does, but has an object where the plural has a preposition, a participle or a unit. */
const VERB_FOLLOWS =
  /^ (?:(?:accounts|corresponds|relates|deals|serves|consists|depends|relies|focuses)\b|[a-z]{2,}[^\Wisu\d]s(?:…|:$| (?!(?:of|for|in|on|at|to|with|without|per|from|by|under|between|and|or|according|acc|[a-z]+ed (?:to|in|on|with|for|by))\b)[a-z]))/;
const SAYS_CONTINUED = new RegExp(
  String.raw`[-–,\s]*[([]${CONTINUED}[^)\]]{0,30}[)\]]|(?:^|[-–,:]\s)${CONTINUED}(?: from [\w ]{1,20})?(?::|\.?$)|\s${CONTINUED}$`,
  'i',
);
const FURTHER_LABELS = new RegExp(String.raw`(?:^[\s/]*|\s\/\s|\n\s*)${LABEL}[.:]?`, 'gu');

const plain = (text: string): string =>
  text
    .replace(MARKUP, '')
    .replace(/[\u2010\u2011]/g, '-')
    .trim();

/** Not a sentence that starts with a table's number. */
export function isCaption(line: string): boolean {
  if (!/T(?:ab|AB)/.test(line)) return false;
  const text = plain(line);
  const label = OPENS_CAPTION.exec(text)?.[0];
  if (!label) return ENDS_IN_LABEL.test(line);
  const rest = text.slice(label.length);
  return !SENTENCE_GOES_ON.test(rest) && !VERB_FOLLOWS.test(rest);
}

export function captionParts(printed: string): CaptionParts | null {
  const text = plain(printed);
  const label = OPENS_CAPTION.exec(text) ?? AMONG_DEBRIS.exec(text);
  if (!label) return null;
  const { prefix = '', serial, suffix = '', letters = '' } = label.groups ?? {};
  const rest = text
    .slice(label.index + label[0].length)
    .replace(FURTHER_LABELS, (further, _prefix, other) => (other === serial ? ' / ' : further))
    .replace(/\t<</g, '')
    .replace(/^[-–—.:/\s]+/, '');
  const title = rest
    .replace(SAYS_CONTINUED, '')
    .replace(/^[-–.:\s]+/, '')
    .replace(/\s+/g, ' ');
  return {
    prefix: prefix.replace(' ', ''),
    serial: serial ?? letters,
    suffix: suffix.replace('.', ''),
    title,
    isContinued: SAYS_CONTINUED.test(rest) || !label[0].startsWith('T'),
  };
}

export const printedNumber = ({ prefix, serial, suffix }: CaptionParts): string => prefix + serial + suffix;

/** A caption's words, without its number in any language and without "continued". */
export const captionTitle = (caption: TextBlock): string =>
  caption.title ?? captionParts(caption.text)?.title ?? caption.text;

/** Whether a line belongs to the caption above it: the title under a bare number, the rest of a title, or a translation. */
export function continuesCaption(caption: string, line: string, touches: boolean): boolean {
  const parts = captionParts(caption);
  if (!parts) return false;
  if (isCaption(line)) {
    const other = captionParts(line);
    const isTranslation = plain(line).split(/\s/)[0] !== plain(caption).split(/\s/)[0];
    return other !== null && isTranslation && printedNumber(other) === printedNumber(parts);
  }
  if (/\t|^\W*(?:\*[^*]|Note)| (?:is|are) | in \[?mm/.test(line) || caption.includes('\t')) return false;
  if (parts.title === '') return !parts.isContinued;
  return (
    touches ||
    /(?:[,/–-]| (?:and|or|to|of|for|with|per|in))$/.test(parts.title) ||
    /^\(?[a-z]{2}/.test(plain(line))
  );
}
