import { isSpanMark, MERGED_LEFT } from './spans.ts';

/** A figure, a formula or the dash for none; not a label such as `4,0x40`, `4+6` or a product's name. */
const VALUE = /^(?:-|\d+,\d+(?: \d+,\d+)?|\d{1,2}(?:\.\d+)?)$|<u>\d|\)\/\(/;

/** For readers that know no span marks: a merged label stands once, and a merged value wherever it applies. */
export function flattenSpans(lines: readonly string[]): string[] {
  let above: string[] = [];
  return lines.map((line) => {
    if (!line.includes('\t')) return line;
    const feeds = /^\f*/.exec(line)?.[0] ?? '';
    const cells = line.slice(feeds.length).split('\t');
    cells.forEach((cell, column) => {
      if (!isSpanMark(cell)) return;
      const [from, text = ''] =
        cell === MERGED_LEFT ? [column - 1, cells[column - 1]] : [column, above[column]];
      cells[column] = from > 0 && VALUE.test(text) ? text : '';
    });
    above = cells;
    return feeds + cells.join('\t').replace(/<\/?mark>/g, '');
  });
}
