import { referenceOf } from '../../dataset/catalogue.ts';
import type { Finding, LedgerEntry } from '../../schema/types.generated.ts';
import { totalsOf } from '../diff/overview.ts';
import { count } from '../output/terminal.ts';
import { LEFT_BEHIND_FILE } from './carry-over.ts';
import type { ToDo } from './to-do.ts';

/** With the summary above it, the list fits a terminal of 30 lines. */
const SCREEN = { lines: 22, columns: 120 };
const MOST_WARNINGS = 3;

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

function oneLine(text: string): string {
  const line = `      ${text.replace(/\s+/g, ' ')}`;
  return line.length > SCREEN.columns ? `${line.slice(0, SCREEN.columns - 1)}…` : line;
}

/** Most serious first: what makes served values unsafe, then what withholds values, then what only warns. */
function tasksOf(toDo: ToDo): Task[] {
  const { unexplained, unreviewed, warnings, shortfall } = toDo;
  const task = (title: string, examples: string[], advice: string): Task[] =>
    examples.length > 0 ? [{ heading: `${title}: ${examples.length}. ${advice}`, examples }] : [];
  const notices = [shortfall ?? [], warnings.slice(0, MOST_WARNINGS)].flat();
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
      'Unexplained',
      unexplained.map((finding) => placed(finding)),
      `${count(withheld, 'value is', 'values are')} withheld. Answer the questions in recipe.yaml.`,
    ),
    ...task(
      'Tables and formulas not read in full',
      [...toDo.notUnderstood, ...toDo.partlyRead].map(blockText),
      `Of these, ${toDo.notUnderstood.length} gave nothing.`,
    ),
    ...task(
      'Unreviewed sentences and equations',
      unreviewed.map((finding) => placed(finding)),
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

/** `commands` are those that show all findings and all changes. */
export function toDoLines(toDo: ToDo, commands: { check: string; diff: string }): string[] {
  const tasks = tasksOf(toDo);
  const closing = [
    ...(tasks.length === 0 ? ['[x] Every table and formula is accounted for, and no finding is new.'] : []),
    ...(toDo.diff
      ? [
          `[ ] Against ${referenceOf(toDo.diff.summary.old)}: ${totalsOf(toDo.diff)}`,
          `      ${commands.diff}`,
        ]
      : ['[x] Changes: there is no earlier issue to compare with.']),
    ...(tasks.length > 0 ? [`The whole list: ${commands.check}`] : []),
  ];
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
