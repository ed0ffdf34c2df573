import { withoutAuditData } from '../../../dataset/cut-to-product.ts';
import manifest from '../../../package.json' with { type: 'json' };
import type { Issue } from '../../../schema/types.generated.ts';
import { jsonScript, markup } from '../../output/html.ts';
import { bullets } from '../elements.ts';
import { page } from '../page.ts';
import { issueFolder, productFile } from '../paths.ts';

/** What the page's script is given. */
export interface SelectData {
  issues: Issue[];
  version: string;
  /** Paths, by ETA number and product with a space between. */
  productPages: Record<string, string>;
}

/** The printed text of each record would double the page, and no result shows it. */
export const withoutRawText = (issue: Issue): Issue =>
  JSON.parse(JSON.stringify(withoutAuditData(issue), (key, value) => (key === 'raw' ? '' : value)));

/** The script builds the form, since nothing on it works without one. */
export function selectPage(issues: readonly Issue[], shortfalls: readonly string[]): string {
  const paths = issues.flatMap(({ assessment, products }) =>
    products.map(({ name }) => [
      `${assessment.id} ${name}`,
      `${issueFolder(assessment)}/${productFile(name)}`,
    ]),
  );
  const data: SelectData = {
    issues: issues.map(withoutRawText),
    version: manifest.version,
    productPages: Object.fromEntries(paths),
  };
  const body = markup`<div id="selection"><h1>Select a connector</h1>
<p class="notice"><strong>The ETA itself is the authority.</strong> These figures were read from its text by a program: check them before you design with them.</p>
${bullets([...shortfalls], 'alarms')}<noscript><p>This page needs JavaScript. In a terminal, <code>timber-eta select</code> gives the same answers.</p></noscript>
<form id="select" autocomplete="off"></form></div><div id="calculation" hidden></div>
${jsonScript('select-data', data)}`;
  return page({ title: 'Select a connector', root: '', body });
}
