import { entryOf } from '../../dataset/catalogue.ts';
import { outOfDateNotice } from '../../dataset/notice.ts';
import { nameKey } from '../../schema/names.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { coverageOf, shareText } from '../check/coverage.ts';
import { markup } from '../output/html.ts';
import type { Html } from '../output/html.ts';
import { count } from '../output/terminal.ts';
import { bullets, scrolling, sectionsWithLinks } from './elements.ts';
import { page } from './page.ts';
import { INDEX_PAGE, issueFolder, productFile, SELECT_PAGE } from './paths.ts';
import { statusBar } from './status-bar.ts';
import { listed } from './wording.ts';

function card(issue: Issue): Html {
  const { assessment, products, capacities, findings } = issue;
  return markup`<li><h3><a href="${issueFolder(assessment)}/${INDEX_PAGE}">${assessment.id}</a></h3>
<p>${listed(assessment.issued, outOfDateNotice(assessment) && 'out of date')}</p>
<p class="quiet">${assessment.tradeName ?? assessment.holder}</p>
${statusBar(capacities)}
<p>Capacities served in full:<br><b>${shareText(coverageOf(issue).servedInFull)}</b><br>${count(products.length, 'product')}, ${count(findings.length, 'finding')}</p></li>\n`;
}

function productRows(issue: Issue): Html[] {
  const { id, holder } = issue.assessment;
  return entryOf(issue).products.map(({ name, family, annex, aliases, stainless, capacities, served }) => {
    const others = [...new Set([...aliases, ...stainless])].filter((other) => other !== name);
    const terms = [name, ...others, family, id, annex, holder].map((term) => nameKey(term ?? ''));
    return markup`<tr data-terms="${terms.join(' ')}"><th scope="row"><a href="${issueFolder(issue.assessment)}/${productFile(name)}">${name}</a></th>
<td>${others.join(' · ')}</td><td class="whole">${id}</td><td>${annex}</td><td class="whole">${capacities > 0 ? `${served} of ${capacities}` : 'none in the text'}</td></tr>\n`;
  });
}

export function indexPage(issues: readonly Issue[], shortfalls: readonly string[]): string {
  const rows = issues.flatMap(productRows);
  const head = ['Product', 'Other names', 'ETA', 'Annex', 'Capacities served'].map(
    (title) => markup`<th scope="col">${title}</th>`,
  );
  const products = markup`<form id="search" role="search" hidden><label>Search <input type="search" placeholder="Name, alias or ETA" autocomplete="off"></label>
<output>${count(rows.length, 'product')}</output></form>
${scrolling(markup`<table class="list" id="products"><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>`)}`;
  const sections = sectionsWithLinks([
    { id: 'assessments', title: 'Assessments', body: markup`<ul class="cards">${issues.map(card)}</ul>` },
    { id: 'search-products', title: 'Products', body: products },
  ]);
  const body = markup`<h1>Capacities of timber connectors</h1>
<p class="notice"><strong>The ETA itself is the authority.</strong> These figures were read from its text by a program: check them against its current issue before you design with them.</p>
${bullets([...shortfalls], 'alarms')}<p><a class="button" href="${SELECT_PAGE}">Select a connector for your loads</a></p>
${sections}`;
  return page({ title: 'Capacities of timber connectors', root: '', body });
}
