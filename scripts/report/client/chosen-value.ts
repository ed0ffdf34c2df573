import type { ProductRecords } from '../../../dataset/product-records.ts';
import { markup } from '../../output/html.ts';
import { anchorOf, isCapacity, valueRecordsOf } from '../values.ts';
import type { ValueRecord } from '../values.ts';
import { calculator } from './calculator.ts';
import { details } from './details.ts';
import { all, fill, one } from './dom.ts';
import { clearMarks, markSource } from './source-marks.ts';

interface ValueLink {
  value: ValueRecord;
  link: HTMLElement;
}

const anchorIn = (link: Element): string => link.getAttribute('href')?.slice(1) ?? '';

/** Mail and chat programs encode links in their own ways. */
function decoded(anchor: string): string {
  try {
    return decodeURIComponent(anchor);
  } catch {
    return anchor;
  }
}

function choicesOf(records: ProductRecords): Map<string, ValueLink> {
  const values = new Map(valueRecordsOf(records).map((value) => [anchorOf(value), value]));
  const choices = new Map<string, ValueLink>();
  for (const link of all('a.value')) {
    for (const anchor of [anchorIn(link), ...(link.dataset.twins?.split(' ') ?? [])])
      choices.set(decoded(anchor), { link, value: values.get(anchor) as ValueRecord });
  }
  return choices;
}

/** Opening and closing the panel changes heights on the page, and the value should stay under the pointer. */
function keepingInPlace(link: HTMLElement, change: () => void): void {
  const before = link.getBoundingClientRect().top;
  change();
  scrollBy(0, link.getBoundingClientRect().top - before);
  link.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

async function copyLink(link: HTMLAnchorElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(link.href);
    link.textContent = 'link copied';
  } catch {
    link.textContent = 'copy the link from the address bar';
  }
}

/** Shows the value that is chosen, or that the address names, in a panel under its source lines. */
export function enableChoosing(records: ProductRecords): void {
  const choices = choicesOf(records);
  const addCalculator = calculator(records);
  const panel = Object.assign(document.createElement('div'), { id: 'panel', tabIndex: -1, role: 'region' });
  panel.setAttribute('aria-label', 'Chosen value');
  let chosen: HTMLElement | undefined;

  function clear(): void {
    clearMarks();
    document.querySelector('.open')?.classList.remove('open');
    chosen?.removeAttribute('aria-current');
    chosen = undefined;
    panel.remove();
  }

  function show({ value, link }: ValueLink): void {
    clear();
    chosen = link;
    link.setAttribute('aria-current', 'true');
    fill(panel, details(value, records));
    if (isCapacity(value)) addCalculator(panel, value);
    const evidence = one('.evidence', link.closest('.beside') as Element);
    evidence.classList.add('open');
    evidence.append(panel);
    markSource(one('.source', evidence), value);
  }

  function close(): void {
    const link = chosen;
    if (!link) return;
    history.replaceState(null, '', location.href.replace(/#.*/, ''));
    keepingInPlace(link, clear);
    link.focus();
  }

  function follow(): void {
    const anchor = decoded(location.hash.slice(1));
    const choice = choices.get(anchor);
    document.querySelector('#lost')?.remove();
    if (choice) {
      show(choice);
      choice.link.scrollIntoView({ block: 'center', inline: 'nearest' });
      choice.link.focus();
    } else if (
      anchor &&
      !document.querySelector(':target') &&
      !document.getElementById(location.hash.slice(1))
    ) {
      clear();
      const lost = Object.assign(document.createElement('p'), {
        id: 'lost',
        className: 'notice',
        role: 'alert',
      });
      fill(lost, markup`The link names <code>${anchor}</code>, which this page does not hold.`);
      one('h1').after(lost);
      lost.scrollIntoView({ block: 'center' });
    }
  }

  document.addEventListener('click', (event) => {
    const target = event.target as Element;
    if (target.closest('#close')) close();
    if (target.id === 'share') void copyLink(target as HTMLAnchorElement);
    const link = target.closest('a.value');
    const choice = link && choices.get(decoded(anchorIn(link)));
    if (!choice || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.replaceState(null, '', `#${anchorIn(link)}`);
    keepingInPlace(choice.link, () => show(choice));
    // A click with no pointer is the Enter key.
    if (event.detail === 0) panel.focus({ preventScroll: true });
  });
  addEventListener('keydown', ({ key }) => key === 'Escape' && close());
  addEventListener('hashchange', follow);
  follow();
}
