import { stringify } from 'csv-stringify/sync';

export type CsvValue = string | number | boolean | null | undefined;

const SEPARATOR = '\0';
const NEEDS_QUOTES = /["\r\n\0]/;
const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const NEEDS_CARE = new RegExp(`${NEEDS_QUOTES.source}|${STARTS_FORMULA.source}`);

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
  const lines = [header, ...rows].map((line) => line.slice());
  const awkward: { line: CsvValue[]; column: number; text: string }[] = [];
  // Most cells repeat the one above, and need not be tested again.
  const lastPlain: string[] = [];
  for (const line of lines) {
    for (let column = 0; column < line.length; column++) {
      const text = line[column];
      if (typeof text !== 'string' || text === lastPlain[column]) continue;
      if (text.includes(delimiter) || NEEDS_CARE.test(text)) awkward.push({ line, column, text });
      else lastPlain[column] = text;
    }
  }
  const quoted = quoteAll([...new Set(awkward.map(({ text }) => text))], delimiter);
  for (const { line, column, text } of awkward) line[column] = quoted.get(text);
  return `${lines.map((line) => line.join(delimiter)).join('\n')}\n`;
}
