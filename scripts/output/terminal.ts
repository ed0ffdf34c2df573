import { writeOut } from './stdout.ts';

export type ColumnValue = string | number | null | undefined;

const LONGEST_RULE = 60;

/** Text from a document must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

export function print(...lines: string[]): void {
  writeOut(`${printable(lines.join('\n'))}\n`);
}

export function printJson(value: unknown): void {
  writeOut(`${JSON.stringify(value, null, 2)}\n`);
}

/** Notes and progress go to stderr, which leaves stdout to the result. */
export function warn(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** Aligned columns under a ruled header. A column with nothing in it is left out. */
export function table(
  header: readonly string[],
  rows: readonly (readonly ColumnValue[])[],
  indent = '',
): string {
  const columns = header
    .map((title, index) => {
      const cells = rows.map((row) => String(row[index] ?? '').replace(/\s+/g, ' '));
      const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), title.length);
      const numeric = rows.some((row) => typeof row[index] === 'number');
      const pad = (cell: string): string => (numeric ? cell.padStart(width) : cell.padEnd(width));
      return {
        used: cells.some(Boolean),
        lines: [title, '-'.repeat(Math.min(width, LONGEST_RULE)), ...cells].map(pad),
      };
    })
    .filter((column) => column.used);
  return Array.from({ length: rows.length + 2 }, (_, line) =>
    (indent + columns.map((column) => column.lines[line]).join('  ')).trimEnd(),
  ).join('\n');
}

/** `1 table`, `2 tables`. */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}
