const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** The ways in which covers print a date. Where it is all figures, the day comes first or last, never second. */
export const DATE = String.raw`(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\d\d?\.? (?:${MONTHS.join('|')}) \d{4})`;

/** Null for a day that does not exist. */
export function isoDate(printed: string | undefined): string | null {
  const parts = printed?.split(/[-./ ]+/) ?? [];
  const [year = '', month = '', day = ''] = parts[0]?.length === 4 ? parts : parts.toReversed();
  const monthNumber = String(MONTHS.indexOf(month) + 1 || month);
  const date = `${year}-${monthNumber.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(date).toJSON()?.startsWith(date) ? date : null;
}
