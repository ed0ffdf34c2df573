import { describe, expect, it } from 'vitest';
import { diffIssues } from '../../../dataset/diff/index.ts';
import { ajv } from '../../../schema/validate/validators.ts';
import { at, capacity, changesBetween, condition, disputed, issue, unreadable } from './made-up-issue.ts';

const compare = (old, now, records = {}) => {
  const [before, after] = [old, now].map((side) => (typeof side === 'string' ? capacity(side) : side));
  return changesBetween({ ...records, capacities: [before] }, { ...records, capacities: [after] });
};

describe('a plain value', () => {
  it('is no change when only its place, table number and spelling differ', () => {
    const moved = capacity('2.5', { table: 'D1-7', source: at(99, '2.50', 8) });
    expect(compare(capacity('2.5', { source: at(10, '2,5') }), moved)).toEqual([]);
  });

  it('gives old, new, per cent, direction and both places', () => {
    expect(compare('4', capacity('3', { source: at(12, '3,0', 2) }))).toMatchObject([
      {
        entity: 'capacity',
        kind: 'changed',
        direction: 'lower',
        cause: 'document',
        reduces: true,
        percent: -25,
        old: { value: 4, page: 1, line: 10 },
        new: { value: 3, page: 2, line: 12 },
      },
    ]);
    expect(compare('4', '5')).toMatchObject([{ direction: 'higher', percent: 25, reduces: false }]);
  });

  it('is lower where the same figure loses k_mod from its basis', () => {
    const modified = capacity('4', { basis: 'modified', duration: 'M' });
    const characteristic = capacity('4', { duration: 'M' });
    expect(compare(modified, characteristic)).toMatchObject([{ direction: 'lower', percent: -20 }]);
  });

  it('is withdrawn where it becomes an ultimate value, however high', () => {
    expect(compare('4', capacity('9', { basis: 'ultimate' }))).toMatchObject([
      { withdrawn: true, reduces: true },
    ]);
  });
});

describe('a formula', () => {
  it.each([
    ['a coefficient falls', '78/(f + 60)', '39/(f + 60)', 'lower', -50],
    ['a cap rises', 'min(100/e, 5)', 'min(100/e, 6)', 'higher', 20],
    ['two curves cross', 'cases(e <= 50, 4, e > 50, 2)', '3', 'mixed', -25],
    ['its range ends 0.1 mm sooner', 'cases(e <= 101.3, 4)', 'cases(e <= 101.2, 4)', 'lower', null],
    ['its limit is no longer included', 'cases(e <= 37.3, 4)', 'cases(e < 37.3, 4)', 'lower', null],
    ['a limit far out moves in', 'cases(e <= 2000, 4)', 'cases(e <= 1900, 4)', 'lower', null],
    ['its range grows', 'cases(e <= 50, 4)', 'cases(e <= 60, 4)', 'higher', null],
    ['a limit in b moves', 'cases(e <= 1.83*b, 4, true, 8)', 'cases(e <= 1.84*b, 4, true, 8)', 'lower', -50],
    ['one knot falls', 'interp(e, 70, 4, 71, 4, 72, 4)', 'interp(e, 70, 4, 71, 3, 72, 4)', 'lower', -25],
  ])('shows it when %s', (_, old, now, direction, percent) => {
    expect(compare(old, now)).toMatchObject([{ direction, percent, reduces: direction !== 'higher' }]);
  });

  it('shows a fall in a term that governs only over a millimetre', () => {
    const [old, now] = [
      'min(9 - e/20, 10.3 - e/15.98, 12.9 - e/11.4)',
      'min(9 - e/20, 10.1 - e/15.98, 12.9 - e/11.4)',
    ];
    expect(compare(old, now)).toMatchObject([{ direction: 'lower' }]);
  });

  it('is no change when it is written another way', () => {
    expect(compare('min(b/2 + 1, 60)', 'min(60, 1 + 0.5*b)')).toEqual([]);
  });

  it('is compared only at the inputs that the ETA allows', () => {
    const conditions = [condition('input-range', { input: 'e', max: 100, scope: { tables: ['D1-1'] } })];
    const [old, now] = ['cases(e <= 150, 4, e > 150, 2)', 'cases(e <= 150, 4, e > 150, 1)'];
    expect(compare(old, now, { conditions })).toEqual([]);
    expect(compare(old, now)).toMatchObject([{ percent: -50 }]);
  });
});

describe('document and reading', () => {
  it('shows old and new where the checks dispute a lowered value', () => {
    expect(compare('4', disputed('2'))).toMatchObject([
      {
        cause: 'document',
        direction: 'lower',
        percent: -50,
        withdrawn: true,
        new: { value: null, printed: '2' },
      },
    ]);
  });

  it('counts a raised value that is no longer served as a withdrawal', () => {
    expect(compare('4', disputed('8'))).toMatchObject([
      { direction: 'higher', withdrawn: true, reduces: true },
    ]);
  });

  it('does not blame the document where a disputed figure gives way to a lower one, and still stops', () => {
    expect(compare(disputed('9'), '4')).toMatchObject([{ cause: 'unknown', reduces: true }]);
  });

  it('does not blame the document where the same glyphs are put together another way', () => {
    const read = (expression) => capacity(expression, { source: at(10, '4 with e ≤ 50') });
    expect(compare(read('cases(e <= 50, 4, e > 50, 4*50/e)'), read('cases(e <= 50, 4)'))).toMatchObject([
      { cause: 'unknown', reduces: true },
    ]);
  });

  it('does not call a value removed that has only gained a tag, and still stops', () => {
    expect(compare('4', capacity('4', { variant: ['rotation-prevented'] }))).toMatchObject([
      { cause: 'unknown', reduces: true },
      { cause: 'unknown', reduces: false },
    ]);
  });

  it('blames the reading where the same figure becomes disputed', () => {
    expect(compare('4', disputed('4'))).toMatchObject([
      { entity: 'capacity', cause: 'reading', reduces: true },
    ]);
  });

  it('sets a status apart where the served value is the same', () => {
    expect(compare('4', capacity('4', { status: 'verified' }))).toMatchObject([
      { entity: 'status', cause: 'reading', direction: 'none', reduces: false },
    ]);
  });

  it('blames the reading for a correction of the same text', () => {
    const correction = { reason: 'The comma is lost.', evidence: 'The series.' };
    const corrected = capacity('4.5', { status: 'repaired', printed: '45', correction });
    expect(compare('45', corrected)).toMatchObject([{ cause: 'reading', direction: 'lower', percent: -90 }]);
    expect(compare(unreadable('4.5'), corrected)).toMatchObject([{ cause: 'reading', reduces: false }]);
  });

  it('cannot compare with an unreadable side, and knows that a served value is gone', () => {
    expect(compare('4', unreadable('#?'))).toMatchObject([
      { cause: 'unknown', percent: null, reduces: true },
    ]);
    expect(compare(unreadable('#?'), '4')).toMatchObject([{ cause: 'unknown', reduces: false }]);
    expect(compare(unreadable('4,? 1'), unreadable('5,? 1'))).toMatchObject([
      { cause: 'unknown', notes: [expect.stringMatching(/"4,\? 1".*"5,\? 1"/)] },
    ]);
  });

  it('only counts a cell that is unreadable in the same way on both sides', () => {
    const [old, now] = ['2,5 ?', '2.50  ?'].map((raw) => issue({ capacities: [unreadable(raw)] }));
    const { changes, summary } = diffIssues(old, now);
    expect(changes).toEqual([]);
    expect(summary.notes.join()).toMatch(/could not be compared: 1/);
  });

  it('does not take a lost piece for a narrower range', () => {
    const partial = capacity('cases(e <= 50, 4, e > 50, null)', { status: 'partial' });
    expect(compare('cases(e <= 50, 4, e > 50, 2)', partial)).toMatchObject([
      { cause: 'unknown', withdrawn: true },
    ]);
  });

  it('does not take a table that was not understood for one that the issuer removed', () => {
    const ledger = [{ block: 'table', annex: 'D1', outcome: 'not-extracted', page: 1, line: 8 }];
    expect(changesBetween({}, { capacities: [] })).toMatchObject([{ kind: 'removed', cause: 'document' }]);
    expect(changesBetween({}, { capacities: [], ledger })).toMatchObject([
      { entity: 'capacity', kind: 'removed', cause: 'unknown', reduces: true },
      { entity: 'table', cause: 'unknown', new: { line: 8 } },
    ]);
  });
});

describe('the result', () => {
  const forces = (...values) => ({
    capacities: values.flatMap((value, index) =>
      value ? [capacity(value, { force: `F${index + 1}` })] : [],
    ),
  });
  const diff = diffIssues(issue(forces('4', null, '4', '4')), issue(forces('5', '4', '3', null)));

  it('has reductions and withdrawals first, and counts them', () => {
    expect(diff.changes.map(({ subject }) => subject.slice(4, 6))).toEqual(['F3', 'F4', 'F1', 'F2']);
    expect(diff.summary).toMatchObject({ added: 1, removed: 1, changed: 2, reductions: 2, withdrawals: 1 });
  });

  it('follows its schema', () => {
    expect(ajv.validate('diff.schema.json', diff), ajv.errorsText()).toBe(true);
  });

  it('has a fingerprint that follows the values and not their place', () => {
    const fingerprint = (now) => compare('4', now)[0].fingerprint;
    expect(fingerprint(capacity('3', { table: 'D1-9', source: at(500) }))).toBe(fingerprint('3'));
    expect(fingerprint('2')).not.toBe(fingerprint('3'));
  });
});
