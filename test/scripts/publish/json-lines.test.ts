import { describe, expect, it } from 'vitest';
import { productRecords } from '../../../dataset/product-records.ts';
import { loadIssues, loadProduct } from '../../../scripts/load-dataset.ts';
import { parseMatchingLines, toJsonLines } from '../../../scripts/publish/json-lines.ts';

describe('JSON with a record a line', () => {
  const issue = {
    formatVersion: 1,
    capacities: [
      { product: 'A1', raw: '"product":"A"\n]' },
      { product: 'A' },
      { product: 'B' },
      { product: 'A', n: 2 },
    ],
    patterns: [],
  };

  it('parses as any other', () => {
    expect(JSON.parse(toJsonLines(issue, 2))).toEqual(issue);
  });

  it("gives one product's records, whatever text the others hold", () => {
    const needle = '"product":"A"';
    expect(
      parseMatchingLines(Buffer.from(toJsonLines(issue, 2)), { capacities: needle, patterns: needle }),
    ).toEqual({
      ...issue,
      capacities: [{ product: 'A' }, { product: 'A', n: 2 }],
    });
  });

  it('gives for every bundled product what the whole issue has for it', async () => {
    for (const whole of await loadIssues({})) {
      for (const { name } of whole.products) {
        const { issue: part } = await loadProduct(name, { eta: whole.assessment.id });
        const cited = part.capacities.flatMap(({ findings = [] }) => findings);
        expect(
          part.findings.map(({ id }) => id),
          name,
        ).toEqual(expect.arrayContaining(cited));
        expect(
          JSON.stringify(productRecords(part, name)) === JSON.stringify(productRecords(whole, name)),
          name,
        ).toBe(true);
      }
    }
  });
});
