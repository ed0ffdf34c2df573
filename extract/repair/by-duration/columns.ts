import type { RecipeKeys } from '../../../schema/types.generated.ts';
import type { Row } from '../../blocks/block.ts';
import { bracketsIn, sizesIn, squeezed } from '../../vocabulary/mentions.ts';
import { forceGroupsIn, patternKeys } from '../labels.ts';
import type { DurationRow } from './parts.ts';

export interface ForceColumn {
  keys: RecipeKeys;
  /** Columns of one force in one half of a table share a group, and differ in the fastener. */
  group: number;
}

interface ForceHead {
  rows: readonly Row[];
  width: number;
  /** Whether the column at an index prints formulas, which a table may print once for all fasteners. */
  hasFormulas(column: number): boolean;
  /** The sizes in the heads of the annex's other tables, nearest first, for a head that has lost some. */
  sizesNearby(): string[][];
}

const lengthOf = (size: string): number => Number(size.split('x')[1]);
const ascending = (sizes: string[]): string[] =>
  [...new Set(sizes)].sort((a, b) => lengthOf(a) - lengthOf(b));

/** Only then do the columns run from the shortest to the longest. */
const hasOneDiameter = (sizes: string[]): boolean =>
  new Set(sizes.map((size) => size.split('x')[0])).size === 1;

/** The order in which these tables print their forces, by the number of groups. */
const USUAL_GROUPS: Readonly<Record<number, string[][]>> = {
  2: [['F1'], ['F2', 'F3']],
  3: [['F1'], ['F2', 'F3'], ['F4', 'F5']],
  4: [['F1'], ['F2', 'F3'], ['F4'], ['F5']],
};

/** The reader takes a size for the kind of fastener that the ETA lists with that diameter, unless the head names another. */
const fastenerName = (size: string, head: string): string =>
  /smooth/.test(head) && /^3\.75/.test(size) ? `nail ${size}` : size;

/** A table may set one bracket beside two, or partial nailing beside full. */
function halvesOf(rows: readonly Row[]): RecipeKeys[] {
  for (const { line } of rows) {
    const brackets = bracketsIn(line.text);
    if (brackets.length === 2) return brackets.map((count) => ({ brackets: count }));
    const cut = [...line.text.matchAll(/Fu\t?.?ll.{1,4}nailing/gi)].at(-1)?.index ?? 0;
    const [partial, full] = [line.text.slice(0, cut), line.text.slice(cut)];
    if (/nailing/i.test(partial)) {
      return [
        { ...patternKeys(partial), pattern: 'partial' },
        { ...patternKeys(full), pattern: 'full' },
      ];
    }
  }
  return [{}];
}

/** A head that has lost some of its forces takes the usual order, if that has all which are left. */
function completeGroups(read: string[][], count: number): string[][] | undefined {
  const usual = USUAL_GROUPS[count];
  const fits = (group: string[]): boolean | undefined =>
    usual?.some((own) => group.every((force) => own.includes(force)));
  const inOrder = read.every((group, index) => group.join() > (read[index - 1]?.join() ?? ''));
  const isWhole = read.length === count && inOrder && !read.some((group) => group.join() === 'F3');
  return isWhole ? read : read.every(fits) ? usual : undefined;
}

/** Sizes that are printed in every column tell the groups apart by starting over. */
function runsOf(sizes: string[]): string[][] {
  const runs: string[][] = [];
  sizes.forEach((size, index) => {
    if (index === 0 || size === sizes[0]) runs.push([]);
    runs.at(-1)?.push(size);
  });
  return runs;
}

/** For each group, the sizes of each of its columns. */
type SizeColumns = string[][][];

function spread(head: ForceHead, sizes: string[], groupCount: number): SizeColumns {
  const groups: SizeColumns = [];
  let surplus = Math.max(0, groupCount * sizes.length - head.width);
  for (let column = 0; column < head.width && sizes.length > 0; column += groups.at(-1)?.length ?? 1) {
    const merged = surplus > 0 && head.hasFormulas(column);
    if (merged) surplus -= sizes.length - 1;
    groups.push(merged ? [sizes] : sizes.map((size) => [size]));
  }
  return groups.flat().length === head.width ? groups : [];
}

/** A head can lose sizes, or gain a misread one, so the reading is the first that fits the number of forces. */
function sizeColumns(head: ForceHead, groupCount: number): SizeColumns {
  const perRow = head.rows.map(({ line }) => sizesIn(line.text));
  const complete = perRow.find((sizes) => sizes.length === head.width && runsOf(sizes).length >= groupCount);
  if (complete) return runsOf(complete).map((run) => run.map((size) => [size]));
  const all = perRow.flat();
  const printed = ascending(all);
  const timesPrinted = (size: string): number => all.filter((other) => other === size).length;
  const mostPrinted = ascending(
    printed.toSorted((a, b) => timesPrinted(b) - timesPrinted(a)).slice(0, head.width / groupCount),
  );
  const fitting = (options: string[][]): SizeColumns | undefined =>
    options.map((sizes) => spread(head, sizes, groupCount)).find(({ length }) => length === groupCount);
  const hasAllPrinted = (sizes: string[]): boolean => printed.every((size) => sizes.includes(size));
  const withLostForces = printed.length > 1 ? spread(head, printed, 0) : [];
  return (
    fitting([mostPrinted, printed]) ??
    (withLostForces.length > 0
      ? withLostForces
      : (fitting(head.sizesNearby().filter(hasOneDiameter).map(ascending).filter(hasAllPrinted)) ?? []))
  );
}

/** Without sizes in its head, a table has a column for each force, or two for the ways a flap can be turned. */
function columnsWithoutSizes(read: string[][], head: ForceHead, text: string): ForceColumn[] | null {
  const flaps = [...text.matchAll(/Flapturned(up|down)/g)].map(([, way]) => `flap-${way}`);
  const turned = flaps.map((flap) => ({ keys: { forces: ['F1'], variant: [flap] }, group: 0 }));
  const groups = flaps.length > 0 ? [['F2']] : (completeGroups(read, head.width) ?? []);
  const columns = [...turned, ...groups.map((forces, index) => ({ keys: { forces }, group: index + 1 }))];
  return columns.length === head.width ? columns : null;
}

/** Whether the one force of a head is printed again further right, with other columns between. */
function repeatsOnlyForce({ line }: Row): boolean {
  const places = line.text
    .split('\t')
    .flatMap((cell, index) => (forceGroupsIn(cell)[0]?.[0] === 'F2' ? index : []));
  return forceGroupsIn(line.text).length === 1 && Math.max(...places) - Math.min(...places) >= places.length;
}

/** What each value column holds, or null if the head does not settle it. */
export function forceColumnsOf(head: ForceHead): ForceColumn[] | null {
  const text = squeezed(head.rows.map(({ line }) => line.text).join(''));
  const read =
    head.rows.map(({ line }) => forceGroupsIn(line.text)).sort((a, b) => b.length - a.length)[0] ?? [];
  if (read.length === 0 && !head.rows.some(({ line }) => sizesIn(line.text).length > 1)) return null;
  const flangesDiffer = /:\d+CNA/.test(text);
  if (flangesDiffer || text.includes('Flapturned')) return columnsWithoutSizes(read, head, text);
  const halves = halvesOf(head.rows);
  // Forces that start over belong to a second half, whose label is lost.
  const startsOver = read.findLastIndex(([force]) => force === 'F1') > 1 || head.rows.some(repeatsOnlyForce);
  if (halves.length === 1 && startsOver) return null;
  const distinct = read.filter((group, index) => read.findIndex(([force]) => force === group[0]) === index);
  const groups = sizeColumns(head, Math.max(1, distinct.length) * halves.length);
  const perHalf = groups.length / halves.length;
  const forces = completeGroups(distinct, perHalf);
  if (!forces) return null;
  return groups.flatMap((columns, group) =>
    columns.map((sizes) => ({
      group,
      keys: {
        forces: forces[group % perHalf],
        fasteners: sizes.map((size) => fastenerName(size, text)),
        ...halves[Math.floor(group / perHalf)],
      },
    })),
  );
}

export type ColumnKind = 'numbers' | 'formulas';

export const looksLikeFormula = (text: string): boolean =>
  /(?<![A-Za-z])[ef](?![A-Za-z])|\d.?b|max|min|⟦[\d.,]+⟧/.test(text);

export const textsDown = (rows: readonly DurationRow[], column: number): string[] =>
  rows.map(({ fragments }) => fragments[column]?.text ?? '');

/** Whether each column prints numbers or formulas; the columns of a group are alike. */
export function columnKinds(
  rows: readonly DurationRow[],
  columns: readonly ForceColumn[],
  brackets?: number,
): ColumnKind[] {
  const tally = new Map<number, { formulas: number; numbers: number }>();
  columns.forEach(({ group }, column) => {
    const counts = tally.get(group) ?? { formulas: 0, numbers: 0 };
    tally.set(group, counts);
    for (const text of textsDown(rows, column).filter(Boolean)) {
      if (/^mi/i.test(text)) counts.formulas = Infinity;
      else if (looksLikeFormula(text)) counts.formulas++;
      else if (/^\d/.test(text)) counts.numbers++;
    }
  });
  return columns.map(({ group, keys }) => {
    const { formulas = 0, numbers = 0 } = tally.get(group) ?? {};
    // Uplift on one bracket depends on f, and that formula may be printed only once.
    const isLever = (keys.brackets ?? brackets) === 1 && keys.forces?.join() === 'F1';
    return formulas * 3 > numbers * 2 || (isLever && formulas > 0) ? 'formulas' : 'numbers';
  });
}
