import { renderDataset } from '../../../scripts/publish/render.ts';
import { shortIssue } from '../../published.ts';
import { tempFolder } from '../../temp-folder.ts';

export const MARKUP = `</script><script>document.title='ran'</script><img src=x onerror="document.title='ran'"><!--`;
export const ODD_NAMES = ['../../x', 'E5/1.5', 'E5/1,5', 'index', MARKUP];

const PROSE = ['raw', 'caption', 'description', 'holder', 'tradeName', 'material', 'reason', 'figure'];

/** A made-up dataset: the short ETA with its products renamed, markup in every text, and a broken formula. */
export function awkwardDataset(): string {
  const issue = shortIssue();
  const names = new Map(issue.products.map(({ name }, index) => [name, ODD_NAMES[index] ?? name]));
  const [first] = issue.capacities;
  const expression = 'cases(e <= 50, 4, and(e > 50, e <= 100), 2, e > 120, 240/e)';
  Object.assign(first, { expression, value: null, reason: '', findings: ['made-up'] });
  issue.findings.push({
    id: 'made-up',
    rule: 'made-up',
    severity: 'oddity',
    message: MARKUP,
    table: first.table,
    products: [first.product],
    records: [first.id],
    sources: [first.source],
    printed: MARKUP,
    expected: MARKUP,
    unsafe: null,
    state: 'acknowledged',
    note: MARKUP,
  });
  const awkward = JSON.parse(JSON.stringify(issue), (key, value) => {
    if (typeof value !== 'string') return value;
    return PROSE.includes(key) ? value + MARKUP : (names.get(value) ?? value);
  });
  return tempFolder(Object.fromEntries(renderDataset([awkward])));
}
