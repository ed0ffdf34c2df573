import { directionText } from '../../../../dataset/evaluate/directions.ts';
import type { SelectQuery } from '../../../../dataset/evaluate/query.ts';
import type { Match, SelectResult, Unjudged } from '../../../../dataset/evaluate/results.ts';
import { groupBy } from '../../../../schema/group-by.ts';
import { utilisationFigure } from '../../../evaluator/numbers.ts';
import { describeAssumptions, patternName } from '../../../evaluator/working.ts';
import { separatedBy, markup } from '../../../output/html.ts';
import type { Content, Html } from '../../../output/html.ts';
import { count } from '../../../output/terminal.ts';
import { conditionChecklist, warningList } from '../../calculation/remarks.ts';
import { bullets, folded, listTable } from '../../elements.ts';
import { symbol } from '../../mathml.ts';
import { connectionText } from '../../sketches/scenes.ts';
import { listed } from '../../wording.ts';
import { FROM_SITUATION } from '../fields.ts';

export interface MatchLinks {
  product(match: Match): string | undefined;
  calculation(match: Match): string;
}

const MOST_NAMED = 8;

/** Names a configuration in an address, so that the link to its calculation outlasts a new build. */
export const matchKey = ({ eta, product, connection, brackets, pattern, fastener, variant }: Match): string =>
  [eta, product, connection, brackets, pattern, fastener, ...variant].join('|');

function matchRow(match: Match, links: MatchLinks, isOneConnection: boolean): Content[] {
  const { product, eta, connection, brackets, nailing, fastener, variant, forces, loadRatio } = match;
  const pattern = patternName(match);
  const own = match.conditions.filter(({ general }) => !general);
  return [
    markup`<a href="${links.product(match)}"><b>${brackets && `${brackets} × `}${product}</b></a><small class="whole">${eta}</small>`,
    markup`${listed(nailing, fastener)}<small>${listed(!isOneConnection && connectionText(connection), pattern && `pattern ${pattern}`, match.fasteners && `${match.fasteners} in all`, ...variant)}</small>`,
    markup`<span class="whole"><meter value="${loadRatio}"></meter> ${utilisationFigure(loadRatio)}</span><small>${listed(...forces.map(({ force, direction }) => `${force} ${direction ?? '(direction not stated)'}`))}</small>`,
    [
      warningList(match.warnings),
      bullets(
        own.map(({ description }) => description),
        'to-check',
      ),
    ],
    markup`<a class="button on-screen" href="${links.calculation(match)}">Calculation</a>`,
  ];
}

function unjudgedRow({ code, count: amount, reason, products, inputs, option }: Unjudged): Content[] {
  const more = products.length > MOST_NAMED && ` and ${products.length - MOST_NAMED} more`;
  const buttons = inputs.map(
    (name) =>
      markup`<button type="button" data-input="${name}">${code === 'missing-input' ? 'Enter' : 'Check'} ${symbol(name)}</button>`,
  );
  const help =
    buttons.length > 0 ? separatedBy(buttons, ' ') : option === 'connection' && 'Choose “any connection”';
  return [
    amount,
    markup`<span class="sentence">${reason}</span><small>${products.slice(0, MOST_NAMED).join(', ')}${more}</small>`,
    help,
  ];
}

/** A warning that names an ETA, and that all its rows have, stands once. */
function generalWarnings(matches: Match[]): string[] {
  return [...groupBy(matches, ({ eta }) => eta)].flatMap(([eta, [first, ...others]]) =>
    first.warnings.filter(
      (text) => text.startsWith(eta) && others.every(({ warnings }) => warnings.includes(text)),
    ),
  );
}

function generalConditions(matches: Match[]): Content {
  return Array.from(
    groupBy(matches, ({ eta }) => eta),
    ([eta, own]) => {
      const general = own.flatMap(({ conditions }) => conditions.filter((condition) => condition.general));
      const once = [...new Map(general.map((condition) => [condition.description, condition])).values()];
      return folded(
        markup`<b>To be checked for every connection of ${eta}:</b> ${listed(...new Set(once.map(({ label }) => label)))}`,
        conditionChecklist(once, 'to-check'),
      );
    },
  );
}

/** The configurations that hold, of which the first `shown` are listed, and those that could not be judged. */
export function selectionAnswer(
  query: SelectQuery,
  result: SelectResult,
  shown: number,
  links: MatchLinks,
): Html {
  const { matches, loads, tooWeak, otherDirection, withoutCapacity, unjudged } = result;
  const isOneConnection = new Set(matches.map(({ connection }) => connection)).size === 1;
  const notJudged = unjudged.reduce((sum, group) => sum + group.count, 0);
  const others = listed(
    `${tooWeak} too weak`,
    notJudged > 0 && `${notJudged} not judged`,
    otherDirection > 0 && `${otherDirection} on which a force of that name acts another way`,
    withoutCapacity > 0 && `${count(withoutCapacity, 'product')} with no capacity for these loads`,
  );
  const given = Object.entries(query.inputs ?? {}).flatMap(([name, value]) =>
    FROM_SITUATION.includes(name) ? [] : `${name} = ${value}`,
  );
  const general = generalWarnings(matches);
  const rows = matches
    .slice(0, shown)
    .map((match) =>
      matchRow(
        { ...match, warnings: match.warnings.filter((text) => !general.includes(text)) },
        links,
        isOneConnection,
      ),
    );
  const more =
    matches.length > shown &&
    markup`<p id="shown">The first ${shown} of ${matches.length} are listed. <button type="button" id="show-all">Show all</button></p>`;
  const heading =
    matches.length > 0
      ? count(matches.length, 'configuration holds', 'configurations hold')
      : 'No configuration holds';
  return markup`<h2 role="status">${heading}</h2>
<p>${loads.map(({ name, direction, load }) => `${load} kN${name === direction ? '' : ` (${name})`} ${directionText(direction)}`).join('; ')}.
<small class="sentence">${listed(describeAssumptions(result.assumptions), ...given, ...(query.variant ?? []).filter((tag) => tag !== 'wane'))}. Others: ${others}.</small></p>
${warningList([...result.warnings, ...general])}
${folded(markup`<b>${count(notJudged, 'configuration')} could not be judged.</b> ${helpText(unjudged)}`, listTable(['Count', 'Why', 'What would help'], unjudged.map(unjudgedRow), 'unjudged'))}${generalConditions(matches)}
${listTable(['Product', 'Fasteners', 'Load ratio', 'Only if', ''], rows, 'matches')}${more}`;
}

/** The inputs whose lack keeps most configurations from being judged. */
function helpText(unjudged: Unjudged[]): Content {
  const wanting = unjudged.filter(({ code }) => code === 'missing-input');
  const names = [...new Set(wanting.flatMap(({ inputs }) => inputs))];
  const amount = wanting.reduce((sum, group) => sum + group.count, 0);
  return (
    names.length > 0 && markup`${amount} of them need an input: ${separatedBy(names.map(symbol), ', ')}.`
  );
}
