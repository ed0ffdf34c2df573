import { areaOf } from './geometry.ts';
import type { Box, Marks, Rule } from './geometry.ts';
import type { TitleBlock } from './page-blocks.ts';
import { encloses, heightOf, lengthOf, levelBox, SAME_BORDER, uprightBox, widthOf } from './tables/boxes.ts';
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

const isPane = (cell: Box, page: Box): boolean => areaOf(cell) > SMALLEST_PANE * areaOf(page);
const isLarge = (outline: Box, page: Box): boolean => areaOf(outline) > SMALLEST_FRAME * areaOf(page);

/** The strip at a lattice's foot or head that holds a cell, if the cell is near the page's edge. */
function stripAround(cell: Box, outline: Outline, panes: readonly Box[], page: Box): Box | undefined {
  const margin = TITLE_MARGIN * heightOf(page);
  const across = outline.horizontal
    .filter((rule) => lengthOf(rule) > 0.95 * widthOf(outline))
    .map(({ at }) => at);
  if (cell.top > page.bottom - margin && outline.bottom - cell.bottom < margin / 5) {
    if (!isLarge(outline, page)) return outline.bottom > page.bottom - margin / 2 ? outline : undefined;
    const ends = panes.length > 0 ? panes.map(({ bottom }) => bottom) : across;
    return { ...outline, top: Math.max(outline.top, ...ends.filter((at) => at < cell.top + SAME_BORDER)) };
  }
  if (cell.bottom > page.top + margin / 2 || cell.top - outline.top > margin / 5) return undefined;
  if (!isLarge(outline, page)) return outline.top < page.top + margin / 3 ? outline : undefined;
  return {
    ...outline,
    bottom: Math.min(outline.bottom, ...across.filter((at) => at > cell.bottom - SAME_BORDER)),
  };
}

/** A strip of a few cells, of which one names an annex. A table's last row may refer to an annex too. */
function titleIn(
  outline: Outline,
  cells: readonly FilledCell[],
  page: Box,
): { box: Box; block: TitleBlock } | undefined {
  const panes = cells.filter((cell) => isPane(cell, page));
  for (const cell of cells) {
    const box = widthOf(cell) < widthOf(outline) / 2 ? stripAround(cell, outline, panes, page) : undefined;
    const [named, number] = (box && ANNEX.exec(textOf(cell))) ?? [];
    if (!box || !named || !number) continue;
    const others = cells.filter((other) => other !== cell && encloses(box, other, SAME_BORDER));
    const standsApart =
      box === outline || panes.length > 0 || others.some((other) => heightOf(other) < 0.8 * heightOf(cell));
    if (
      !standsApart ||
      others.length >= MOST_TITLE_CELLS ||
      others.some((other) => ANNEX.test(textOf(other)))
    )
      continue;
    const titles = [...others.map(textOf), textOf(cell).slice(named.length).trim()].filter(Boolean);
    return { box, block: { annex: `Annex ${number.replace(' ', '')}`, titles } };
  }
  return undefined;
}

/** The rules of a frame that a table is joined to: its sides, its ends and its title block. */
function ownRules(outline: Outline, panes: readonly Box[], title: Box | undefined): Rule[] {
  const isOfTitle = (box: Box): boolean => title !== undefined && encloses(title, box, SAME_BORDER);
  const sides = (panes.length > 0 ? panes : [outline]).flatMap(({ left, right }) => [left, right]);
  const ends = panes.length > 0 ? [outline.top, outline.bottom] : [];
  const isAt = (rule: Rule, places: readonly number[]): boolean =>
    places.some((at) => Math.abs(rule.at - at) < SAME_BORDER);
  return [
    ...outline.horizontal.filter((rule) => isAt(rule, ends) || isOfTitle(levelBox(rule))),
    ...outline.vertical.filter(
      (rule) =>
        (lengthOf(rule) > 0.6 * heightOf(outline) && isAt(rule, sides)) || isOfTitle(uprightBox(rule)),
    ),
  ];
}

/** Some issuers draw a frame around each page, and name the annex in a title block at its foot. */
export function unframed(marks: Marks): Unframed {
  const page = marks.bounds;
  const result: Unframed = { marks, panes: [] };
  for (const outline of latticesOf(marks).lattices.map(outlineOf)) {
    const isAtEdge =
      Math.min(outline.top - page.top, page.bottom - outline.bottom) < (TITLE_MARGIN / 2) * heightOf(page);
    const mayBeTitle = isAtEdge && heightOf(outline) < TITLE_MARGIN * heightOf(page);
    if (widthOf(outline) < 0.6 * widthOf(page) || !(isLarge(outline, page) || mayBeTitle)) continue;
    const cells = filledCells(enclosedCells(outline), marks.words, []);
    const title = result.titleBlock ? undefined : titleIn(outline, cells, page);
    const panes = cells.filter((cell) => isPane(cell, page));
    const isBareFrame =
      isLarge(outline, page) &&
      cells.length < 10 &&
      panes.some((pane) => areaOf(pane) > 2 * SMALLEST_PANE * areaOf(page));
    if (!title && !isBareFrame) continue;
    const inTitle = (cell: Box): boolean => title !== undefined && encloses(title.box, cell, SAME_BORDER);
    const holdsTable =
      title !== undefined &&
      cells.filter((cell) => cell.words.length > 0 && !inTitle(cell) && !panes.includes(cell)).length > 1;
    const rules = new Set(
      holdsTable ? ownRules(outline, panes, title?.box) : [...outline.horizontal, ...outline.vertical],
    );
    const titleWords = new Set(cells.filter(inTitle).flatMap(({ words }) => words));
    result.marks = {
      ...marks,
      words: result.marks.words.filter((word) => !titleWords.has(word)),
      horizontal: result.marks.horizontal.filter((rule) => !rules.has(rule)),
      vertical: result.marks.vertical.filter((rule) => !rules.has(rule)),
    };
    if (panes.length > 1 && !holdsTable) result.panes = panes;
    result.titleBlock ??= title?.block;
  }
  return result;
}
