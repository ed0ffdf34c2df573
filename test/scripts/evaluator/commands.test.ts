import { describe, expect, it } from 'vitest';
import { runCli } from '../../run-cli.ts';
import { tempFolder } from '../../temp-folder.ts';

const PAIR = '6145 --connection beam-beam --brackets 2 --duration M';
const run = (line: string, cwd?: string) => runCli(line.split(' '), { cwd });

describe('capacity, verify and select', () => {
  it('print a resistance as JSON, found by an alias', () => {
    const { stdout } = run(
      'capacity 90m/R --connection beam-beam --brackets 2 --pattern max --fastener 4,0x60 --force 1 --duration medium --json',
    );
    expect(JSON.parse(stdout)).toMatchObject({
      R: 10.6,
      basis: 'modified',
      Rd: expect.closeTo(10.6 / 1.3),
      unit: 'kN',
    });
  });

  it.each([
    [`verify ${PAIR} --load F1=4,7`, 0, ''],
    [`verify ${PAIR} --load F1=4.8`, 1, ''],
    [`verify ${PAIR} --load F6=0.1`, 1, 'no capacity for F6'],
    [`capacity ${PAIR} --force F1 --density 500`, 1, 'up to 420'],
    [`capacity ${PAIR} --force F1 --variant wane`, 1, 'Wane is not allowed'],
    ['select --duration M --load F1=999', 1, ''],
    [`verify ${PAIR} --load F4=1`, 2, '--set e=VALUE'],
    [`verify ${PAIR} --load F1=`, 2, 'is no number'],
    [`verify ${PAIR} --load F1=1 --load F1=2`, 2, 'twice'],
    ['capacity Micro 96 --force F1 --duration M --set R_lat=1', 0, ''],
    [`verify ${PAIR} --load F1=1 F2=1`, 2, 'F2=1 needs a --load'],
    ['select --duration M --load F1=1 --connection beam-bem', 1, 'The connections are'],
    ['select --duration M --load F1=1 --product 90m/R', 0, ''],
    ['select --load F1=1', 2, '--duration'],
    ['verify --batch none.csv', 2, 'no such file'],
  ])('end %s with status %d', (line, status, cause) => {
    expect(run(line)).toMatchObject({ status, stderr: expect.stringContaining(cause) });
  });

  it('report a refusal in JSON as not ok', () => {
    const { stdout } = run(`verify ${PAIR} --load F6=1 --json`);
    expect(JSON.parse(stdout)).toMatchObject({
      utilisation: null,
      ok: false,
      error: { code: 'not-declared' },
    });
  });

  it('report an unknown product in JSON, with near names', () => {
    expect(JSON.parse(run('capacity ABR91 --json').stdout)).toMatchObject({
      Rd: null,
      error: { code: 'unknown-product', choices: expect.arrayContaining(['ABR90']) },
    });
  });

  it.each(['capacity', 'verify', 'select'])('give examples for %s that work', (name) => {
    const examples = run(`${name} --help`).stdout.match(/^ {2}timber-eta (?!.*--batch).*/gm);
    for (const example of examples) {
      const words = example
        .split(' > ')[0]
        .match(/"[^"]*"|\S+/g)
        .map((word) => word.replaceAll('"', ''));
      expect(runCli(words.slice(1))).toMatchObject({ status: 0, stderr: '' });
    }
  });
});

describe('verify --batch', () => {
  const text = 'Pos;product;F1\r\n=Süd;6145;2,366\r\n';

  it.each([
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
  ])('reads %s, and writes a formula as text', (_, bytes) => {
    const { status, stdout } = run(
      'verify --batch s.csv --connection beam-beam --brackets 2 --duration M',
      tempFolder({ 's.csv': bytes }),
    );
    expect([status, stdout.split('\n')[1]]).toEqual([
      0,
      expect.stringContaining("2;'=Süd;6145;2,366;ok;0,500;"),
    ]);
  });

  it('mixes ETAs whose inputs differ, as JSON', () => {
    const cwd = tempFolder({ 's.csv': 'product,alpha,FZ\nBB 90x70,30,1\nnone,30,1\n' });
    const { status, stdout } = run('verify --batch s.csv --duration M --json', cwd);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      { row: 2, ok: true },
      { row: 3, ok: false, error: { code: 'unknown-product' } },
    ]);
  });
});
