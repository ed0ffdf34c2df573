import { stringify } from 'csv-stringify/sync';

export type CsvValue = string | number | boolean | null | undefined;

const SEPARATOR = '\0';
const NEEDS_QUOTES = /["\r\n\0]/;
const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** A spreadsheet would run such text; after an apostrophe it shows it. Numbers are left alone. */
const asText = (text: string): string => (STARTS_FORMULA.test(text) ? `'${text}` : text);

/** An expression that starts with a minus goes in parentheses: it still parses, and needs no apostrophe. */
export function expressionCell(expression: string | null): string | null {
  return expression?.startsWith('-') ? `(${expression})` : expression;
}

/** csv-stringify is slow for each cell and most cells repeat, so it is given each such text once. */
function quoteAll(texts: readonly string[], delimiter: string): Map<string, string> {
  const records = texts.map((text) => [asText(text).replaceAll(SEPARATOR, '\ufffd')]);
  const quoted = stringify(records, {
    delimiter,
    quoted_match: NEEDS_QUOTES,
    record_delimiter: SEPARATOR,
  }).split(SEPARATOR);
  return new Map(texts.map((text, index) => [text, quoted[index] as string]));
}

export function toCsv(
  header: readonly string[],
  rows: readonly (readonly CsvValue[])[],
  delimiter = ',',
): string {
  const lines = [header, ...rows];
  const distinct = new Set<CsvValue>();
  for (const line of lines) for (const value of line) distinct.add(value);
  const texts = [...distinct].filter((value) => typeof value === 'string');
  const quoted: ReadonlyMap<CsvValue, string> = quoteAll(
    texts.filter((text) => text.includes(delimiter) || NEEDS_QUOTES.test(text) || STARTS_FORMULA.test(text)),
    delimiter,
  );
  return lines.map((line) => `${line.map((value) => quoted.get(value) ?? value).join(delimiter)}\n`).join('');
}
