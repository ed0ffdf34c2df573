import { describe, expect, it } from 'vitest';
import { align } from '../../../dataset/diff/compute/alignment.ts';
import { splitIntoBlocks } from '../../../extract/blocks/split.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { changedParagraphs } from '../../../scripts/diff/changed-paragraphs.ts';
import { comparedParagraphsOf } from '../../../scripts/diff/paragraphs.ts';
import { issue, product } from '../../dataset/diff/made-up-issue.ts';

const blocksOf = (text) => splitIntoBlocks(textToLines(text).lines);

function compare(old, now, issues = { old: issue(), new: issue() }) {
  const paragraphs = {
    old: comparedParagraphsOf(blocksOf(old), issues.old),
    new: comparedParagraphsOf(blocksOf(now), issues.new),
  };
  return changedParagraphs(align(issues), paragraphs).map((change) => [change.old?.text, change.new?.text]);
}

const RULE = 'The load-carrying bracket needs a gap of at most 2,5 mm, see Table D1-2 on page 14.';

describe('text outside the data', () => {
  it.each([
    [
      'broken at other places',
      'The load-\ncarrying bracket needs a\n\ngap of at most 2,5 mm, see Table D1-2 on page 14.',
    ],
    [
      'marked up',
      '**The loadcarrying** bracket needs a <b>gap</b> of at most $2.50$ mm; see Table D1-2 on page 14',
    ],
    ['misread', 'The Ioad-carrying brackct nееds a gap of at m0st 2,5 mm, see Table D1-2 on page 14.'],
    ['pointing to a table that has moved', RULE.replace('D1-2', 'D1-7').replace('14', '19')],
    [
      'cut by a page mark',
      RULE.replace(' a gap', '\nPage 2 of 9 of European Technical Assessment no. ETA-99/0001 a gap'),
    ],
    ['beside what is left of a drawing', `${RULE}\n\n17 O (+)\n\n160`],
  ])('is the same when it is %s', (_, now) => {
    expect(compare(RULE, now)).toEqual([]);
  });

  it.each([
    ['a number', '2,5', '3,5'],
    ['a lost comma', '2,5', '25'],
    ['a short word', 'at most', 'at least'],
    ['an added word', 'needs a', 'never needs a'],
  ])('differs by %s', (_, from, to) => {
    expect(compare(RULE, RULE.replace(from, to))).toEqual([[RULE, RULE.replace(from, to)]]);
  });

  it('differs by the sign of a limit', () => {
    expect(compare('Valid for e ≤ 50 only.', 'Valid for e ≥ 50 only.')).toHaveLength(1);
  });

  it('shows a new paragraph alone, though its neighbour starts with the same words', () => {
    const added = 'The load-carrying nails are never used twice.';
    expect(compare(`Intro text.\n\n${RULE}`, `Intro text.\n\n${added}\n\n${RULE}`)).toEqual([
      [undefined, added],
    ]);
  });

  it('shows an edited paragraph whole where it was also broken in two', () => {
    const now = RULE.replace('needs a', 'needs no');
    expect(compare(RULE, now.replace(' gap', '\n\ngap'))).toEqual([[RULE, now]]);
  });

  it("shows a note that moves to another product's annex, but not annexes that are renumbered", () => {
    const annexes = (first, second) =>
      issue({ products: [product({ annex: first }), product({ name: 'XB2', annex: second })] });
    const old = `Annex D1 – XB1\n\n${RULE}\n\nAnnex D2 – XB2`;
    const same = { old: annexes('D1', 'D2'), new: annexes('D1', 'D2') };
    expect(compare(old, `Annex D1 – XB1\n\nAnnex D2 – XB2\n\n${RULE}`, same)).toEqual([
      [RULE, undefined],
      [undefined, RULE],
    ]);
    const swapped = { ...same, new: annexes('D2', 'D1') };
    expect(compare(old, `Annex D1 – XB2\n\nAnnex D2 – XB1\n\n${RULE}`, swapped)).toEqual([]);
  });

  it('takes in a table only if it gave no records', () => {
    const tables = (outcome) => {
      const side = issue({ ledger: [{ line: 1, outcome }] });
      return compare('Type\tLoad\nWide\t4,0', 'Type\tLoad\nWide\t3,0', { old: side, new: side });
    };
    expect(tables('extracted')).toEqual([]);
    expect(tables('not-extracted')).toEqual([['Wide 4,0', 'Wide 3,0']]);
  });
});

it('takes a changed figure in a table that neither issue was read in for a possible reduction', () => {
  const ledger = [{ block: 'table', annex: null, outcome: 'not-extracted', line: 1, endLine: 2 }];
  const issues = { old: issue({ ledger }), new: issue({ ledger }) };
  const paragraphs = (figure) =>
    comparedParagraphsOf(blocksOf(`Typ\tLast\tWert\n70\t2\t${figure}`), issues.old);
  expect(changedParagraphs(align(issues), { old: paragraphs('4,5'), new: paragraphs('3,5') })).toMatchObject([
    { possible: true },
  ]);
});
