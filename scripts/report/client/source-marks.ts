import type { Source } from '../../../schema/types.generated.ts';
import { all } from './dom.ts';
import { cellsHolding } from './source-cells.ts';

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

/** Marks the lines of a value, and its text in them. */
export function markSource(pane: HTMLElement, { line, endLine = line, raw }: Source): void {
  const rows = all('tr', pane).filter(
    ({ dataset }) => Number(dataset.line) >= line && Number(dataset.line) <= endLine,
  );
  const cells = rows.map((row) => all('td', row));
  const texts = cells.map((own) => own.map(({ textContent }) => textContent ?? ''));
  const found = cellsHolding(raw, texts)
    .sort(([a], [b]) => a - b)
    .flatMap(([row, column]) => cells[row]?.[column] ?? []);
  for (const element of [...rows, ...found]) element.classList.add('marked');
  const [first, ...rest] = found.length > 0 ? found : rows;
  if (first) centre(pane, first, rest.at(-1) ?? first);
}
