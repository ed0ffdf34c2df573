import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareSides } from '../../../scripts/diff/sides.ts';
import { extractSource, loadSource } from '../../../scripts/load-source.ts';
import {
  EUP,
  isAsPrinted,
  SIMPSON,
  withAnnexes,
  withCell,
  withInsertedPages,
  withRenumberedTables,
  withRespelledValues,
} from './made-up-revisions.ts';

const SEED = 20161206;
/** Set REVISION_RUNS for a longer search, as .ci/run does. */
const RUNS = Number(process.env.REVISION_RUNS ?? 3);

/** In these annexes only its number says which table a caption belongs to, so renumbering does change the reading. */
const PLACED_BY_NUMBER = ['D10', 'D24', 'D46', 'D53'];

const [eup, simpson] = await Promise.all(
  [EUP, SIMPSON].map((folder) => loadSource(join(folder, 'text.txt'))),
);

const read = (source, lines) => extractSource({ ...source, text: { lines } });

/** Edits that change no meaning. */
const noise = fc.record({
  pages: fc.nat(5),
  before: fc.nat(),
  renumber: fc.nat(3),
  respell: fc.boolean(),
});

function withNoise(lines, { pages, before, renumber }) {
  const gaps = lines.flatMap((line, index) => (line === '' && index > 50 ? [index + 1] : []));
  return withInsertedPages(withRenumberedTables(lines, renumber), gaps[before % gaps.length], pages);
}

const valueEdits = fc.array(fc.record({ pick: fc.nat(), factor: fc.constantFrom(0.7, 0.9, 1.1, 1.3) }), {
  maxLength: 3,
});

/** Edits cells that hold one plain number. Gives the new lines, and the changes that a diff must report. */
function withEditedValues(lines, capacities, edits) {
  const isOwnCell = ({ line, raw }) =>
    /^[1-9]\d*,\d+$/.test(raw) && lines[line - 1].split('\t').filter((cell) => cell === raw).length === 1;
  // An edit to a damaged line leaves nothing to restore it by, and gives "could not be compared".
  const damaged = new Set(
    capacities.filter((capacity) => !isAsPrinted(capacity)).map(({ source }) => source.line),
  );
  const plain = capacities.filter(
    ({ source, value }) => value && !damaged.has(source.line) && isOwnCell(source),
  );
  const expected = [];
  const editedLines = new Set();
  for (const { pick, factor } of plain.length > 0 ? edits : []) {
    const { source, value } = plain[pick % plain.length];
    if (editedLines.has(source.line)) continue;
    editedLines.add(source.line);
    const printed = (value * factor).toFixed(source.raw.split(',')[1].length);
    lines = withCell(lines, source.line, source.raw, printed.replace('.', ','));
    for (const { id } of plain.filter(
      (other) => other.source.line === source.line && other.value === value,
    )) {
      expected.push(`changed ${id} to ${Number(printed)}, ${factor < 1 ? 'lower' : 'higher'}`);
    }
  }
  return { lines, expected };
}

function described({ entity, kind, direction, old, new: now, subject }) {
  if (entity !== 'capacity') return `${kind} ${entity} ${subject}`;
  if (kind === 'added') return `added ${subject}: ${now.printed ?? now.expression}`;
  return kind === 'removed'
    ? `removed ${old.id}`
    : `changed ${old.id} to ${now.printed ?? now.expression}, ${direction}`;
}

/** The checks may think again of an edited value's neighbours, but of no other product's. */
function expectOnly(changes, expected, editedProducts) {
  const [readings, others] = [true, false].map((is) =>
    changes.filter(({ cause }) => (cause === 'reading') === is),
  );
  expect(others.map(described).sort()).toEqual(expected.sort());
  expect(readings.filter(({ products }) => !editedProducts(others).includes(products[0]))).toEqual([]);
}

describe('made-up revisions of the real sources', () => {
  it('of ETA-08/0215 show the edited values and an added row, and nothing else', () => {
    const old = read(eup, eup.text.lines);
    const lastRow = eup.text.lines.findLastIndex((line) => line.startsWith('105 with rib\t6170\t'));
    const property = fc.property(valueEdits, fc.boolean(), noise, (edits, addsRow, noisy) => {
      const { lines: edited, expected } = withEditedValues(eup.text.lines, old.capacities, edits);
      const lines = noisy.respell ? withRespelledValues(edited, old.capacities) : edited;
      const row = '70 without rib\t6108\t1,2,3,4,5\t9,10,14,15,16\t1,51\t1,13';
      const revised = addsRow ? lines.toSpliced(lastRow + 1, 0, row) : lines;
      const keys = '6108 F5, beam-beam, 1 bracket, 5+5, nail 4.0x40';
      if (addsRow) expected.push(`added ${keys}, timber: 1.51`, `added ${keys}, steel: 1.13`);
      const { changes } = compareSides({
        old: { issue: old },
        new: { issue: read(eup, withNoise(revised, noisy)) },
      });
      expectOnly(changes, expected, (edited) => edited.flatMap(({ products }) => products));
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  });

  it('of ETA-06/0106 show the edited values and a removed annex, and nothing else', () => {
    // Four of its annexes at a time keep the test quick.
    const annexes = fc.uniqueArray(
      fc.integer({ min: 1, max: 62 }).map((number) => `D${number}`),
      { minLength: 4, maxLength: 4 },
    );
    const property = fc.property(annexes, valueEdits, fc.boolean(), noise, (kept, edits, removes, noisy) => {
      const excerpt = withAnnexes(simpson.text.lines, (annex) => annex === 'D1' || kept.includes(annex));
      const old = read(simpson, excerpt);
      const removed = removes ? kept.find((annex) => annex !== 'D1') : undefined;
      const gone = old.products.filter(({ annex }) => annex === removed).map(({ name }) => name);
      const stays = old.capacities.filter(({ product }) => !gone.includes(product));
      const { lines: edited, expected } = withEditedValues(excerpt, stays, edits);
      const lines = noisy.respell ? withRespelledValues(edited, stays) : edited;
      const renumber = kept.some((annex) => PLACED_BY_NUMBER.includes(annex)) ? 0 : noisy.renumber;
      const revised = withNoise(
        withAnnexes(lines, (annex) => annex !== removed),
        { ...noisy, renumber },
      );
      const { changes } = compareSides({ old: { issue: old }, new: { issue: read(simpson, revised) } });

      const wentWithAnnex = ({ kind, products, entity, reduces }) =>
        kind === 'removed' &&
        !['capacity', 'product'].includes(entity) &&
        (products.length > 0 ? products.every((name) => gone.includes(name)) : removes && !reduces);
      const annexOf = (name) => old.products.find((product) => product.name === name)?.annex;
      expectOnly(
        changes.filter((change) => !wentWithAnnex(change)),
        [
          ...expected,
          ...gone.map((name) => `removed product ${name}`),
          ...old.capacities.filter(({ product }) => gone.includes(product)).map(({ id }) => `removed ${id}`),
        ],
        (edited) =>
          old.products
            .filter(({ annex }) => edited.some(({ products }) => annexOf(products[0]) === annex))
            .map(({ name }) => name),
      );
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  });
});
