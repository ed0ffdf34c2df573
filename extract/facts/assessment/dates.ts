/** In English, German and French: a bilingual cover may print its dates in either language. */
const MONTHS = [
  'Jan(?:uary?|vier)?|Jänner',
  'Feb(?:ruary?)?|février',
  'Mar(?:ch|s)?|März',
  'Apr(?:il)?|avril',
  'Ma[yi]',
  'Jun[ei]?|juin',
  'Jul[yi]?|juillet',
  'Aug(?:ust)?|août',
  'Sep(?:t(?:ember|embre)?)?',
  'O[ck]t(?:ober|obre)?',
  'Nov(?:ember|embre)?',
  'De[cz](?:ember)?|décembre',
];
const MONTH = String.raw`(?:${MONTHS.join('|')})\.?`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th|er|\.)?`;
const BETWEEN = String.raw`\s?[-./]\s?`;

/**
 * The ways in which covers print a date, for a pattern that ignores case.
 * Where it is all figures, the day comes first or last, never second.
 */
export const DATE = String.raw`(?<!\d)(?:${[
  String.raw`\d{4}${BETWEEN}\d\d?${BETWEEN}\d\d?`,
  String.raw`\d\d?${BETWEEN}\d\d?${BETWEEN}\d{4}`,
  String.raw`${DAY}[\s-]?(?:of\s)?${MONTH},?[\s-]?\d{4}`,
  String.raw`${MONTH}\s${DAY},?\s\d{4}`,
].join('|')})(?!\d)`;

const MONTH_NAMES = MONTHS.map((names) => new RegExp(`(?<![a-zà-ž])(?:${names})(?![a-zà-ž])`, 'i'));

/** Null for a day that does not exist. */
export function isoDate(printed = ''): string | null {
  const figures: string[] = printed.match(/\d+/g) ?? [];
  const named = MONTH_NAMES.findIndex((name) => name.test(printed)) + 1;
  if (named > 0) figures.splice(1, 0, String(named));
  const [year = '', month = '', day = ''] = figures[0]?.length === 4 ? figures : figures.toReversed();
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(date).toJSON()?.startsWith(date) ? date : null;
}
