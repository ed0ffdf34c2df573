import type { RecipeMeaning, Source, TableRecipe } from '../../schema/types.generated.ts';
import type { Cell } from '../cells/figure.ts';
import type { Grid, GridCell } from '../grid/grid.ts';
import type { MendedLabel, Panel } from './panel.ts';
import { MARKED_NUMBER } from './values/printed-number.ts';

const defined = (keys: RecipeMeaning): RecipeMeaning =>
  Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined));

/** Says in words what the vocabulary has words for. The rest, and what a recipe gives, the cell holds as keys. */
function labelCell({ keys, words = [] }: MendedLabel, source: Source, given?: RecipeMeaning): GridCell {
  const { forces, fasteners, brackets, nailing, duration, variant, ...rest } = keys;
  const isWane = variant?.join() === 'wane';
  const text = [
    ...words,
    forces && `F_{${forces.map((force) => force.slice(1)).join('/')}}`,
    fasteners?.join(', '),
    brackets && `${brackets} brackets per connection`,
    nailing && `nailing ${nailing}`,
    duration && `load duration ${duration}`,
    isWane && 'with wane',
  ];
  return {
    text: text.filter(Boolean).join('; '),
    source,
    keys: {
      ...defined({
        ...rest,

        variant: isWane ? undefined : variant,
      }),
      ...given,
    },
  };
}

const markOf = ({ source }: Cell): string =>
  MARKED_NUMBER.exec(source.raw)?.[2]?.replace(/.+/, '<sup>$&</sup>') ?? '';

/** The keys of a whole panel go to the lines that lack them, where other lines have their own. */
function handedDown<T extends MendedLabel>(common: RecipeMeaning, lines: T[]): T[] {
  const names = (Object.keys(common) as (keyof RecipeMeaning)[]).filter((name) =>
    lines.some(({ keys }) => keys[name]),
  );
  const shared = Object.fromEntries(names.map((name) => [name, common[name]]));
  for (const name of names) common[name] = undefined;
  return lines.map((line) => ({ ...line, keys: { ...shared, ...defined(line.keys) } }));
}

/** A panel as a sound table would print it: a title, a row of heads, and a stub before each row of values. */
export function printedGrid(panel: Panel, source: Source, recipe: TableRecipe | undefined): Grid {
  const common = { ...panel.keys };
  const [rows, columns] = [handedDown(common, panel.rows), handedDown(common, panel.columns)];
  const title = labelCell({ keys: common, words: panel.words }, source, recipe?.keys);
  const printed = new Map<Cell, GridCell>();
  const valueCell = (value: Cell | undefined): GridCell => {
    if (value && !printed.has(value))
      printed.set(value, { text: markOf(value), source: value.source, value });
    return (value && printed.get(value)) ?? { text: '-', source };
  };
  const labelOf = (line: MendedLabel, given: RecipeMeaning[] | undefined): GridCell =>
    labelCell(line, source, { ...recipe?.keys, ...given?.[line.place ?? -1] });
  const heads = [
    { text: panel.stubHead ?? '', source },
    ...columns.map((column) => labelOf(column, recipe?.columns)),
  ];
  const upright = [heads, ...rows.map((row) => [labelOf(row, recipe?.rows), ...row.cells.map(valueCell)])];
  // Records are made row by row, and those of one series belong together.
  const body = panel.isByColumn
    ? heads.map((_, column) => upright.map((row) => row[column] ?? valueCell(undefined)))
    : upright;
  return { caption: '', rows: [body[0]?.map(() => title) ?? [], ...body], hasSpans: true, isRepaired: true };
}
