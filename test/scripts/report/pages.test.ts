import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadIssues } from '../../../scripts/load-dataset.ts';
import { issueFolder, productFile } from '../../../scripts/report/paths.ts';
import { recordsByProduct, renderPages } from '../../../scripts/report/render.ts';
import { anchorOf, valueRecordsOf } from '../../../scripts/report/values.ts';

const issues = await loadIssues({});
const pages = renderPages(issues);

const attributes = (page: string, pattern: RegExp) =>
  [...page.matchAll(pattern)].flatMap(([, text]) => text.replaceAll('&#39;', "'").split(' '));
const valueAnchors = (page: string) => [
  ...attributes(page, /<a class="value" href="#([^"]*)"/g),
  ...attributes(page, / data-twins="([^"]*)"/g),
];

describe('the pages of the published data', () => {
  it("show every value once, on its product's page", () => {
    for (const issue of issues) {
      const byProduct = recordsByProduct(issue);
      expect(byProduct.flatMap(({ capacities }) => capacities)).toHaveLength(issue.capacities.length);
      for (const records of byProduct) {
        const page = pages.get(`${issueFolder(issue.assessment)}/${productFile(records.product.name)}`)!;
        expect(valueAnchors(page).sort()).toEqual(valueRecordsOf(records).map(anchorOf).sort());
      }
    }
  });

  it('show no figure in the cell of a withheld value', () => {
    const cells = [...pages.values()].flatMap((page) => [
      ...page.matchAll(/<a class="value"[^>]*>((?:(?!<\/a>).)*?)<span class="sign (?:disputed|unreadable)"/g),
    ]);
    expect(cells.length).toBeGreaterThan(0);
    expect(cells.map(([, content]) => content).filter((content) => /\d/.test(content))).toEqual([]);
  });

  it('have no link that leads nowhere', () => {
    const places = new Map(
      [...pages].map(([path, page]) => [
        path,
        new Set(['', ...valueAnchors(page), ...attributes(page, / id="([^"]*)"/g)]),
      ]),
    );
    const broken = [...pages].flatMap(([path, page]) =>
      attributes(page, /<a href="([^"]*)"/g).filter((link) => {
        const [file, anchor = ''] = link.split('#');
        return !places.get(file ? posix.join(posix.dirname(path), file) : path)?.has(anchor);
      }),
    );
    expect(broken).toEqual([]);
  });

  it('each say that the ETA is the authority', () => {
    expect([...pages].filter(([, page]) => !page.includes('is the authority')).map(([path]) => path)).toEqual(
      [],
    );
  });
});
