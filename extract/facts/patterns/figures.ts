import type { Flange } from '../../../schema/types.generated.ts';
import { sourceOf } from '../../blocks/block.ts';
import type { Block } from '../../blocks/block.ts';
import { quote } from '../../blocks/quote.ts';
import { connectionsIn, patternLabelIn } from '../../vocabulary/mentions.ts';
import type { Extraction } from '../../extraction.ts';
import { quoteFirst } from '../reading.ts';
import { countedFlanges, flange, flangeOfHoles, HOLE_LIST } from './flanges.ts';
import { hasBolts } from './sketch.ts';
import type { PatternSketch } from './sketch.ts';

const FIGURE_NUMBER = /Figure ([A-Z]\d+-\d+)/;
const HOLES = new RegExp(`holes number (${HOLE_LIST})(?: ?/ ?(${HOLE_LIST}))?`);
const HEADING = /\b(?:(?:beam |post )?to [\w ()]{4,30}|trimmer )(?:connection|with bolts)/i;
const LONGEST_HEADING = 50;

/** The notes between a figure's caption and the next: its last words, among the debris of the drawing. */
function notesAfter(blocks: readonly Block[], figure: Block): Block[] {
  const following = blocks.slice(figure.index + 1, figure.index + 8);
  const end = following.findIndex(({ kind }) => kind !== 'note');
  return end < 0 ? following : following.slice(0, end);
}

function flangesOf(extraction: Extraction, figure: Block): Flange[] {
  const [, first, second] = HOLES.exec(figure.text) ?? [];
  if (!first) return countedFlanges(figure.text);
  if (second) return [flangeOfHoles(first), flangeOfHoles(second)];
  const bolts = Number(
    quoteFirst(extraction, [figure, ...notesAfter(extraction.blocks, figure)], /and (\d) bolt/)?.match[1],
  );
  return bolts ? [flangeOfHoles(first), flange(bolts, { bolts })] : [];
}

function suits(connection: string, flanges: Flange[]): boolean {
  const hasPins = flanges.some(({ fastener }) => fastener?.startsWith('PDPA'));
  return connection.endsWith('rigid') === hasBolts(flanges) && connection.endsWith('steel') === hasPins;
}

/** The converter can set the first word of a heading apart, and "Beam" is the word that is found astray. */
function connectionOfHeading(extraction: Extraction, note: Block): string[] {
  const words = note.text.length > LONGEST_HEADING ? undefined : quote(extraction, note, HEADING)?.match[0];
  return connectionsIn(words?.replace(/^to /, 'beam to ') ?? '').slice(0, 1);
}

/**
 * Drawings stand side by side, so headings and captions come out shuffled, but each kind keeps its order.
 * A heading serves one figure, or two that differ only in how fully they are nailed.
 */
function assignHeadings(sketches: PatternSketch[], headings: string[]): void {
  let next = 0;
  sketches.forEach((sketch, index) => {
    const before = sketches[index - 1];
    const heading = headings[next];
    const isOtherExtreme = sketch.name !== null && Boolean(before?.name) && before?.name !== sketch.name;
    const isOnlyPair = !sketches[index - 2]?.name || sketches[index - 2]?.connection !== before?.connection;
    if (sketch.connection) return;
    if (before?.connection && isOtherExtreme && isOnlyPair) sketch.connection = before.connection;
    else if (heading && suits(heading, sketch.flanges)) [sketch.connection, next] = [heading, next + 1];
    else if (!heading && before && hasBolts(before.flanges) && hasBolts(sketch.flanges))
      sketch.connection = before.connection;
  });
}

/** The nail patterns that an annex gives in the captions of its figures. */
export function figureSketches(extraction: Extraction, annex: Block[], products: string[]): PatternSketch[] {
  const sketches = annex.flatMap((block): PatternSketch[] => {
    const figure = block.kind === 'figure' ? FIGURE_NUMBER.exec(block.text)?.[1] : undefined;
    if (!figure) return [];
    const flanges = flangesOf(extraction, block);
    const { name = null } = /(?:mum|full|partial) nailing/i.test(block.text)
      ? patternLabelIn(block.text)
      : {};
    // A caption with lettered parts shows several patterns, which only the tables count.
    if ((flanges.length === 0 && !name) || / A\b/.test(block.text)) return [];
    const [connection = null] = connectionsIn(block.text);
    const source = sourceOf(block.lines, block.text);
    return [{ products, connection, name, figure, flanges, defines: true, source }];
  });
  const serial = ({ figure }: PatternSketch): number => Number(figure?.split('-')[1]);
  sketches.sort((a, b) => serial(a) - serial(b));
  const lastLine = sketches.reduce((last, { source }) => Math.max(last, source.line), 0);
  const above = annex.filter(({ kind, lines }) => kind === 'note' && lines[0].number < lastLine);
  assignHeadings(
    sketches,
    above.flatMap((note) => connectionOfHeading(extraction, note)),
  );
  return sketches;
}
