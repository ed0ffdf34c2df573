import { groupBy } from '../../schema/group-by.ts';
import type { Assessment, Finding, Issue, LedgerEntry } from '../../schema/types.generated.ts';
import { coverageOf, shareText } from '../check/coverage.ts';
import { separatedBy, markup } from '../output/html.ts';
import type { Content } from '../output/html.ts';
import { count } from '../output/terminal.ts';
import { summarise } from '../publish/summary.ts';
import { bullets, factList, folded, listTable, sectionsWithLinks } from './elements.ts';
import { findingList } from './finding-list.ts';
import { notice, page } from './page.ts';
import { productFile, TABLES_PAGE } from './paths.ts';
import { statusBar } from './status-bar.ts';
import { anchorOf, valueRecordsOf } from './values.ts';
import { issueTitle, listed, sourceText, STATUS_NAMES, STATUSES, statusLabel } from './wording.ts';

const MOST_LINKS = 4;

function coverFacts(assessment: Assessment): Content {
  const { min, max } = assessment.density;
  const fasteners = assessment.fasteners.map(({ kind, diameter }) => `${kind} ⌀${diameter}`);
  return factList([
    ['Trade name', assessment.tradeName],
    ['Holder', assessment.holder],
    ['Issued by', assessment.issuingBody],
    ['Kind', listed(assessment.kind, assessment.guideline)],
    ['Valid until', assessment.validUntil],
    ['Replaces', assessment.replaces && `the issue of ${assessment.replaces}`],
    ['Timber density', listed(min && `from ${min} kg/m³`, max && `up to ${max} kg/m³`)],
    ['Service classes', assessment.serviceClasses.join(', ')],
    ['Fasteners', listed(...new Set(fasteners))],
  ]);
}

function coverage(issue: Issue): Content {
  const { statuses, capacities, products, patterns, tables, formulas } = summarise(issue);
  const { servedInFull, tablesWithoutColumnRecipe, corrected } = coverageOf(issue);
  const records = Object.entries({
    product: products,
    'nail pattern': patterns,
    table: tables,
    formula: formulas,
  });
  const rows = STATUS_NAMES.map((status) => [
    statusLabel(status),
    shareText({ count: statuses[status], of: capacities }),
    STATUSES[status].meaning,
  ]);
  return [
    factList([
      ['Read from the text', listed(...records.map(([name, amount]) => count(amount, name)))],
      ['Capacities served in full', shareText(servedInFull)],
      ['Capacities that rest on a correction', shareText(corrected)],
      ['Tables read with no recipe for their columns', shareText(tablesWithoutColumnRecipe)],
    ]),
    statusBar(issue.capacities),
    listTable(['Status', 'Capacities', 'Meaning'], rows),
  ];
}

function findings(issue: Issue): Content {
  if (issue.findings.length === 0) return markup`<p>The checks found nothing.</p>`;
  const values = groupBy(valueRecordsOf(issue), ({ id }) => id);
  const known = new Set(issue.products.map(({ name }) => name));
  return findingList(issue.findings, ({ products, records }: Finding) => {
    const about = records.flatMap((id) => values.get(id) ?? []);
    const links = products.slice(0, MOST_LINKS).map((name) => {
      const value = about.find((record) => !('product' in record) || record.product === name);
      return known.has(name)
        ? markup`<a href="${productFile(name)}#${value ? anchorOf(value) : 'findings'}">${name}</a>`
        : name;
    });
    return [
      separatedBy(links, ', '),
      products.length > MOST_LINKS && ` and ${products.length - MOST_LINKS} more`,
    ];
  });
}

function ledger(issue: Issue): Content {
  const rowOf = (entry: LedgerEntry): Content[] => [
    sourceText(entry),
    entry.block,
    entry.annex,
    entry.table,
    entry.reason,
    bullets((entry.leftOver ?? []).map(({ line, raw }) => markup`line ${line}: <code>${raw}</code>`)),
  ];
  const outcomes = Array.from(
    groupBy(issue.ledger, ({ outcome }) => outcome),
    ([outcome, entries]) =>
      folded(
        markup`<b>${outcome.replace('-', ' ')}</b> <span class="quiet">${count(entries.length, 'block')}</span>`,
        listTable(['Place', 'Block', 'Annex', 'Table', 'Why', 'Left over'], entries.map(rowOf)),
      ),
  );
  return markup`<p>What became of every table block and display formula in the text.</p>${outcomes}`;
}

export function issuePage(issue: Issue): string {
  const { assessment, products } = issue;
  const links = products.map(({ name }) => markup`<a href="${productFile(name)}">${name}</a>`);
  const sections = sectionsWithLinks([
    { id: 'coverage', title: 'Coverage', body: coverage(issue) },
    { id: 'findings', title: 'Findings', body: findings(issue) },
    { id: 'ledger', title: 'Ledger', body: ledger(issue) },
    { id: 'products', title: 'Products', body: bullets(links, 'columns') },
  ]);
  const title = issueTitle(assessment);
  const body = markup`<h1>${title}</h1>${notice(assessment)}${coverFacts(assessment)}<p><a href="${TABLES_PAGE}">All tables as they were read</a></p>${sections}`;
  return page({ title, root: '../../', body });
}
