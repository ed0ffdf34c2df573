import { describe, expect, it } from 'vitest';
import {
  findProducts,
  listIssues,
  loadIssue,
  LookupError,
  outOfDateNotice,
  productRecords,
} from '../../dataset/index.ts';

const namesOf = (name, eta?) => findProducts(name, eta).map(({ product }) => product);

describe('finding a product', () => {
  it.each([
    ['abr 90', 'ABR90', 'name'],
    ['ABR-90', 'ABR90', 'name'],
    ['90 m/R', 'ABR90', 'alias'],
    ['E9/2,5', 'E9/2.5', 'name'],
    ['abr90s', 'ABR90', 'stainless'],
    ['atf 55 × 150', 'ATF 55x150', 'name'],
  ])('takes %s for %s', (name, product, kind) => {
    expect(findProducts(name)).toMatchObject([{ product, kind }]);
  });

  it("gives every size for a family's name", () => {
    expect(namesOf('es10')).toEqual(expect.arrayContaining(['ES10/60', 'ES10/80']));
  });

  it('suggests near names on a miss', () => {
    expect(() => findProducts('ABR9O')).toThrow(/no product "ABR9O".*Did you mean ABR90/);
  });

  it('looks only in the ETA that is given', () => {
    expect(namesOf('6145', '08/0215')).toEqual(['6145']);
    expect(() => findProducts('ABR90', 'ETA-08/0215')).toThrow(LookupError);
  });
});

describe('loading an issue', () => {
  it.each(['ETA-08/0215', 'eta-08-0215', 'ETA-08/0215@2008-08-29', findProducts('6145')[0]])(
    'takes %j',
    async (eta) => {
      expect((await loadIssue(eta)).assessment).toMatchObject({ id: 'ETA-08/0215', issued: '2008-08-29' });
    },
  );

  it.each(['ETA-08/0215@2020-01-01', '../index', undefined])(
    'refuses %j, and lists what there is',
    async (eta) => {
      await expect(loadIssue(eta!)).rejects.toMatchObject({
        code: 'unknown-eta',
        choices: expect.arrayContaining(['ETA-08/0215@2008-08-29']),
      });
    },
  );

  it("narrows it to one product's records", async () => {
    const { capacities, patterns, formulas } = productRecords(await loadIssue('ETA-08/0215'), '6145');
    expect(new Set([...capacities, ...patterns].map(({ product }) => product))).toEqual(new Set(['6145']));
    expect(formulas.map(({ role }) => role)).toContain('density');
  });
});

describe('the out-of-date notice', () => {
  const approval = { id: 'ETA-99/0001', issued: '2020-01-01', validUntil: '2025-01-01', superseded: false };

  it('starts on the day after the end of validity', () => {
    expect(outOfDateNotice(approval, '2025-01-01')).toBeNull();
    expect(outOfDateNotice(approval, '2025-01-02')).toContain('its validity ended on 2025-01-01');
  });

  it('is given for an issue that has been replaced', () => {
    expect(outOfDateNotice({ ...approval, validUntil: null, superseded: true })).toContain('replaced');
  });

  it('is given for every bundled issue up to 2016', () => {
    const old = listIssues().filter(({ issued }) => issued < '2017');
    expect(old.map((entry) => outOfDateNotice({ ...entry, id: entry.eta }))).toEqual(
      Array(5).fill(expect.stringContaining('out of date')),
    );
  });
});
