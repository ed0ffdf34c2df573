// Edits that turn a real source into a made-up revision. No issuer has published any of them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLED_SOURCES } from '../../../scripts/locations.ts';

export const EUP = join(BUNDLED_SOURCES, 'ETA-08-0215', '2008-08-29');
export const SIMPSON = join(BUNDLED_SOURCES, 'ETA-06-0106', '2016-12-06');

export const textOf = (folder) => readFileSync(join(folder, 'text.txt'), 'utf8');

/** ETA-08/0215 as if issued again in 2012. Each edit must find its text. */
export function madeUpRevision(...edits: [string, string][]) {
  return [['from: 2008-08-29', 'from: 2012-03-01'], ...edits].reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`The source has no "${from}".`);
    return text.replace(from, to);
  }, textOf(EUP));
}

const ANNEX_HEADING = /Annex (D\d+) ?[-–:]/;

/** Blanks the product annexes that `keep` refuses, which leaves all other lines their numbers. */
export function withAnnexes(lines: string[], keep: (annex: string) => boolean) {
  const start = lines.findIndex((line) => /Annex D1 – /.test(line) && !line.includes('\t'));
  let annex;
  return lines.map((line, index) => {
    if (index >= start) annex = ANNEX_HEADING.exec(line)?.[1] ?? annex;
    return annex && !keep(annex) ? '' : line;
  });
}

export function withCell(lines: string[], line: number, from: string, to: string) {
  const cells = lines[line - 1].split('\t').map((cell) => (cell === from ? to : cell));
  return lines.with(line - 1, cells.join('\t'));
}

export const isAsPrinted = ({ status }) => status === 'read' || status === 'verified';

/**
 * Writes each cell that is a plain value with a decimal point and one more zero. Damaged tables are left alone:
 * there the spelling is evidence, by which a value is told from its ghost.
 */
export function withRespelledValues(lines: string[], capacities) {
  const damaged = new Set(capacities.filter((capacity) => !isAsPrinted(capacity)).map(({ table }) => table));
  return capacities
    .filter(({ table, source }) => !damaged.has(table) && /^\d+,\d+$/.test(source.raw))
    .reduce(
      (text, { source }) => withCell(text, source.line, source.raw, `${source.raw.replace(',', '.')}0`),
      lines,
    );
}

/** Adds to the serial of every table, in captions and in references. */
export function withRenumberedTables(lines: string[], offset: number) {
  const serial = /(Table (?:D?\d+-)?)(\d+?)(?=[12] Angle|(?![\d-]))/g;
  return lines.map((line) => line.replace(serial, (_, prefix, number) => prefix + (Number(number) + offset)));
}

/** Puts empty pages in before `line`, and counts the page marks after them on. */
export function withInsertedPages(lines: string[], line: number, pages: number) {
  const later = lines
    .slice(line - 1)
    .map((text) => text.replace(/(?<=Page )\d+(?= of \d)/, (page) => String(Number(page) + pages)));
  return [...lines.slice(0, line - 1), ...Array(3 * pages).fill(''), ...later];
}
