import { describe, expect, it } from 'vitest';
import { at, capacity, changesBetween, pattern, product } from './made-up-issue.ts';

describe('products', () => {
  const named = (name, aliases = []) => ({
    products: [product({ name, aliases: aliases.map((alias) => ({ name: alias, country: null })) })],
    capacities: [capacity('4', { product: name })],
  });

  it('are the same whatever the spacing and decimal sign of their names', () => {
    expect(changesBetween(named('X9/2,5', ['90 m/R']), named('X 9/2.5', ['90m/R']))).toEqual([]);
  });

  it('keep their capacities when renamed, if the old name stays as an alias', () => {
    expect(changesBetween(named('XB1'), named('YB1', ['XB1']))).toMatchObject([
      { entity: 'product', kind: 'changed', old: { text: 'XB1' }, new: { text: 'YB1' } },
      { entity: 'alias', kind: 'added' },
    ]);
  });

  it('are withdrawn with their capacities when another takes their place', () => {
    expect(
      changesBetween(named('XB1'), named('YB1')).map(({ entity, kind, reduces }) => [entity, kind, reduces]),
    ).toEqual([
      ['product', 'removed', true],
      ['capacity', 'removed', true],
      ['product', 'added', false],
      ['capacity', 'added', false],
    ]);
  });

  it('show a changed dimension at its own line', () => {
    const sized = (value) => ({
      products: [product({ dimensions: [{ name: 'thickness', value, source: at(44) }] })],
    });
    expect(changesBetween(sized(2), sized(2.5))).toMatchObject([
      { subject: 'XB1, thickness', old: { text: '2 mm' }, new: { text: '2.5 mm', line: 44 } },
    ]);
  });
});

describe('nail patterns', () => {
  const nailed = (...entries) => ({
    patterns: entries.map(([nails]) => nails),
    capacities: entries.map(([nails, value]) =>
      capacity(value, { pattern: nails.id, nailing: nails.nailing }),
    ),
  });

  it('keep their capacities when their serial numbers are swapped', () => {
    const old = nailed([pattern('1', '4+6'), '4'], [pattern('2', '8+10'), '7']);
    const now = nailed([pattern('1', '8+10'), '7'], [pattern('2', '4+6'), '4']);
    expect(changesBetween(old, now).map(({ entity, reduces }) => [entity, reduces])).toEqual([
      ['pattern', false],
      ['pattern', false],
    ]);
  });

  it('reduce when the same capacity takes more nails', () => {
    const changes = changesBetween(
      nailed([pattern('minimum', '4+6'), '4']),
      nailed([pattern('minimum', '6+6'), '4']),
    );
    expect(changes).toMatchObject([{ entity: 'pattern', kind: 'changed', reduces: true }]);
  });

  it('reduce when a nail goes in another hole, but not when the holes are listed in another order', () => {
    const holed = (...holes) =>
      nailed([pattern(null, '2', { flanges: [{ holes, bolts: 0, fastener: null }] }), '4']);
    expect(changesBetween(holed(1, 2), holed(2, 1))).toEqual([]);
    expect(changesBetween(holed(1, 2), holed(1, 3))).toMatchObject([{ entity: 'pattern', reduces: true }]);
  });
});

describe('the general part', () => {
  const compare = (old, now) => changesBetween({ assessment: old }, { assessment: now });

  it('does not report the new date and page count', () => {
    expect(compare({ pages: 17 }, { issued: '2024-01-01', replaces: '2020-01-01', pages: 19 })).toEqual([]);
  });

  it('takes a narrower density range, a lost service class and a shorter list of nails for reductions', () => {
    const nails = (maxLength) => [
      { kind: 'connector nail', diameter: 4, minLength: 35, maxLength, source: at(3) },
    ];
    const now = { density: { min: 350, max: 420 }, serviceClasses: [1], fasteners: nails(60) };
    expect(compare({ fasteners: nails(100) }, now).map(({ subject, reduces }) => [subject, reduces])).toEqual(
      [
        ['density range', true],
        ['service classes', true],
        ['connector nail of 4 mm', true],
      ],
    );
  });
});
