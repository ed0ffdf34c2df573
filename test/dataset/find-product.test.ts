import { describe, expect, it } from 'vitest';
import { selectIssues } from '../../dataset/catalogue.ts';
import { matchProduct } from '../../dataset/find-product.ts';

const product = (name, names = {}) => ({ name, family: null, aliases: [], stainless: [], ...names });
const entry = (eta, issued, ...products): any => ({ eta, issued, products });

describe('a name that has to mean one product', () => {
  it("is a product's own before it is another's alias", () => {
    const issue = entry('ETA-99/0001', '2020-01-01', product('A1', { aliases: ['B1'] }), product('B1'));
    expect(matchProduct([issue], 'b1').product).toBe('B1');
  });

  it('is refused where two products share it', () => {
    const issue = entry(
      'ETA-99/0001',
      '2020-01-01',
      product('A1', { aliases: ['X'] }),
      product('A2', { aliases: ['X'] }),
    );
    expect(() => matchProduct([issue], 'x')).toThrow('fits 2 products: A1, A2');
  });

  it("is refused where two makers' ETAs use it, even if one only as an alias", () => {
    const issues = [
      entry('ETA-99/0001', '2020-01-01', product('90')),
      entry('ETA-99/0002', '2020-01-01', product('B90', { aliases: ['90'] })),
    ];
    expect(() => matchProduct(issues, '90')).toThrow('90 (ETA-99/0001), B90 (ETA-99/0002)');
  });
});

describe('issues side by side', () => {
  const index: any = { issues: ['2021-05-05', '2020-01-01'].map((issued) => entry('ETA-99/0001', issued)) };

  it('give the newest unless a date is asked for', () => {
    expect(selectIssues(index)).toMatchObject([{ issued: '2021-05-05' }]);
    expect(selectIssues(index, 'ETA-99/0001@2020-01-01')).toMatchObject([{ issued: '2020-01-01' }]);
  });
});
