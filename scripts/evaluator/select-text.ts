import { directionText } from '../../dataset/evaluate/directions.ts';
import type { Match, SelectResult, Unjudged } from '../../dataset/evaluate/results.ts';
import { unique } from '../../schema/unique.ts';
import { count, table } from '../output/terminal.ts';
import { figureText, utilisationFigure } from './numbers.ts';
import { describeAssumptions, patternName, pageAndLine, section } from './working.ts';

const HEADER = [
  'fasteners',
  'load ratio',
  'product',
  'connection',
  'brackets',
  'nailing',
  'pattern',
  'fastener',
  'variant',
  'ETA',
  'forces',
  'to check',
];
const MOST_NAMED = 5;

/** What a row asks of the designer: a few words for the row, and the whole text for a note under the table. */
function notesOf({ conditions, warnings, eta }: Match): { label: string; text: string }[] {
  const labelOf = (warning: string): string =>
    /may be on the unsafe side|unreviewed text|is assumed/
      .exec(warning)?.[0]
      .replace('is assumed', 'variant assumed') ?? 'warning';
  return [
    ...warnings.map((text) => ({ label: labelOf(text), text })),
    ...conditions
      .filter(({ general }) => !general)
      .map((own) => ({ label: own.label, text: `${own.description} (${eta}, ${pageAndLine(own)})` })),
  ];
}

function matchesText({ matches, loads }: SelectResult): string[] {
  const numbers = new Map<string, number>();
  const rows = matches.map((match) => {
    const { fasteners, product, connection, brackets, nailing, fastener, variant, eta } = match;
    const notes = notesOf(match).map(({ label, text }) => {
      if (!numbers.has(text)) numbers.set(text, numbers.size + 1);
      return `${label} [${numbers.get(text)}]`;
    });
    const forces = match.forces.map(({ force }) => force);
    const asGiven = forces.every((force) => loads.some(({ name }) => name === force));
    const keys = [connection, brackets, nailing, patternName(match), fastener, variant.join(';'), eta];
    const ratio = utilisationFigure(match.loadRatio);
    return [fasteners, ratio, product, ...keys, asGiven ? '' : forces.join(' '), notes.join('; ')];
  });
  const general = matches.flatMap(({ conditions, eta }) =>
    conditions.filter(({ general }) => general).map((own) => `${eta}: ${own.description}`),
  );
  return [
    ...(rows.length > 0 ? ['', table(HEADER, rows)] : []),
    ...section(
      'To check, for the rows that cite it',
      Array.from(numbers, ([text, number]) => `[${number}] ${text}`),
    ),
    ...section('To check, for the rows of an ETA', unique(general).sort()),
  ];
}

function unjudgedLine({ reason, count: amount, products, code, inputs }: Unjudged): string {
  const more = products.length > MOST_NAMED ? ` and ${products.length - MOST_NAMED} more` : '';
  const help = code === 'missing-input' && inputs.map((name) => `--set ${name}=VALUE`).join(' ');
  return `${amount}: ${reason}: ${products.slice(0, MOST_NAMED).join(', ')}${more}${help ? `. Add ${help}` : ''}`;
}

/** `total` counts the matches before the list was cut short. */
export function selectText(result: SelectResult, total: number): string[] {
  const { matches, tooWeak, withoutCapacity, otherDirection, unjudged } = result;
  const shown = matches.length < total ? ` (${matches.length} shown)` : '';
  return [
    describeAssumptions(result.assumptions),
    ...result.loads.map(
      ({ name, load, direction }) => `${name} = ${figureText(load)} kN, acting ${directionText(direction)}`,
    ),
    ...matchesText(result),
    '',
    `${count(total, 'configuration carries', 'configurations carry')} the loads${shown}; too weak: ${tooWeak}; products without such a capacity: ${withoutCapacity}.`,
    ...(otherDirection > 0
      ? [
          `Left out: ${otherDirection} on which a force of that name acts another way. To find them, name the load by its direction, as in --load DIRECTION=4.`,
        ]
      : []),
    ...(total > 0
      ? ['"timber-eta verify" gives the working, bolt loads and conditions of use of each.']
      : []),
    ...section(
      `Could not be judged: ${unjudged.reduce((sum, group) => sum + group.count, 0)}`,
      unjudged.map(unjudgedLine),
    ),
    ...section('Warnings', result.warnings),
  ];
}
