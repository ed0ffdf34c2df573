import { nameKey } from '../../../schema/names.ts';
import type { Revision, RevisionEntry } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Row, TableBlock } from '../../blocks/block.ts';
import { quote } from '../../blocks/quote.ts';
import type { Extraction } from '../../extraction.ts';
import { tablesAmong, takeTable } from '../reading.ts';
import { DATE, isoDate } from './dates.ts';

const TITLE = new RegExp(String.raw`previous ETA-\d\d/\d{4} valid from (${DATE})`);

/** In the order in which they decide: an entry that both corrects and adds is a correction. */
const KINDS: readonly [RegExp, RevisionEntry['kind']][] = [
  [/^(?:correct|typing)/i, 'corrected'],
  [/^(?:chang|updat|modif|revis|adjust|clarif|merg)/i, 'changed'],
  [/^(?:add|new)/i, 'added'],
];

const KEYWORD = /\b(?:correct|typing|chang|updat|modif|revis|adjust|clarif|merg|add|new\b)[a-z]*/gi;
const SUBJECT = /\bAnnex [A-Z]\b|\b(?:[A-Z]+-?\d+[A-Z]*(?:[-/,.]\d+)*|[A-Z]{3,})\b/g;
const PART_OF_ETA = /^(?:Annex [A-Z]|[A-D]-?\d\d?(?:-\d+)?)$/;

interface PlacedRow {
  row: Row;
  /** Where it ends in its table's text. */
  end: number;
}

function placedRows({ rows, text }: TableBlock): PlacedRow[] {
  let end = 0;
  return rows.map((row) => ({ row, end: (end = text.indexOf(row.line.text, end) + row.line.text.length) }));
}

/** Quotes the words of a row's last cell that fit a pattern and pass a test. */
function wordsOf(
  extraction: Extraction,
  table: TableBlock,
  { row, end }: PlacedRow,
  pattern: RegExp,
  isWanted: (word: string) => boolean = () => true,
): string[] {
  const cell = row.cells.at(-1) ?? '';
  const cellStart = end - cell.length;
  return [...cell.matchAll(pattern)]
    .filter(([word]) => isWanted(word))
    .map(({ 0: word, index }) => {
      extraction.quotations.push({
        block: table,
        start: cellStart + index,
        end: cellStart + index + word.length,
      });
      return word;
    });
}

function entriesOf(extraction: Extraction, table: TableBlock, names: Map<string, string>): RevisionEntry[] {
  const subjectOf = (word: string): string | undefined =>
    names.get(nameKey(word)) ??
    (PART_OF_ETA.test(word) ? word.replace(/^Annex |(?<=^[A-D])-/, '') : undefined);
  const entries: RevisionEntry[] = [];
  for (const placed of placedRows(table).slice(2)) {
    const { row } = placed;
    const pages = (row.cells.length > 1 && row.cells[0]?.trim()) || null;
    const keywords = wordsOf(extraction, table, placed, KEYWORD);
    const named = wordsOf(extraction, table, placed, SUBJECT, (word) => subjectOf(word) !== undefined);
    const subjects = named.flatMap((word) => subjectOf(word) ?? []);
    const above = entries.at(-1);
    if (above && keywords.length === 0 && (pages === null || pages === above.pages)) {
      above.subjects = [...new Set([...above.subjects, ...subjects])];
      above.source.endLine = row.line.number;
      continue;
    }
    const kind = KINDS.find(([stem]) => keywords.some((word) => stem.test(word)))?.[1] ?? 'other';
    const source = sourceOf([row.line], [...keywords, ...named].join(' … '));
    entries.push({ pages, kind, subjects: [...new Set(subjects)], source });
  }
  return entries;
}

/** The revision history, as the kind of each change and what it names. Its wording is not kept. */
export function readRevisions(extraction: Extraction): Revision[] {
  const names = extraction.products.flatMap(({ name, family }) => (family ? [family, name] : [name]));
  const byKey = new Map(names.map((name) => [nameKey(name), name]));
  return tablesAmong(extraction.blocks).flatMap((table) => {
    const title = table.text.includes('previous ETA') ? quote(extraction, table, TITLE) : null;
    const previous = isoDate(title?.match[1]);
    if (!title || !previous) return [];
    takeTable(extraction, table, 'revisions');
    return { previous, changes: entriesOf(extraction, table, byKey), source: title.source };
  });
}
