import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutToProduct, withoutAuditData } from '../../dataset/cut-to-product.ts';
import { capacity } from '../../dataset/evaluate/index.ts';
import { findProducts, loadProduct, productRecords } from '../../dataset/index.ts';
import { packIssue, unpackIssue } from '../../dataset/packed-issue.ts';
import { shapeFaults } from '../../schema/validate/shape.ts';
import { loadIssues } from '../../scripts/load-dataset.ts';
import { shortIssue } from '../published.ts';

const issues = await loadIssues({});

function outcome(issue, { product, connection, brackets, pattern, fastener, force, variant }) {
  const inputs = Object.fromEntries(
    Object.entries({ b: 100, e: 50, f: 35, R_lat: 1.8, R_ax: 0.7 }).filter(([name]) =>
      issue.inputs.some((input) => input.name === name),
    ),
  );
  const keys = { connection, brackets, pattern, fastener, variant };
  const given = Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== null));
  try {
    return capacity(issue, { ...given, product, force, duration: 'M', inputs });
  } catch (error) {
    return String(error);
  }
}

describe('an issue cut down to one product', () => {
  it('has for every bundled product what the whole issue has for it', () => {
    for (const whole of issues) {
      for (const { name } of whole.products) {
        const cut = cutToProduct(whole, name);
        const cited = cut.capacities.flatMap(({ findings = [] }) => findings);
        expect(cut.findings.map(({ id }) => id)).toEqual(expect.arrayContaining(cited));
        expect(productRecords(cut, name), name).toEqual(productRecords(whole, name));
      }
    }
  });

  it('gives the results and refusals of the whole issue, without its audit data', () => {
    const results = issues.flatMap((whole) => {
      const lean = withoutAuditData(whole);
      return whole.products.flatMap(({ name }) => {
        const cut = cutToProduct(lean, name);
        return cut.capacities
          .filter((_, place) => place % 23 === 0)
          .map((row) => {
            const result = outcome(cut, row);
            expect(result, row.id).toEqual(outcome(whole, row));
            return result;
          });
      });
    });
    expect(results.filter((result) => typeof result === 'object').length).toBeGreaterThan(200);
  });
});

describe('loadProduct', () => {
  it.each([findProducts('abr 90')[0], '90 m/R'])('takes %j, and gives a valid issue', async (match) => {
    const issue = await loadProduct(match);
    expect(issue.products.map(({ name }) => name)).toEqual(['ABR90']);
    expect(shapeFaults('issue', issue)).toEqual([]);
  });

  it('has the ledger and the printed tables only when asked for', async () => {
    const [lean, full] = [await loadProduct('6145'), await loadProduct('6145', { audit: true })];
    expect([lean.ledger, lean.tables[0].sources[0].raw]).toEqual([[], '']);
    expect(full.ledger).not.toEqual([]);
    expect(full.tables.some(({ sources }) => sources[0].raw.includes('6145'))).toBe(true);
  });

  it.each([
    ['ABR9O', 'unknown-product'],
    [undefined, 'unknown-product'],
    ['ES10', 'ambiguous-product'],
    [{ eta: 'ETA-08/0215', issued: '2008-08-29', product: 'ABR90' }, 'unknown-product'],
    [{ eta: 'ETA-08/0215', issued: '2020-01-01', product: '6145' }, 'unknown-eta'],
  ])('refuses %j', async (match, code) => {
    await expect(loadProduct(match!)).rejects.toMatchObject({ code });
  });
});

describe('a packed issue', () => {
  const roundTrip = (issue) => unpackIssue(JSON.parse(JSON.stringify(packIssue(issue))));

  it('unpacks to what it was', () => {
    expect(roundTrip(shortIssue())).toStrictEqual(shortIssue());
    const value = fc.oneof(fc.constantFrom(null, 0, '', 'a', []), fc.record({ line: fc.nat(2) }));
    const record = fc.record({ a: value, b: value }, { requiredKeys: [] });
    fc.assert(
      fc.property(fc.array(record), (capacities) => {
        expect(roundTrip({ capacities })).toEqual({ capacities });
      }),
      { seed: 1 },
    );
  });

  it('shares no object between records', () => {
    const { capacities } = roundTrip(shortIssue());
    expect(new Set(capacities!.map(({ variant }) => variant)).size).toBe(capacities!.length);
  });
});
