import type { AllowedFastener } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Block, Row, TableBlock } from '../../blocks/block.ts';
import type { Extraction } from '../../extraction.ts';
import { decimal } from '../../vocabulary/meaning.ts';
import { plainText, quoteFirst, tablesAmong, takeTable } from '../reading.ts';

const KINDS: readonly [RegExp, string][] = [
  [/connector nail/i, 'connector nail'],
  [/connector screw/i, 'connector screw'],
  [/threaded|ring(?:ed)? shank/i, 'threaded nail'],
  [/smooth/i, 'smooth nail'],
  [/square twist/i, 'square twist nail'],
  [/PDPA|\bpin/i, 'pin'],
  [/screw/i, 'screw'],
  [/^bolt/i, 'bolt'],
];

const DIAMETER = /^\d\d?(?:[.,]\d\d?)?$/;
const LENGTHS = /^(\d+)(?: ?- ?(\d+))?$/;

function standardIn(text: string): string | null {
  const eta = /\b\d\d\/\d{4}\b/.exec(text)?.[0];
  return eta ? `ETA-${eta}` : (/\b(?:pr)?EN \d+/.exec(text)?.[0] ?? null);
}

function isFastenerTable({ rows }: TableBlock): boolean {
  if (!/^(?:Nail|Screw|Fastener)/i.test(rows[0]?.line.text ?? '')) return false;
  const head = rows
    .slice(0, 3)
    .flatMap(({ cells }) => cells)
    .join();
  return /diameter/i.test(head) && /length/i.test(head);
}

function fastenerOf(row: Row, head: string, unnamedKind: () => string): AllowedFastener | null {
  const cells = row.cells.map(plainText);
  const at = cells.findIndex((cell) => DIAMETER.test(cell));
  if (at < 0) return null;
  const type = (at > 0 ? cells[0] : cells.at(-1)) ?? '';
  const kind = KINDS.find(([words]) => words.test(type))?.[1] ?? unnamedKind();
  const [, shortest, longest = shortest] = LENGTHS.exec(cells[at + 1] ?? '') ?? [];
  return {
    kind,
    standard: standardIn(type) ?? (kind.startsWith('connector') ? standardIn(head) : null),
    diameter: decimal(cells[at]),
    minLength: shortest ? Number(shortest) : null,
    maxLength: longest ? Number(longest) : null,
    source: sourceOf([row.line], row.cells.slice(0, at > 0 ? at + 2 : undefined).join('\t')),
  };
}

/** The fasteners that tables of types and sizes allow. */
export function readFasteners(extraction: Extraction, general: readonly Block[]): AllowedFastener[] {
  const unnamedKind = (): string =>
    quoteFirst(extraction, general, /[Tt]hreaded nails/) ? 'threaded nail' : 'nail';
  return tablesAmong(extraction.blocks)
    .filter(isFastenerTable)
    .flatMap((table) => {
      const head = table.rows
        .slice(0, 3)
        .map(({ line }) => line.text)
        .join();
      const fasteners = table.rows.map((row) => fastenerOf(row, head, unnamedKind));
      const first = fasteners.findIndex(Boolean);
      if (first < 0) return [];
      const leftOver = table.rows.filter((_, index) => index > first && !fasteners[index]);
      takeTable(extraction, table, 'fasteners', { leftOver });
      return fasteners.filter((fastener) => fastener !== null);
    });
}
