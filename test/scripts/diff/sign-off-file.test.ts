import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diffIssues } from '../../../dataset/diff/index.ts';
import { withSignOffs } from '../../../dataset/diff/judge/sign-offs.ts';
import { draftSignOffs, readSignOffs } from '../../../scripts/diff/sign-off-file.ts';
import { capacity, issue } from '../../dataset/diff/made-up-issue.ts';
import { tempFolder } from '../../temp-folder.ts';

/** YAML would take it for a number. */
const FINGERPRINT = '001234567e123456';
const read = (text) => readSignOffs(join(tempFolder({ 'accepted.yaml': text }), 'accepted.yaml'));

describe('a file of sign-offs', () => {
  it.each([
    `formatVersion: 1\naccepted:\n  - fingerprint: ${FINGERPRINT}\n    reason: Not used.\n    by: QA\n`,
    JSON.stringify([{ fingerprint: FINGERPRINT, reason: 'Not used.' }]),
    JSON.stringify({ [FINGERPRINT]: 'Not used.' }),
    `${FINGERPRINT}: Not used.\n`,
    `${FINGERPRINT}:\n  reason: Not used.\n`,
    `\ufeff# Release 3\r\n\r\n[${FINGERPRINT.toUpperCase()}]\tNot used. \r\n`,
  ])('may be written as %j', (text) => {
    expect(read(text)).toEqual([{ fingerprint: FINGERPRINT, reason: 'Not used.' }]);
  });

  it.each(['', '# none yet\n', 'formatVersion: 1\naccepted:\n'])('may be empty, as %j', (text) => {
    expect(read(text)).toEqual([]);
  });

  it.each([
    [`# one\n${FINGERPRINT}\n`, /accepted.yaml:2: .* has no reason/],
    [`[{ "fingerprint": "${FINGERPRINT}", "reason": null }]`, /has no reason/],
    ['- fingerprint: 12ab\n  reason: Short.', /:1: expected a fingerprint of 16/],
    [`${FINGERPRINT} Fine.\nall the rest`, /expected a fingerprint and its reason, found "all the rest"/],
    ['formatVersion: 2\naccepted: []', /formatVersion: expected 1, found 2/],
    ['accepted: [', /expected valid YAML/],
    ['everything', /expected a list "accepted"/],
  ])('is refused as %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('is drafted, signs off nothing until reasons are written, and keeps them in the next draft', () => {
    const diff = diffIssues(issue(), issue({ capacities: [capacity('3')] }));
    expect(() => read(draftSignOffs(diff))).toThrow('has no reason');
    const signOffs = read(draftSignOffs(diff).replace('reason:', 'reason: Our load is 2 kN.'));
    expect(signOffs).toEqual([{ fingerprint: diff.changes[0].fingerprint, reason: 'Our load is 2 kN.' }]);
    expect(read(draftSignOffs(withSignOffs(diff, signOffs)))).toEqual(signOffs);
  });
});
