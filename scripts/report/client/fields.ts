import { STRENGTH_CLASSES } from '../../../dataset/evaluate/index.ts';
import { DURATION_NAMES } from '../../../dataset/evaluate/spelling.ts';
import { DURATIONS } from '../../../schema/durations.ts';
import type { Duration, Input } from '../../../schema/types.generated.ts';
import { markup } from '../../output/html.ts';
import type { Content, Html } from '../../output/html.ts';
import { symbol } from '../mathml.ts';

/** What the reader has entered, by the name of its field. A name with a dash is no input of a formula. */
export type FieldTexts = Map<string, string>;

/** These follow from the load duration, the timber and the partial factors. */
export const FROM_SITUATION = ['kmod', 'rho_k', 'gamma_M', 'gamma_M_steel'];

/** The evaluator's defaults, and a medium load duration. */
export const usualSituation = (): FieldTexts =>
  new Map(
    Object.entries({
      'load-duration': 'M',
      'service-class': '1',
      'strength-class': 'C24',
      gamma_M: '1.3',
      gamma_M_steel: '1.1',
    }),
  );

/** A decimal comma is as good as a point. NaN for what is no number, undefined for an empty field. */
export function numberIn(typed: FieldTexts, name: string): number | undefined {
  const text = typed.get(name)?.trim().replace(',', '.');
  return text ? Number(text) : undefined;
}

export function choiceField(
  label: Content,
  name: string,
  options: [value: string, text: string][],
  chosen?: string,
): Html {
  const items = options.map(
    ([value, text]) => markup`<option value="${value}"${value === chosen && ' selected'}>${text}</option>`,
  );
  return markup`<label><span>${label}</span><select name="${name}">${items}</select></label>`;
}

export function numberField({ name, unit, description }: Input, typed: FieldTexts): Html {
  return markup`<label title="${description}"><span>${symbol(name)}${unit && ` (${unit})`}</span>
<input name="${name}" aria-label="${name}" aria-description="${description}" inputmode="decimal" autocomplete="off" value="${typed.get(name)}"></label>`;
}

/** Load duration, service class, timber and partial factors. */
export function situationFields(typed: FieldTexts, printed: Duration | null): Html[] {
  const choice = (label: string, name: string, options: [string, string][], chosen = typed.get(name)): Html =>
    choiceField(label, name, options, chosen);
  const durations = DURATIONS.map((letter): [string, string] => [letter, DURATION_NAMES[letter]]);
  const classes = Object.keys(STRENGTH_CLASSES).map((name): [string, string] => [name, name]);
  return [
    choice('Load duration', 'load-duration', durations, printed ?? undefined),
    choice(
      'Service class',
      'service-class',
      ['1', '2', '3'].map((name) => [name, name]),
    ),
    choice('Timber', 'strength-class', classes),
    numberField(
      { name: 'gamma_M', unit: null, description: 'Partial factor for timber connections.' },
      typed,
    ),
    numberField({ name: 'gamma_M_steel', unit: null, description: 'Partial factor for steel.' }, typed),
  ];
}
