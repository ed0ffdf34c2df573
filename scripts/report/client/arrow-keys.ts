import { all } from './dom.ts';

/** Counted from the right, since only the first row of a group has the group's heading. */
function columnOf(link: HTMLElement): number {
  const cell = link.closest('td') as HTMLTableCellElement;
  return (cell.parentElement as HTMLTableRowElement).cells.length - cell.cellIndex;
}

function neighbour(links: HTMLElement[], from: HTMLElement, key: string): HTMLElement | undefined {
  const column = links.filter((link) => columnOf(link) === columnOf(from));
  const row = links.filter(
    (link) =>
      link.closest('tr') === from.closest('tr') && (link === from || columnOf(link) !== columnOf(from)),
  );
  const targets: Record<string, HTMLElement | undefined> = {
    ArrowLeft: row[row.indexOf(from) - 1],
    ArrowRight: row[row.indexOf(from) + 1],
    ArrowUp: column[column.indexOf(from) - 1],
    ArrowDown: column[column.indexOf(from) + 1],
    Home: row[0],
    End: row.at(-1),
  };
  return targets[key];
}

/** A table is one stop for the Tab key, and the arrow keys move among its values. */
export function enableArrowKeys(table: HTMLElement): void {
  const links = all('a.value', table);
  const stopAt = (stop: EventTarget | null | undefined): void =>
    links.forEach((link) => (link.tabIndex = link === stop ? 0 : -1));
  stopAt(links[0]);
  table.addEventListener('focusin', ({ target }) => stopAt(target));
  table.addEventListener('keydown', (event) => {
    const next =
      event.altKey || event.metaKey ? undefined : neighbour(links, event.target as HTMLElement, event.key);
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}
