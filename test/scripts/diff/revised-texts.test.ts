import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { textToLines } from '../../../extract/read/lines.ts';
import { renderText } from '../../../scripts/diff/render-text.ts';
import { compareSides } from '../../../scripts/diff/sides.ts';
import { extractSource, loadSource } from '../../../scripts/load-source.ts';
import { EUP, madeUpRevision } from './made-up-revisions.ts';

const eup = await loadSource(join(EUP, 'text.txt'));

/** With made-up words for its gaps, the figures edition counts as a full text. */
function sideOf(...edits: [string, string][]) {
  const text = textToLines(
    madeUpRevision(...edits).replace(/\[…[^\]]*\]/g, (gap) => gap.replace(/[[\]…]|#\w+/g, '')),
  );
  const source = { ...eup, text };
  return { source, issue: extractSource(source) };
}

const old = sideOf();
const diffWith = (...edits: [string, string][]) => compareSides({ old, new: sideOf(...edits) });
const groupsOf = ({ entries }) => entries.map(({ group, reduces }) => [group, reduces]);
const inserting = (text): [string, string] => ['### Wane', `${text}\n\n### Wane`];

describe('a revised text', () => {
  it('has the fingerprints that the first release gave its changes', () => {
    const { changes } = diffWith(['2,21', '1,99'], ['2,98', '3,10']);
    expect(changes.map(({ fingerprint }) => fingerprint)).toEqual(['22664dbd7ae428ef', 'b9717fb37f684ba9']);
  });

  it('with a new limiting sentence has one possible reduction, which quotes it', () => {
    const diff = diffWith(inserting('The bracket must never be painted.'));
    expect(groupsOf(diff)).toEqual([['possible', true]]);
    expect(renderText(diff)).toContain('new: The bracket must never be painted.');
  });

  it('with a run of new paragraphs that limit nothing has one entry, and passes the gate', () => {
    const diff = diffWith(inserting('The maker has moved.\n\nIts new works lie by the river.'));
    expect(groupsOf(diff)).toEqual([['paragraph', false]]);
  });

  it('with other holes in a row, of which no record tells, has a possible reduction', () => {
    const diff = diffWith(['9,10,14,15,16\t6,49', '9,10,14,15,17\t6,49']);
    expect(diff.entries.map(({ reduces }) => reduces)).toContain(true);
  });

  it('is not blamed for a record that it prints as before, and that was not read', () => {
    const issue = { ...old.issue, assessment: { ...old.issue.assessment, serviceClasses: [] } };
    expect(groupsOf(compareSides({ old, new: { ...old, issue } }))).toEqual([['uncompared', true]]);
  });
});
