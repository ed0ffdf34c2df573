import { describe, expect, it } from 'vitest';
import { runCli } from '../../run-cli.ts';

describe('list', () => {
  it("lists an ETA's products under its out-of-date notice", () => {
    const { stdout } = runCli(['list', '--eta', 'ETA-08/0215']);
    expect(stdout).toContain('out of date');
    expect(stdout.match(/^ {2}\d{4}/gm)?.map(Number)).toEqual([6108, 6130, 6145, 6150, 6170]);
  });

  it('finds products by a part of any of their names', () => {
    const { issues } = JSON.parse(runCli(['list', '90 m/r', '--json']).stdout);
    expect(issues).toMatchObject([{ eta: 'ETA-06/0106', products: [{ name: 'ABR90' }] }]);
  });

  it('lists issues with their end dates', () => {
    expect(runCli(['list', '--issues']).stdout).toMatch(/ETA-08\/0215 +2008-08-29 +2013-08-29 +out of date/);
  });
});

describe('show', () => {
  const { stdout } = runCli(['show', 'abr', '90']);

  it('sets the load durations of a table side by side, under its true number and page', () => {
    expect(stdout).toMatch(/Table D1-1 \(page 27, .*k_mod included/);
    expect(stdout).toMatch(/minimum +4\+6 +CNA4.0x40 +F1 +3.2 +3.7 +4.3 +4.8 +5.9\n/);
  });

  it('gives forces that share their cells one row', () => {
    expect(stdout).toMatch(/4\+6 +CNA4.0x40 +F2, F3 +3.4 +4 +4.6 +5.1 +6.3\n/);
  });

  it('gives other names, hole numbers and the out-of-date notice', () => {
    expect(stdout).toContain('90 m/R (DE)');
    expect(stdout).toContain('holes 2 5 6 9');
    expect(stdout).toContain('ETA-06/0106 of 2016-12-06 is out of date');
  });

  it('does not print a number that the document contradicts', () => {
    expect(stdout).not.toContain('76.1/');
    expect(stdout).toMatch(/^Withheld$/m);
  });

  it('keeps the general rules beside those that an annex has for one connection', () => {
    const rules = runCli(['show', 'AE116']).stdout;
    expect(rules).toMatch(/combined loads, at most 1 +connections ridge-rafter/);
    expect(rules).toMatch(/combined loads, at most 1 +\(F1\/R1\)\^2/);
  });

  it('gives the records as JSON', () => {
    const records = JSON.parse(runCli(['show', 'E9/2,5', '--json']).stdout);
    expect(records).toMatchObject({
      product: { name: 'E9/2.5', annex: 'D8' },
      notice: expect.stringContaining('out of date'),
    });
  });

  it.each([
    ['ABR95', /Did you mean .*ABR90/],
    ['ES10', /fits \d+ products: .*ES10\/80/],
  ])('answers %s with names to choose from', (name, message) => {
    expect(runCli(['show', name])).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
