import { memoised } from '../../schema/memoise.ts';
import type { RecipeKeys } from '../../schema/types.generated.ts';
import type { Row } from '../blocks/block.ts';
import { plainGlyphs, withoutEmphasis } from '../cells/glyphs.ts';
import { patternLabelIn, squeezed } from '../vocabulary/mentions.ts';

// What is left of a label in damaged text. These matches are loose, so `unplaced-words.ts` looks at all that they pass over.

export const textOfRows = (rows: readonly Row[]): string => rows.map(({ line }) => line.text).join('\n');

export const tidy = memoised((text): string =>
  plainGlyphs(withoutEmphasis(text))
    .replace(/\s+/g, ' ')
    .replace(/(?<=\d) , (?=\d)/g, ',')
    .trim(),
);

export const patternKeys = memoised((text): RecipeKeys => {
  const { name, ...label } = patternLabelIn(text);
  return { ...label, ...(name && { pattern: name }) };
});

const FORCE = /R([1-6lI])(?:\/([1-6]))?l?[,.]{0,2}k|F([1-6])(?![\d,])|(=)/g;

/** The forces that a row of a table's head names, from the left; R2 = R3 is one group. */
export const forceGroupsIn = memoised((row): string[][] => {
  const text = squeezed(row).replace(/\\[a-z]+|[{}$_]/g, '');
  const groups: string[][] = [];
  let joined = false;
  for (const [, first, second, load, equals] of text.matchAll(FORCE)) {
    if (equals) {
      joined = true;
      continue;
    }
    const forces = [first ?? load, second].flatMap((digit) =>
      digit ? `F${digit.replace(/[lI]/, '1')}` : [],
    );
    const last = groups.at(-1);
    // The converter repeats a head that spans columns, and can lose the sign between R2 and R3.
    const belongs = joined || forces[0] === 'F3' || forces.every((force) => last?.includes(force));
    if (last && belongs) last.push(...forces.filter((force) => !last.includes(force)));
    else groups.push(forces);
    joined = false;
  }
  return groups;
});
