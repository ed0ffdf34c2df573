import { tagOf } from '../../../extract/vocabulary/meaning.ts';
import type { Finding, Table } from '../../../schema/types.generated.ts';

/** YAML that answers a question once its `#` is taken away, and when to choose it. */
export type LikelyAnswer = [yaml: string, when: string];

export const yamlString = (text: string): string => `'${text.replace(/\s+/g, ' ').replaceAll("'", "''")}'`;

export const NOT_DATA: LikelyAnswer = [
  'notData: true',
  'the table holds no values, products or nail patterns',
];
const NO_BEARING: LikelyAnswer = ['{}', 'it has no bearing on the values'];

/** For words of a table, by where they stand and how they look. */
export function answersForWords(
  words: string,
  { sources: [source], message }: Finding,
  table: Table,
): LikelyAnswer[] {
  if (/^(?:\w\)|\W+)$/.test(words))
    return [['{}', 'the note that it refers to has no bearing on the values']];
  const variant: LikelyAnswer = [
    `{ variant: [${yamlString(tagOf(words) || 'name')}] }`,
    'a query has to choose it',
  ];
  const product: LikelyAnswer = [`{ product: ${yamlString(words)} }`, 'it names a product'];
  const force: LikelyAnswer = [
    '{ force: F1, direction: up }',
    'it names a force: say which, and which way it acts',
  ];
  const ignore: LikelyAnswer = ['ignore', 'its row or column is left out'];
  const firstRow = Math.min(...table.sources.map(({ line }) => line));
  if (source === undefined || source.line < firstRow || table.caption?.includes(words))
    return [NO_BEARING, ['{ connection: beam-beam }', 'it says what is joined: say which'], variant, product];
  if (message.startsWith('The key')) return [variant, product, ignore, NO_BEARING];
  if (/^(?:\p{L}{1,2}_|[RFNVK](?:\d|\b))/u.test(words))
    return [force, ['{ quantity: slip-modulus, force: F1 }', 'it is a stiffness'], ignore];
  return [
    ['variant', 'it heads cells between which a query has to choose'],
    ['product', 'it heads the names of products'],
    ignore,
    variant,
    force,
  ];
}

/** By the word in a finding's message that says which key is missing. */
const KEYS: [RegExp, string][] = [
  [/\bunit\b/, 'unit: kN'],
  [/\bproduct\b/, 'products: [NAME]'],
  [/\bforce\b|what the figures are/, 'forces: [F1]'],
  [/k_mod|\bbasis\b/, 'basis: characteristic'],
  [/\bsupport\b|\bconnection\b/, 'connections: [beam-beam]'],
  [/\bconnectors?\b/, 'brackets: 2'],
  [/\bfastener\b/, "fasteners: ['nail 4.0x40']"],
];

/** For a table that lacks a key, or could not be read at all. */
export function answersForTable(findings: readonly Finding[]): LikelyAnswer[] {
  const keys = KEYS.filter(([word]) => findings.some(({ message }) => word.test(message))).map(
    ([, key]) => key,
  );
  return [
    ...(keys.length > 0
      ? [[`keys: { ${keys.join(', ')} }`, 'put in what the ETA says'] satisfies LikelyAnswer]
      : []),
    NOT_DATA,
    ['unreadable: true', 'its values cannot be read'],
  ];
}

const LENGTH = /(\d+(?:[.,]\d+)?) ?mm\b/;
const AT_LEAST = /≥|>|at least|\bmin(?:imum|\.)|or (?:more|wider|thicker)|not (?:be )?less/i;
const AT_MOST = /≤|<|at most|\bmax(?:imum|\.)|or less|up to|not exceed/i;

/** For a limiting sentence or an unread equation. Of its `text`, only a figure or a class gets into an answer. */
export function answersForSentence(text: string): LikelyAnswer[] {
  const noBearing: LikelyAnswer = ['reason: It has no bearing on the values.', 'say why'];
  if (/^\[unread equation|^\$\$/.test(text))
    return [["latex: 'R = ...'", 'the equation as it is printed'], noBearing];
  const condition = (keys: string, when: string): LikelyAnswer => [`conditions: [{ ${keys} }]`, when];
  const figure = LENGTH.exec(text)?.[1]?.replace(',', '.');
  const side = AT_LEAST.test(text) ? 'min' : AT_MOST.test(text) && 'max';
  const strengthClass = /\b(?:[CD]\d\d|GL\d\d[ch]?)\b/.exec(text)?.[0];
  return [
    figure !== undefined &&
      side &&
      condition(`code: input-range, input: b, ${side}: ${figure}, unit: mm`, 'it limits an input: say which'),
    strengthClass !== undefined &&
      condition(`code: strength-class, subject: ${strengthClass}`, 'the weakest timber'),
    /\bwane\b/i.test(text) && condition('code: wane-not-allowed', 'or wane-allowed'),
    /rotat|twist/i.test(text) && condition('code: rotation-prevented', 'the member must not turn'),
    condition(
      'code: other, subject: In a few words, description: In your own words.',
      'for the designer to check',
    ),
    noBearing,
  ].filter((answer) => answer !== false);
}
