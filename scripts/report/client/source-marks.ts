import type { ValueRecord } from '../values.ts';
import { all } from './dom.ts';
import { cellsHolding, misfits } from './source-cells.ts';

/** Scrolls the pane alone, where `scrollIntoView` would move the page too. */
function centre(pane: HTMLElement, first: Element, last: Element): void {
  const [frame, from, to] = [pane, first, last].map((element) => element.getBoundingClientRect()) as [
    DOMRect,
    DOMRect,
    DOMRect,
  ];
  const margin = (room: number, needed: number): number => Math.max(0, (room - needed) / 2);
  // A wide cell must not start under the line numbers, which stay in place.
  const numbers = first.closest('tr')?.querySelector('th')?.offsetWidth ?? 0;
  pane.scrollBy(
    from.left - frame.left - Math.max(numbers, margin(frame.width, from.width)),
    from.top - frame.top - margin(frame.height, to.bottom - from.top),
  );
}

export function clearMarks(): void {
  for (const element of all('.marked')) element.classList.remove('marked');
  for (const mark of all('.cell-mark')) mark.remove();
}

/** Frames the cells on the pictures that stand with their table. */
function markPictures(cells: HTMLElement[]): void {
  const pane = cells[0]?.closest('.beside, .as-read')?.querySelector<HTMLElement>('.pictures');
  const marks = cells.flatMap(({ dataset }) => {
    const [place, ...box] = dataset.box?.split(' ') ?? [];
    const picture = place && pane?.querySelector(`[data-place="${place}"] svg`);
    if (!picture) return [];
    const mark = document.createElementNS('http://www.w3.org/2000/svg', 'rect');
    ['x', 'y', 'width', 'height'].forEach((name, index) => mark.setAttribute(name, box[index] ?? '0'));
    mark.classList.add('cell-mark');
    return picture.appendChild(mark);
  });
  if (pane && marks[0]) centre(pane, marks[0], marks.at(-1) ?? marks[0]);
}

function meaningsAbove(cell: HTMLElement, pane: HTMLElement): string[] {
  const column = Number(cell.dataset.column);
  return all('.meaning', pane).flatMap((label) => {
    const head = label.parentElement as HTMLTableCellElement;
    const offset = column - Number(head.dataset.column);
    const isAbove = head.compareDocumentPosition(cell) === Node.DOCUMENT_POSITION_FOLLOWING;
    return isAbove && offset >= 0 && offset < head.colSpan ? label.textContent : [];
  });
}

/** Marks the lines of a value, its text in them, and its cell on the picture. */
export function markSource(pane: HTMLElement, value: ValueRecord): void {
  const { line, endLine = line, raw } = value.source;
  const rows = all('tr', pane).filter(
    ({ dataset }) => Number(dataset.line) >= line && Number(dataset.line) <= endLine,
  );
  const cells = rows.map((row) => {
    const byColumn: HTMLElement[] = [];
    for (const cell of all('td', row)) byColumn[Number(cell.dataset.column)] = cell;
    return Array.from(byColumn);
  });
  const texts = cells.map((own) => own.map((cell) => cell?.firstChild?.textContent ?? ''));
  const holding = cellsHolding(raw, texts)
    .sort(([a], [b]) => a - b)
    .flatMap(([row, at]) => cells[row]?.[at] ?? []);
  // Where the same figure stands twice on its line, the heads above it tell which is meant.
  const scores = holding.map((cell) => misfits(meaningsAbove(cell, pane), value));
  const found = holding.filter((_, index) => scores[index] === Math.min(...scores));
  for (const element of [...rows, ...found]) element.classList.add('marked');
  const [first, ...rest] = found.length > 0 ? found : rows;
  if (first) centre(pane, first, rest.at(-1) ?? first);
  markPictures(found);
}

/** A click on a cell of our grid shows where it is printed. */
export function enableCellMarks(table: HTMLElement): void {
  table.addEventListener('click', ({ target }) => {
    const cell = (target as Element).closest<HTMLElement>('td[data-box]');
    if (!cell) return;
    clearMarks();
    cell.classList.add('marked');
    markPictures([cell]);
  });
}
