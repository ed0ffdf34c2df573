import type { Block, Line, TextBlock } from './block.ts';
import { numberTables } from './numbering.ts';
import { paginate } from './pages.ts';

type Run = Block['lines'];

const ANNEX = /^[#*\s]*Annex ([A-Z]\d{0,3}|\d{1,2})\**(?:\s*[-–:][^\t]{0,120}| [A-Z][^.\t]{0,60})?$/;
const CAPTION = /^[*\s]*Table[ \t][A-Z]?\.?\d/;
const CAPTION_AT_END = /[\s$]Table [A-Z]\d+-\d+(?:\t|$)/;
const FIGURE = /^[-*\s]*Figurer? [A-Z]?\.?\d/i;
const RULE = /^[-\t|]*--[-\t|]*$/;
/** A caption that the converter took for a table, under its garbled first word. */
const GARBLED_CAPTION = /^T[a-z ]{3,5} ?D ?\d+[- ]/;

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
  if (ANNEX.test(text)) return 'annex';
  if (CAPTION.test(text) || CAPTION_AT_END.test(text)) return 'caption';
  if (FIGURE.test(text)) return 'figure';
  if (text.includes('$$') || /^\s*\$[^$]*(?:=|\\[lg]eq?)[^$]*\$\s*$/.test(text)) return 'formula';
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
    const continues =
      last &&
      ((last.kind === 'formula' && /^\([A-Z]\.\d+\w?\)$/.test(line.text)) ||
        (last.kind === 'caption' && last.lines.length === 1 && /^\s*Table \S+$/.test(last.text)));
    if (continues) Object.assign(last, placed([...last.lines, line]));
    else blocks.push({ kind: kindOf(line.text), ...placed([line]) });
  }
  return blocks;
}

/** A Markdown rule follows a table's first row, so one further down starts a table that was glued on. */
function tableBlocks(lines: Line[]): Block[] {
  const glued = lines.findIndex((line, index) => index > 1 && isRule(line));
  if (glued > 0) return [...tableBlocks(lines.slice(0, glued - 1)), ...tableBlocks(lines.slice(glued - 1))];
  const [first, ...rest] = lines;
  if (!first) return [];
  const rows = lines.filter((line) => !isRule(line)).map((line) => ({ line, cells: line.text.split('\t') }));
  return [{ kind: 'table', ...placed([first, ...rest]), rows, number: null, caption: null }];
}

/** Trailing tabs may have been trimmed, so a line without cells can still be a row of the table it touches. */
function isOutsideTable({ text }: Line): boolean {
  return !text.includes('\t') && (kindOf(text) !== 'note' || /\.$|^Requirement /.test(text));
}

function blocksOf(run: Run): Block[] {
  if (!run.some(hasCells)) return textBlocks(run);
  const isCaption = ({ text }: Line): boolean => kindOf(text) === 'caption' || GARBLED_CAPTION.test(text);
  if (run.length <= 2 && run.some(isCaption)) return [{ kind: 'caption', ...placed(run) }];
  if (run.length <= 2 && run[0].text.startsWith('Note:')) return [{ kind: 'note', ...placed(run) }];
  const start = run.findIndex((line) => !isOutsideTable(line));
  const end = run.findLastIndex((line) => !isOutsideTable(line)) + 1;
  return [
    ...textBlocks(run.slice(0, start)),
    ...tableBlocks(run.slice(start, end)),
    ...textBlocks(run.slice(end)),
  ];
}

/** Some issuers name the annex in a footer ("Annex 19 of European Technical Approval") below its content. */
function assignAnnexes(blocks: Block[]): void {
  let annex: string | null = null;
  let sinceFooter = 0;
  blocks.forEach((block, index) => {
    const name = block.kind === 'annex' ? (ANNEX.exec(block.text)?.[1] ?? null) : null;
    if (name && /^\W*of European/.test(blocks[index + 1]?.text ?? '')) {
      if (sinceFooter > 0) for (const above of blocks.slice(sinceFooter, index + 1)) above.annex = name;
      sinceFooter = index + 1;
      return;
    }
    annex = name ?? annex;
    block.annex = annex;
  });
}

export function splitIntoBlocks(texts: readonly string[]): Block[] {
  const blocks = runsOf(paginate(texts)).flatMap(blocksOf);
  blocks.forEach((block, index) => (block.index = index));
  assignAnnexes(blocks);
  numberTables(blocks);
  return blocks;
}
