import { directionText } from '../../../../dataset/evaluate/directions.ts';
import { settableInputs } from '../../../../dataset/evaluate/situation.ts';
import type { Input, Issue } from '../../../../schema/types.generated.ts';
import { markup } from '../../../output/html.ts';
import type { Content, Html } from '../../../output/html.ts';
import { count } from '../../../output/terminal.ts';
import { folded } from '../../elements.ts';
import { symbol } from '../../mathml.ts';
import type { ConnectionChoice } from '../../select/connections.ts';
import { GEOMETRY_SKETCH } from '../../sketches/geometry-sketch.ts';
import { connectionText } from '../../sketches/scenes.ts';
import { hasArrow, sketch } from '../../sketches/sketch.ts';
import type { LabelledForce } from '../../sketches/sketch.ts';
import { choiceField, FROM_SITUATION, situationFields } from '../fields.ts';
import type { FieldTexts } from '../fields.ts';

export const ANY_CONNECTION = 'any';
export const LOAD_PREFIX = 'load.';
export const INPUT_PREFIX = 'set.';
export const VARIANT_PREFIX = 'variant.';
/** The other inputs come into sight when a configuration needs them. */
const USUAL_INPUTS = ['b', 'e', 'f'];
/** The other variants are folded. */
const USUAL_VARIANTS = ['wane', 'rotation-prevented'];
const NAILS = ['threaded', 'smooth', 'square-twist'];

function card({ connection, products, loads }: ConnectionChoice, typed: FieldTexts): Html {
  const value = connection ?? ANY_CONNECTION;
  const arrows = connection === null ? [] : loads.map(({ direction }) => ({ label: '', direction }));
  return markup`<label><input type="radio" name="connection" value="${value}"${typed.get('connection') === value && ' checked'}>
${sketch(connection, arrows)}<b class="sentence">${connection ? connectionText(connection) : 'any connection'}</b><small>${count(products, 'product')}</small></label>`;
}

function numberRow(
  name: string,
  label: Content,
  unit: string | null,
  typed: FieldTexts,
  isHidden = false,
): Html {
  return markup`<label class="row"${isHidden && ' hidden'}><span>${label}</span><input name="${name}" inputmode="decimal" value="${typed.get(name)}"><span class="quiet">${unit}</span></label>`;
}

const textField = (label: string, name: string, example: string, typed: FieldTexts): Html =>
  markup`<label><span>${label}</span><input name="${name}" placeholder="${example}" value="${typed.get(name)}"></label>`;

function inputRows(issues: readonly Issue[], typed: FieldTexts): Html[] {
  const declared = issues.flatMap(({ inputs }) => inputs);
  const rank = ({ name }: Pick<Input, 'name'>): number => (USUAL_INPUTS.includes(name) ? 0 : 1);
  return settableInputs(issues)
    .filter(({ name }) => !FROM_SITUATION.includes(name))
    .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name))
    .map(({ name, unit }) => {
      const meanings = new Set(
        declared.filter((input) => input.name === name).map(({ description }) => description),
      );
      const isShown = (USUAL_INPUTS.includes(name) && meanings.size > 0) || typed.has(INPUT_PREFIX + name);
      const label = markup`${symbol(name)} <small>${[...meanings].join(' Or: ')}</small>`;
      return numberRow(INPUT_PREFIX + name, label, unit, typed, !isShown);
    });
}

function variantBox(tag: string, typed: FieldTexts): Html {
  const name = VARIANT_PREFIX + tag;
  return markup`<label><input type="checkbox" name="${name}"${typed.has(name) && ' checked'}> ${tag}</label>`;
}

/** The form for one of the `choices`, filled with what has been typed. */
export function selectForm(
  choices: ConnectionChoice[],
  { connection, loads, variants }: ConnectionChoice,
  issues: readonly Issue[],
  typed: FieldTexts,
): Html {
  const loadRow = ({ label, direction }: LabelledForce): Html => {
    const words = markup`<b>${label}</b> <small>${directionText(direction)}</small>`;
    return numberRow(LOAD_PREFIX + label, words, 'kN', typed);
  };
  const isFolded = ({ label, direction }: LabelledForce): boolean =>
    direction === null && !typed.has(LOAD_PREFIX + label) && loads.some((load) => load.direction !== null);
  const loadRows = [
    loads.filter((load) => !isFolded(load)).map(loadRow),
    folded('Forces with no stated direction', loads.filter(isFolded).map(loadRow)),
  ];
  const options = (values: string[], none: string): [string, string][] => [
    ['', none],
    ...values.map((value): [string, string] => [value, value]),
  ];
  const isUsual = (tag: string): boolean => USUAL_VARIANTS.includes(tag) || typed.has(VARIANT_PREFIX + tag);
  const boxes = (tags: string[]): Content =>
    tags.length > 0 && markup`<div class="variants">${tags.map((tag) => variantBox(tag, typed))}</div>`;
  // The section shows a member that lies on its support.
  const hasGeometry =
    hasArrow(connection, 'towards') &&
    hasArrow(connection, 'along') &&
    issues.some(({ inputs }) => inputs.some(({ name }) => USUAL_INPUTS.includes(name)));
  return markup`<fieldset class="connections"><legend>Connection</legend><div>${choices.map((choice) => card(choice, typed))}</div></fieldset>
<div class="question">
<fieldset><legend>Design loads that act together</legend><div id="load-sketch"></div>${loadRows}</fieldset>
<fieldset><legend>Timber and situation</legend><div class="fields">${situationFields(typed, null)}${textField('or density (kg/m³)', 'density', '', typed)}</div>
${boxes(variants.filter(isUsual))}${folded('Other variants', boxes(variants.filter((tag) => !isUsual(tag))))}</fieldset>
<fieldset><legend>Geometry and other inputs</legend>${hasGeometry && GEOMETRY_SKETCH}${inputRows(issues, typed)}</fieldset>
<fieldset><legend>Narrow the search</legend><div class="fields">${[
    choiceField('Connectors', 'brackets', options(['1', '2', '4'], 'any number'), typed.get('brackets')),
    textField('Product', 'product', 'part of a name', typed),
    textField('Fastener', 'fastener', 'as 4.0x60', typed),
    choiceField('Nail to EN 14592', 'nail', options(NAILS, 'none'), typed.get('nail')),
  ]}</div><small>For such a nail of the size given, its capacities are worked out where a formula needs them.</small></fieldset>
</div>
<section id="answer" aria-label="Result"></section>`;
}
