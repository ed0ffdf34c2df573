import { attribute, positionOf, tagsIn } from './workbook-xml.ts';

/** The words that a format such as `0.0" cm"` or `0\ \k\N` shows after a positive number. */
function unitOfFormat(code: string): string {
  const [positive = ''] = code.replaceAll('&quot;', '"').split(';');
  const [, after = ''] = /^(?:"[^"]*"|\\.|[^"\\])*(?:[0#?]|General)(.*)$/.exec(positive) ?? [];
  const words = after.replace(/"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]/g, '$1$2').trim();
  return /[\p{L}°"]/u.test(words) ? words : '';
}

/** For each cell style of a workbook, by its number, the unit that it shows; empty if it shows none. */
export function shownUnitsOf(styles: string): string[] {
  const units = new Map(
    tagsIn(styles, 'numFmt').map((tag) => [
      attribute(tag, 'numFmtId'),
      unitOfFormat(attribute(tag, 'formatCode')),
    ]),
  );
  const [, cellStyles = ''] = styles.split(/<\/?(?:\w+:)?cellXfs\b/);
  return tagsIn(cellStyles, 'xf').map((tag) => units.get(attribute(tag, 'numFmtId')) ?? '');
}

/** Writes the unit that a cell shows after its number, as saving the sheet as CSV would. */
export function addShownUnits(rows: string[][], xml: string, units: readonly string[]): void {
  for (const tag of units.some(Boolean) ? tagsIn(xml, 'c') : []) {
    const unit = units[Number(attribute(tag, 's'))];
    const [row, column] = positionOf(attribute(tag, 'r'));
    const cells = rows[row];
    if (unit && cells && /^-?\d[\d.e+-]*$/.test(cells[column] ?? '')) cells[column] += ` ${unit}`;
  }
}
