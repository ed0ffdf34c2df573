import { nameKey } from '../../../schema/names.ts';
import { all, one } from './dom.ts';

/** Narrows the product list as the reader types. Enter opens the best match. */
export function enableSearch(form: HTMLFormElement): void {
  const input = one<HTMLInputElement>('input', form);
  const products = all('#products tbody tr').map((row) => ({
    row,
    terms: row.dataset.terms?.split(' ') ?? [],
  }));

  function narrow(): void {
    const holds = (terms: string[], text: string): boolean =>
      terms.some((term) => term.includes(nameKey(text)));
    // A space may be part of a name, as in "abr 90", or stand between a name and its ETA.
    const isWhole = products.some(({ terms }) => holds(terms, input.value));
    const words = isWhole ? [input.value] : input.value.split(/\s+/);
    for (const { row, terms } of products) row.hidden = !words.every((word) => holds(terms, word));
    const found = products.filter(({ row }) => !row.hidden).length;
    one('output', form).textContent =
      found > 0 ? `${found} of ${products.length} products` : 'No product goes by that name.';
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const key = nameKey(input.value);
    const shown = products.filter(({ row }) => !row.hidden);
    const best =
      shown.find(({ terms }) => terms[0] === key) ??
      shown.find(({ terms }) => terms.includes(key)) ??
      shown[0];
    if (key && best) one('a', best.row).click();
  });
  input.addEventListener('input', narrow);
  // Going back brings the text back too.
  addEventListener('pageshow', narrow);
  form.hidden = false;
}
