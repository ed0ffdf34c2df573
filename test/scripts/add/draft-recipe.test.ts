import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { carryOver } from '../../../scripts/add/carry-over.ts';
import { draftRecipe } from '../../../scripts/add/draft/draft-recipe.ts';
import { toDoLines } from '../../../scripts/add/to-do-text.ts';
import { toDoOf } from '../../../scripts/add/to-do.ts';
import { readYamlFile } from '../../../scripts/files/yaml-file.ts';
import { sentenceTexts } from '../../../scripts/sentence-texts.ts';
import { tempFolder } from '../../temp-folder.ts';

const EMPTY = 'formatVersion: 2\n';
const table = (number: number, head: string, caption = 'Characteristic capacities, beam to beam') =>
  `Table B.${number}: ${caption}\n\nBracket\t${head}\nKB${number}0\t3,9\nKB${number}5\t5,2`;

function madeUp(...paragraphs: string[]) {
  const text = textToLines(
    ['European Technical Assessment ETA-99/0100 of 2024/05/02', 'Annex B', ...paragraphs].join('\n\n'),
  );
  const issueWith = (recipe: string) =>
    extractIssue(text, readYamlFile(`${tempFolder({ 'recipe.yaml': recipe })}/recipe.yaml`, 'recipe'));
  const sentences = sentenceTexts(text.lines);
  const draft = (recipe = EMPTY) => draftRecipe(recipe, issueWith(recipe), sentences);
  const served = (recipe: string) =>
    issueWith(recipe).capacities.flatMap(({ value, force }) => (value ? `${force} ${value}` : []));
  return { issueWith, sentences, draft, served };
}

const answered = (recipe: string, start: string) => recipe.replace(`# ${start}`, start);

const OWN_SYMBOL = table(1, 'Z_{k} [kN]');
const SENTENCE = 'No bracket may stand within 150 mm or less of a badger.';

describe('a drafted recipe', () => {
  const { issueWith, draft, served } = madeUp(SENTENCE, OWN_SYMBOL, table(2, 'R_{1,k}'));

  it('changes nothing until it is answered, stores no sentence, and asks nothing twice', () => {
    expect(issueWith(draft())).toEqual(issueWith(EMPTY));
    expect(draft()).not.toContain('badger');
    expect(draft(draft())).toBe(draft());
  });

  it('serves a table once the # is taken from the right answer', () => {
    expect(served(draft())).toEqual([]);
    expect(served(answered(draft(), '{ force: F1, direction: up }'))).toEqual(['F1 3.9', 'F1 5.2']);
    expect(served(answered(draft(), 'keys: { unit: kN }'))).toEqual(['F1 3.9', 'F1 5.2']);
  });

  it('offers only answers that a recipe may hold', () => {
    const others = madeUp(
      table(1, 'Hue [kN]', "Characteristic capacities, the maker's own"),
      'Rotation of C30 must not exceed 5 mm, with wane.',
      '[unread equation: R = 2 a]',
    );
    for (const [recipe, read] of [
      [draft(), issueWith],
      [others.draft(), others.issueWith],
    ] as const) {
      const answers = [...recipe.matchAll(/^ +# (.+) # .+$/gm)];
      expect(answers.length).toBeGreaterThan(3);
      for (const { 0: line, index } of answers)
        expect(
          () => read(recipe.slice(0, index) + line.replace('# ', '') + recipe.slice(index + line.length)),
          line,
        ).not.toThrow();
    }
  });

  it('asks once about words that several tables print', () => {
    const { draft, served } = madeUp(OWN_SYMBOL, table(2, 'Z_{k} [kN]'));
    expect(parse(draft()).tables).toEqual([
      { annex: 'B', question: expect.any(String), means: { Z_k: null } },
    ]);
    expect(served(answered(draft(), '{ force: F1'))).toHaveLength(4);
  });

  it.each([
    [
      'in lines',
      '# Mine.\nformatVersion: 2\ntables:\n- annex: B # kept\n  reason: "Mine."\n  means: { Hue:   ignore }\n  # About it.\n\n# The end.\nformulas: []\n',
    ],
    ['with CRLF', '# Mine.\r\nformatVersion: 2\r\n# The end.\r\n'],
    [
      'with no last line end',
      'formatVersion: 2\ntables:\n  - { reason: Mine., means: { Hue: ignore } } # kept',
    ],
  ])('keeps each line that a person wrote: %s', (_, own) => {
    const drafted = draft(own);
    const lines = drafted.split('\n');
    expect(own.split('\n').filter((line) => !lines.includes(line))).toEqual([]);
    expect(drafted).toContain('Z_k');
    expect(parse(drafted).tables).toEqual(expect.arrayContaining(parse(own).tables ?? []));
  });

  it.each(['# Mine.\rformatVersion: 2\r', '# Mine.\nformatVersion:\u00a02\n'])('is added to %j', (own) => {
    expect(draft(own)).toMatch(/# Mine[^]*Z_k/);
  });

  it('keeps entries and comments of a list in brackets', () => {
    const drafted = draft('formatVersion: 2\n# Mine.\ntables: [{ reason: Mine., means: { Hue: ignore } }]\n');
    expect([drafted.includes('# Mine.'), parse(drafted).tables.length]).toEqual([true, 3]);
    expect(served(answered(drafted, '{ force: F1, direction: up }'))).toHaveLength(2);
  });

  it('passes its answers on to the next issue, but not its open questions', () => {
    const folder = tempFolder({ 'recipe.yaml': answered(draft(), '{ force: F1') });
    const carried = carryOver({ issued: '2025-01-01' } as any, folder).files['recipe.yaml'];
    expect(parse(carried)).toEqual({
      formatVersion: 2,
      tables: [expect.objectContaining({ contains: 'Table B.1' })],
    });
    expect(carried).not.toMatch(/unreadable|no bearing/);
  });
});

describe('the to-do list', () => {
  const many = Array.from({ length: 40 }, (_, index) => [
    `No bracket may stand within ${index + 1} mm of a badger.`,
    table(index + 1, `Z${'z'.repeat(index)} [kN]`),
  ]);
  const { issueWith, sentences } = madeUp(...many.flat(), table(41, 'R_{1,k} [kN]'));
  const toDo = toDoOf({
    source: { warnings: [] },
    issue: issueWith(EMPTY),
    previous: null,
    leftBehind: [],
    notes: [],
    shortfall: null,
  } as any);
  const lines = (isWhole: boolean) => toDoLines(toDo, sentences, { check: 'check', diff: 'diff' }, isWhole);

  it('fits a screen with what withholds values first, and is whole when asked', () => {
    expect(lines(false).length).toBeLessThanOrEqual(22);
    expect(lines(false).filter(({ length }) => length > 120)).toEqual([]);
    expect(lines(false)[1]).toMatch(/^\[ \] Unexplained/);
    expect(lines(true).filter((line) => line.includes('badger'))).toHaveLength(40);
  });

  it('counts a table as read only if all of it was', () => {
    expect(lines(false)).toContainEqual(expect.stringContaining('not read in full: 40.'));
  });
});
