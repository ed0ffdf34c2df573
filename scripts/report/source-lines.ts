import type { Source } from '../../schema/types.generated.ts';
import { markup } from '../output/html.ts';
import type { Html } from '../output/html.ts';

/** The lines of the blocks by number. Of a value that was read outside them, only its own text is known. */
function linesOf(blocks: readonly Source[], values: readonly Source[]): [number, string[]][] {
  const lines = new Map<number, string[]>();
  for (const { line, raw } of blocks)
    raw.split('\n').forEach((text, offset) => lines.set(line + offset, text.split('\t')));
  for (const { line, raw } of values.filter((source) => !lines.has(source.line)))
    lines.set(line, [...new Set([...(lines.get(line) ?? []), ...raw.split('\t')])]);
  return [...lines].sort(([a], [b]) => a - b);
}

/** The text as it was read, damage included, with a column for each tab. */
export function sourceLines(blocks: readonly Source[], values: readonly Source[]): Html {
  const lines = linesOf(blocks, values);
  const width = lines.reduce((most, [, cells]) => Math.max(most, cells.length), 1);
  const rows = lines.map(([line, cells]) => {
    const texts =
      cells.length === 1
        ? markup`<td class="running" colspan="${width}">${cells}</td>`
        : cells.map((cell) => markup`<td>${cell}</td>`);
    return markup`<tr data-line="${line}"><th scope="row">${line}</th>${texts}</tr>\n`;
  });
  return markup`<div class="source" tabindex="0" role="group" aria-label="Source lines"><table>${rows}</table></div>`;
}
