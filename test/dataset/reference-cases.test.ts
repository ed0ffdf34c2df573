import { describe, expect, it } from 'vitest';
import { KMOD } from '../../schema/durations.ts';
import { asCapacity, compileExpression } from '../../schema/expression/compile.ts';
import { parseExpression } from '../../schema/expression/parse.ts';
import { nameKey } from '../../schema/names.ts';
import { readCsv } from '../published.ts';

/** A piecewise cell spans several lines. */
const LINES_APART = 20;

const rows = readCsv('csv/capacities.csv').map((row) => ({ ...row, product: nameKey(row.product) }));

function fits(row, wanted) {
  const tags = row.variant.split(';');
  return (
    ['eta', 'connection', 'brackets', 'force'].every((key) => !wanted[key] || row[key] === wanted[key]) &&
    row.duration === wanted.duration &&
    row.fastener.endsWith(wanted.fastener) &&
    (!wanted.nailing || !row.nailing || row.nailing === wanted.nailing) &&
    (wanted.variant === 'wane') === tags.includes('wane') &&
    (!wanted.variant || tags.includes(wanted.variant)) &&
    (wanted.eta !== 'ETA-06/0106' || Math.abs(row.line - wanted.line) <= LINES_APART)
  );
}

function verdictOn(wanted) {
  const given = wanted.inputs.split(' ').map((pair) => pair.split('='));
  const inputs = {
    b: 80,
    kmod: KMOD[wanted.duration],
    ...Object.fromEntries(given.map(([name, value]) => [name, Number(value)])),
  };
  const product = nameKey(wanted.product);
  const values = rows
    .filter((row) => row.product === product && fits(row, wanted))
    .map(({ expression }) =>
      expression ? asCapacity(compileExpression(parseExpression(expression))(inputs)) : null,
    );
  if (values.length === 0) return 'missing';
  const servesIt = values.some((value) => value !== null && Math.abs(value / wanted.kN - 1) <= 0.002);
  if (wanted.kind === 'contradicted') return servesIt ? 'wrong' : 'right';
  if (servesIt) return 'right';
  return values.includes(null) ? 'withheld' : 'wrong';
}

const FILES = ['capacities', 'sample-a', 'sample-b', 'sample-c', 'mended', 'blind'];

describe.each(FILES)('the published capacities against the cases of %s.csv', (file) => {
  const cases = readCsv(`../cases/${file}.csv`, import.meta.dirname).map((wanted) => ({
    kind: wanted.kind,
    name: Object.values(wanted).filter(Boolean).join(' '),
    verdict: verdictOn(wanted),
  }));

  it('serve no wrong value', () => {
    expect(cases.filter(({ verdict }) => verdict === 'wrong')).toEqual([]);
  });

  it.each([
    ['legible', 0.97],
    ['damaged', 0.7],
    ['contradicted', 1],
  ])('get a share of the %s cases right of at least %d', (kind, share) => {
    const ofKind = cases.filter((one) => one.kind === kind);
    const others = ofKind
      .filter(({ verdict }) => verdict !== 'right')
      .map(({ name, verdict }) => `${verdict}: ${name}`);
    expect(1 - others.length / ofKind.length, others.join('\n')).toBeGreaterThanOrEqual(share);
  });
});
