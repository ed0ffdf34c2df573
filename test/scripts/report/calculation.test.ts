import { describe, expect, it } from 'vitest';
import { verify } from '../../../dataset/evaluate/index.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { calculationDocument } from '../../../scripts/report/calculation/document.ts';
import { readJson } from '../../published.ts';
import { runCli } from '../../run-cli.ts';

const issue = readJson('json/ETA-06-0106/2016-12-06.json');
const textOf = (html: string) =>
  html
    .replace(/<style>[^]*<\/style>/, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
const sheet = (query: any) => calculationDocument({ issue, query, result: verify(issue, query) });

describe('the calculation', () => {
  const ABR90 = {
    product: 'ABR90',
    connection: 'beam-beam',
    brackets: 1,
    nailing: '4+6',
    fastener: '4.0x60',
    duration: 'M',
  };

  it('gives inputs, direction, the piece that governs, conditions, source and version', () => {
    const html = sheet({ ...ABR90, inputs: { f: 35 }, loads: { F1: 0.9 } });
    // Table D1-4: 145/(35 + 60) = 1.526 kN for f up to 55, over 1.3.
    for (const words of [
      'OK: load ratio 0.77',
      'f 35 mm',
      'upward (uplift) 0.900 kN 1.17 kN',
      '145 35 + 60 = 1.53 kN for f ≤ 55',
      'Splitting',
      'table D1-4, page 30',
      `timber-eta ${manifest.version}`,
    ])
      expect(textOf(html)).toContain(words);
    expect(html.match(/data-direction="\w+"/g)).toEqual(['data-direction="up"']);
    expect(html).not.toMatch(/<script|<link| src=/);
  });

  it('gives the loads on the bolts, and the slip modulus, where there are any', () => {
    expect(textOf(sheet({ ...ABR90, inputs: { f: 35 }, loads: { F1: 1 } }))).not.toContain(
      'Loads on the bolts',
    );
    const bolted = {
      product: 'ABR105',
      connection: 'beam-rigid',
      brackets: 2,
      nailing: '10+1',
      fastener: '4.0x60',
      duration: 'M',
    };
    expect(textOf(sheet({ ...bolted, loads: { F1: 4 } }))).toMatch(/Loads on the bolts.* axial.* kN/);
    const { product, connection, brackets, nailing, fastener, force, value } = issue.slipModuli.find(
      (modulus) => modulus.product === 'ABR9020' && modulus.connection === 'beam-beam' && modulus.value,
    );
    const stiff = { product, connection, brackets, nailing, fastener, duration: 'M', loads: { [force]: 1 } };
    expect(textOf(sheet(stiff))).toMatch(new RegExp(`Slip moduli.* ${value} kN/mm`));
  });

  it('comes from verify --format html, also for a check that fails', () => {
    const asked = [
      'verify',
      '6145',
      '--connection',
      'beam-beam',
      '--brackets',
      '2',
      '--duration',
      'M',
      '--load',
      'up=6',
      '--format',
      'html',
    ];
    const { status, stdout } = runCli(asked);
    expect([status, textOf(stdout)]).toEqual([1, expect.stringContaining('FAILS: load ratio 1.27')]);
    expect(runCli([...asked, '--json'])).toMatchObject({ status: 2, stdout: '' });
  });
});
