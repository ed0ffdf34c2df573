import { annexHeaded } from './annex-names.ts';
import { assignAnnexes } from './annexes.ts';
import type { Block, Line, TableBlock, TextBlock } from './block.ts';
import { continuesCaption, isCaption } from './captions.ts';
import { numberTables } from './numbering.ts';
import { paginate } from './pages.ts';
import { exceededLimit } from './table-limits.ts';

type Run = Block['lines'];

const MOST_CAPTION_LINES = 3;
const FIGURE = /^[-*\s]*(?:Figurer?|Fig\.|Bild|Abbildung) [A-Z]?\.?\d/i;
const RULE = /^(?=.*--)[-\t|]+$/;
/** A caption that the converter took for a table, under its garbled first word. */
const GARBLED_CAPTION = /^T[a-z ]{3,5} ?D ?\d+[- ]/;

/** No quantity has this many digits, and a few hundred would overflow to infinity. */
const ENDLESS_NUMBER = /\d{25,}/g;

const isRule = (line: Line): boolean => RULE.test(line.text);
const hasCells = (line: Line): boolean => line.text.includes('\t');

function runsOf(lines: readonly Line[]): Run[] {
  const runs: Run[] = [];
  lines.forEach((line, index) => {
    if (line.text.trim() === '') return;
    if (lines[index - 1]?.text.trim()) runs.at(-1)?.push(line);
    else runs.push([line]);
  });
  return runs;
}

function kindOf(text: string): TextBlock['kind'] {
  if (annexHeaded(text)) return 'annex';
  if (isCaption(text)) return 'caption';
  if (FIGURE.test(text)) return 'figure';
  if (text.includes('$$') || /^\s*\$(?=[^$]*(?:=|\\[lg]e))[^$]*\$\s*$/.test(text)) return 'formula';
  return /^(?:#|\*\*[^*]+\*\*$)/.test(text) ? 'heading' : 'note';
}

function placed(lines: Run): Omit<TextBlock, 'kind'> {
  return {
    index: 0,
    annex: null,
    page: lines[0].page,
    lines,
    text: lines.map(({ text }) => text).join('\n'),
  };
}

function textBlocks(lines: readonly Line[]): TextBlock[] {
  const blocks: TextBlock[] = [];
  for (const line of lines) {
    const last = blocks.at(-1);
    const isFormulaNumber = last?.kind === 'formula' && /^\([A-Z]\.\d+\w?\)$/.test(line.text);
    if (isFormulaNumber && last.lines.length < 3) Object.assign(last, placed([...last.lines, line]));
    else blocks.push({ kind: kindOf(line.text), ...placed([line]) });
  }
  return blocks;
}

/** Makes one block of a caption's lines, and a note of the "Table 3." that a broken sentence ends in. */
function withWholeCaptions(blocks: readonly Block[]): Block[] {
  const whole: Block[] = [];
  for (const block of blocks) {
    const last = whole.at(-1);
    const isWords = block.kind === 'note' || block.kind === 'heading' || block.kind === 'caption';
    const hasRoom = last?.kind === 'caption' && last.lines.length + block.lines.length <= MOST_CAPTION_LINES;
    const touches = block.lines[0].number - 1 === last?.lines.at(-1)?.number;
    if (isWords && hasRoom && continuesCaption(last.text, block.text, touches)) {
      Object.assign(last, placed([...last.lines, ...block.lines]));
      continue;
    }
    const endsSentence = last?.kind === 'note' && /\b(?:in|see|to|of|from|and)$/.test(last.text);
    if (block.kind === 'caption' && endsSentence && /^Table \S+\.(?: |$)/.test(block.text))
      block.kind = 'note';
    whole.push(block);
  }
  return whole;
}

function tableBlock(lines: Run): Block {
  const rows = lines.filter((line) => !isRule(line)).map((line) => ({ line, cells: line.text.split('\t') }));
  const table: TableBlock = { kind: 'table', ...placed(lines), rows, number: null, caption: null };
  const exceeded = exceededLimit(rows);
  return exceeded ? { ...table, text: '', rows: [], exceeded } : table;
}

/** A Markdown rule follows a table's first row, so one further down starts a table that was glued on. */
function tableBlocks(lines: Line[]): Block[] {
  const tables: Run[] = [];
  lines.forEach((line, index) => {
    const [table, below] = [tables.at(-1), lines[index + 1]];
    if (!table || (below && isRule(below))) tables.push([line]);
    else table.push(line);
  });
  return tables.map(tableBlock);
}

/** Trailing tabs may have been trimmed, so a line without cells can still be a row of the table it touches. */
function isOutsideTable({ text }: Line): boolean {
  return !text.includes('\t') && (kindOf(text) !== 'note' || /\.$|^Requirement /.test(text));
}

/** A caption that touches a table or is a row of it: its number, its title and no other cell. */
function isCaptionRow({ text }: Line): boolean {
  return isCaption(text) && text.split('\t').filter((cell) => cell && cell !== '<<').length <= 2;
}

function partsAtCaptions(run: Run): Block[] {
  const parts: Run[] = [];
  run.forEach((line, index) => {
    const above = run[index - 1];
    if (!above || isCaptionRow(above) || isCaptionRow(line)) parts.push([line]);
    else parts.at(-1)?.push(line);
  });
  return parts.flatMap(blocksOf);
}

function blocksOf(run: Run): Block[] {
  if (!run.some(hasCells)) return textBlocks(run);
  const namesTable = ({ text }: Line): boolean => isCaption(text) || GARBLED_CAPTION.test(text);
  if (run.length <= 2 && run.some(namesTable)) return [{ kind: 'caption', ...placed(run) }];
  if (run.some(isCaptionRow)) return partsAtCaptions(run);
  if (run.length <= 2 && run[0].text.startsWith('Note:')) return [{ kind: 'note', ...placed(run) }];
  const start = run.findIndex((line) => !isOutsideTable(line));
  const end = run.findLastIndex((line) => !isOutsideTable(line)) + 1;
  return [
    ...textBlocks(run.slice(0, start)),
    ...tableBlocks(run.slice(start, end)),
    ...textBlocks(run.slice(end)),
  ];
}

export function splitIntoBlocks(texts: readonly string[]): Block[] {
  const lines = paginate(texts.map((text) => text.replace(ENDLESS_NUMBER, '…')));
  const blocks = withWholeCaptions(runsOf(lines).flatMap(blocksOf));
  blocks.forEach((block, index) => (block.index = index));
  assignAnnexes(blocks);
  numberTables(blocks);
  return blocks;
}
