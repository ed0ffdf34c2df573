import { stringify } from 'csv-stringify/sync';

export type CsvValue = string | number | boolean | null | undefined;

const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** A spreadsheet would run such text; after an apostrophe it shows it. Numbers are left alone. */
const asText = (text: string): string => (STARTS_FORMULA.test(text) ? `'${text}` : text);

/** An expression that starts with a minus goes in parentheses: it still parses, and needs no apostrophe. */
export function expressionCell(expression: string | null): string | null {
  return expression?.startsWith('-') ? `(${expression})` : expression;
}

export function toCsv(
  header: readonly string[],
  rows: readonly (readonly CsvValue[])[],
  delimiter = ',',
): string {
  return stringify([header, ...rows], { delimiter, cast: { string: asText, boolean: String } });
}
