import type { Line } from './block.ts';

const PAGE = String.raw`(?:Pa|\bF)[ \t]?i?ge[ \t](?<page>[1-9][\d\t]{0,5})(?: of \d{1,4}|(?= of European Technical \w+ (?:no\. )?ETA))`;
const DOCUMENT = String.raw` of European Technical (?:Assessment|Approval) (?:no\. )?ETA[-‑ ](?<number>\d\d/\d{4})(?: version \d+)?`;
const DAY = String.raw`\d{4}\t?[-/]\d{2,3}[-/]\d\d|\d\d?[./]\d\d[./]\d{4}|\d\d? [A-Z][a-z]+ \d{4}`;

/** A running head: the page, and perhaps the ETA's number and date. */
export const PAGE_MARK = new RegExp(
  String.raw`${PAGE}(?:${DOCUMENT}(?:,? (?:issued on|of) (?<issued>${DAY}))?| \| (?<besidePage>${DAY}))?`,
);

/** Past a caption and one table, nothing shows that a page whose end is unmarked has not ended. */
const RUNS_SURELY_ON_PAGE = 2;

function blankOutUnsurePages(stretch: Line[]): void {
  let runs = 0;
  let sure = true;
  stretch.forEach((line, index) => {
    const startsRun = line.text !== '' && !stretch[index - 1]?.text;
    if (startsRun && ++runs > RUNS_SURELY_ON_PAGE) sure = false;
    if (!sure) line.page = null;
    if (line.text === '' && stretch[index - 1]?.text.includes('\t')) sure = false;
  });
}

function byFormFeeds(texts: readonly string[]): Line[] {
  let page = 1;
  return texts.map((text, index) => {
    page += text.split('\f').length - 1;
    return { number: index + 1, text: text.replaceAll('\f', '').replace(PAGE_MARK, '').trimEnd(), page };
  });
}

function byPageMarks(texts: readonly string[]): Line[] {
  const lines: Line[] = [];
  let page = 1;
  let pageStart = 0;
  texts.forEach((text, index) => {
    const number = index + 1;
    const mark = text.includes(' of ') ? PAGE_MARK.exec(text) : null;
    if (!mark) return void lines.push({ number, text, page });
    const next = Number(mark.groups?.page?.replaceAll('\t', ''));
    lines.push({ number, text: text.slice(0, mark.index).trim(), page }, { number, text: '', page });
    if (next !== page + 1) blankOutUnsurePages(lines.slice(pageStart));
    [page, pageStart] = [next, lines.length];
    lines.push({ number, text: text.slice(mark.index + mark[0].length).trim(), page });
  });
  blankOutUnsurePages(lines.slice(pageStart));
  return lines;
}

/** Gives each line its page, where that is known, and takes the page marks out. */
export function paginate(texts: readonly string[]): Line[] {
  return texts.some((text) => text.includes('\f')) ? byFormFeeds(texts) : byPageMarks(texts);
}
