import type { Block } from './block.ts';

const ANNEX = '(?:Annexe?|ANNEXE?|Anhang|ANHANG|Anlage|Appendix|APPENDIX)';
const NAME = String.raw`[A-Z](?:[ .]?\d{1,3}(?:\.\d\d?)*)?|\d{1,2}(?:\.\d\d?)*[a-z]?|[IVX]{2,4}`;
/** A bilingual heading names the annex twice. */
const LABEL = String.raw`${ANNEX}(?: ?\/ ?${ANNEX})? (?<name>${NAME})(?: ?\/ ?${ANNEX} \k<name>)?`;
const OF_THE_ETA = String.raw`of (?:the )?(?:European|ETA)\b[^\t]{0,70}`;
const TITLE = String.raw`\s*[-–—:][^\t]{0,120}| [A-Z](?:[^.\t]|\.\d){0,80}| \([^\t]{0,80}|,? [Pp]age \d+ ?(?:of|\/) ?\d+`;

const HEADING = new RegExp(`^${LABEL}(?:${TITLE}| ${OF_THE_ETA})?$`);
const TITLE_CELL = new RegExp(String.raw`^${LABEL}(?:\s+${OF_THE_ETA}|,? [Pp]age \d.{0,10})?$`);
const ENDS_LINE = new RegExp(
  String.raw`(?<!\b(?:[Ss]ee|in|to|of|and|per|with|from) )\b${LABEL}(?: ${OF_THE_ETA})?$`,
);
/** Leader dots and a page number. */
const CONTENTS_ENTRY = /(?:\.{3}|…)\s*\d+$/;

const plain = (text: string): string => text.replace(/\*|<\/?[biu]>|^[#\s]+/g, '').trim();

function nameIn(text: string, form: RegExp): string | undefined {
  return /An[nhl]|ANN|ANH|App|APP/.test(text)
    ? form.exec(plain(text))?.groups?.name?.replace(' ', '')
    : undefined;
}

/** The annex that a line is the heading of. */
export const annexHeaded = (line: string): string | undefined =>
  CONTENTS_ENTRY.test(line) ? undefined : nameIn(line, HEADING);

/** The annex at the end of a line, as where the boxes of a title block were read as one line. */
export const annexEnding = (line: string): string | undefined => nameIn(line, ENDS_LINE);

/** The annex of a page's title block that is set as a table: a few boxes of words, and the annex in the first row. */
export function titleBlockAnnex(block: Block): string | undefined {
  if (block.kind !== 'table' || block.rows.length > 4) return undefined;
  const [first = [], ...others] = block.rows.map(({ cells }) =>
    cells.map((cell) => nameIn(cell, TITLE_CELL)),
  );
  const hasFigures = (): boolean =>
    block.rows.some(({ cells }) => cells.some((cell) => /^[\d.,]+$/.test(cell)));
  const name = first.findLast(Boolean);
  return name && !first[0] && !others.flat().some(Boolean) && !hasFigures() ? name : undefined;
}
