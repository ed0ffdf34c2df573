import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { extractIssue } from '../../../../extract/extract-issue.ts';
import { readEta } from '../../../../extract/read/read-bytes.ts';
import { compileExpression } from '../../../../schema/expression/compile.ts';
import { parseExpression } from '../../../../schema/expression/parse.ts';
import type { Issue } from '../../../../schema/types.generated.ts';
import { fixture } from './drawn-pdf.ts';

const extract = async (bytes: Uint8Array) => extractIssue(await readEta(bytes));

describe.each(['chromium', 'libreoffice'])(
  'pages like D1-1 and D1-2 of ETA-06/0106, printed by %s',
  (producer) => {
    let issue: Issue;
    beforeAll(async () => {
      issue = await extract(fixture(`annex.${producer}`));
    });
    const capacity = (keys: string) =>
      issue.capacities.find(({ id }) => id === `ABR90:beam-beam:8+10:${keys}`)!;

    it.each([
      ['2x:nail 4.0x40:F1:M', {}, 6.4],
      ['2x:nail 4.0x40:F1:M:wane', {}, 2.2],
      ['2x:nail 4.0x60:F3:I', {}, 13],
      ['2x:nail 4.0x60:F4:S', { b: 80, e: 150 }, (8.37 * 80 + 429) / (150 - 10.7)],
      ['2x:nail 4.0x60:F4:S', { b: 80, e: 20 }, 16.6],
      ['1x:nail 4.0x40:F1:P', { f: 20 }, 85 / (20 + 60)],
      ['1x:nail 4.0x60:F1:P', { f: 50 }, 51.7 / 50],
      ['1x:nail 4.0x60:F2:P', {}, 3.5],
      ['1x:nail 4.0x40:F4:P', { e: 60 }, 89 / 60],
      ['1x:nail 4.0x40:F5:P', { b: 80, e: 100 }, 4.3],
      ['1x:nail 4.0x60:F5:P', { b: 80, e: 200 }, (7.2 * 80 - 308) / (200 - 68)],
    ])('give %s at %j', (keys, inputs, kN) => {
      expect(compileExpression(parseExpression(capacity(keys).expression!))(inputs)).toBeCloseTo(kN, 9);
    });

    it('name the real page and the table', () => {
      expect(capacity('2x:nail 4.0x40:F1:M')).toMatchObject({ table: 'D1-1', source: { page: 2 } });
      expect(capacity('1x:nail 4.0x40:F1:P')).toMatchObject({ table: 'D1-2', source: { page: 3 } });
    });
  },
);

const folder = process.env.TIMBER_ETA_FULL_TEXTS;

it.runIf(folder)(
  'the retypeset ETA-08/0215 gives the products, patterns and capacities of its text',
  async () => {
    const recordsIn = async (name: string) => {
      const { products, patterns, capacities } = await extract(readFileSync(join(folder!, name)));
      const withoutPlaces = (key: string, value: unknown) => (/^sources?$/.test(key) ? undefined : value);
      return JSON.parse(JSON.stringify({ products, patterns, capacities }, withoutPlaces));
    };
    const fromPdf = await recordsIn('ETA-08-0215_retypeset.pdf');
    expect(fromPdf.products).toHaveLength(5);
    expect(fromPdf).toEqual(await recordsIn('ETA-08-0215_2008-08-29.txt'));
  },
);
