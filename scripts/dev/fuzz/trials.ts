import { isDeepStrictEqual } from 'node:util';
import { readCell } from '../../../extract/cells/cell.ts';
import { parseFormula } from '../../../extract/cells/grammar.ts';
import { latexToPlain } from '../../../extract/cells/latex.ts';
import { figuresEdition } from '../../../extract/edition/figures-edition.ts';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { parseEquations } from '../../../extract/formulas/equation.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { ExpressionError, parseExpression } from '../../../schema/expression/parse.ts';
import { printExpression } from '../../../schema/expression/print.ts';
import type { Expression } from '../../../schema/expression/tree.ts';
import type { Issue } from '../../../schema/types.generated.ts';
import { issueFaults } from '../../../schema/validate/issue.ts';
import { faultPath } from '../../../schema/validate/shape.ts';
import { pick } from '../misprints/kinds.ts';
import type { Random } from '../misprints/kinds.ts';
import { LABEL_LOSSES, headingsIn, tableLabelsIn } from './lost-labels.ts';
import type { LabelPlace } from './lost-labels.ts';
import { movedValues } from './moved-values.ts';
import { DAMAGE, FLOODS, TEXT_DAMAGE, TEXT_FLOODS, below, oneOf } from './mutations.ts';
import type { FuzzSample } from './samples.ts';

/** One mutated input. `run` gives what is wrong with the result. */
export interface Trial {
  mutation: string;
  input: string;
  run(): string[];
}

export type TrialMaker = (sample: FuzzSample, random: Random) => Trial;

const extract = (text: string, { recipe }: FuzzSample): Issue => extractIssue(textToLines(text), recipe);

const intactIssues = new Map<FuzzSample, Issue>();

function intactIssue(sample: FuzzSample): Issue {
  const issue = intactIssues.get(sample) ?? extract(sample.lines.join('\n'), sample);
  intactIssues.set(sample, issue);
  return issue;
}

/** What a parser has read must be writable in the published language. */
function unwritable(reading: Expression | null): string[] {
  if (!reading) return [];
  try {
    parseExpression(printExpression(reading));
    return [];
  } catch (error) {
    return [`its reading is no expression: ${String(error)}`];
  }
}

function expressionIn(text: string): Expression | null {
  try {
    return parseExpression(text);
  } catch (error) {
    if (error instanceof ExpressionError) return null;
    throw error;
  }
}

function changedByPrinting(text: string): string[] {
  const tree = expressionIn(text);
  const again = tree && expressionIn(printExpression(tree));
  return again && !isDeepStrictEqual(tree, again) ? [`printing changes ${text}`] : [];
}

const TEXTS_PER_ROUND = 100;

function parserTarget(
  seedsOf: (sample: FuzzSample) => string[],
  parse: (text: string) => string[],
): TrialMaker {
  return (sample, random) => {
    const seeds = seedsOf(sample);
    const texts = Array.from({ length: TEXTS_PER_ROUND }, () => {
      const [, mutate] = oneOf(random() < 0.1 ? TEXT_FLOODS : TEXT_DAMAGE, random);
      return mutate(pick(seeds, random) ?? '', random);
    });
    return {
      mutation: `${texts.length} mutated texts`,
      input: texts.join('\n\n'),
      run: () => texts.flatMap(parse),
    };
  };
}

function textTarget(mutations: typeof DAMAGE, most: number, read: typeof invalidRecords): TrialMaker {
  return (sample, random) => {
    const lines = [...sample.lines];
    const applied = Array.from({ length: 1 + below(most, random) }, () => {
      const at =
        pick(
          [...lines.keys()].filter((index) => /\w/.test(lines[index] ?? '')),
          random,
        ) ?? 0;
      const [name, mutate] = oneOf(mutations, random);
      mutate(lines, at, random);
      return `${name} at line ${at + 1}`;
    });
    const input = lines.join('\n');
    return { mutation: applied.join(', '), input, run: () => read(input, sample) };
  };
}

function invalidRecords(text: string, sample: FuzzSample): string[] {
  return issueFaults(extract(text, sample)).map((fault) => `${faultPath(fault)}: ${fault.problem}`);
}

function lostLines(text: string, { recipe }: FuzzSample): string[] {
  const read = textToLines(text);
  const kept = figuresEdition(read, recipe).split('\n').length;
  return kept === read.lines.length ? [] : [`the edition has ${kept} of ${read.lines.length} lines`];
}

function labelTarget(placesIn: (lines: string[]) => LabelPlace[]): TrialMaker {
  return (sample, random) => {
    const { line, column } = pick(placesIn(sample.lines), random) ?? { line: 0, column: 0 };
    const cells = sample.lines[line]?.split('\t') ?? [];
    const [name, lose] = oneOf(LABEL_LOSSES, random);
    const damaged = cells.map((cell, at) => (at === column ? lose(cell, random) : cell)).join('\t');
    const input = sample.lines.with(line, damaged).join('\n');
    return {
      mutation: `label on line ${line + 1} ${name}`,
      input,
      run: () => movedValues(intactIssue(sample), extract(input, sample)),
    };
  };
}

export const TARGETS: Record<string, TrialMaker> = {
  cell: parserTarget(
    (sample) => intactIssue(sample).capacities.map(({ source }) => source.raw),
    (text) => [readCell(text).reading, parseFormula(text)].flatMap(unwritable),
  ),
  latex: parserTarget(
    ({ lines }) => lines.filter((line) => line.includes('$')),
    (text) =>
      [parseFormula(latexToPlain(text) ?? ''), ...parseEquations(text).map(({ reading }) => reading)].flatMap(
        unwritable,
      ),
  ),
  expression: parserTarget(
    (sample) => intactIssue(sample).capacities.flatMap(({ expression }) => expression ?? []),
    changedByPrinting,
  ),
  edition: textTarget(DAMAGE, 10, lostLines),
  damage: textTarget(DAMAGE, 60, invalidRecords),
  flood: textTarget(FLOODS, 1, invalidRecords),
  heading: labelTarget(headingsIn),
  label: labelTarget(tableLabelsIn),
};
