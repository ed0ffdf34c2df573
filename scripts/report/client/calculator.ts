import { attempt } from '../../../dataset/evaluate/error.ts';
import { capacity, STRENGTH_CLASSES } from '../../../dataset/evaluate/index.ts';
import type { CapacityQuery } from '../../../dataset/evaluate/index.ts';
import { kmodOf } from '../../../dataset/evaluate/timber.ts';
import type { ProductRecords } from '../../../dataset/product-records.ts';
import type { Inputs } from '../../../schema/expression/compile.ts';
import type { Capacity, Duration, Issue } from '../../../schema/types.generated.ts';
import { markup } from '../../output/html.ts';
import { all, fill, one } from './dom.ts';
import { choiceField, numberField, numberIn, situationFields, usualSituation } from './fields.ts';
import type { FieldTexts } from './fields.ts';
import { axesOf, plot } from './plot.ts';
import { asIssue, inputsFor, limitsOn, queryForCapacity, withinLimits } from './query.ts';
import { answerHtml, working } from './working.ts';

/** To start from. No capacity of a fastener is suggested. */
const EXAMPLE_GEOMETRY = { b: 100, e: 50, f: 30 };

type FullQuery = CapacityQuery & { duration: Duration; serviceClass: number; timber: string };

function queryFrom(row: Capacity, names: string[], typed: FieldTexts): FullQuery {
  const factors = ['gamma_M', 'gamma_M_steel'].map((name) => [name, numberIn(typed, name) ?? NaN]);
  const given = names.map((name) => [name, numberIn(typed, name)]).filter(([, value]) => value !== undefined);
  return {
    ...queryForCapacity(row),
    duration: typed.get('load-duration') as Duration,
    serviceClass: Number(typed.get('service-class')),
    timber: typed.get('strength-class') as string,
    inputs: Object.fromEntries([...given, ...factors]),
  };
}

/** The plot stays with the chosen cell, whose load duration may not be the one asked for. */
const plotInputs = (row: Capacity, { inputs, serviceClass, duration, timber }: FullQuery): Inputs => ({
  ...inputs,
  kmod: kmodOf(serviceClass, row.duration ?? duration),
  rho_k: STRENGTH_CLASSES[timber],
});

function calculatorForm(row: Capacity, issue: Issue, typed: FieldTexts): HTMLFormElement {
  const names = inputsFor(row, issue);
  const axes = axesOf(row, issue.inputs);
  const fields = issue.inputs
    .filter(({ name }) => names.includes(name))
    .map((input) => numberField(input, typed));
  const axisChoice = choiceField(
    'Plot over',
    'plot-over',
    axes.map(({ name }) => [name, name]),
  );
  const form = document.createElement('form');
  fill(
    form,
    markup`${axes.length > 0 && markup`<figure></figure>`}<output></output>
<div class="fields">${axes.length > 1 && axisChoice}${fields}${situationFields(typed, row.duration)}</div>
<div class="working"></div>`,
  );

  function update(): void {
    for (const { name, value } of all<HTMLInputElement>('[name]', form)) typed.set(name, value);
    const query = queryFrom(row, names, typed);
    const result = attempt(() => capacity(issue, query));
    fill(one('output', form), answerHtml(result));
    fill(one('.working', form), working(result));
    const axis = axes.find(({ name }) => name === typed.get('plot-over')) ?? axes[0];
    if (axis) fill(one('figure', form), plot(row, axis, plotInputs(row, query), limitsOn(row, issue)));
  }

  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
  update();
  return form;
}

/** Gives a function that adds a capacity's plot and design value to a panel. What is typed carries over to the next. */
export function calculator(records: ProductRecords): (panel: HTMLElement, row: Capacity) => void {
  const issue = asIssue(records);
  const typed = usualSituation();
  return (panel, row) => {
    for (const [name, example] of Object.entries(EXAMPLE_GEOMETRY))
      if (!typed.has(name)) typed.set(name, String(withinLimits(name, example, row, issue)));
    if (row.expression !== null || axesOf(row, issue.inputs).length > 0)
      panel.append(calculatorForm(row, issue, typed));
  };
}
