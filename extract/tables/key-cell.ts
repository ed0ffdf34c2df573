import { nameKey } from '../../schema/names.ts';
import { CONNECTOR } from '../vocabulary/counts.ts';
import { diameterOf, kindOf } from '../vocabulary/fasteners.ts';
import { decimal, tagOf } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import type { Title } from '../vocabulary/titles.ts';
import type { Label, Lexicon } from './labels.ts';

const MEASURE = /^\d+(?:[.,]\d+)?(?= ?(?:mm|°)?$)/;
const HOLE_LIST = /^\d+(?:(?: ?- ?\d+)?(?: ?[,;] ?\d+)?)*$/;
const COUNTED =
  /^(?:([12]) ?x ?)?(\d\d?) ?(?:[x-] )?(?=(?<= )\d[.,]\d+ ?x|nails?|screws?|bolts?|anchors?|dowels?|M\d|Ø|CNA|CSA)/i;
const NOT_A_NAME = /\p{Ll}{3}.* \p{Ll}{3}.* \p{Ll}{3}|[=%≤≥<>�?]/u;
/** A nail's size, or a range of names that does not say which lie between its ends. */
const SIZE_OR_RANGE = /^\d[.,]\d+ ?x|^([A-Z]+) ?\d+ (?:-|to) \1 ?\d+$/;
/** A key that is a remark may limit the value, so it is no mere tag. */
const REMARK =
  /\b(?:only|reduc|multipl|increas|must|shall|per\b|each|factor|times|see\b|invalid|withdrawn|total|sum\b|mean\b|average)|%|[�?]|x 0[.,]|(?:\S+ ){12}/i;

const ownMeaning = ({ meaning, unknown }: Label): Meaning | undefined =>
  unknown.length === 0 ? meaning : undefined;

/** The names in a cell. A slash parts them only where it stands between spaces, or between two names that are alike. */
export function namesIn(text: string, { names }: Pick<Lexicon, 'names'>): string[] {
  const whole = text.replace(new RegExp(`^(?:${CONNECTOR}|type) (?=[A-Z\\d])`, 'i'), '');
  const known = names.get(nameKey(text)) ?? names.get(nameKey(whole));
  if (known) return [...known];
  const parts = whole.split(/ ?; ?|, |,(?=\p{L})| \/ | (?:and|or|&) |(?<=\d)\/(?=\p{Lu}{2,}\d)/u);
  const words = whole.split(' ');
  const listed = words.every((word) => names.has(nameKey(word))) ? words : parts;
  return listed.flatMap((name) => names.get(nameKey(name)) ?? name.replace(/(?<=\d) ?x ?(?=\d)/g, 'x'));
}

/** Words in brackets after a name describe the product. */
function productMeaning(text: string, lexicon: Lexicon): Meaning | undefined {
  const [, name = text, aside] =
    (lexicon.names.has(nameKey(text)) ? null : /^(.+?) \((.+)\)$/.exec(text)) ?? [];
  const hasStrayWord = readPhrase(name).unknown.some((words) =>
    /(?:^| )(?!left|right|mini|maxi|light|heavy)\p{Ll}{3}/u.test(words),
  );
  if (
    NOT_A_NAME.test(name) ||
    (SIZE_OR_RANGE.test(name) && !lexicon.names.has(nameKey(name))) ||
    (hasStrayWord && !lexicon.names.has(nameKey(name))) ||
    REMARK.test(text) ||
    (aside && readPhrase(aside).unknown.length > 0)
  )
    return undefined;
  return { product: namesIn(name, lexicon), ...(aside && { detail: [tagOf(aside)] }) };
}

function holeCount(list: string): string {
  const spans = list.split(/[,;]/).map((span) => span.split('-').map(Number));
  return String(spans.reduce((sum, [first = 0, last = first]) => sum + last - first + 1, 0));
}

function countMeaning(title: Title, label: Label): Meaning | undefined {
  const { text } = label;
  const bolted = /bolt|\bM\d/i.test(`${title.name} ${text}`) ? { bolted: ['yes'] } : {};
  if (title.kind === 'holes')
    return HOLE_LIST.test(text) ? { count: [holeCount(text)], holes: [text], ...bolted } : undefined;
  if (/^\d{1,3}$/.test(text)) return Number(text) <= 200 ? { count: [text], ...bolted } : undefined;
  if (/^\d+ ?\/ ?\d+$/.test(text)) return { nailing: [text.replace(/ ?\/ ?/, '+')] };
  if (/^\d ?x ?\d\d?$/.test(text)) return { pattern: [text.replaceAll(' ', '')] };
  const [, times, count] = COUNTED.exec(text) ?? [];
  if (!count) return ownMeaning(label);
  // What is left over of "2 x 1 bolt" is its two counts.
  if (label.unknown.some((part) => !/^[\dx ]+$/.test(part))) return undefined;
  const meaning = label.meaning.size ? label.meaning : { detail: label.meaning.detail ?? [] };
  return { ...meaning, count: [count], ...(times && { times: [times] }), ...bolted };
}

const tag = (title: Title, text: string): string =>
  tagOf(`${title.name} ${text.replace(/(?<=\d) ?mm\b/g, '')}`);

function variantMeaning(title: Title, label: Label): Meaning | undefined {
  if (label.gloss) return label.meaning;
  return REMARK.test(`${title.name} ${label.text}`) || !tagOf(label.text)
    ? undefined
    : { variant: [tag(title, label.text)] };
}

/** What a cell says under the title of its row or column. Undefined if it is not what the title announces. */
export function keyMeaning(title: Title, label: Label, lexicon: Lexicon): Meaning | undefined {
  const { text } = label;
  if (label.gloss && !label.gloss.title) return label.meaning;
  const figure = MEASURE.exec(text)?.[0];
  const number = figure && String(decimal(figure));
  switch (title.kind) {
    case 'requirement':
      return number
        ? { requires: [JSON.stringify({ ...JSON.parse(title.name), figure: Number(number) })] }
        : undefined;
    case 'serial':
      return number || /^γ_?[Mm]\d?$/.test(text) ? {} : undefined;
    case 'product':
      return productMeaning(text, lexicon);
    case 'article':
      return { detail: [tagOf(text)] };
    case 'size':
    case 'dimension': {
      if (title.kind === 'size' && /^[A-Z]{2,}/.test(text)) return productMeaning(text, lexicon);
      const isMeasure = title.kind === 'size' || /^(?:width|height|[bhw]$)/i.test(title.name);
      const measure = text.replace(/ |mm/g, '');
      return REMARK.test(text)
        ? undefined
        : { detail: [tag(title, text)], ...(isMeasure && { measure: [measure] }) };
    }
    case 'brackets':
      return /^[1-9]$/.test(text) ? { brackets: [text] } : ownMeaning(label);
    case 'count':
    case 'holes':
      return countMeaning(title, label);
    case 'pattern':
      return /^(?:\d\d?|[A-Z]\d?|[IV]+)$/.test(text) ? { pattern: [text] } : ownMeaning(label);
    case 'fastener': {
      const kind = /nail|screw/i.test(title.name) && !/nail.*screw/i.test(title.name) && kindOf(title.name);
      const meaning = countMeaning(title, label);
      return meaning && kind && (!meaning.count || meaning.size)
        ? { fastenerKind: [kind], ...meaning }
        : meaning;
    }
    case 'diameter':
      if (/bolt|anchor|dowel/i.test(title.name)) return { detail: [tag(title, text)] };
      return number ? { diameter: [diameterOf(number)] } : undefined;
    case 'length':
      return number ? { length: [number] } : undefined;
    case 'density':
      return number ? { density: [number] } : ownMeaning(label);
    case 'kmod':
      return number ? { kmod: [number] } : undefined;
    case 'axis':
      return number ? { at: [`${axisName(title)}=${number}`] } : undefined;
    case 'timber':
      return label.meaning.strengthClass || label.meaning.density
        ? ownMeaning(label)
        : variantMeaning(title, label);
    case 'support':
      if (/^(?:timber|wood)$/i.test(text)) return { support: ['timber'] };
      return /^steel$/i.test(text) ? { support: ['rigid'], detail: ['on-steel'] } : ownMeaning(label);
    case 'phrase':
      return ownMeaning(label);
    case 'variant': {
      const own = ownMeaning(label);
      const isKey =
        own &&
        Object.keys(own).some((key) => !['otherUnit', 'failure', 'detail', 'fastenerKind'].includes(key));
      return isKey && !/^[A-Z]$/.test(text) ? own : variantMeaning(title, label);
    }
  }
}

function axisName({ name }: Title): string {
  if (/pitch|slope|α/i.test(name)) return 'alpha';
  return name.split(' ').at(-1) ?? name;
}
