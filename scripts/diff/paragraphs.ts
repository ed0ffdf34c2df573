import type { Block, Line } from '../../extract/blocks/block.ts';
import { foldSpace } from '../../extract/cells/glyphs.ts';
import type { Issue, LedgerEntry } from '../../schema/types.generated.ts';
import { comparableWords } from './wording.ts';

export interface ComparedParagraph {
  annex: string | null;
  page: number | null;
  line: number;
  /** Of several that are taken as one. */
  endLine?: number;
  text: string;
  words: string[];
  /** It is part of a table or formula that should have given records, and gave none for it. */
  isUnread: boolean;
}

/** A cell of a table of figures that is longer than any heading is a remark. */
const WORDS_OF_A_REMARK = 9;

/** What is left of a drawing, as "17 O (+)", has neither a word nor a limit. */
const SAYS_SOMETHING = /\p{L}{3}|[≤≥<>]/u;

function tableLines(block: Block, entry: LedgerEntry): Line[] {
  if (entry.outcome !== 'extracted' && entry.outcome !== 'partly-extracted') return block.lines;
  const isRemark = (cell: string): boolean =>
    (cell.match(/\b[a-z]{2,}\b/g)?.length ?? 0) >= WORDS_OF_A_REMARK;
  const remarks = block.lines.flatMap((line) =>
    line.text
      .split('\t')
      .flatMap((text) => (block.kind === 'table' && isRemark(text) ? [{ ...line, text }] : [])),
  );
  return [
    ...remarks,
    ...(entry.leftOver ?? []).map(({ line, page, raw }) => ({ number: line, page, text: raw })),
  ];
}

/** The text of an issue that its records do not stand for. Tables that gave no records are part of it. */
export function comparedParagraphsOf(blocks: Block[], issue: Issue): ComparedParagraph[] {
  const ledger = new Map(issue.ledger.map((entry) => [entry.line, entry]));
  const patternLines = new Set(issue.patterns.map(({ source }) => source.line));
  return blocks.flatMap((block) => {
    const entry =
      block.kind === 'table' || block.kind === 'formula' ? ledger.get(block.lines[0].number) : null;
    const lines = entry ? tableLines(block, entry) : block.lines;
    return lines
      .filter(({ number }) => block.kind !== 'figure' || !patternLines.has(number))
      .map(({ number, page, text: printed }) => ({
        annex: block.annex,
        page,
        line: number,
        text: foldSpace(printed),
        words: comparableWords(printed),
        isUnread: Boolean(entry && entry.outcome !== 'extracted' && entry.outcome !== 'not-data'),
      }))
      .filter(({ words, isUnread }) => words.some((word) => isUnread || SAYS_SOMETHING.test(word)));
  });
}
