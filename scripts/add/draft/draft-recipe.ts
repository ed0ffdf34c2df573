import { parse } from 'yaml';
import { foldSpace } from '../../../extract/cells/glyphs.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { Finding, Issue, Recipe, Table } from '../../../schema/types.generated.ts';
import { count } from '../../output/terminal.ts';
import { isAboutSentence } from '../../sentence-texts.ts';
import { plainYaml, withEntries } from '../yaml-entries.ts';
import {
  answersForSentence,
  answersForTable,
  answersForWords,
  NOT_DATA,
  yamlString,
} from './likely-answers.ts';
import type { LikelyAnswer } from './likely-answers.ts';

const GUIDE = `# An entry with a question counts only once you have answered it. Take the # from the answer that is right,
# mend it where it says so, or write another (see docs/recipes.md). Then run "timber-eta add" again with --replace.
`;

/** How many words of a caption or a row may name its table: too few to be a sentence. */
const WORDS_QUOTED = [3, 6];

const answerLines = (answers: LikelyAnswer[], indent: number): string[] =>
  answers.map(([yaml, when]) => `${' '.repeat(indent)}# ${yaml} # ${when}`);

/** Where to look, and what hangs on the answer. */
function placeText(findings: readonly Finding[]): string {
  const places = [
    ...new Set(
      findings.flatMap(({ sources }) =>
        sources.map(({ page, line }) => `${page ? `page ${page}, ` : ''}line ${line}`),
      ),
    ),
  ];
  const withheld = new Set(findings.flatMap(({ records }) => records)).size;
  const more = places.length > 3 ? ` and ${places.length - 3} more` : '';
  return `${places.slice(0, 3).join('; ')}${more}${withheld > 0 ? `: withholds ${count(withheld, 'value')}` : ''}`;
}

/** The shortest words that tell a table from the others of its annex: of its caption, or else one of its rows. */
function wordsNaming(table: Table, { tables }: Issue): string {
  const textOf = ({ caption, sources }: Table): string[] =>
    [caption ?? '', ...sources.flatMap(({ raw }) => raw.split('\n'))].map(foldSpace);
  const others = tables.filter((other) => other !== table && other.annex === table.annex).flatMap(textOf);
  const [caption = '', ...rows] = textOf(table);
  const number = /^\W*(\p{L}+\.? ?[A-Z]?[\d.-]*\d)/u.exec(caption)?.[1];
  const isElsewhere = (words: string): boolean =>
    others.some((text) =>
      text
        .split(words)
        .slice(1)
        .some((after) => !/^\.?\d/.test(after)),
    );
  const openings = [caption, ...rows].flatMap((text) =>
    WORDS_QUOTED.map((amount) => text.split(' ').slice(0, amount).join(' ')),
  );
  const candidates = [number ?? '', ...openings].filter(Boolean);
  return candidates.find((words) => !isElsewhere(words)) ?? candidates[0] ?? table.id;
}

/** Words that several tables print are asked about once, for their annex or for the whole ETA. */
function whereIn(tables: Table[], issue: Issue): { annex?: string; contains?: string } {
  const [first, second] = tables;
  const annex = tables.every((table) => table.annex === first?.annex) ? first?.annex : null;
  return { ...(annex && { annex }), ...(first && !second && { contains: wordsNaming(first, issue) }) };
}

const entryText = (where: object, question: string, rest: string[]): string =>
  `- ${[...Object.entries({ ...where, question }).map(([key, text]) => `${key}: ${yamlString(text)}`), ...rest].join('\n  ')}\n`;

function tableEntries(findings: Finding[], issue: Issue, { tables: written = [] }: Recipe): string[] {
  const tablesOf = (same: Finding[]): Table[] =>
    issue.tables.filter(({ id }) => same.some(({ table }) => table === id));
  const writtenFor = ({ annex, contains }: { annex?: string; contains?: string }): typeof written =>
    written.filter((entry) => (entry.annex ?? annex) === annex && (entry.contains ?? contains) === contains);
  const byWords = [...groupBy(findings, ({ printed }) => printed)].flatMap(([words, same]) => {
    const where = whereIn(tablesOf(same), issue);
    const isAsked =
      words === null || writtenFor(where).some(({ means = {} }) => Object.hasOwn(means, foldSpace(words)));
    return isAsked ? [] : { words, same, where };
  });
  const aboutWords = [...groupBy(byWords, ({ where }) => JSON.stringify(where)).values()].map((own) =>
    entryText(own[0].where, 'What do these words mean?', [
      ...answerLines(own[0].where.contains ? [NOT_DATA] : [], 0),
      'means:',
      ...own.flatMap(({ words, same }) => [
        `  ${yamlString(words)}: # ${placeText(same)}`,
        ...answerLines(answersForWords(words, same[0], tablesOf(same)[0] as Table), 4),
      ]),
    ]),
  );
  // A key that seems to be missing is often among the words, so it is asked for only once they are explained.
  const aboutKeys = [...groupBy(findings, ({ table }) => table).values()].flatMap((own) => {
    const where = whereIn(tablesOf(own), issue);
    const question = `${own.map(({ message }) => foldSpace(message)).join(' ')} What holds?`;
    const waits =
      own.some(({ printed }) => printed !== null) ||
      writtenFor(where).some((entry) => entry.question === question);
    return waits
      ? []
      : `# ${placeText(own)}\n${entryText(where, question, answerLines(answersForTable(own), 0))}`;
  });
  return [...aboutWords, ...aboutKeys];
}

function sentenceEntries(
  findings: Finding[],
  texts: ReadonlyMap<string, string>,
  { sentences = [] }: Recipe,
): string[] {
  const written = new Set(sentences.flatMap(({ hash, annex }) => (annex === undefined ? hash : [])));
  return [...groupBy(findings, ({ printed }) => printed ?? '')]
    .filter(([hash]) => !written.has(hash))
    .map(([hash, same]) => {
      const answers = answersForSentence(texts.get(hash) ?? '');
      const question = answers[0]?.[0].startsWith('latex')
        ? 'What is this equation?'
        : 'What does this sentence ask for?';
      return `# ${placeText(same)}\n${entryText({ hash }, question, answerLines(answers, 0))}`;
    });
}

/**
 * A recipe's text with a question for all that is unexplained or unreviewed, and that it does not ask about yet.
 * What withholds most comes first. `texts` are the sentences by hash, and none of them is stored.
 */
export function draftRecipe(text: string, issue: Issue, texts: ReadonlyMap<string, string>): string {
  const plain = plainYaml(text);
  const recipe = parse(plain) as Recipe;
  const open = issue.findings
    .filter(({ rule, state }) => rule === 'unexplained' || (rule === 'unreviewed' && state === 'open'))
    .sort((a, b) => b.records.length - a.records.length);
  const ofTables = open.filter(
    (finding) => !isAboutSentence(finding) && issue.tables.some(({ id }) => id === finding.table),
  );
  const [tables, sentences] = [
    tableEntries(ofTables, issue, recipe),
    sentenceEntries(open.filter(isAboutSentence), texts, recipe),
  ];
  if (tables.length + sentences.length === 0) return text;
  const drafted = withEntries(
    withEntries(plain, 'tables', tables.join('\n')),
    'sentences',
    sentences.join('\n'),
  );
  const guided = drafted.includes(GUIDE) ? drafted : GUIDE + drafted;
  return text.includes('\r\n') ? guided.replaceAll('\n', '\r\n') : guided;
}
