import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { UsageError } from '../usage-error.ts';
import { addShownUnits, shownUnitsOf } from './number-formats.ts';
import type { Worksheet } from './schedule-table.ts';
import { attribute, positionOf, tagsIn } from './workbook-xml.ts';

const MOST_UNPACKED_MB = 50;
/** Rows times columns, of each sheet. */
const MOST_CELLS = 2_000_000;

type XmlParts = Map<string, string>;

function unpack(file: string, bytes: Uint8Array): XmlParts {
  let size = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(?:xml|rels)$/.test(name)) return false;
      size += originalSize;
      if (size <= MOST_UNPACKED_MB * 2 ** 20) return true;
      throw new UsageError(
        `${file}: it unpacks to more than ${MOST_UNPACKED_MB} MB, which is the limit. Split it.`,
      );
    },
  });
  return new Map(Object.entries(files).map(([name, content]) => [name, strFromU8(content)]));
}

/** The XML of each sheet, in the workbook's order. */
function sheetsXml(parts: XmlParts): string[] {
  const relations = tagsIn(parts.get('xl/_rels/workbook.xml.rels') ?? '', 'Relationship');
  return tagsIn(parts.get('xl/workbook.xml') ?? '', 'sheet').flatMap((sheet) => {
    const relation = relations.find((tag) => attribute(tag, 'Id') === attribute(sheet, 'id')) ?? '';
    const xml = parts.get(`xl/${attribute(relation, 'Target').replace(/^\/?(?:xl\/)?/, '')}`);
    return attribute(relation, 'Type').endsWith('/worksheet') ? (xml ?? '') : [];
  });
}

function checkExtent(file: string, xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, address = ''] of xml.matchAll(/<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+\d+)/g)) {
    const [row, column] = positionOf(address);
    [rows, columns] = [Math.max(rows, row + 1), Math.max(columns, column + 1)];
  }
  if (rows * columns <= MOST_CELLS) return;
  throw new UsageError(
    `${file}: a sheet spans ${rows} rows and ${columns} columns. The limit is ${MOST_CELLS} cells.`,
  );
}

const CELL_WITH_CONTENT = /(<(?:\w+:)?c\s[^<>]*[^/<>]>)((?:[^<]|<(?!\/?(?:\w+:)?c[\s>]))*)/g;

/** The library gives nothing for an error, or for a formula that was never calculated. Neither may pass for no load. */
function markFaultyCells(rows: string[][], xml: string, awaitsCalculation: boolean): void {
  for (const [, tag = '', content = ''] of xml.matchAll(CELL_WITH_CONTENT)) {
    const value = /<(?:\w+:)?v>([^<]+)/.exec(content)?.[1];
    const type = /\st=["'](\w+)/.exec(tag)?.[1];
    // Some programs write 0 for every formula, and ask the spreadsheet to calculate when it opens the file.
    const hasNoResult = value === undefined ? type !== 'str' : awaitsCalculation && value === '0';
    const uncalculated = hasNoResult && /<(?:\w+:)?f[\s>]/.test(content);
    if (type !== 'e' && !uncalculated) continue;
    const [row, column] = positionOf(attribute(tag, 'r'));
    (rows[row] ??= [])[column] = uncalculated ? '#NOT CALCULATED' : (value ?? '#ERROR');
  }
}

/** A cell that is merged down holds for each of its rows. */
function fillMergedCells(rows: string[][], xml: string): void {
  for (const tag of tagsIn(xml, 'mergeCell')) {
    const [first = '', last = ''] = attribute(tag, 'ref').split(':');
    const [[top, column], [bottom]] = [positionOf(first), positionOf(last)];
    for (const cells of rows.slice(top + 1, bottom + 1))
      if (cells?.some(Boolean)) cells[column] = rows[top]?.[column] ?? '';
  }
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'number') return String(value ?? '');
  // A fourth decimal tells the number 1.125 from the text 1.125, whose point may part thousands.
  return String(Number(value.toPrecision(15))).replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0');
}

/** The sheets of an .xlsx file as text, within the limits above. */
export async function readWorkbook(file: string, bytes: Uint8Array): Promise<Worksheet[]> {
  try {
    const parts = unpack(file, bytes);
    const xml = sheetsXml(parts);
    const awaitsCalculation = /fullCalcOnLoad=["'](?:1|true)/.test(parts.get('xl/workbook.xml') ?? '');
    for (const sheet of xml) checkExtent(file, sheet);
    const units = shownUnitsOf(parts.get('xl/styles.xml') ?? '');
    const sheets = await readXlsxFile(new Uint8Array(bytes).buffer);
    return sheets.map(({ sheet: name, data }, at) => {
      const rows = data.map((cells) => cells.map(textOf));
      addShownUnits(rows, xml[at] ?? '', units);
      markFaultyCells(rows, xml[at] ?? '', awaitsCalculation);
      fillMergedCells(rows, xml[at] ?? '');
      return { name, rows: Array.from(rows, (cells = []) => Array.from(cells, (cell = '') => cell)) };
    });
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(
      `${file}: this is no .xlsx workbook that can be read (${(error as Error).message}).`,
    );
  }
}
