import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ajv } from '../../../schema/validate/validators.ts';
import { BUNDLED_DATA } from '../../../scripts/locations.ts';
import { runCli } from '../../run-cli.ts';
import { tempFolder } from '../../temp-folder.ts';
import { EUP, madeUpRevision, textOf } from './made-up-revisions.ts';

const ISSUE = 'ETA-08/0215@2008-08-29';
const asFullText = (text) => text.replaceAll('[…]', 'Made-up words');

const cwd = tempFolder({
  'lower.txt': madeUpRevision(['6,49\t3,28', '6,49\t2,46']),
  'higher.txt': madeUpRevision(['6,49\t3,28', '6,49\t3,61']),
  'disputed.txt': madeUpRevision(['\t4,66', '\t6,99']),
  'old.txt': asFullText(textOf(EUP)),
  'new.txt': asFullText(madeUpRevision(['### Wane', 'A bracket is never used twice.\n\n### Wane'])),
});
const diff = (...args) => runCli(['diff', ...args], { cwd });
const lowered = diff(ISSUE, 'lower.txt', '--json', '--fail-on', 'lower');

describe('timber-eta diff', () => {
  it('finds no change between a built file and the source that it was built from', () => {
    const { status, stdout } = diff(join(BUNDLED_DATA, 'json/ETA-08-0215/2008-08-29.json'), EUP);
    expect(stdout).toContain('No changes.');
    expect(stdout).toContain('the old side is built data and the new side is only a figures edition');
    expect(status).toBe(0);
  });

  it('prints JSON that follows the schema, and ends with 1 on a reduction', () => {
    const result = JSON.parse(lowered.stdout);
    expect(ajv.validate('diff.schema.json', result), ajv.errorsText()).toBe(true);
    const change = {
      entity: 'capacity',
      percent: -25,
      old: { value: 3.28, line: 513 },
      new: { value: 2.46 },
    };
    expect(result.changes).toMatchObject([change, change]);
    expect(lowered.status).toBe(1);
  });

  it.each([
    ['higher.txt', 0],
    ['disputed.txt', 1],
  ])('with --fail-on lower, ends on %s with %i', (file, status) => {
    expect(diff(ISSUE, file, '--fail-on', 'lower').status).toBe(status);
  });

  it('passes what is signed off, lists it apart, and reports a sign-off that fits nothing', () => {
    const [{ fingerprint }] = JSON.parse(lowered.stdout).entries;
    writeFileSync(
      join(cwd, 'accepted.txt'),
      `${fingerprint} Not in our designs.\n${'0'.repeat(16)} Long ago.\n`,
    );
    const { status, stdout } = diff(ISSUE, 'lower.txt', '--fail-on', 'lower', '--accepted', 'accepted.txt');
    expect(stdout).toMatch(
      /The sign-off 0{16} is stale.*Long ago[^]*Accepted \(1\)[^]*Accepted: Not in our designs/,
    );
    expect(status).toBe(0);
  });

  it('shows a new sentence where both sides are full texts', () => {
    const { status, stdout } = diff('old.txt', 'new.txt', '--format', 'json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).changes).toMatchObject([
      { entity: 'sentence', possible: true, new: { quote: 'A bracket is never used twice.' } },
      { entity: 'paragraph', kind: 'added', new: { text: 'A bracket is never used twice.', line: 561 } },
    ]);
  });

  it.each([
    ['missing.txt', /missing.txt: there is no such file/],
    ['ETA-08/0215@1999-01-01', /It holds .*ETA-08\/0215@2008-08-29/],
    ['.', /this folder has no text.txt/],
  ])('refuses %s and says why', (side, message) => {
    expect(diff(side, 'lower.txt')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
