import { referenceOf } from '../../dataset/catalogue.ts';
import type { Diff, Finding, LedgerEntry } from '../../schema/types.generated.ts';
import { diffSectionsOf } from '../diff/outline.ts';
import { mostSerious, totalsOf } from '../diff/overview.ts';
import { entryLine } from '../diff/render-text.ts';
import { count } from '../output/terminal.ts';
import { LEFT_BEHIND_FILE } from './carry-over.ts';
import type { ToDo } from './to-do.ts';

/** With the summary above it, the list fits a terminal of 30 lines. */
const SCREEN = { lines: 22, columns: 120 };
const MOST_WARNINGS = 3;
/** A sentence with such a figure is the likeliest to limit a design. */
const MEASURE = /\d ?(?:mm|kN|kg|%|°)|\b0[.,]\d/;

interface Task {
  heading: string;
  /** As many are shown as there is room for. */
  examples: string[];
}

function blockText({ block, table, annex, page, line, endLine }: LedgerEntry): string {
  const lines = endLine > line ? `lines ${line} to ${endLine}` : `line ${line}`;
  const name = table ? `table ${table}` : block;
  return [name, annex && `annex ${annex}`, page && `page ${page}`, lines].filter(Boolean).join(', ');
}

function placed({ sources: [source], message }: Finding, label?: string): string {
  const place = [label, source?.page && `page ${source.page}`, source && `line ${source.line}`].filter(
    Boolean,
  );
  return `${place.join(', ')}${place.length > 0 ? ': ' : ''}${message}`;
}

const indented = (text: string): string => `      ${text.replace(/\s+/g, ' ')}`;

function oneLine(text: string): string {
  const line = indented(text);
  return line.length > SCREEN.columns ? `${line.slice(0, SCREEN.columns - 1)}…` : line;
}

/** Most serious first: what makes served values unsafe, then what withholds values, then what only warns. */
function tasksOf(toDo: ToDo, sentences: ReadonlyMap<string, string>): Task[] {
  const { unexplained, unreviewed, warnings, shortfall } = toDo;
  const task = (title: string, examples: string[], advice: string): Task[] =>
    examples.length > 0
      ? [{ heading: `${title}: ${examples.length}. ${advice}`, examples: [...new Set(examples)] }]
      : [];
  const notices = [shortfall ?? [], warnings.slice(0, MOST_WARNINGS)].flat();
  const asked = (findings: Finding[]): string[] =>
    findings.map((finding) => {
      const sentence = sentences.get(finding.printed ?? '')?.trim();
      return placed(sentence ? { ...finding, message: `${finding.printed} "${sentence}"` } : finding);
    });
  const hasFigure = ({ printed }: Finding): number =>
    Number(MEASURE.test(sentences.get(printed ?? '') ?? ''));
  // No recipe can bring back what is not in the text.
  const lost = unexplained.filter(
    ({ table, printed, sources }) => table === null && printed === null && sources.length > 0,
  );
  const withheld = new Set(unexplained.flatMap(({ records }) => records)).size;
  const others = toDo.newFindings.filter((finding) => ![...unexplained, ...unreviewed].includes(finding));
  return [
    ...notices.map((heading) => ({ heading, examples: [] })),
    ...task('Further warnings', warnings.slice(MOST_WARNINGS), 'They are printed above.'),
    ...task(
      'Stale recipe entries',
      toDo.staleRecipe.map(({ message }) => message),
      'They have no effect until you mend them.',
    ),
    ...task(
      'Lost in reading',
      asked(lost),
      'Type each into text.txt from the PDF, or acknowledge it in corrections.yaml.',
    ),
    ...task(
      'Unexplained',
      asked(unexplained.filter((finding) => !lost.includes(finding))),
      `${count(withheld, 'value is', 'values are')} withheld. Answer the questions in recipe.yaml.`,
    ),
    ...task(
      'Tables and formulas not read in full',
      [...toDo.notUnderstood, ...toDo.partlyRead].map(blockText),
      toDo.notUnderstood.length > 0
        ? `Of these, ${toDo.notUnderstood.length} gave nothing.`
        : 'Each gave some records.',
    ),
    ...task(
      'Unreviewed sentences and equations',
      asked(unreviewed.toSorted((a, b) => hasFigure(b) - hasFigure(a))),
      'Results carry a warning. Answer the questions in recipe.yaml.',
    ),
    ...task(
      'Stale corrections',
      toDo.staleCorrections.map(({ message }) => message),
      `They are not applied. Those not carried over are listed in ${LEFT_BEHIND_FILE}.`,
    ),
    ...task(
      'New findings',
      others.map((finding) => placed(finding, finding.rule)),
      'Correct or acknowledge each in corrections.yaml.',
    ),
  ];
}

function changesTask(diff: Diff): Task {
  const sections = diffSectionsOf(diff);
  const serious = mostSerious(sections);
  return {
    heading: `Against ${referenceOf(diff.summary.old)}: ${totalsOf(diff)}`,
    examples: (serious.length > 0 ? serious : sections.flatMap(({ entries }) => entries)).map(entryLine),
  };
}

/** `commands` are those that show all findings and all changes. */
export function toDoLines(
  toDo: ToDo,
  sentences: ReadonlyMap<string, string>,
  commands: { check: string; diff: string },
  isWhole = false,
): string[] {
  const open = tasksOf(toDo, sentences);
  const { diff } = toDo;
  // An issue that is filed again is compared with its own old text, which no command can name any more.
  const isFiledAgain = diff !== null && diff.summary.old.issued === diff.summary.new.issued;
  const tasks = [
    ...open,
    ...(diff && !(isFiledAgain && diff.summary.total === 0) ? [changesTask(diff)] : []),
  ];
  const closing = [
    ...(open.length === 0
      ? ['[x] Every table, formula and limiting sentence is accounted for, and no finding is new.']
      : []),
    ...(open.length > 0 ? [`All findings: ${commands.check}`] : []),
    ...(toDo.unreviewed.length > 0 && !isWhole
      ? ['All sentences in full: this command again, with --replace --all']
      : []),
    ...(isFiledAgain
      ? []
      : [diff ? `All changes: ${commands.diff}` : 'There is no earlier issue to compare with.']),
  ];
  if (isWhole) {
    const lines = tasks.flatMap(({ heading, examples }) => [`[ ] ${heading}`, ...examples.map(indented)]);
    return ['To do', ...lines, ...closing];
  }
  const rowsOf = (line: string): number => Math.ceil(line.length / SCREEN.columns);
  const fixed = ['To do', ...tasks.map(({ heading }) => `[ ] ${heading}`), ...closing];
  let room = SCREEN.lines - fixed.reduce((rows, line) => rows + rowsOf(line), 0);
  // Each task gets its first example before any gets a second.
  const shown = tasks.map((): string[] => []);
  for (let round = 0; round < SCREEN.lines; round++) {
    tasks.forEach(({ examples }, index) => {
      const example = examples[round];
      if (example !== undefined && room-- > 0) shown[index]?.push(oneLine(example));
    });
  }
  return [
    'To do',
    ...tasks.flatMap(({ heading }, index) => [`[ ] ${heading}`, ...(shown[index] ?? [])]),
    ...closing,
  ];
}
