import { areaOf, centreOf, contains } from './geometry.ts';
import type { Box, Marks, Rule } from './geometry.ts';
import type { TitleBlock } from './page-blocks.ts';
import { encloses, heightOf, levelBox, SAME_BORDER, uprightBox, widthOf } from './tables/boxes.ts';
import { enclosedCells, outlineOf } from './tables/enclosed-cells.ts';
import type { Outline } from './tables/enclosed-cells.ts';
import { filledCells } from './tables/filled-cells.ts';
import type { FilledCell } from './tables/filled-cells.ts';
import { latticesOf } from './tables/lattice.ts';
import { linesOf, uprightWords } from './text-lines.ts';

/** A page without its frame and title block. */
export interface Unframed {
  marks: Marks;
  titleBlock?: TitleBlock;
  /** The frame's boxes, if it has several side by side. Each is read by itself. */
  panes: Box[];
}

/** Shares of the page. */
const SMALLEST_FRAME = 0.45;
const SMALLEST_PANE = 0.2;
const TITLE_MARGIN = 0.3;
const MOST_TITLE_CELLS = 6;

const ANNEX = /^(?:Annexe?|Anhang|Anexo|Appendix) ?([A-Z]{0,2} ?\d{0,3}(?:[.-]\d+)?[a-z]?)(?= |$)/i;

const textOf = ({ words }: FilledCell): string =>
  linesOf(uprightWords(words, [], false))
    .map(({ text }) => text)
    .join(' ');

/** The cells of the strip at a lattice's foot or head in which one cell names an annex. */
function titleCells(outline: Outline, cells: readonly FilledCell[], page: Box): FilledCell[] {
  const margin = TITLE_MARGIN * heightOf(page);
  const isFrame = areaOf(outline) > SMALLEST_FRAME * areaOf(page);
  const across = outline.horizontal
    .filter(({ from, to }) => to - from > 0.95 * widthOf(outline))
    .map(({ at }) => at);
  for (const cell of cells) {
    const isAtFoot = cell.top > page.bottom - margin && outline.bottom - cell.bottom < margin / 5;
    const isAtHead = cell.bottom < page.top + margin / 2 && cell.top - outline.top < margin / 5;
    if (!(isAtFoot || isAtHead) || widthOf(cell) > widthOf(outline) / 2 || !ANNEX.exec(textOf(cell))?.[1])
      continue;
    const rest = cells.filter((other) => areaOf(other) > SMALLEST_PANE * areaOf(page));
    const top = isAtFoot
      ? Math.max(
          outline.top,
          ...(rest.length > 0
            ? rest.map(({ bottom }) => bottom).filter((at) => at < cell.bottom - SAME_BORDER)
            : across.filter((at) => at < cell.top + SAME_BORDER)),
        )
      : outline.top;
    const bottom = isAtFoot
      ? outline.bottom
      : Math.min(outline.bottom, ...across.filter((at) => at > cell.bottom - SAME_BORDER));
    const strip = isFrame
      ? cells.filter((other) => encloses({ ...outline, top, bottom }, other, SAME_BORDER))
      : cells;
    const standsApart = isFrame
      ? rest.length > 0 || strip.some((other) => heightOf(other) < 0.8 * heightOf(cell))
      : outline.bottom > page.bottom - margin / 2 || outline.top < page.top + margin / 3;
    const annexes = strip.filter((other) => ANNEX.test(textOf(other)));
    if (standsApart && strip.length <= MOST_TITLE_CELLS && annexes.length === 1)
      return [cell, ...strip.filter((other) => other !== cell)];
  }
  return [];
}

/** Some issuers draw a frame around each page, and name the annex in a title block at its foot. */
export function unframed(marks: Marks): Unframed {
  const page = marks.bounds;
  const mayHaveTitle = marks.words.some(({ text, turn }) => turn === 0 && /^An[nhe]|^App|^A$/i.test(text));
  const outlines = latticesOf(marks)
    .lattices.map(outlineOf)
    .filter((outline) => widthOf(outline) > 0.6 * widthOf(page));
  const result: Unframed = { marks, panes: [] };
  for (const outline of outlines) {
    const isLarge = areaOf(outline) > SMALLEST_FRAME * areaOf(page);
    if (!isLarge && !mayHaveTitle) continue;
    const cells = filledCells(enclosedCells(outline), marks.words, []);
    const [named, ...others] = result.titleBlock ? [] : titleCells(outline, cells, page);
    const panes = cells.filter((cell) => areaOf(cell) > SMALLEST_PANE * areaOf(page));
    const isFrame =
      isLarge &&
      (named !== undefined ||
        (cells.length < 10 && panes.some((pane) => areaOf(pane) > 2 * SMALLEST_PANE * areaOf(page))));
    if (!named && !isFrame) continue;
    const title = named ? [named, ...others] : [];
    const isSide = (rule: Rule): boolean =>
      rule.to - rule.from > 0.6 * heightOf(outline) &&
      (panes.length > 0 ? panes : [outline]).some(
        ({ left, right }) => Math.min(Math.abs(rule.at - left), Math.abs(rule.at - right)) < SAME_BORDER,
      );
    const isOfTitle = (box: Box): boolean =>
      title.length > 0 &&
      encloses(
        {
          ...outline,
          top: Math.min(...title.map(({ top }) => top)),
          bottom: Math.max(...title.map(({ bottom }) => bottom)),
        },
        box,
        SAME_BORDER,
      );
    const isWhole =
      cells.filter((cell) => cell.words.length > 0 && !title.includes(cell) && !panes.includes(cell))
        .length <= (named ? 1 : 9);
    const isEnd = (rule: Rule): boolean =>
      Math.min(rule.at - outline.top, outline.bottom - rule.at) < SAME_BORDER && panes.length > 0;
    result.marks = {
      ...result.marks,
      words: result.marks.words.filter((word) => !title.some((cell) => contains(cell, centreOf(word)))),
      horizontal: result.marks.horizontal.filter(
        (rule) =>
          !outline.horizontal.includes(rule) || !(isWhole || isEnd(rule) || isOfTitle(levelBox(rule))),
      ),
      vertical: result.marks.vertical.filter(
        (rule) =>
          !outline.vertical.includes(rule) || !(isWhole || isSide(rule) || isOfTitle(uprightBox(rule))),
      ),
    };
    if (panes.length > 1 && isWhole) result.panes = panes;
    if (named) {
      const annex = `Annex ${ANNEX.exec(textOf(named))?.[1]?.replace(' ', '') ?? ''}`;
      const rest = textOf(named).replace(ANNEX, '').trim();
      result.titleBlock = {
        annex,
        titles: [...others.map(textOf), rest].filter(Boolean),
      };
    }
  }
  return result;
}
