import { describe, expect, it } from 'vitest';
import { diffIssues } from '../../../dataset/diff/index.ts';
import { withSignOffs } from '../../../dataset/diff/judge/sign-offs.ts';
import { at, capacity, finding, formula, issue, pattern, product } from './made-up-issue.ts';

const constantA = (value: number) => ({
  id: 'A',
  symbol: 'A',
  products: ['XB1'],
  brackets: null,
  at: {},
  value,
  unit: 'kN',
  status: 'read',
  source: at(50),
});

const NAILS = ['CNA4.0x40', 'CNA4.0x50', 'CNA4.0x60'];

/** A row for each nail, with a cell for F1 and one for R2 = R3. `edit` gives the fields that differ. */
const table = (edit: (force: string, row: number) => object | false = () => false) =>
  NAILS.flatMap((fastener, row) =>
    ['F1', 'F2', 'F3'].map((force) => {
      const fields: any = { expression: String((force === 'F1' ? 4 : 8) + row), ...edit(force, row) };
      const source = at(10 + row, fields.printed ?? fields.expression);
      return capacity(fields.expression, { id: `${force}:${row}`, force, fastener, source, ...fields });
    }),
  );
const withheld = (force, row, fields = {}) => ({
  expression: null,
  status: 'disputed',
  printed: String((force === 'F1' ? 4 : 8) + row),
  ...fields,
});

const diffOf = (old, now) =>
  diffIssues(issue({ capacities: table(), ...old }), issue({ capacities: table(), ...now }));
const entriesOf = (old, now) =>
  diffOf(old, now).entries.map(({ group, subject, changes }) => [group, subject, changes.length]);

describe('one printed change is one entry:', () => {
  it('a cell for R2 = R3', () => {
    expect(
      entriesOf(
        {},
        { capacities: table((force, row) => force !== 'F1' && row === 1 && { expression: '7' }) },
      ),
    ).toEqual([['reduction', 'XB1 F2/F3, beam-beam, 2 brackets, CNA4.0x50', 2]]);
  });

  it('a column that is lowered, or removed', () => {
    const lowered = table((force, row) => force !== 'F1' && { expression: String(5 + row) });
    const removed = table().filter(({ force }) => force === 'F1');
    for (const capacities of [lowered, removed])
      expect(entriesOf({}, { capacities })).toEqual([['reduction', expect.stringContaining('XB1 F2/F3'), 6]]);
  });

  it('the basis of a table', () => {
    expect(entriesOf({ capacities: table(() => ({ basis: 'design' })) }, {})).toEqual([
      ['reduction', expect.any(String), 9],
    ]);
  });

  it('a removed pattern', () => {
    const half = pattern('half', '4+4');
    const capacities = [
      ...table(),
      ...table((force, row) => ({ id: `half:${force}:${row}`, pattern: half.id, table: `T${row}` })),
    ];
    expect(entriesOf({ patterns: [half], capacities }, {})).toEqual([
      ['reduction', 'XB1, beam-beam, half', 10],
    ]);
  });

  it('a new product', () => {
    const products = [product(), product({ name: 'XB2', annex: 'D2' })];
    const capacities = [
      ...table(),
      ...table((force, row) => ({ id: `XB2:${force}:${row}`, product: 'XB2' })),
    ];
    expect(entriesOf({}, { products, capacities })).toEqual([['document', 'XB2', 10]]);
  });

  it('a formula, with the capacities that are filled in from it', () => {
    const side = (factor) => ({
      formulas: [formula('capacity', `${factor}*n`, { symbol: 'R' })],
      capacities: table(
        (force, row) =>
          force === 'F1' && row < 2 && { expression: `${factor * (row + 1)}`, formula: 'capacity' },
      ),
    });
    expect(entriesOf(side(3), side(2))).toEqual([['reduction', 'R (capacity)', 3]]);
  });

  it('a constant, with the capacities whose formula takes it', () => {
    const side = (value) => ({
      formulas: [formula('capacity', '2*A', { constants: ['A'] })],
      coefficients: [constantA(value)],
      capacities: [capacity(`${2 * value}`, { formula: 'capacity' })],
    });
    expect(entriesOf(side(3), side(2))).toEqual([['reduction', 'XB1 A', 2]]);
  });

  it('a constant and its formula, each with a capacity that shows its effect', () => {
    const side = (factor, value) => ({
      formulas: [formula('capacity', `${factor}*A`, { symbol: 'R', constants: ['A'] })],
      products: [product('XB1'), product('XB2')],
      coefficients: [constantA(value)],
      capacities: [
        capacity(`${factor * value}`, { formula: 'capacity' }),
        capacity(`${factor * 7}`, { id: 'other', product: 'XB2', formula: 'capacity' }),
      ],
    });
    expect(entriesOf(side(3, 5), side(2, 4))).toEqual([
      ['reduction', 'R (capacity)', 2],
      ['reduction', 'XB1 A', 2],
    ]);
  });

  it('a revised formula, though another of its symbol is new', () => {
    const side = (factor, ...more) => ({
      formulas: [formula('capacity', `${factor}*n`, { symbol: 'R' }), ...more],
      capacities: [capacity(`${factor}`, { formula: 'capacity' })],
    });
    const upward = formula('capacity', '0', { id: 'upward', symbol: 'R' });
    expect(entriesOf(side(3), side(2, upward))).toEqual([
      ['reduction', 'R (capacity)', 2],
      ['document', 'R (capacity)', 1],
    ]);
  });

  it('a note, with the values that are withheld for it', () => {
    const findings = [
      finding('unexplained', 'bcdfghjklmnp', { products: ['XB1'], records: ['F1:0', 'F1:1', 'F1:2'] }),
    ];
    const capacities = table((force, row) => force === 'F1' && withheld(force, row));
    expect(entriesOf({}, { findings, capacities })).toEqual([['possible', 'XB1', 4]]);
  });

  it('a note, but not a value under it that is lowered as well', () => {
    const note = finding('unexplained', 'bcdfghjklmnp', { products: ['XB1'], records: ['F1:0', 'F1:1'] });
    const edits = [{ printed: '3' }, {}].map((edit) => ({ ...edit, findings: [note.id] }));
    const capacities = table((force, row) => force === 'F1' && row < 2 && withheld(force, row, edits[row]));
    expect(entriesOf({}, { findings: [note], capacities })).toEqual([
      ['reduction', expect.stringContaining('CNA4.0x40'), 1],
      ['possible', 'XB1', 2],
    ]);
  });

  it('a revised value, with the neighbour that it contradicts', () => {
    const edits = [{ printed: '6' }, {}].map((edit) => ({ ...edit, findings: ['order'] }));
    const capacities = table((force, row) => force === 'F1' && row < 2 && withheld(force, row, edits[row]));
    expect(entriesOf({}, { capacities })).toEqual([['reduction', expect.stringContaining('CNA4.0x40'), 2]]);
  });
});

describe('entries', () => {
  const diff = diffOf(
    {},
    { capacities: table((force, row) => row === Number(force !== 'F1') && { expression: '3' }) },
  );
  const [one, pair] = diff.entries.toSorted((a, b) => a.changes.length - b.changes.length);

  it('keep cells apart that changed on their own, and hold each change once', () => {
    expect(diff.entries.flatMap(({ changes }) => changes).sort()).toEqual(
      diff.changes.map(({ fingerprint }) => fingerprint).sort(),
    );
    expect([one.changes, pair.changes.length]).toEqual([[one.fingerprint], 2]);
  });

  it('set apart what was not read, and still count it against the gate', () => {
    const ledger = [
      { block: 'table', annex: 'D1', table: 'D1-1', outcome: 'not-extracted', page: 1, line: 8 },
    ];
    expect(diffOf({}, { capacities: [], ledger }).entries).toMatchObject([
      { group: 'uncompared', reduces: true },
    ]);
  });

  it('are signed off whole by their own fingerprint, and in part by that of a change', () => {
    const signed = (fingerprint) =>
      withSignOffs(diff, [{ fingerprint, reason: 'Not used.' }]).entries.find(
        (entry) => entry.fingerprint === pair.fingerprint,
      );
    expect(signed(pair.fingerprint)).toMatchObject({ group: 'accepted', reduces: false });
    expect(signed(pair.changes[0])).toMatchObject({ group: 'reduction', reduces: true });
  });

  it('lose their sign-off, which is then stale, when one of their values changes again', () => {
    const signOffs = [{ fingerprint: pair.fingerprint, reason: 'Not used.' }];
    const later = diffOf(
      {},
      { capacities: table((force, row) => row === Number(force !== 'F1') && { expression: '2' }) },
    );
    expect(withSignOffs(later, signOffs).summary).toMatchObject({ accepted: 0, stale: signOffs });
  });
});
