import { describe, expect, it } from 'vitest';
import { KMOD } from '../../schema/durations.ts';
import { asCapacity, compileExpression } from '../../schema/expression/compile.ts';
import { parseExpression } from '../../schema/expression/parse.ts';
import { groupBy } from '../../schema/group-by.ts';
import { nameKey } from '../../schema/names.ts';
import { readCsv } from '../published.ts';

/** A piecewise cell spans several lines. */
const LINES_APART = 20;

const rowsByProduct = groupBy(readCsv('csv/capacities.csv'), ({ product }) => nameKey(product));

function fits(row, wanted) {
  const tags = [...row.variant.split(';'), row.pattern.split(':').at(-1)];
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

/** The rows of a case. Of the patterns and variants that its keys leave open, it means those nearest its line. */
function rowsOf(wanted) {
  const fitting = (rowsByProduct.get(nameKey(wanted.product)) ?? []).filter((row) => fits(row, wanted));
  const distance = (row) => Math.abs(row.line - wanted.line);
  const least = Math.min(...fitting.map(distance));
  const keysOf = ({ pattern, variant, connection }) => [pattern, variant, connection].join();
  const meant = new Set(fitting.filter((row) => distance(row) === least).map(keysOf));
  return fitting.filter((row) => meant.has(keysOf(row)));
}

function verdictOn(wanted) {
  const given = wanted.inputs.split(' ').map((pair) => pair.split('='));
  const inputs = {
    b: 80,
    kmod: KMOD[wanted.duration],
    ...Object.fromEntries(given.map(([name, value]) => [name, Number(value)])),
  };
  const values = rowsOf(wanted).map(({ expression }) =>
    expression ? asCapacity(compileExpression(parseExpression(expression))(inputs)) : null,
  );
  if (values.length === 0) return 'missing';
  const served = values.filter((value) => value !== null);
  const isIt = (value) => Math.abs(value / wanted.kN - 1) <= 0.002;
  if (wanted.kind === 'contradicted') return served.some(isIt) ? 'wrong' : 'right';
  if (!served.every(isIt)) return 'wrong';
  return served.length > 0 ? 'right' : 'withheld';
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
