import { readFileSync } from 'node:fs';
import { AGES, mapBoth } from '../../dataset/diff/compute/pairing.ts';
import type { Age, Both } from '../../dataset/diff/compute/pairing.ts';
import type { EtaText, TablePlace } from '../../extract/read/lines.ts';
import type { Box } from '../../extract/read/pdf/geometry.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Change, ChangeSide, Diff } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { markup } from '../output/html.ts';
import type { Html } from '../output/html.ts';
import { boxAttributes, cutOut } from '../pictures/cut-out.ts';
import { pagePictures } from '../pictures/page-pictures.ts';
import { diffSectionsOf } from './outline.ts';
import type { ShownEntry } from './outline.ts';
import type { DiffSide } from './sides.ts';

/** The pictures under a heading of the diff, for each side that is a PDF. Undefined where there are none. */
export type PicturesOf = (entries: ShownEntry[]) => Both<Html[]> | undefined;

/** The first headings get pictures, so that the page stays small enough to send. */
const MOST_HEADINGS = 30;
const MOST_PICTURES_A_SIDE = 2;

/** A table with the cells that changed, or a whole page. */
interface Excerpt {
  page: number;
  box?: Box;
  marks: Box[];
}

const pageOfLine = ({ lines }: EtaText, line: number): number =>
  lines.slice(0, line).join('').split('\f').length;

const placeOfLine = ({ places }: EtaText, line: number): TablePlace | undefined =>
  places?.find((place) => line >= place.line && line < place.line + place.cells.length);

/** The cells that print the records' text, or else their whole rows. */
function marksOf({ issue, source }: DiffSide, place: TablePlace, sides: ChangeSide[]): Box[] {
  const rowOf = ({ line }: ChangeSide): Box[] => place.cells[(line ?? 0) - place.line] ?? [];
  const printing = sides.flatMap((side) => {
    const raw = issue.capacities.find(({ id }) => id === side.id)?.source.raw.trim();
    const cells = source?.text.lines[(side.line ?? 0) - 1]?.split('\t') ?? [];
    return rowOf(side).filter((_, column) => cells[column]?.trim() === raw);
  });
  return unique(printing.length > 0 ? printing : sides.flatMap(rowOf));
}

/** The first line of the table on this side in which the other side has what this one lacks. */
function lineOfTable({ issue }: DiffSide, changes: Change[]): number | undefined {
  const ids = changes.flatMap((change) => (change.new ?? change.old)?.table ?? []);
  const isAbout = (name: string): boolean => changes.some(({ products }) => products.includes(name));
  return issue.tables.find(({ id, products }) => ids.includes(id) && products.some(isAbout))?.sources[0]
    ?.line;
}

function excerptsOf(side: DiffSide, age: Age, entries: ShownEntry[]): Excerpt[] {
  const text = side.source?.text;
  if (!text?.places) return [];
  const changes = entries.flatMap((entry) => entry.changes);
  const stated = changes.flatMap(({ [age]: at, cause }) =>
    at?.line ? [{ at, line: at.line, isMarked: cause === 'document' }] : [],
  );
  const fallback = stated.length === 0 ? lineOfTable(side, changes) : undefined;
  const spots = fallback ? [{ at: null, line: fallback, isMarked: false }] : stated;
  const excerpts = [
    ...groupBy<(typeof spots)[number], TablePlace | number>(
      spots,
      ({ line }) => placeOfLine(text, line) ?? pageOfLine(text, line),
    ),
  ]
    .slice(0, MOST_PICTURES_A_SIDE)
    .map(([place, own]): Excerpt => {
      if (typeof place === 'number') return { page: place, marks: [] };
      const changed = own.flatMap(({ at, isMarked }) => (at && isMarked ? at : []));
      return { page: place.page, box: place.box, marks: marksOf(side, place, changed) };
    });
  return excerpts.filter(
    ({ box, page }) => !box || !excerpts.some((other) => !other.box && other.page === page),
  );
}

/** Draws the pages of each PDF that the diff's first headings point to. */
export async function drawChangedPages(diff: Diff, sides: Both<DiffSide>): Promise<PicturesOf> {
  const headings = diffSectionsOf(diff)
    .flatMap(({ places }) => places.map(([, entries]) => entries))
    .slice(0, MOST_HEADINGS);
  const figures = new Map(headings.map(([first]) => [first?.fingerprint, mapBoth(sides, (): Html[] => [])]));
  for (const age of AGES) {
    const { source } = sides[age];
    if (!source?.text.places) continue;
    const excerpts = headings.map((entries) => excerptsOf(sides[age], age, entries));
    const pages = await pagePictures(
      readFileSync(source.file),
      excerpts.flat().map(({ page }) => page),
    );
    headings.forEach(([first], index) => {
      for (const { page, box, marks } of excerpts[index] ?? []) {
        const picture = pages.get(page);
        if (!picture) continue;
        const whole = { left: 0, top: 0, right: picture.width, bottom: picture.height };
        const url = `data:image/png;base64,${picture.png.toString('base64')}`;
        const drawn = cutOut(
          picture,
          box ?? whole,
          url,
          marks.map((mark) => markup`<rect ${boxAttributes(mark)}/>`),
        );
        figures
          .get(first?.fingerprint)
          ?.[age].push(
            markup`<figure><figcaption>${age}, page ${page} of the PDF</figcaption>${drawn}</figure>`,
          );
      }
    });
  }
  return ([first]) => {
    const found = figures.get(first?.fingerprint);
    return found && found.old.length + found.new.length > 0 ? found : undefined;
  };
}
