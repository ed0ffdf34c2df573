import { centreOf, contains, countBelow } from './geometry.ts';
import type { Box, Marks, Word } from './geometry.ts';
import { unframed } from './page-frame.ts';
import type { Page, PageBlock, TitleBlock } from './page-blocks.ts';
import { paragraphsOf } from './paragraphs.ts';
import type { Margins } from './paragraphs.ts';
import { withoutBoxedText } from './tables/boxed-text.ts';
import { findTables } from './tables/find-tables.ts';
import { printedTable } from './tables/printed-table.ts';
import { shadingOf } from './tables/shading.ts';
import type { Shading } from './tables/shading.ts';
import { withTypedRules } from './tables/typed-marks.ts';
import { visibleRules } from './tables/visible-rules.ts';
import { linesOf, uprightWords } from './text-lines.ts';
import { withUnreadAreas } from './unread.ts';
import { turnedBy, turnsOf } from './upright.ts';

/** Shares of the page. */
const RUNNING_HEAD_MARGIN = 0.1;
const NARROWEST_TEXT = 0.8;

function marginsOf({ top, bottom }: Box, { left, right }: Box, words: readonly Word[]): Margins {
  const margin = RUNNING_HEAD_MARGIN * (bottom - top);
  const narrowest = left + NARROWEST_TEXT * (right - left);
  return {
    top: top + margin,
    bottom: bottom - margin,
    right: words.reduce((most, word) => Math.max(most, word.right), narrowest),
  };
}

/** The upright paragraphs and tables in a part of the page, in reading order, and the turned words that are left. */
function blocksIn(
  marks: Marks,
  shading: Shading,
  area: Box,
  turn: number,
): { blocks: PageBlock[]; left: Word[] } {
  const { tables, words: loose, bars } = findTables(withTypedRules(marks), shading);
  const words = uprightWords(loose, bars, false);
  const margins = marginsOf(marks.bounds, area, words);
  const lines = linesOf(words);
  const blocks: PageBlock[] = [];
  let done = 0;
  for (const table of tables.sort(
    (a, b) => a.outline.top - b.outline.top || a.outline.left - b.outline.left,
  )) {
    const above = countBelow(lines, table.outline.top, (line) => line.baseline);
    blocks.push(
      ...paragraphsOf(lines.slice(done, above), margins),
      ...withoutBoxedText(printedTable(table, marks, shading, turn)),
    );
    done = above;
  }
  blocks.push(...paragraphsOf(lines.slice(done), margins));
  return { blocks, left: loose.filter((word) => word.turn !== 0) };
}

/** What stands above a frame's panes, each pane, and what stands below them. */
function areasOf(page: Box, panes: readonly Box[]): Box[] {
  return panes.length === 0
    ? [page]
    : [{ ...page, bottom: Math.min(...panes.map(({ top }) => top)) }, ...panes, page];
}

/** A stamp along the page's edge, or a drawing's label, needs no rules to be read. */
function isAside({ words }: Marks, turn: number): boolean {
  const own = words.filter((word) => word.turn === turn);
  return (
    new Set(own.map(({ baseline }) => Math.round(baseline))).size < 2 &&
    !own.some(({ text }) => /^Annex/i.test(text))
  );
}

/** Reads a page once for each direction that it has text in, as a person would turn it. */
export function pageOf(printed: Marks): Page {
  const printedShading = shadingOf(printed.fills);
  const turns = turnsOf(printed);
  const isRuled = (turn: number): boolean => turn === turns[0] || !isAside(printed, turn);
  let rest: Marks = { ...printed, ...visibleRules(printed, printedShading) };
  let titleBlock: TitleBlock | undefined;
  const panes = new Map<number, Box[]>();
  for (const turn of turns.filter(isRuled)) {
    const frame = unframed(turnedBy(rest, turn));
    rest = turnedBy(frame.marks, -turn);
    titleBlock ??= frame.titleBlock;
    panes.set(turn, frame.panes);
  }
  let { words } = rest;
  const passes = turns.map((turn) => {
    const marks = turnedBy(
      { ...rest, words, ...(isRuled(turn) ? {} : { horizontal: [], vertical: [], fills: [], sketches: [] }) },
      turn,
    );
    const shading = marks.fills === printed.fills ? printedShading : shadingOf(marks.fills);
    let waiting = marks.words;
    const read = areasOf(marks.bounds, panes.get(turn) ?? []).map((area) => {
      const isOwn = (word: Word): boolean => area === marks.bounds || contains(area, centreOf(word));
      const own = waiting.filter(isOwn);
      waiting = waiting.filter((word) => !isOwn(word));
      return blocksIn({ ...marks, words: own }, shading, area, turn);
    });
    words = read.flatMap(({ left }) => left).map((word) => ({ ...word, turn: (word.turn + turn) % 4 }));
    return { turn, blocks: read.flatMap(({ blocks }) => blocks) };
  });
  // The heading of a turned table's page stands upright; the labels of a drawing come after its page's text.
  const comesFirst = ({ turn, blocks }: (typeof passes)[number]): boolean =>
    turn === 0 || blocks.some((block) => block.kind === 'paragraph' && /^Annex /i.test(block.text));
  const ordered = [...passes.filter(comesFirst), ...passes.filter((pass) => !comesFirst(pass))];
  const blocks = withUnreadAreas(
    ordered.flatMap((pass) => pass.blocks),
    printed.unread,
  );
  return { blocks, titleBlock, isPicture: printed.words.length === 0 && printed.sketches.length > 0 };
}
