/** Markup of the converter's dialects, which says nothing of its own. */
const MARKUP =
  /<\/?(?:su[bp]|[biup]|br|td|tr|li|[uo]l|em|strong|span)\s?\/?>|<(?=http)|(?<=\.html?)>|\]\([^)]{0,300}\)|\\(?:text\w*|math\w*|left|right)\b/g;
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi';
const LATEX_SIGNS = new Map([
  ...Object.entries({ le: '≤', leq: '≤', ge: '≥', geq: '≥', times: 'x', cdot: ' ' }),
  ...GREEK.split(' ').map((name, index) => [name, String.fromCharCode('α'.charCodeAt(0) + index)] as const),
]);

/** Numbers that say where something stands. They change whenever pages or tables are inserted. */
const PLACES = [
  // A caption's number may have run together with the count of brackets that follows it.
  /\btable\s?[a-z]?\.?\d+(?:-\d+a?)?(?:\s?[12](?= angle))?/g,
  /\b(?:fig(?:urer?|\.)?|annex|pages?)\s?[a-z]?\.?\d+(?:[-.]\d+)?/g,
  /\bd\d{1,3}-\d{1,3}\b/g,
  /\b\d{1,4} pages\b/g,
  /\t\d{1,3}$/g,
];
/** The issue's own dates are compared as data. */
const DATE = /\b(?:\d{4}-\d{2,3}-\d\d|\d\d[/.]\d\d[/.]\d{4}|\d\d? [a-z]{3,9} 20\d\d)\b/g;

const LOOK_ALIKES = new Map(
  Object.entries({
    а: 'a',
    е: 'e',
    о: 'o',
    р: 'p',
    с: 'c',
    х: 'x',
    м: 'm',
    к: 'k',
    ο: 'o',
    ι: 'i',
    '×': 'x',
  }),
);

const TOKEN = /\d+(?:[.,]\d+)*|\p{L}+|[≤≥<>=+%/]|(?<=\s)[-−](?=\d)/gu;
/** Digits that stand for letters inside a word, as in "connecti0n". */
const DIGIT_IN_WORD = /(?<=\p{L}{2})[01](?=\p{L})|(?<=\p{L})[01](?=\p{L}{2})/gu;

function plainNumber(token: string): string {
  return /^\d+[.,]\d+$/.test(token) ? String(Number(token.replace(',', '.'))) : token;
}

/** The words, numbers and signs of a text, without what differs between two scans of the same page. */
export function comparableWords(text: string): string[] {
  let plain = text
    .normalize('NFKC')
    .replace(MARKUP, '')
    .toLowerCase()
    .replace(/\\([a-z]+)/g, (_, name: string) => LATEX_SIGNS.get(name) ?? ` ${name} `)
    .replace(/[^\p{ASCII}]/gu, (glyph) => LOOK_ALIKES.get(glyph) ?? glyph)
    .replace(DATE, ' ');
  for (const place of PLACES) plain = plain.replace(place, ' ');
  return (plain.replace(DIGIT_IN_WORD, (digit) => (digit === '0' ? 'o' : 'l')).match(TOKEN) ?? []).map(
    plainNumber,
  );
}

const SHORTEST_MISREAD_WORD = 6;

/** Words that were split or joined, or a long word with one letter misread. A changed number is never noise. */
export function isNoise(before: string[], after: string[]): boolean {
  const numbersOf = (words: string[]): string => words.filter((word) => /\d/.test(word)).join(' ');
  if (numbersOf(before) !== numbersOf(after)) return false;
  const shapeOf = (words: string[]): string => words.join('').replaceAll('rn', 'm').replaceAll('l', 'i');
  const [a, b] = [shapeOf(before), shapeOf(after)];
  if (a === b) return true;
  const isLongWord = (words: string[]): boolean => words.length === 1 && a.length >= SHORTEST_MISREAD_WORD;
  if (!isLongWord(before) || !isLongWord(after) || a.length !== b.length) return false;
  return [...a].filter((letter, index) => letter !== b[index]).length === 1;
}
