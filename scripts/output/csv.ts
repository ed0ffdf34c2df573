export type CsvValue = string | number | boolean | null | undefined;

const NEEDS_QUOTES = /["\r\n]/;
const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** An expression that starts with a minus goes in parentheses: it still parses, and needs no apostrophe. */
export function expressionCell(expression: string | null): string | null {
  return expression?.startsWith('-') ? `(${expression})` : expression;
}

/** Quoted as RFC 4180 says. Text that a spreadsheet would run gets an apostrophe, after which it is shown. */
function fieldOf(value: CsvValue, delimiter: string): CsvValue {
  if (typeof value !== 'string') return value;
  const text = STARTS_FORMULA.test(value) ? `'${value}` : value;
  return text.includes(delimiter) || NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv(
  header: readonly string[],
  rows: readonly (readonly CsvValue[])[],
  delimiter = ',',
): string {
  const lines = [header, ...rows].map((row) => row.map((value) => fieldOf(value, delimiter)).join(delimiter));
  return `${lines.join('\n')}\n`;
}
