import { readBytes, readText } from '../files/read-file.ts';
import { UsageError } from '../usage-error.ts';
import type { Worksheet } from './schedule-table.ts';

const ZIP = '504b0304';
const COMPOUND_FILE = 'd0cf11e0';

/** The text of a CSV file, or the sheets of a workbook. The content decides, not the name. */
export async function readSchedule(file: string, sheet: string | undefined): Promise<string | Worksheet[]> {
  const bytes = readBytes(file);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === COMPOUND_FILE) {
    throw new UsageError(
      `${file}: this is an old .xls workbook, or one with a password. Save it as .xlsx or CSV without one.`,
    );
  }
  if (signature !== ZIP) {
    if (sheet !== undefined) throw new UsageError(`${file}: --sheet is for .xlsx, and this is no workbook.`);
    return readText(file);
  }
  const sheets = await (await import('./workbook.ts')).readWorkbook(file, bytes);
  if (sheet === undefined) return sheets;
  const named = sheets.filter(({ name }) => name.toLowerCase() === sheet.toLowerCase());
  if (named.length > 0) return named;
  const names = sheets.map(({ name }) => `"${name}"`).join(', ');
  throw new UsageError(`${file}: there is no sheet "${sheet}". The sheets are ${names}.`);
}
