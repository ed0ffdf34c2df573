import { NO_VALUE } from '../../schema/expression/tree.ts';
import { unique } from '../../schema/unique.ts';
import { isEmpty } from '../grid/grid.ts';
import type { Grid, GridCell } from '../grid/grid.ts';
import { namesInFormula } from '../recipe/applied-entry.ts';
import { meaningOfKeys } from '../recipe/glosses.ts';
import { meaningKeys } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import type { TableValue } from './compose.ts';
import type { Label } from './labels.ts';
import { layered } from './layers.ts';
import type { Layer } from './layers.ts';
import { outerLayer, shadedLayer, withNotes } from './note-layers.ts';
import { placeValues } from './place-values.ts';
import type { Arrangement, ValuePlace } from './place-values.ts';
import { gridSectionsOf } from './sections.ts';
import type { TableInHand } from './table-in-hand.ts';
import { declaresNothing, readValues } from './value-cell.ts';
import type { PlacedValue } from './value-cell.ts';

const TYPED = 'A recipe may lay out the printed figures, but give none of its own.';

/** Every value of a grid, with the meaning of all its labels. */
export function valuesOf(
  table: TableInHand,
  grid: Grid,
  openingBands: Label[],
): { values: TableValue[]; arrangements: Arrangement[]; outer: Layer; lastBands: Label[] } {
  const { entry, reader } = table;
  const { titles, footnotes, sections, lastBands } = gridSectionsOf(grid, reader.labelOf, openingBands);
  const outer = outerLayer(table, grid, [...titles, ...footnotes]);
  const arrangements = sections.map((section) => placeValues(section, reader));
  const names = [
    ...namesInFormula(entry?.formula),
    ...reader.lexicon.glosses.flatMap(({ meaning }) => meaning.symbol ?? []),
  ];
  const read = new Map<GridCell | undefined, PlacedValue[]>();

  function valuesAt({ cells, layer: own, row, column }: ValuePlace): TableValue[] {
    const printed = cells.filter((cell) => !declaresNothing(cell));
    const [first] = printed;
    if (!first || (grid.hasSpans && printed.every(isEmpty))) return [];
    const placed = (printed.length === 1 && read.get(first)) || readValues(printed, unique(names));
    if (printed.length === 1) read.set(first, placed);
    // The repair has applied the keys of rows and columns, which it counts in its own way.
    const given = [
      entry?.contains ? entry.keys : undefined,
      ...(grid.isRepaired ? [] : [entry?.rows?.[row], entry?.columns?.[column]]),
    ];
    return placed.map((value) => {
      const { cell, meaning, marks, isShaded } = value;
      let layer = layered(outer, own, cell.source);
      if (marks.length > 0 || meaningKeys(meaning).length > 0)
        layer = layered(layer, { meaning, gaps: [], marked: [{ marks, cell: first }] }, cell.source);
      if (isShaded) layer = layered(layer, shadedLayer(table, value), cell.source);
      const noted = layer.marked.length > 0 ? withNotes(table, layer, footnotes) : { layer, notes: [] };
      const keys = [...given.map((keys) => keys && meaningOfKeys(keys)), noted.layer.given];
      const gaps = noted.layer.gaps.filter(({ key }) => !key || !keys.some((own) => own?.[key]));
      return {
        cell: first.isTyped ? { ...cell, reading: NO_VALUE, lost: TYPED } : cell,
        meaning: keys.reduce<Meaning>(overruled, noted.layer.meaning),
        gaps,
        notes: noted.notes,
        row,
      };
    });
  }

  const values = arrangements.flatMap(({ places }) => places.flatMap(valuesAt));
  return { values, arrangements, outer, lastBands };
}

/** A recipe's keys replace those that were read, except that tags add up. */
function overruled(read: Meaning, given: Meaning | undefined): Meaning {
  if (!given) return read;
  return {
    ...read,
    ...given,
    ...(given.variant && { variant: unique([...(read.variant ?? []), ...given.variant]) }),
  };
}
