import type { Direction } from '../../schema/types.generated.ts';
import type { Block } from '../blocks/block.ts';
import type { Extraction } from '../extraction.ts';

/** What some words say of the way that forces act. */
export interface ForceStatement {
  forces: string[];
  direction: Direction;
  /** The words name the force in passing, as "the lifting force F1", and do not define it. */
  inPassing: boolean;
}

const ADJECTIVES: readonly [RegExp, Direction][] = [
  [/^(?:lifting|uplift|upward)/i, 'up'],
  [/^downward/i, 'down'],
  [/^(?:lateral|horizontal)/i, 'lateral'],
  [/^vertical/i, 'vertical'],
  [/^shear/i, 'shear'],
  [/^perpendicular to the connector/i, 'normal'],
];

/** Words after "lateral force" that say which way. The first that fits counts. */
const BEARINGS: readonly [RegExp, Direction][] = [
  [/towards? the (?:\w+ )?(?:bracket|anchor|connector)/, 'towards'],
  [/away from the (?:\w+ )?(?:bracket|anchor|connector)/, 'away'],
  [/parallel to the bend(?:ing)? line/, 'along-bend'],
  [/(?:purlin|joist|component 2) direction|direction of the (?:purlin|joist)/, 'along'],
  [/(?:beam|component 1) direction|perpendicular to the (?:purlin|joist)/, 'across'],
];

const ADJECTIVE = '[Ll]ifting|[Uu]plift|[Uu]pward|[Dd]ownward|[Ll]ateral|[Hh]orizontal|[Vv]ertical|[Ss]hear';
const NOUN = '(?:force|load|resistance)';
const SYMBOL = String.raw`F ?_?\{?(?:[1-9₁-₉](?:/[1-9])?|[XYZxyzvt](?![a-z]))(?:,\w{1,3})?\}?`;
const SYMBOLS = String.raw`\b${SYMBOL}(?:[$ ]{1,4}(?:and|or|/)[$ ]{1,4}${SYMBOL})?`;
/** Between a symbol and its meaning. In a figures edition, the next cell opens with the mark of abridged text. */
const GAP = String.raw`\t\[…|[\t $*:(–-]|\\q?quad|is the`;
const DEFINITION = String.raw`(?<defined>${SYMBOLS})(?:${GAP}){1,12}(?<kind>(?:${ADJECTIVE}|[Aa]xial) (?:\\ )?${NOUN}|[Uu]plift|Force(?= perpendicular))`;
const MENTION = String.raw`(?<named>(?:${ADJECTIVE})(?: ${NOUN})?)[$ (]{1,4}(?<mentioned>${SYMBOLS})`;
const STATEMENT = new RegExp(`${DEFINITION}|${MENTION}`, 'g');

const LEAD_IN = new RegExp(
  String.raw`(?:Force(?: direction)? (${ADJECTIVE}|perpendicular to the connector plates)|\b(Uplift|(?:Horizontal|Shear|Downward) load)) ?:`,
);

const directionOfWords = (words: string): Direction =>
  ADJECTIVES.find(([adjective]) => adjective.test(words))?.[1] ?? 'lateral';

function forcesNamed(symbols: string): string[] {
  const names = symbols.normalize('NFKC').matchAll(/(?:F ?_?\{?|\/)([1-9XYZxyzvt])/g);
  return [...names].map(([, name = '']) => `F${/[xyz]/.test(name) ? name.toUpperCase() : name}`);
}

/** Keeps the words in the figures edition. */
function keep({ quotations }: Extraction, block: Block, start: number, words: string): void {
  quotations.push({ block, start, end: start + words.length });
}

function bearingIn(extraction: Extraction, block: Block, start: number, end?: number): Direction | undefined {
  const [rest = ''] = block.text.slice(start, end).split('\n');
  for (const [words, direction] of BEARINGS) {
    const found = words.exec(rest);
    if (!found) continue;
    keep(extraction, block, start + found.index, found[0]);
    return direction;
  }
  return undefined;
}

export function forceStatementsIn(extraction: Extraction, block: Block): ForceStatement[] {
  if (!/force|load|resistance|plift/i.test(block.text)) return [];
  const matches = [...block.text.matchAll(STATEMENT)];
  return matches.map(({ 0: words, index, groups = {} }, position) => {
    keep(extraction, block, index, words);
    const stated = directionOfWords(groups.kind ?? groups.named ?? '');
    const bearing = stated === 'lateral' && bearingIn(extraction, block, index, matches[position + 1]?.index);
    return {
      forces: forcesNamed(groups.defined ?? groups.mentioned ?? ''),
      direction: bearing || stated,
      inPassing: !groups.defined,
    };
  });
}

/** The direction of the formula that a line such as "Force downward:" leads up to. */
export function leadInDirection(extraction: Extraction, block: Block): Direction | undefined {
  const found = LEAD_IN.exec(block.text);
  if (!found) return undefined;
  keep(extraction, block, found.index, found[0]);
  return directionOfWords(found[1] ?? found[2] ?? '');
}

const IN_NAME = /^[A-Za-z]_?(up|down|lat|tension|compression)$/;

/** A force that the ETA calls F_down or q_up says its direction itself. */
export function directionInName(force: string): Direction | undefined {
  const word = IN_NAME.exec(force)?.[1];
  return word === 'lat' ? 'lateral' : word;
}
