import { attempt, EvaluationError } from '../../../../dataset/evaluate/error.ts';
import { select, verify } from '../../../../dataset/evaluate/index.ts';
import type { SelectResult } from '../../../../dataset/evaluate/index.ts';
import type { Match } from '../../../../dataset/evaluate/results.ts';
import type { Issue } from '../../../../schema/types.generated.ts';
import { markup } from '../../../output/html.ts';
import type { Content } from '../../../output/html.ts';
import { calculationSheet } from '../../calculation/sheet.ts';
import { connectionChoices } from '../../select/connections.ts';
import type { ConnectionChoice } from '../../select/connections.ts';
import type { SelectData } from '../../select/select-page.ts';
import { loadFigure } from '../../sketches/force-figure.ts';
import { all, fill, one } from '../dom.ts';
import { usualSituation } from '../fields.ts';
import type { FieldTexts } from '../fields.ts';
import { ANY_CONNECTION, INPUT_PREFIX, selectForm } from './form.ts';
import { matchKey, selectionAnswer } from './matches.ts';
import { selectQueryOf, verifyQueryOf, withTypedLoads } from './select-query.ts';

const FIRST_ROWS = 25;
/** In milliseconds. It keeps a selection over every product out of the way of typing. */
const TYPING_PAUSE = 150;

const addressOf = (fields: Iterable<[string, string]>): string => `#${new URLSearchParams([...fields])}`;

const typedIn = (form: HTMLFormElement): FieldTexts =>
  new Map(
    [...new FormData(form)].flatMap(([name, value]) =>
      String(value).trim() ? [[name, String(value).trim()]] : [],
    ),
  );

/** The whole question stands in the address, so that a selection or a calculation can be linked to. */
export function enableSelect(form: HTMLFormElement, { issues, version, productPages }: SelectData): void {
  const choices = connectionChoices(issues);
  const valueOf = ({ connection }: ConnectionChoice): string => connection ?? ANY_CONNECTION;
  let chosen = choices[0] as ConnectionChoice;
  let timer: number | undefined;

  function build(typed: FieldTexts): void {
    chosen = withTypedLoads(
      choices.find((choice) => valueOf(choice) === typed.get('connection')) ?? chosen,
      typed,
    );
    fill(form, selectForm(choices, chosen, issues, typed.set('connection', valueOf(chosen))));
  }

  const inputField = (name: string): HTMLInputElement | undefined =>
    all<HTMLInputElement>('input', form).find((field) => field.name === INPUT_PREFIX + name);

  function answer(shown = FIRST_ROWS): SelectResult | undefined {
    const typed = typedIn(form);
    const query = selectQueryOf(typed);
    const acting = chosen.loads.filter(({ label }) => query.loads[label]);
    fill(one('#load-sketch'), loadFigure(chosen.connection, acting.length > 0 ? acting : chosen.loads));
    const pane = one('#answer');
    const wasOpen = pane.querySelector('details[open] .unjudged') !== null;
    const result = attempt(() => select(issues, query));
    if (result instanceof EvaluationError) {
      const hint =
        chosen.loads.length > 0
          ? 'Enter a load, and the configurations that hold stand here.'
          : 'The dataset serves no force to select for.';
      const isEmpty = Object.keys(query.loads).length === 0;
      fill(
        pane,
        isEmpty
          ? markup`<p class="quiet">${hint}</p>`
          : markup`<p class="refusal" role="alert">${result.message}</p>`,
      );
      return undefined;
    }
    fill(
      pane,
      selectionAnswer(query, result, shown, {
        product: ({ eta, product }) => productPages[`${eta} ${product}`],
        calculation: (match) => addressOf([...typed, ['calculation', matchKey(match)]]),
      }),
    );
    const unjudged = pane.querySelector<HTMLDetailsElement>('details:has(.unjudged)');
    if (unjudged) unjudged.open = wasOpen || result.matches.length === 0;
    for (const name of result.unjudged.flatMap(({ inputs }) => inputs))
      inputField(name)?.closest('label')?.removeAttribute('hidden');
    return result;
  }

  function calculationOf(match: Match | undefined): Content {
    if (!match)
      return markup`<p class="refusal" role="alert">The link names a configuration that does not hold here.</p>`;
    const issue = issues.find(({ assessment }) => assessment.id === match.eta) as Issue;
    const query = verifyQueryOf(match, selectQueryOf(typedIn(form)));
    const result = attempt(() => verify(issue, query));
    return result instanceof EvaluationError
      ? markup`<p class="refusal" role="alert">${result.message}</p>`
      : calculationSheet({ issue, query, result, version });
  }

  function follow(): void {
    const inAddress = new Map(new URLSearchParams(location.hash.slice(1)));
    build(new Map([...usualSituation(), ...inAddress]));
    const matches = answer()?.matches;
    const key = inAddress.get('calculation');
    one('#selection').hidden = key !== undefined;
    one('#calculation').hidden = key === undefined;
    if (key === undefined) return;
    fill(one('#calculation'), [
      markup`<p class="tools on-screen"><a class="button" href="${addressOf(typedIn(form))}">Back to the list</a> <button type="button" id="print">Print</button></p>`,
      calculationOf(matches?.find((match) => matchKey(match) === key)),
    ]);
    one('#print').addEventListener('click', () => print());
    scrollTo(0, 0);
  }

  form.addEventListener('input', ({ target }) => {
    if ((target as HTMLInputElement).name === 'connection') {
      build(typedIn(form));
      one('[name=connection]:checked').focus();
    }
    // Until the new answer stands, the old one must not be taken for it.
    one('#answer').inert = true;
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      history.replaceState(null, '', addressOf(typedIn(form)));
      answer();
      one('#answer').inert = false;
    }, TYPING_PAUSE);
  });
  form.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest('button');
    if (button?.id === 'show-all') answer(Infinity);
    if (button?.dataset.input) inputField(button.dataset.input)?.focus();
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  addEventListener('hashchange', follow);
  follow();
}
