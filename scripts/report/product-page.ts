import type { ProductRecords } from '../../dataset/product-records.ts';
import type { Capacity, Finding, Source, Table } from '../../schema/types.generated.ts';
import { jsonScript, markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import { count } from '../output/terminal.ts';
import { productFacts } from '../show/product-facts.ts';
import { capacityTables } from './capacity-tables.ts';
import { bullets, factList, sectionsWithLinks } from './elements.ts';
import { boltFactorTable, coefficientTable, durationFactorTable, slipModulusTable } from './factor-tables.ts';
import { findingList } from './finding-list.ts';
import { notice, page } from './page.ts';
import type { Original } from './original/original.ts';
import { picturesOf, printedAt } from './original/pictures.ts';
import { INDEX_PAGE, TABLES_PAGE } from './paths.ts';
import { conditionsOn, conditionTable, formulaTable, patternTable, symbolTable } from './product-rules.ts';
import { productSketches } from './sketches/force-figure.ts';
import { sourceLines } from './source-lines.ts';
import { captionOf, tableAnchor, tableTitle, unexplainedList } from './table-heading.ts';
import { anchorOf, isCapacity, valueRecordsOf } from './values.ts';
import type { ValueRecord } from './values.ts';
import { withConnections } from './with-connections.ts';
import { issueTitle, listed, sourceText, STATUS_NAMES, STATUSES, statusLabel } from './wording.ts';

const LEGEND = markup`${bullets(
  STATUS_NAMES.map(
    (status) => markup`${statusLabel(status)} <span class="quiet">${STATUSES[status].meaning}</span>`,
  ),
  'legend',
)}<p class="quiet">A dash means no value. Where the ranges of a formula overlap, the lowest value governs; outside them there is none.
<span class="on-screen">Choose a value for its source, checks and design value.</span></p>`;

function besideSource(
  figures: Content,
  table: Table | undefined,
  values: ValueRecord[],
  original?: Original,
): Html {
  const sources = values.map(({ source }) => source);
  const printed = printedAt([...(table?.sources ?? []), ...sources], original);
  const lines = [picturesOf(printed, original), sourceLines(table ?? { sources: [] }, sources, printed)];
  return markup`<div class="beside"><div class="figures">${figures}</div>\n<div class="evidence">${lines}</div></div>`;
}

/** Nothing for a table that holds no value of this product, as one of dimensions. */
function tableSection(table: Table, records: ProductRecords, original?: Original): Html | undefined {
  const inTable = <T extends { table: string }>(all: T[]): T[] =>
    all.filter((record) => record.table === table.id);
  const capacities = inTable(records.capacities);
  const factors = inTable(records.durationFactors);
  const moduli = inTable(records.slipModuli);
  const coefficients = inTable(records.coefficients);
  const values = [...capacities, ...factors, ...moduli, ...coefficients];
  if (values.length === 0) return undefined;
  const figures = [
    capacityTables(capacities, records),
    durationFactorTable(factors),
    slipModulusTable(moduli),
    coefficientTable(coefficients),
    conditionsOn(table, records),
  ];
  const blocks = table.sources.toSorted((a, b) => a.line - b.line);
  const [first, last] = [blocks[0], blocks.at(-1)] as [Source, Source];
  const place = sourceText({ ...first, endLine: last.endLine ?? last.line });
  return markup`<section class="table" id="${tableAnchor(table)}"><h3>${tableTitle(table)} <a class="quiet" href="${TABLES_PAGE}#${tableAnchor(table)}">${place}</a></h3>
${captionOf(table)}${unexplainedList(records.findings.filter((finding) => finding.table === table.id))}
${besideSource(figures, table, values, original)}</section>\n`;
}

/** What a table is for, in a few words. */
function summaryOf(capacities: Capacity[]): string {
  const all = (read: (capacity: Capacity) => string | null): string =>
    listed(...new Set(capacities.map(read)));
  const durations = all(({ duration }) => duration);
  return listed(
    all(({ brackets }) => (brackets === null ? null : `${brackets}×`)),
    all(({ connection }) => connection),
    durations.length === 1 && `load ${durations}`,
  );
}

function tablesSection(records: ProductRecords, original?: Original): Content {
  const shown = records.tables.flatMap((table) => {
    const section = tableSection(table, records, original);
    const summary = summaryOf(records.capacities.filter((capacity) => capacity.table === table.id));
    const link = markup`<a href="#${tableAnchor(table)}">${tableTitle(table)}</a> <span class="quiet">${summary}</span>`;
    return section ? { section, link } : [];
  });
  const none = markup`<p>The text gives no capacity for this product. The <a href="${INDEX_PAGE}#findings">findings</a> say what is lost.</p>`;
  return [
    records.capacities.length === 0 && none,
    shown.length > 0 && LEGEND,
    shown.length > 2 &&
      bullets(
        shown.map(({ link }) => link),
        'columns wide on-screen',
      ),
    shown.map(({ section }) => section),
  ];
}

function findingsSection(records: ProductRecords): Content {
  const values = new Map(
    valueRecordsOf(records)
      .toReversed()
      .map((value) => [value.id, value]),
  );
  return findingList(records.findings, (finding: Finding) => {
    const value = finding.records.map((id) => values.get(id)).find(Boolean);
    if (!value) return null;
    const name = isCapacity(value)
      ? listed(value.force, value.duration, value.fastener, ...value.variant)
      : 'The value';
    return markup`<a href="#${anchorOf(value)}">${name}</a>`;
  });
}

function reviewNotice({ findings }: ProductRecords): Content {
  const waiting = findings.filter(({ rule, state }) => rule === 'unreviewed' && state === 'open').length;
  const link = markup`<a href="${TABLES_PAGE}#sentences">${count(waiting, 'sentence or equation', 'sentences or equations')}</a>`;
  return (
    waiting > 0 &&
    markup`<p class="notice">Nobody has reviewed ${link} of the ETA that may limit these values.</p>`
  );
}

export function productPage(records: ProductRecords, original?: Original): string {
  const { assessment, product, boltFactors } = records;
  const bolts =
    boltFactors.length > 0 && besideSource(boltFactorTable(boltFactors), undefined, boltFactors, original);
  const sections = sectionsWithLinks([
    { id: 'forces', title: 'Forces', body: productSketches(withConnections(records)) },
    { id: 'patterns', title: 'Nail patterns', body: patternTable(records) },
    { id: 'tables', title: 'Tables', body: tablesSection(records, original) },
    { id: 'bolts', title: 'Bolt factors', body: bolts },
    { id: 'conditions', title: 'Conditions of use', body: conditionTable(records) },
    { id: 'formulas', title: 'Rules and formulas', body: formulaTable(records) },
    { id: 'symbols', title: 'Symbols', body: symbolTable(records) },
    { id: 'findings', title: 'Findings', body: findingsSection(records) },
  ]);
  const subtitle = listed(issueTitle(assessment), product.annex && `annex ${product.annex}`);
  return page({
    title: `${product.name}, ${assessment.id}`,
    root: '../../',
    trail: markup`<a href="${INDEX_PAGE}">${assessment.id}</a>`,
    body: markup`<h1>${product.name} <span class="quiet">${subtitle}</span></h1>
${notice(assessment)}${reviewNotice(records)}${factList(productFacts(records))}${sections}${jsonScript('records', records)}`,
  });
}
