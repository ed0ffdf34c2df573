import { nameKey } from '../../schema/names.ts';
import type { Assessment } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import type { Block } from '../blocks/block.ts';
import { quote } from '../blocks/quote.ts';
import type { Extraction } from '../extraction.ts';
import { diameterOf, isNail } from '../vocabulary/fasteners.ts';
import { readPhrase } from '../vocabulary/phrase.ts';
import { plainWords } from '../vocabulary/plain-words.ts';

/** What an ETA says of all its tables. */
export interface DocumentKeys {
  /** timber, rigid, both or neither, as the cover says. */
  supports: readonly string[];
  /** What the connectors carry, where a table names only the support. */
  member: string;
  /** The one fastener of an ETA that allows no other. */
  soleFastener(): { kind: string; size: string } | undefined;
  /** The kind of a fastener as it is published, from the kind that its label gives, if any. */
  kindFor(size: string, printed: string | undefined): string;
  /** The words of the trade name and the holder, and the names of types among them. */
  brand: string[];
  types: string[];
}

const SUPPORT =
  /(?:wood|timber)[- ]+to[- ]+(?:wood|timber|concrete|steel)(?:(?:,? (?:or|and) | ?[/,] ?)(?:(?:wood|timber)[- ]+to[- ]+)?(?:wood|timber|concrete|steel))*(?: \w+ ?\w*)?/i;
const SIZED_FASTENER =
  /(?:nails?|screws?)(?: of size| size)? (?:Ø ?)?\d(?:[.,]\d\d?)? ?[x×] ?\d\d+|\d(?:[.,]\d\d?)? ?[x×] ?\d\d+ (?:mm )?(?:[a-z]+ ){0,2}(?:nail|screw)s?/gi;
const TYPE = /\b\p{Lu}[\p{Lu}/.-]*[- ]?\d[\p{Lu}\d/.x-]*|(?<=[Tt]ype )[\p{Lu}\d]+\b/gu;

function lazily<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}

function supportsOnCover(extraction: Extraction, cover: readonly Block[]): string[] {
  const family = cover.find(({ text }) => /nailing plate/i.test(text) && SUPPORT.test(text));
  const words = (family && quote(extraction, family, SUPPORT)?.match[0]) ?? '';
  const carriers = words.replace(/(?:wood|timber)[- ]+to/gi, '');
  return [
    ...(/wood|timber/i.test(carriers) ? ['timber'] : []),
    ...(/concrete|steel|,/i.test(carriers) ? ['rigid'] : []),
  ];
}

function soleFastenerOf(
  extraction: Extraction,
  { fasteners }: Assessment,
): { kind: string; size: string } | undefined {
  const listed = fasteners.filter(({ kind }) => /nail|screw/.test(kind));
  const [first, another] = listed;
  if (first) {
    const isOneSize = !another && first.minLength !== null && first.minLength === first.maxLength;
    return isOneSize
      ? {
          kind: isNail(first.kind) ? 'nail' : 'screw',
          size: `${diameterOf(String(first.diameter))}x${first.minLength}`,
        }
      : undefined;
  }
  const named = extraction.blocks.flatMap((block) => {
    // A note that a mark refers to is for its own values.
    const isGeneral = block.kind === 'note' && !/^(?:\[… )?[<*(^]|^\d\)/.test(block.text);
    const mentions = isGeneral ? (block.text.match(SIZED_FASTENER) ?? []) : [];
    for (const words of mentions) quote(extraction, block, new RegExp(words));
    return mentions.flatMap((words) => readPhrase(plainWords(words)).meaning.fastener ?? []);
  });
  const [sole, other] = unique(named.map((name) => name.replace('connector ', '')));
  const [kind = '', size = ''] = sole?.split('|') ?? [];
  return sole && !other ? { kind, size } : undefined;
}

export function documentKeysOf(extraction: Extraction, assessment: Assessment): DocumentKeys {
  const { blocks } = extraction;
  const { tradeName, holder, fasteners } = assessment;
  const callsThem = (name: string): (() => boolean) =>
    lazily(() => {
      const word = new RegExp(`\\b${name}(?![A-Za-z])`);
      const block = blocks.find(({ kind, text }) => kind === 'table' && word.test(text));
      return block !== undefined || blocks.some((own) => quote(extraction, own, word));
    });
  const names = { nail: ['CNA', callsThem('CNA')], screw: ['CSA', callsThem('CSA')] } as const;
  const types = tradeName?.match(TYPE) ?? [];
  return {
    supports: supportsOnCover(extraction, blocks.filter(({ annex }) => annex === null).slice(0, 40)),
    member: /(?:post|column) (?:base|support|shoe)/i.test(tradeName ?? '') ? 'post' : 'beam',
    soleFastener: lazily(() => soleFastenerOf(extraction, assessment)),
    kindFor(size, printed) {
      if (printed && !/nail|screw/.test(printed)) return printed;
      const allowed = fasteners.filter(
        ({ diameter, kind }) => diameter === parseFloat(size) && /nail|screw/.test(kind),
      );
      const listed = allowed
        .map(({ kind }) => kind)
        .filter((kind) => !printed || isNail(kind) === isNail(printed));
      const kinds =
        printed &&
        (printed.startsWith('connector') ||
          !listed.every((own) => own.startsWith('connector')) ||
          listed.length === 0)
          ? [printed]
          : listed;
      const kind = kinds.find((own) => own.startsWith('connector')) ?? kinds[0];
      if (!kind || unique(kinds.map(isNail)).length > 1) return 'fastener';
      const plain = isNail(kind) ? 'nail' : 'screw';
      const [name, isUsed] = names[plain];
      return kind.startsWith('connector') && isUsed() ? name : plain;
    },
    brand: (`${tradeName} ${holder}`.match(/\p{Lu}\p{Ll}+|^\p{Lu}{3,}/gu) ?? []).filter(
      (word) => !types.map(nameKey).some((type) => type.startsWith(nameKey(word))),
    ),
    types,
  };
}
