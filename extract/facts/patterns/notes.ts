import type { Source } from '../../../schema/types.generated.ts';
import type { Block } from '../../blocks/block.ts';
import { quote } from '../../blocks/quote.ts';
import { sizesIn } from '../../vocabulary/mentions.ts';
import type { Extraction } from '../../extraction.ts';
import { productsNamedIn } from '../products/named-in.ts';
import { plainText, quoteFirst } from '../reading.ts';
import { flange, flangeOfHoles, HOLE_LIST } from './flanges.ts';
import type { PatternSketch } from './sketch.ts';

const FIRST_LIST = new RegExp(`(${HOLE_LIST}) ?/`);
const LAST_LIST = new RegExp(HOLE_LIST);
const BOTH_LISTS = new RegExp(`(${HOLE_LIST}) ?/ ?(${HOLE_LIST})`);
const NAIL_BY_MEMBER = /(CNA\d,\dx\d+) in the (\w+) and (CNA\d,\dx\d+) in the (\w+)/;

/** What stands on the bracket in a load case, which the beam below it carries. */
const LOAD_CASE = /\bLC ?1\W{1,3}(column|purlin)/;

/** The two lists below "Nails in hole number:", on one line or two. */
function holeLists(extraction: Extraction, heading: Block): { lists: string[]; source: Source } | null {
  const [first, second] = extraction.blocks.slice(heading.index + 1, heading.index + 3);
  const both = first ? quoteFirst(extraction, [heading, first], BOTH_LISTS) : null;
  if (both) return { lists: both.match.slice(1), source: both.source };
  const start = first ? quoteFirst(extraction, [heading, first], FIRST_LIST) : null;
  const next = start?.source.line === heading.lines[0].number ? first : second;
  const end = start && next && quote(extraction, next, LAST_LIST);
  if (!start || !end) return null;
  const raw = `${start.source.raw} ${end.source.raw}`;
  return {
    lists: [start.match[1] ?? '', end.match[0]],
    source: { ...start.source, endLine: end.source.line, raw },
  };
}

/** Hole lists on lines of their own, under the headings of a product and a load case. */
export function holeListSketches(extraction: Extraction): PatternSketch[] {
  const sketches: PatternSketch[] = [];
  let products: string[] = [];
  let connection: string | null = null;
  const titles: Block[] = [];
  for (const block of extraction.blocks) {
    if (block.kind === 'heading' || (block.kind === 'note' && /^Nail Patterns? /.test(block.text)))
      titles.push(block);
    if (block.kind !== 'note' && block.kind !== 'heading') continue;
    const member = quote(extraction, block, LOAD_CASE)?.match[1];
    if (member) connection = member === 'column' ? 'post-beam' : 'beam-beam';
    const found = quote(extraction, block, /ails in hole n(?:umber|o)\b/) && holeLists(extraction, block);
    if (!found) continue;
    for (const title of titles.splice(0).slice(-3)) {
      const named = productsNamedIn(plainText(title.text), extraction.products).map(({ name }) => name);
      if (named.length > 0) products = named;
    }
    const names = connection ? ['vertical', 'horizontal'] : [];
    const flanges = found.lists.map((list, index) => flangeOfHoles(list, names[index]));
    sketches.push({
      products,
      connection,
      name: null,
      figure: null,
      flanges,
      defines: true,
      source: found.source,
    });
  }
  return sketches;
}

/** A note that gives each member its own nail completes the patterns that the annex does not count. */
export function readNailsByMember(extraction: Extraction, annex: Block[], sketches: PatternSketch[]): void {
  const uncounted = sketches.filter(({ flanges }) => flanges.length === 0);
  const notes = annex.filter(({ kind }) => kind === 'note');
  const match = uncounted.length > 0 && quoteFirst(extraction, notes, NAIL_BY_MEMBER)?.match;
  if (!match) return;
  const flanges = [1, 3].map((at) =>
    flange(null, { name: match[at + 1] ?? null, fastener: `CNA${sizesIn(match[at] ?? '').join()}` }),
  );
  for (const sketch of uncounted) sketch.flanges = flanges;
}
