import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { extractIssue, readRecords } from '../../../extract/extract-issue.ts';
import { NotAnEtaError, readCover } from '../../../extract/facts/cover.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { issueFaults } from '../../../schema/validate/issue.ts';
import { annex, read, snippet } from './read-snippet.ts';

const filed = (folder: string) => readFileSync(`sources/${folder}/text.txt`, 'utf8');

describe('the cover', () => {
  test.each([
    ['European Technical Assessment ETA-99/0001 of 03/02/2020', '2020-02-03'],
    ['## European Technical Approval ETA-99/0001\n\nValid from: 2020-02-03\nto: 2025-02-03', '2020-02-03'],
    [
      '# European Technical Approval\n\n# ETA-99/0001\n\n**Validity from / to:**\n\n**03/02/2020**',
      '2020-02-03',
    ],
    ['European Technical Approval ETA-99/0001\n\nValidity:|vom from|3 February 2020', '2020-02-03'],
    ['European Technical Assessment ETA-99/0001 of 2020/02/03', '2020-02-03'],
    ['European Technical Assessment ETA\u201199/0001 of February 3rd, 2020', '2020-02-03'],
    ['European Technical ETA 99/0001 Assessment of 03.02.2020', '2020-02-03'],
    ['European Technical|ETA-99/0001\nAssessment|of 3 February 2020', '2020-02-03'],
    ['European Technical Assessment\n\nE T A - 9 9 / 0 0 0 1\n\ndu 03/02/2020', '2020-02-03'],
    ['Evaluation Technique ETE-99/0001 Européenne du 3 février 2020', '2020-02-03'],
    [
      'European Technical Approval ETA-99/0001\n\nGeltungsdauer: vom 3 February 2020\nValidity: from\nbis 3 February 2025\nto',
      '2020-02-03',
    ],
    ['Minutes\n\n[filed as ETA-99/0001@2020-02-03]', '2020-02-03'],
  ])('gives number and date, day first: %j', (text, issued) => {
    expect(readCover(snippet(text))).toEqual({ id: 'ETA-99/0001', issued });
  });

  test('an expiry does not stand in for a start that is lost', () => {
    const text = 'European Technical Approval ETA-99/0001\n\nValidity: from\nbis 3 February 2025\nto';
    expect(() => readCover(snippet(text))).toThrow(/no readable date/);
  });

  test('a running head that disagrees is reported, and offered where there is no cover', () => {
    const head = (date: string) =>
      `Page 2 of 9 of European Technical Assessment no. ETA-99/0001, issued on ${date}`;
    const reported = (date: string) =>
      read(head(date)).findings.filter(({ rule }) => rule === 'running-head');
    expect(reported('2020-02-03')).toEqual([]);
    expect(reported('2020-03-02')).toMatchObject([{ id: 'running-head:date', printed: '2020-03-02' }]);
    expect(() => readCover(snippet(head('2020-03-02')))).toThrow('--as ETA-99/0001@2020-03-02');
  });

  test.each([
    ['Angoli SpA Viale Roma 5 IT-36061 Bassano', 'Angoli SpA'],
    ['Angoli S.P.A.\nViale Roma 5', 'Angoli S.P.A.'],
    ['Nordwinkel, Musterweg 1, 12345 Musterstadt', 'Nordwinkel'],
    ['Nordwinkel Musterweg 1 12345 Musterstadt', 'Nordwinkel'],
  ])('the holder has no address: %j', (printed, holder) => {
    const text = `European Technical Assessment ETA-99/0001 of 2020-02-03\n\nManufacturer: ${printed}`;
    expect(readRecords(snippet(text)).assessment.holder).toBe(holder);
  });

  test.each([
    ['Nailed shear connector', '', false],
    ['Fixing', 'EAD 330232-01-0601', false],
    ['Fasteners for wood-concrete slabs', '', undefined],
    ['Steel connector', 'ETAG 015', undefined],
  ])('an ETA for %j %s is for timber unless marked: %s', (family, basis, forTimber) => {
    const text = `European Technical Assessment ETA-99/0001 of 2020-02-03
      Product family: ${family}
      This European Technical Assessment is issued on the basis of: ${basis}`;
    expect(readRecords(snippet(text)).assessment.forTimber).toBe(forTimber);
  });

  test('a text that only cites an ETA is no ETA', () => {
    const text = snippet('Order list\n\nNails as in ETA-04/0013, valid from 2020-01-01');
    expect(() => readCover(text)).toThrow(NotAnEtaError);
    expect(() => extractIssue(text)).toThrow(/no ETA/);
  });

  test('a day that does not exist is refused, and the replaced issue does not stand in for it', () => {
    const text =
      'European Technical Assessment ETA-99/0001 of 31/02/2020\n\nreplaces the one issued on 2015-01-01';
    expect(() => readCover(snippet(text))).toThrow(/no readable date/);
  });

  test.each([
    ['ETA-06-0106/2016-12-06', 'ETA-Danmark A/S', 'Simpson Strong-Tie Int. Ltd', null, '2014-10-14', 320, 290, 420],
    ['ETA-07-0137/2010-01-01', 'Centre Scientifique et Technique du Bâtiment', 'SIMPSON Strong-Tie', '2014-12-31', null, 38, 290, null],
    ['ETA-07-0290/2013-06-27', 'Deutsches Institut für Bautechnik', 'Simpson Strong-Tie A/S', '2018-06-27', '2008-07-24', 22, null, null],
    ['ETA-08-0215/2008-08-29', 'ETA-Danmark A/S', 'Eisen- und Plastikverarbeitung GmbH & Co. KG', '2013-08-29', null, 17, 290, 420],
    ['ETA-09-0301/2013-06-25', 'Deutsches Institut für Bautechnik', 'BB Stanz- und Umformtechnik GmbH', '2018-06-25', '2010-01-12', 19, 290, 460],
  ])('%s is read as printed', (folder, issuingBody, holder, validUntil, replaces, pages, min, max) => {
    expect(readRecords(textToLines(filed(folder))).assessment).toMatchObject({
      issued: folder.split('/')[1],
      guideline: 'ETAG 015',
      ...{ issuingBody, holder, validUntil, replaces, pages, density: { min, max } },
    });
  }); // prettier-ignore

  test('an issue is superseded only if the recipe names its own date', () => {
    expect(read('', { superseded: { issued: '2020-02-03' } }).assessment.superseded).toBe(true);
    expect(read('', { superseded: { issued: '2016-12-06' } }).assessment.superseded).toBe(false);
  });
});

describe('the general part', () => {
  test('a fact that is not stated is a gap, and gets no default', () => {
    const { assessment, findings } = read('Made for service class 1 only.');
    expect(assessment).toMatchObject({
      serviceClasses: [1],
      density: { min: null, max: null },
      holder: null,
    });
    const gaps = findings.filter(({ rule }) => rule === 'missing-fact').map(({ id }) => id);
    expect(gaps).toContain('missing-fact:lowest-timber-density');
    expect(gaps).not.toContain('missing-fact:service-classes');
  });

  test('fasteners come from tables of types and sizes', () => {
    const { fasteners } = read(`Nails diameter|Length Min-Max|Nail type
      4.0|35 – 75|Ring shank nails to EN 14592
      3,75|30|Square twist nails`).assessment;
    expect(fasteners).toMatchObject([
      { kind: 'threaded nail', standard: 'EN 14592', diameter: 4, minLength: 35, maxLength: 75 },
      { kind: 'square twist nail', standard: null, diameter: 3.75, minLength: 30, maxLength: 30 },
    ]);
  });

  test('a revision history gives kinds and subjects, and none of its wording', () => {
    const { revisions } = read(`Changes to the previous ETA-99/0001 valid from 2015-04-01
      Pages|Update
      12|D1 XB90: a wrong figure was corrected after a complaint
      14|New table D1-3 for one
      |bracket XB95

      ${annex('D1', 'XB90', 'XB95')}`).assessment;
    expect(revisions).toMatchObject([
      {
        previous: '2015-04-01',
        changes: [
          { pages: '12', kind: 'corrected', subjects: ['D1', 'XB90'] },
          { pages: '14', kind: 'added', subjects: ['D1-3', 'XB95'] },
        ],
      },
    ]);
    expect(JSON.stringify(revisions)).not.toContain('complaint');
  });

  test.each([
    ['ANNEX A - HISTORY|4\nANNEX B - DRAWINGS|6', /contents/],
    ['Characteristic|Assessment of characteristic\nStiffness|None', /summary/],
    ['7|EN 338:2009|Classes\n8|EN 636:2012|Plywood', /standards/],
    ['F_1|Upward force on the joist\nF_2 and F_3|Sideways force', /forces/],
  ])('a table without figures is no data: %j', (text, reason) => {
    expect([...read(text).outcomes.values()]).toEqual([
      { outcome: 'not-data', reason: expect.stringMatching(reason) },
    ]);
  });
});

test("another maker's ETA in a known layout builds with no recipe", () => {
  const madeUp = filed('ETA-08-0215/2008-08-29')
    .replaceAll('08/0215', '99/0042')
    .replaceAll('Eisen- und Plastikverarbeitung GmbH & Co. KG', 'Made-up Fixings Ltd')
    .replace(/\b61(08|30|45|50|70)\b/g, 'WK $1')
    .replace('to 420', 'to 400');
  const issue = extractIssue(textToLines(madeUp));
  expect(issueFaults(issue)).toEqual([]);
  expect(issue.assessment).toMatchObject({
    id: 'ETA-99/0042',
    holder: 'Made-up Fixings Ltd',
    density: { max: 400 },
  });
  expect(issue.products.map(({ name }) => name)).toEqual(['WK 08', 'WK 30', 'WK 45', 'WK 50', 'WK 70']);
  expect(issue.patterns.find(({ id }) => id === 'WK 08:post-beam:3+5')?.flanges[0]?.holes).toEqual([1, 2, 3]);
  expect(issue.capacities.filter(({ product, value }) => product === 'WK 70' && value === 8.36)).toHaveLength(
    2,
  );
});
