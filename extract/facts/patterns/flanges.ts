import type { Flange } from '../../../schema/types.generated.ts';
import { sizesIn } from '../../vocabulary/mentions.ts';

const MOST_HOLES = 200;

export const HOLE_LIST = String.raw`\d{1,3}(?:(?:, ?| to )\d{1,3}){0,60},?`;

const SIZE = String.raw`\d[.,]\d ?x ?\d{2,3}`;
const KIND = String.raw`(?:C[NS]A ?(?:${SIZE})?|SDS\d+|PDPA-\d+|ESCR Ø\d+x\d+|Ø${SIZE}|M\d\d?\b|(?:threaded )?nails?|fasteners?|(?:anchor )?bolts?(?: M\d+)?|anchors?)`;
const GROUP = new RegExp(
  String.raw`(?<![\d,.Ø/x-])(?:[12] x (?=\d))?(\d{1,2}) ?(?:x )?(${KIND})((?:(?!\d+ ?(?:x )?${KIND})[^\t]){0,50})`,
  'gi',
);
const FLANGE_NAME = /vertical|horin?zontal|longest|shortest|wall|floor/gi;

export function flange(count: number | null, details: Partial<Flange> = {}): Flange {
  return { name: null, count, bolts: 0, holes: [], fastener: null, ...details };
}

/** The numbers of a list such as "1,3, 11 to 24". */
function holesIn(list: string): number[] {
  return [...list.matchAll(/(\d+)(?: to (\d+))?/g)].flatMap(([, first, last = first]) => {
    const length = Math.min(Number(last) - Number(first) + 1, MOST_HOLES);
    return Array.from({ length }, (_, step) => Number(first) + step);
  });
}

export const flangeOfHoles = (list: string, name: string | null = null): Flange =>
  flange(holesIn(list).length, { name, holes: holesIn(list) });

function fastenerIn(kind: string, rest: string): string | null {
  const type = /^C[NS]A/i.exec(kind)?.[0].toUpperCase();
  const [size] = sizesIn(kind);
  if (size) return type ? type + size : `nail ${size}`;
  const bolt = /[MØ](\d\d?)\b/.exec(kind + rest.slice(0, 16))?.[1];
  if (/^(?:SDS|PDPA|ESCR)/.test(kind)) return kind.replace('Ø', '');
  return bolt && isBolt(kind) ? `bolt M${bolt}` : null;
}

const isBolt = (kind: string): boolean => /bolt|anchor|^M\d/i.test(kind);

/** The two flanges of a text that counts fasteners twice: "8 nails in vertical flap 1 bolt in the horizontal flap". */
export function countedFlanges(text: string): Flange[] {
  // A cell's first words are at times printed twice.
  const groups = [...text.matchAll(GROUP)].slice(-2);
  if (groups.length !== 2) return [];
  const names =
    text
      .match(FLANGE_NAME)
      ?.slice(-2)
      .map((name) => name.toLowerCase().replace('horinz', 'horiz')) ?? [];
  const flanges = groups.map(([, count, kind = '', rest = ''], index) =>
    flange(Number(count), {
      name: names.length === 2 ? (names[index] ?? null) : null,
      bolts: isBolt(kind) ? Number(count) : 0,
      fastener: fastenerIn(kind, rest),
    }),
  );
  // A nailing counts its bolts last.
  return flanges.sort((a, b) => Math.sign(a.bolts) - Math.sign(b.bolts));
}
