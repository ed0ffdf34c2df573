import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { splitIntoBlocks } from '../../../extract/blocks/split.ts';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import type { Issue, Recipe } from '../../../schema/types.generated.ts';

/** Other words for the same thing. */
const REWORDINGS: [RegExp, string][] = [
  [/factor (?=B\/)/, 'factor of '],
  [/inimum width/, 'in. width'],
  [/Max\./, 'max.'],
  [/[Mm]ax\. (?=\d)/, 'no more than '],
  [/min of:/, 'Min of:'],
  [/may not/, 'must not'],
  [/\bshall\b/, 'must'],
  [/not allowed/, 'not permitted'],
  [/\ballowed\b/, 'permissible'],
  [/prevented/, 'restrained'],
  [/\bhalf\b/, '50 %'],
  [/\btwo\b/, 'a pair of'],
  [/\bone\b/, 'a single'],
  [/at least/, 'no less than'],
  [/not more than|up to/, 'at most'],
  [/(?<=\d) mm\b/, ' millimetres'],
  [/connection with/, 'joint made of'],
  [/\bgiven\b/, 'stated'],
  [/\bnails\b/, 'fasteners'],
  [/\ball\b/, 'any'],
  [/\bonly\b/, 'solely'],
  [/\bexcept\b/, 'save'],
  [/\bbolt\b/, 'anchor'],
  [/\bpattern\b/, 'layout'],
  [/\bcapacity\b/, 'resistance'],
  [/\\leq? /, '\\leqslant '],
];

export interface Reworded {
  folder: string;
  /** The general part and one annex, which is quick to read. */
  lines: string[];
  line: number;
  now: string;
  isInTable: boolean;
}

const filed = (folder: string, name: string) => readFileSync(join('sources', folder, name), 'utf8');

function rewordingsOf(folder: string, text: string): Reworded[] {
  const { lines } = textToLines(text);
  const blocks = splitIntoBlocks(lines);
  const isOfProduct = (annex: string | null) => /^D\d+$/.test(annex ?? '');
  const excerpts = new Map<string | null, string[]>();
  const excerptFor = (annex: string | null) => {
    const kept = isOfProduct(annex) ? annex : 'D28';
    const gone = blocks.filter((block) => isOfProduct(block.annex) && block.annex !== kept);
    const numbers = new Set(gone.flatMap((block) => block.lines.map(({ number }) => number)));
    return lines.map((line, index) => (numbers.has(index + 1) ? '' : line));
  };
  return blocks.flatMap(({ annex, kind, lines: own }) =>
    own.flatMap(({ number, text: printed }) =>
      REWORDINGS.filter(([words]) => words.test(printed)).map(([words, other]) => {
        if (!excerpts.has(annex)) excerpts.set(annex, excerptFor(annex));
        const now = lines[number - 1]!.replace(words, other);
        return {
          folder,
          lines: excerpts.get(annex)!,
          line: number,
          now,
          isInTable: /table|caption/.test(kind),
        };
      }),
    ),
  );
}

/** Each rewording of each line of the filed texts, or of the full texts in a folder. */
export const allRewordings = (fullTexts?: string): Reworded[] =>
  readdirSync('sources')
    .flatMap((eta) => readdirSync(join('sources', eta)).map((date) => `${eta}/${date}`))
    .flatMap((folder) =>
      rewordingsOf(
        folder,
        fullTexts
          ? readFileSync(join(fullTexts, `${folder.replace('/', '_')}.txt`), 'utf8')
          : filed(folder, 'text.txt'),
      ),
    );

/** What is served, by id. */
function served({ capacities, boltFactors, slipModuli, durationFactors, formulas, conditions }: Issue) {
  const entries = [
    ...capacities.map(({ id, expression, basis, unit }) => [
      id,
      expression && `${expression} ${basis} ${unit}`,
    ]),
    ...[...boltFactors, ...formulas].map(({ id, expression }) => [`factor or formula ${id}`, expression]),
    ...slipModuli.map(({ id, value }) => [`modulus ${id}`, value]),
    ...durationFactors.map(({ id, factor }) => [`duration ${id}`, factor]),
    ...conditions.map(({ id, min, max, scope }) => [`condition ${id}`, JSON.stringify([min, max, scope])]),
  ];
  return new Map(entries.filter(([, value]) => value !== null) as [string, unknown][]);
}

const recipes = new Map<string, Recipe>();
const originals = new Map<string[], Issue>();

/** What a rewording has changed, but for what was withheld or dropped with a finding. */
export function faultsOf({ folder, lines, line, now }: Reworded): string[] {
  if (!recipes.has(folder)) recipes.set(folder, parse(filed(folder, 'recipe.yaml')));
  const read = (text: string[]) => extractIssue(textToLines(text.join('\n')), recipes.get(folder));
  if (!originals.has(lines)) originals.set(lines, read(lines));
  const [before, after] = [originals.get(lines)!, read(lines.with(line - 1, now))];
  const [old, current] = [served(before), served(after)];
  const known = new Set(before.findings.map(({ id }) => id));
  const isReported = after.findings.some(({ id }) => !known.has(id));
  const isValue = (id: string) => !id.startsWith('condition') && !id.startsWith('factor or formula');
  const changed = [...current].filter(
    ([id, value]) => old.get(id) !== value && (isValue(id) || (!isReported && old.has(id))),
  );
  const lost = isReported ? [] : [...old.keys()].filter((id) => !current.has(id));
  return [...changed.map(([id, value]) => `${id} is now ${value}`), ...lost.map((id) => `${id} is gone`)];
}
