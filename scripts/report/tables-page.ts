import { groupBy } from '../../schema/group-by.ts';
import type { Finding, Issue, LedgerEntry, Source, Table } from '../../schema/types.generated.ts';
import { isReadInFull } from '../read-in-full.ts';
import { separatedBy, markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import { count } from '../output/terminal.ts';
import { isAboutSentence } from '../sentence-texts.ts';
import { bullets, listTable, sectionsWithLinks } from './elements.ts';
import type { Original } from './original/original.ts';
import { picturesOf, printedAt } from './original/pictures.ts';
import { notice, page } from './page.ts';
import { INDEX_PAGE, productFile } from './paths.ts';
import { sourceLines } from './source-lines.ts';
import { captionOf, tableAnchor, tableTitle, unexplainedList } from './table-heading.ts';
import { issueTitle, sourceText } from './wording.ts';

/** The blocks of one table, or a block that gave no table. */
interface TableBlocks {
  table: Table | undefined;
  blocks: LedgerEntry[];
}

const MOST_LINKS = 12;

function tablesOf({ tables, ledger }: Issue): TableBlocks[] {
  const blocks = groupBy(ledger, ({ table }) => table);
  const known = new Set<string | null>(tables.map(({ id }) => id));
  const others = ledger.filter(({ block, table }) => block === 'table' && !known.has(table));
  const lineOf = ({ table, blocks: [first] }: TableBlocks): number =>
    table?.sources[0]?.line ?? first?.line ?? 0;
  return [
    ...tables.map((table) => ({ table, blocks: blocks.get(table.id) ?? [] })),
    ...others.map((block) => ({ table: undefined, blocks: [block] })),
  ].sort((a, b) => lineOf(a) - lineOf(b));
}

function findingsOn({ table, blocks }: TableBlocks, { findings }: Issue): Finding[] {
  const isWithin = ({ line }: Source): boolean =>
    blocks.some((block) => line >= block.line && line <= block.endLine);
  return findings.filter((finding) => finding.table === table?.id || finding.sources.some(isWithin));
}

function productLinks(names: readonly string[], { products }: Issue): Content {
  const known = names.filter((name) => products.some((product) => product.name === name));
  const links = known.slice(0, MOST_LINKS).map((name) => markup`<a href="${productFile(name)}">${name}</a>`);
  const more = known.length > MOST_LINKS && ` and ${known.length - MOST_LINKS} more`;
  return links.length > 0 && markup`<p class="caption">Products: ${separatedBy(links, ', ')}${more}</p>`;
}

function tableSection(own: TableBlocks, issue: Issue, original?: Original): Html {
  const { table, blocks } = own;
  const ranges = table?.sources ?? blocks;
  const printed = printedAt(ranges, original);
  // The dataset holds no text of a block that gave no table.
  const sources = printed.map(({ page: number, line, rows }) => ({
    page: number,
    line,
    raw: rows.join('\n'),
  }));
  const grid = (table || sources.length > 0) && sourceLines(table ?? { sources }, [], printed);
  const findings = findingsOn(own, issue);
  const losses = blocks.flatMap(({ reason, leftOver = [] }) => {
    const cells = leftOver.map(({ line, raw }) => markup`<code>${raw}</code> (line ${line})`);
    return [
      ...(reason && !findings.some(({ message }) => message === reason) ? [reason] : []),
      ...(cells.length > 0 ? [markup`Gave no record: ${separatedBy(cells, ', ')}`] : []),
    ];
  });
  const [first] = ranges;
  const outcomes = [...new Set(blocks.map(({ outcome }) => outcome.replace('-', ' ')))].filter(
    (word) => word !== 'extracted',
  );
  return markup`<section class="table" id="${table ? tableAnchor(table) : `line-${first?.line}`}">
<h3>${table ? tableTitle(table) : 'Table'} <span class="quiet">${separatedBy([first && sourceText(first), ...outcomes], ' · ')}</span></h3>
${table && [captionOf(table), productLinks(table.products, issue)]}${unexplainedList(findings)}${bullets(losses, 'notes')}
<div class="as-read">${picturesOf(printed, original)}${grid}</div></section>\n`;
}

/** Sentences and equations that wait for a person. Their words are known only from the PDF. */
function sentenceList({ findings }: Issue, original?: Original): Content {
  const waiting = findings.filter(
    (finding) =>
      finding.state === 'open' &&
      (isAboutSentence(finding) || (finding.rule === 'unexplained' && !finding.table)),
  );
  const rows = waiting.map(({ message, printed, records, sources: [source] }) => {
    const sentence = original?.sentences.get(printed ?? '');
    return [
      source && markup`<span class="whole">${sourceText(source)}</span>`,
      sentence ? markup`<blockquote>${sentence}</blockquote>` : message,
      records.length > 0
        ? markup`<span class="withheld">withholds ${count(records.length, 'value')}</span>`
        : 'warns',
      printed && markup`<code>${printed}</code>`,
    ];
  });
  return listTable(['Where', 'What', 'Effect', 'In the recipe'], rows);
}

/** Every table of an issue as it was read: beside its picture, where the PDF is at hand. */
export function tablesPage(issue: Issue, original?: Original): string {
  const { assessment } = issue;
  const isRead = isReadInFull(issue);
  const groups = groupBy(tablesOf(issue), ({ blocks }) => {
    if (blocks.length > 0 && blocks.every(({ outcome }) => outcome === 'not-data')) return 'not-data';
    return blocks.every((block) => block.outcome === 'not-data' || isRead(block)) ? 'read' : 'not-read';
  });
  const group = (
    id: 'read' | 'not-read' | 'not-data',
    title: string,
  ): { id: string; title: string; body: Content } => {
    const own = groups.get(id) ?? [];
    return {
      id,
      title: `${title} (${own.length})`,
      body: own.map((one) => tableSection(one, issue, original)),
    };
  };
  const sections = sectionsWithLinks([
    group('not-read', 'Not read in full'),
    { id: 'sentences', title: 'Text to review', body: sentenceList(issue, original) },
    group('read', 'Read in full'),
    group('not-data', 'Taken as no data'),
  ]);
  const guide = original
    ? markup`Each table stands as it is printed, beside our grid.<span class="on-screen"> Choose a cell of the grid to find it on the page.</span>`
    : markup`With the PDF at hand, <code>timber-eta report --original FILE.pdf</code> shows each table as it is printed too.`;
  return page({
    title: `Tables of ${assessment.id}`,
    root: '../../',
    trail: markup`<a href="${INDEX_PAGE}">${assessment.id}</a>`,
    body: markup`<h1>Tables as read <span class="quiet">${issueTitle(assessment)}</span></h1>
${notice(assessment)}<p>${guide} Under a head stands <small class="meaning">the meaning given to it</small>.</p>${sections}`,
  });
}
