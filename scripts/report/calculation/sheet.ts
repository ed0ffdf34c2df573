import { directionText } from '../../../dataset/evaluate/directions.ts';
import type { VerifyQuery, VerifyResult } from '../../../dataset/evaluate/index.ts';
import { DURATION_NAMES } from '../../../dataset/evaluate/spelling.ts';
import type { Issue } from '../../../schema/types.generated.ts';
import { figureText, utilisationFigure } from '../../evaluator/numbers.ts';
import { patternName } from '../../evaluator/working.ts';
import { separatedBy, markup } from '../../output/html.ts';
import type { Content, Html } from '../../output/html.ts';
import { count } from '../../output/terminal.ts';
import { bullets, factList, listTable } from '../elements.ts';
import { math, symbol } from '../mathml.ts';
import { loadFigure } from '../sketches/force-figure.ts';
import { connectionText } from '../sketches/scenes.ts';
import { issueTitle, listed, sourceText } from '../wording.ts';
import { conditionChecklist, warningList } from './remarks.ts';
import { stepList } from './steps.ts';

/** A check of one connection, with all that its sheet shows. */
export interface Verification {
  issue: Pick<Issue, 'assessment' | 'inputs'>;
  query: VerifyQuery;
  result: VerifyResult;
  /** Of timber-eta. */
  version: string;
}

const TITLE_BLOCK = ['Project', 'Position', 'Prepared by', 'Date'];
/** These stand among the circumstances, however they were given. */
const CIRCUMSTANCES = ['gamma_m', 'gamma_m_steel', 'rho_k'];
const SOURCE_KINDS = {
  capacity: 'Capacity',
  'duration-factor': 'Duration factor',
  formula: 'Formula',
  condition: 'Rule',
};

const part = (title: string, body: Content): Content =>
  body && markup`<section><h2>${title}</h2>${body}</section>\n`;

function verdict({ ok, loadRatio, utilisation, conditions, bolts }: VerifyResult): Html {
  const open = conditions.filter(({ checked }) => !checked).length;
  const left = [open > 0 && `${count(open, 'condition')} of use`, bolts.length > 0 && 'the bolts'].filter(
    Boolean,
  );
  return markup`<p class="verdict ${ok ? 'holds' : 'fails'}"><strong>${ok ? 'OK' : 'FAILS'}: load ratio ${utilisationFigure(loadRatio)}</strong>
Utilisation ${utilisationFigure(utilisation)}, by the ETA's inequality.${ok && left.length > 0 && ` Still to be checked by the designer: ${left.join(', and ')}.`}</p>`;
}

function inputs({ issue, query, result: { configuration, assumptions } }: Verification): Content {
  const { connection, brackets, nailing, fastener, variant } = configuration;
  const { duration, serviceClass, timber, density, gammaM, gammaMSteel, wane } = assumptions;
  const pattern = patternName(configuration);
  const given = Object.entries(query.inputs ?? {})
    .filter(([name]) => !CIRCUMSTANCES.includes(name.toLowerCase()))
    .map(([name, value]): [Content, Content] => {
      const declared = issue.inputs.find((input) => input.name === name);
      return [
        symbol(name),
        markup`${value} ${declared?.unit} <span class="quiet">${declared?.description}</span>`,
      ];
    });
  return factList([
    [
      'Connection',
      listed(connection && connectionText(connection), brackets && count(brackets, 'connector')),
    ],
    [
      'Fasteners',
      listed(
        nailing,
        pattern && `pattern ${pattern}`,
        fastener ?? query.fastener,
        query.nail && `${query.nail} nail`,
      ),
    ],
    ['Variant', listed(...variant.filter((tag) => tag !== 'wane'))],
    ['Timber', listed(timber, `${density} kg/m³`, wane ? 'with wane' : 'no wane')],
    ['Load duration', duration && `${DURATION_NAMES[duration]} (${duration})`],
    ['Service class', serviceClass],
    [
      'Partial factors',
      markup`${symbol('gamma_M')} = ${gammaM}, ${symbol('gamma_M_steel')} = ${gammaMSteel}`,
    ],
    ...given,
  ]);
}

function forceTable({ forces }: VerifyResult): Content {
  const rows = forces.map(({ force, direction, load, Rd, unit, ratio, governs }) => [
    symbol(force),
    directionText(direction),
    `${figureText(load)} ${unit}`,
    `${figureText(Rd)} ${unit}`,
    utilisationFigure(ratio),
    governs && `${governs} failure`,
  ]);
  return listTable(['Force', 'Acts', 'Design load', 'Design resistance', 'Ratio', 'Governed by'], rows);
}

function boltTable({ bolts }: VerifyResult): Content {
  const rows = bolts.map((bolt) => [
    symbol(bolt.force),
    listed(bolt.action, bolt.bolt, ...bolt.variant),
    bolt.formula && math(bolt.formula),
    bolt.load === null
      ? markup`<span class="withheld">${bolt.reason}</span>`
      : markup`<b class="whole">${figureText(bolt.load)} ${bolt.unit}</b>`,
    sourceText(bolt),
  ]);
  return listTable(['From', 'On the bolts', 'Formula', 'Load', 'Source'], rows, 'placed');
}

function slipTable({ slipModuli }: VerifyResult): Content {
  const rows = slipModuli.map((modulus) => [
    symbol(modulus.force),
    `${modulus.value} kN/mm`,
    sourceText(modulus),
  ]);
  return listTable(['Under', symbol('K_ser'), 'Source'], rows, 'placed');
}

function sourceList({ issue: { assessment }, result }: Verification): Content {
  const lines = result.sources.map((source) =>
    listed(
      SOURCE_KINDS[source.kind],
      source.table && `table ${source.table}`,
      sourceText(source),
      source.status,
    ),
  );
  const document = separatedBy(
    [issueTitle(assessment), assessment.issuingBody, assessment.holder].filter(Boolean),
    ' · ',
  );
  return markup`<p>${document}</p>${bullets([...new Set(lines)], 'sources')}`;
}

/** A calculation to print and file. */
export function calculationSheet(verification: Verification): Html {
  const { issue, query, result, version } = verification;
  const { configuration, forces, conditions } = result;
  const arrows = forces.map(({ force, direction }) => ({ label: force, direction }));
  const blanks = TITLE_BLOCK.map((title) => markup`<label>${title} <input autocomplete="off"></label>`);
  const conditionsThat = (checked: boolean): Content =>
    conditionChecklist(
      conditions.filter((condition) => condition.checked === checked),
      checked ? 'checked' : 'to-check',
    );
  return markup`<article class="calculation">
<h1>${configuration.product} <span class="quiet">Check of a timber connection to EN 1995-1-1 and ${issueTitle(issue.assessment)}</span></h1>
<div class="title-block">${blanks}</div>
${verdict(result)}${warningList(result.warnings)}
${[
  part(
    'Inputs',
    markup`<div class="with-sketch">${inputs(verification)}${loadFigure(configuration.connection ?? query.connection ?? null, arrows)}</div>`,
  ),
  part('Loads and resistances', forceTable(result)),
  part('Working', stepList(result.steps)),
  part('Loads on the bolts', boltTable(result)),
  part('Slip moduli', slipTable(result)),
  part('Conditions for the designer to check', conditionsThat(false)),
  part('Conditions that the inputs meet', conditionsThat(true)),
  part('Sources', sourceList(verification)),
]}<footer>Worked out by timber-eta ${version}, from figures that a program read from the ETA. The ETA itself is the authority.</footer>
</article>`;
}
