import { referenceOf } from '../../dataset/catalogue.ts';
import type { Diff, Finding, LedgerEntry } from '../../schema/types.generated.ts';
import { totalsOf } from '../diff/phrases.ts';
import { changeLines } from '../diff/render-text.ts';
import type { ToDo } from './to-do.ts';

/** Longer lists are for the commands that show them in full. */
const MOST_SHOWN = 10;

function list(title: string, items: string[], advice: string, most = MOST_SHOWN): string[] {
  if (items.length === 0) return [`[x] ${title}: none`];
  const more = items.length - most;
  return [
    `[ ] ${title}: ${items.length}. ${advice}`,
    ...items.slice(0, most).map((item) => `      ${item}`),
    ...(more > 0 ? [`      and ${more} more`] : []),
  ];
}

function blockText({ block, annex, page, line, endLine }: LedgerEntry): string {
  const lines = endLine > line ? `lines ${line} to ${endLine}` : `line ${line}`;
  return [block, annex && `annex ${annex}`, page && `page ${page}`, lines].filter(Boolean).join(', ');
}

const messageOf = ({ message }: Finding): string => message.replace(/\s+/g, ' ');

function findingText(finding: Finding): string {
  const [source] = finding.sources;
  return `${finding.rule}${source ? `, line ${source.line}` : ''}: ${messageOf(finding)}`;
}

function diffLines(diff: Diff | null, command: string): string[] {
  if (!diff) return ['[x] Changes: there is no earlier issue to compare with'];
  const { old, total } = diff.summary;
  const more = total - MOST_SHOWN;
  return [
    `[ ] Against ${referenceOf(old)}: ${totalsOf(diff)}`,
    ...diff.changes
      .slice(0, MOST_SHOWN)
      .flatMap(changeLines)
      .map((line) => `    ${line}`),
    ...(more > 0 ? [`      and ${more} more; see "${command}"`] : []),
    '      For the text outside the data, give "timber-eta diff" the two full texts.',
  ];
}

/** `commands` are those that show all findings and all changes. */
export function toDoLines(toDo: ToDo, commands: { check: string; diff: string }): string[] {
  const recipeAdvice = 'Describe each in recipe.yaml, or mark it there as notData or unreadable.';
  const correctionAdvice = 'They are not applied. Look at the new text before you write them again.';
  return [
    'To do',
    ...toDo.warnings.map((warning) => `[ ] ${warning}`),
    ...list('Tables and formulas not understood', toDo.notUnderstood.map(blockText), recipeAdvice),
    ...list('Stale recipe entries', toDo.staleRecipe.map(messageOf), 'Mend or remove them.'),
    // Those left behind are in no file of this issue, so no other command would show the rest.
    ...list('Stale corrections', toDo.staleCorrections.map(messageOf), correctionAdvice, Infinity),
    ...list('New findings', toDo.newFindings.map(findingText), `See "${commands.check}".`),
    ...diffLines(toDo.diff, commands.diff),
  ];
}
