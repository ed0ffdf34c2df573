import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../../scripts/evaluator/schedule.ts';
import { readWorkbook } from '../../../scripts/evaluator/workbook.ts';
import { madeUp, row } from '../../dataset/evaluate/made-up.ts';

const issue = madeUp([row('100/f', { basis: 'design' })]);
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(value, address: string): string {
  if (value === null) return '';
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  if (value.style) return `<c r="${address}" s="${value.style}"><v>${value.number}</v></c>`;
  if (value === '=0') return `<c r="${address}"><f>2*3</f><v>0</v></c>`;
  if (value.startsWith('=')) return `<c r="${address}"><f>${value.slice(1)}</f></c>`;
  if (value.startsWith('#')) return `<c r="${address}" t="e"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

const sheet = (rows, after = '') =>
  `<worksheet><sheetData>${rows
    .map(
      (cells, at) =>
        `<row r="${at + 1}">${cells.map((cell, column) => cellXml(cell, 'ABCDE'[column] + (at + 1))).join('')}</row>`,
    )
    .join('')}</sheetData>${after}</worksheet>`;

const FORMATS = ['0.0&quot; cm&quot;', String.raw`0.00\ \k\N;[Red]\-0.00`, '#,##0.00_);(#,##0.00)'];
const STYLES = `<styleSheet><numFmts>${FORMATS.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`).join('')}</numFmts>
  <cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/>${FORMATS.map((_, at) => `<xf numFmtId="${164 + at}"/>`).join('')}</cellXfs></styleSheet>`;

function workbook(...sheets: string[]) {
  const each = (tag) => sheets.map((_, at) => tag(at + 1)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${each((n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`)}</sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${RELATIONS}/worksheet" Target="worksheets/${n}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheets.map((xml, at) => [`xl/worksheets/${at + 1}.xml`, xml])),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
    level: 0,
  });
}

async function outcomes(bytes) {
  const schedule = checkSchedule('s.xlsx', await readWorkbook('s.xlsx', bytes), [issue], { loads: {} });
  return Array.from(schedule.outcomes, ({ row, result, error }) => [
    row,
    result?.utilisation ?? error.message,
  ]);
}

const HEAD = ['product', 'f', 'F1'];

describe('a schedule in a workbook', () => {
  it('is found under a title and behind a cover sheet, with numbers and text alike', async () => {
    const rows = [['Hall 3'], [], HEAD, ['X', 10, 1.125], ['X', '10', '2,5']];
    expect(await outcomes(workbook(sheet([['Cover']]), sheet(rows)))).toEqual([
      [4, 0.1125],
      [5, 0.25],
    ]);
  });

  it('never takes an error or an uncalculated formula for an empty cell', async () => {
    expect(
      await outcomes(workbook(sheet([HEAD, ['X', 10, '#REF!'], ['X', 10, '=2*3'], ['X', 10, '=0']]))),
    ).toEqual([
      [2, expect.stringContaining('#REF!')],
      [3, expect.stringContaining('NOT CALCULATED')],
      [4, expect.stringContaining('NOT CALCULATED')],
    ]);
  });

  it('takes the unit that a number format shows as typed', async () => {
    const [inCm, inKN, plain] = [1, 2, 3].map((style) => (number: number) => ({ style, number }));
    expect(await outcomes(workbook(sheet([HEAD, ['X', inCm(10), 1], ['X', plain(10), inKN(2.5)]])))).toEqual([
      [2, expect.stringContaining('"10 cm"')],
      [3, 0.25],
    ]);
  });

  it('gives a merged cell to each of its rows', async () => {
    const merged = sheet(
      [HEAD, ['X', 10, 1], ['X', null, 2]],
      '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>',
    );
    expect(await outcomes(workbook(merged))).toEqual([
      [2, 0.1],
      [3, 0.2],
    ]);
  });

  it.each([
    ['two schedules', () => workbook(sheet([HEAD]), sheet([HEAD])), '--sheet'],
    [
      'a cell far away',
      () => workbook('<worksheet><sheetData><c r="XFD9000"/></sheetData></worksheet>'),
      'limit is',
    ],
    ['a file that is cut short', () => workbook(sheet([HEAD])).slice(0, 200), 'no .xlsx workbook'],
  ])('is refused with %s', (_, bytes, message) => expect(outcomes(bytes())).rejects.toThrow(message));
});
