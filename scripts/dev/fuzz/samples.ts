import { splitIntoBlocks } from '../../../extract/blocks/split.ts';
import type { Recipe } from '../../../schema/types.generated.ts';
import { loadSources } from '../../find-sources.ts';

/** A text that is quick to extract: a short ETA, or the cover of a long one with two of its annexes. */
export interface FuzzSample {
  name: string;
  lines: string[];
  recipe?: Recipe;
}

const MOST_LINES = 2000;
const COVER_LINES = 30;

/** Each annex is taken with the next, so that what loses its heading has a wrong place to go to. */
function annexPairs({ name, lines, recipe }: FuzzSample): FuzzSample[] {
  const headings = splitIntoBlocks(lines).filter(
    ({ kind, annex }) => kind === 'annex' && /\d/.test(annex ?? ''),
  );
  const start = (position: number): number => (headings[position]?.lines[0].number ?? Infinity) - 1;
  return headings.slice(0, -1).map(({ annex }, position) => ({
    name: `${name} from annex ${annex}`,
    lines: [...lines.slice(0, COVER_LINES), '', ...lines.slice(start(position), start(position + 2))],
    recipe,
  }));
}

/** A short ETA is listed several times, or the annexes of a long one would crowd it out. */
export async function samplesOf(inputs: readonly string[]): Promise<FuzzSample[]> {
  const samples: FuzzSample[] = [];
  for await (const { eta, text, recipe } of loadSources(inputs)) {
    const whole = { name: eta, lines: text.lines, recipe };
    samples.push(...(text.lines.length > MOST_LINES ? annexPairs(whole) : Array<FuzzSample>(5).fill(whole)));
  }
  return samples;
}
