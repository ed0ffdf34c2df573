import { columnsOf, LINE_PITCH } from './columns.ts';
import type { Column } from './columns.ts';
import type { TextLine } from './text-lines.ts';

export interface Paragraph {
  kind: 'paragraph';
  text: string;
  /** It stands in the top or bottom margin, where running heads do. */
  inMargin: boolean;
  /** Its last line is full, so it may go on in the next column or on the next page. */
  runsOn: boolean;
}

export const paragraphOf = (text: string): Paragraph => ({
  kind: 'paragraph',
  text,
  inMargin: false,
  runsOn: false,
});

/** Shares of the font size. */
const SPACE = 0.3;
const SHORT_WORD = 4;

const STARTS_PARAGRAPH =
  /^(?:[-–•●○] |(?:Table|Figure) [A-Z]?\.?\d[-.\d]*[a-z]?:?(?: [^a-z]|$)|Annex [A-Z]\d* [-–] )/;

/** A word that was broken at a hyphen keeps the hyphen, as most here are compounds like "load-carrying". */
export function runTogether(start: string, rest: string): string {
  return /\w-$/.test(start) ? start + rest : `${start} ${rest}`;
}

export const continuesSentence = (paragraph: Paragraph, text: string): boolean =>
  paragraph.runsOn && /^[a-z]{2}/.test(text);

/** A line was wrapped if the next line's first word would not have fitted at its end. A caption's number has its title below it. */
function wraps(line: TextLine, next: TextLine, right: number): boolean {
  const pitch = (next.baseline - line.baseline) / line.size;
  if (pitch < 0 || pitch > LINE_PITCH || Math.abs(next.size - line.size) > 0.1 * line.size) return false;
  if (STARTS_PARAGRAPH.test(next.text)) return false;
  if (/^Table \S+$/.test(line.text)) return true;
  if (line.words.length > 4 && /[a-z,]$/.test(line.text) && /^[a-z]{2,} [a-z]/.test(next.text)) return true;
  const firstWord = (next.words[0]?.right ?? next.right) - next.left;
  return line.right + SPACE * line.size + firstWord > right - line.size;
}

/** Justified lines show where they wrap, even in a column that has nothing beside it. */
function justifiedEdge(lines: readonly TextLine[]): number | undefined {
  const right = Math.max(...lines.map((line) => line.right));
  const full = lines.filter((line) => right - line.right < 1 && line.words.length > 3);
  return full.length > 1 && new Set(full.map(({ text }) => text.length)).size > 1 ? right : undefined;
}

export interface Margins {
  top: number;
  bottom: number;
  right: number;
}

const hasDisplay = (line: TextLine | undefined): boolean =>
  line?.words.some(({ display }) => display) ?? false;

function addColumn(paragraphs: Paragraph[], column: Column, margins: Margins): void {
  const right = column.right ?? justifiedEdge(column.lines) ?? margins.right;
  column.lines.forEach((line, index) => {
    if (hasDisplay(line)) return void paragraphs.push(...displayOf(line));
    const [above, open] = [column.lines[index - 1], paragraphs.at(-1)];
    const runsOn = line.right > right - SHORT_WORD * line.size && !/[.:;]$/.test(line.text);
    const continues = above
      ? !hasDisplay(above) && wraps(above, line, right)
      : open && continuesSentence(open, line.text);
    if (open && continues) Object.assign(open, { text: runTogether(open.text, line.text), runsOn });
    else {
      const inMargin = line.baseline < margins.top || line.baseline > margins.bottom;
      paragraphs.push({ kind: 'paragraph', text: line.text, inMargin, runsOn });
    }
  });
}

/** An equation keeps its number. Other text in its line is a paragraph before or after it. */
function displayOf({ words }: TextLine): Paragraph[] {
  const parts = words.map(({ text, display }) => (display ? `\n${text}\n` : text)).join(' ');
  return parts
    .replace(/\n (\([A-Z]?\.?\d[.\d]*\w?\))$/, ' $1')
    .split('\n')
    .map((text) => text.trim())
    .filter(Boolean)
    .map(paragraphOf);
}

/** Lines outside tables, as one paragraph a line in reading order. */
export function paragraphsOf(lines: readonly TextLine[], margins: Margins): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const column of columnsOf(lines)) addColumn(paragraphs, column, margins);
  return paragraphs;
}
