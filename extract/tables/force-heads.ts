import { memoised } from '../../schema/memoise.ts';
import { squeezed } from '../cells/labels.ts';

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
