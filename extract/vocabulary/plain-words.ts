import { memoised } from '../../schema/memoise.ts';
import { foldSpace, plainGlyphs, withoutEmphasis } from '../cells/glyphs.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const MARK = String.raw`\*+\d?\)?|[†‡]|[([]?(?:\d\d?|[a-z])[)\]]`;
const NOTE_MARKS = new RegExp(
  [
    String.raw`(?<!mm?|\b10|mod\}?)<sup>([^<]{1,12})</sup>`,
    String.raw`\$?\^\{?((?:${MARK})(?:,? ?(?:${MARK}))*)\}?\$?`,
    String.raw`(⁽?[${SUPERSCRIPTS}]+⁾|(?<![m\d])[${SUPERSCRIPTS}])`,
    String.raw`(?<!\*)(\*{1,3}\d?\)?|[†‡])(?= *(?:$|[[,]))`,
    // A bracket that nothing has opened.
    String.raw`(?<=^[^(]*[ \]}])(\d\))(?= |$)`,
  ].join('|'),
  'g',
);

const marksIn = (printed: string): string[] =>
  printed.normalize('NFKC').match(/\*+(?!\d)|[†‡]|\d+|[a-z]/gi) ?? [printed];

/** A text without its note marks, and those marks without their brackets. */
export const splitMarks = memoised((printed): { text: string; marks: string[] } => {
  const marks: string[] = [];
  const text = printed.replace(/\*\*(?=[^*]*\w)([^*]+)\*\*/g, '$1').replace(NOTE_MARKS, (...groups) => {
    marks.push(...marksIn(groups.slice(1, 6).find(Boolean) as string));
    return ' ';
  });
  return { text: text.trim(), marks };
});

const NOTE_OPENING = new RegExp(
  String.raw`^(?:\[… )?(?:Notes? ?)?(?:<sup>([^<]{1,6})</sup>|\$?\^\{([^{}]{1,6})\}\$?|(⁽?[${SUPERSCRIPTS}]+⁾?)|\\?(${MARK}))[:.]? ?`,
);

/** The mark that a note opens with, and how it is printed. */
export function openingMark(note: string): { mark: string; printed: string } | undefined {
  const [printed, ...forms] = (/^\*\*[^*]+\*\*/.test(note) ? null : NOTE_OPENING.exec(note)) ?? [];
  const [mark] = marksIn(forms.find(Boolean) ?? '');
  return printed && mark ? { mark, printed } : undefined;
}

const SIGNS: Readonly<Record<string, string>> = {
  rho: 'ρ', gamma: 'γ', alpha: 'α', times: 'x', cdot: '·', le: '≤', leq: '≤', ge: '≥', geq: '≥',
  perp: '⊥', parallel: '∥', ell: 'l', circ: '°', varnothing: 'Ø', emptyset: 'Ø',
}; // prettier-ignore

/** One spelling for what converters write in many: `$F_{1, \text{Rk}}$` and `F _{1,Rk}` are `F_1,Rk`. */
export const plainWords = memoised((printed): string => {
  const text = plainGlyphs(withoutEmphasis(printed))
    .replace(/<sub>([^<]*)<\/sub>/g, '_{$1}')
    .replace(/(?<=m)(?:<sup>([23])<\/sup>|\^\{?([23])\}?)/g, '$1$2')
    .replace(/\\(?:text|math[a-z]+)\{([^{}]*)\}|\\rm /g, '$1')
    .replace(/\\([a-z]+)/g, (command, name: string) => SIGNS[name] ?? command)
    .replace(/ ?_\{([^{}]*)\}/g, (_, subscript: string) => `_${subscript.replaceAll(' ', '')}`)
    .replace(/\[…|…\]|\$|^#+|<br ?\/?>|\\[ ,;]/g, ' ')
    .replace(/[‐‑‒—]/g, '-')
    .replace(/[ø⌀∅φϕΦ]/g, 'Ø')
    .replace(/×|(?<=\d ?)X(?= ?\d)/g, 'x');
  return foldSpace(text.normalize('NFKC'));
});
