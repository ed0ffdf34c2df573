import type { Scope } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Extraction } from '../../extraction.ts';
import { quoteWords } from '../../sentences/sentence.ts';
import type { Sentence } from '../../sentences/sentence.ts';
import { worded } from './provision.ts';
import type { Surroundings } from './surroundings.ts';

/** Words that say which capacities a sentence is about. */
export interface Narrowing {
  matches: RegExpExecArray[];
  /** Quotes the words, and gives the scope. A provision's `own` scope is not narrowed again. */
  take(extraction: Extraction, own?: Scope): Scope;
}

const FORCE = /\b[FR] ?(?:_\{?|<sub>)?([1-5])(?:[/,]([1-5]))?(?:,R?[kd])?(?:\}|<\/sub>)?(?!\w)/g;
const OPENING = /(?<=^[ $*…[-]{0,8})F_?\{?(\d)(?:[}$ ]+and[$ ]+F_?\{?(\d))?/gm;
export const ONE_CONNECTOR = String.raw`\b(?:one|single|1) (?:angle )?(?:bracket|connector)`;
const OF_ONE = worded`${ONE_CONNECTOR}`;
const OPPOSITE: Readonly<Record<string, string>> = { 2: '3', 3: '2', 4: '5', 5: '4' };

/** A table that a sentence names has to be the one that it stands beside, or the limit would go to the wrong values. */
function ownPlace({ text }: Sentence, { table, noted, products }: Surroundings): RegExpExecArray[] {
  const isByTable = table && (noted || products.length > 0);
  return [
    ...text.matchAll(/(?<!see )\b(?:Table ([A-Z]?[\d.-]*\d)|Annex [A-Z\d]\d*\b|(?:all|the) tables)/gi),
  ].filter(([, number]) => !isByTable || number === table.id);
}

/** The forces and the single connector that a limit names. A limit on one of two opposite forces is set on both. */
export function narrowingIn(sentence: Sentence, around: Surroundings): Narrowing {
  const named = [...sentence.text.matchAll(FORCE)];
  const single = OF_ONE.exec(sentence.text);
  const numbers = named.flatMap(([, first, second]) => [first, second, OPPOSITE[first ?? '']]);
  const forces = unique(numbers)
    .sort()
    .map((number) => `F${number}`);
  const matches = single ? [...named, single] : named;
  return {
    matches: [...matches, ...ownPlace(sentence, around)],
    take(extraction, own = {}) {
      if (own.forces) return {};
      for (const match of matches) quoteWords(extraction, sentence, match);
      return { ...(forces.length > 0 && { forces }), ...(single && { brackets: [1] }) };
    },
  };
}

/** The forces that the sentence's paragraph or row opens with: "F_2 and F_3 Lateral force …". */
export function openingForces({ blocks }: Extraction, { parts, text }: Sentence): Narrowing | null {
  const [{ block: own, end }] = parts;
  const above = blocks[own.index - 1];
  const openingIn = (words = ''): RegExpExecArray | undefined => [...words.matchAll(OPENING)].at(-1);
  // A row of a list may have become two paragraphs.
  const block = openingIn(own.text.slice(0, end)) || above?.kind !== 'note' ? own : above;
  const opening = openingIn(block === own ? own.text.slice(0, end) : block.text);
  if (!opening) return null;
  return {
    matches: [...text.matchAll(OPENING)],
    take({ quotations }) {
      quotations.push({ block, start: opening.index, end: opening.index + opening[0].length });
      return { forces: unique(opening.slice(1)).map((number) => `F${number}`) };
    },
  };
}

export const NO_NARROWING: Narrowing = { matches: [], take: () => ({}) };
