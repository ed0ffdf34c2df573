import type { Command } from 'commander';
import { splitIntoBlocks } from '../../extract/blocks/split.ts';
import { readEta } from '../../extract/read/read-bytes.ts';
import { ownText } from '../../extract/read/spans.ts';
import { naming, readBytes } from '../files/read-file.ts';
import { pageProgress } from '../output/progress.ts';
import { writeOut } from '../output/stdout.ts';
import { printable, printJson, warn } from '../output/terminal.ts';

const EXAMPLES = `
A table row is a line with tabs between its cells. A cell "<<" is merged with the cell to its left, and "^^" with the
cell above. The text can be edited and given to "add" or "build" in place of the PDF.

Examples:
  timber-eta convert ETA-18-0649.pdf > ETA-18-0649.txt
  timber-eta convert ETA-18-0649.pdf --json    only the tables, as {tables: [{page, rows}]}`;

/** Each table with the page that it starts on, and rows of equal length. */
export function tablesIn(lines: readonly string[]): { page: number | null; rows: string[][] }[] {
  return splitIntoBlocks(lines).flatMap((block) => {
    if (block.kind !== 'table') return [];
    // A table past the limits has no rows for the extractor, but its lines are still there.
    const rows = block.exceeded
      ? block.lines.map(({ text }) => text.split('\t'))
      : block.rows.map(({ cells }) => cells);
    const length = rows.reduce((most, row) => Math.max(most, row.length), 0);
    const plain = (cell = ''): string => ownText(cell).replace(/<\/?mark>/g, '');
    return [
      {
        page: block.page,
        rows: rows.map((row) => Array.from({ length }, (_, column) => plain(row[column]))),
      },
    ];
  });
}

async function convert(file: string, { json }: { json?: boolean }): Promise<void> {
  const { lines } = await readEta(readBytes(file), {
    needsTable: false,
    onProgress: pageProgress(file),
    onWarning: (message) => warn(`${file}: ${message}`),
  }).catch((error) => {
    throw naming(file, error);
  });
  if (json) printJson({ tables: tablesIn(lines) });
  else writeOut(lines.join('\n').replace(/[^\t\n\f]+/g, printable));
}

export function define(command: Command): void {
  command
    .description('Print the text that a file is read as. The file needs no cover and no table.')
    .argument('<file>', 'a PDF or a text')
    .option('--json', "print the tables as JSON, with a merged cell's text once, at its top left")
    .addHelpText('after', EXAMPLES)
    .action(convert);
}
