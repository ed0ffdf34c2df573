import { markup } from '../../output/html.ts';
import type { Content } from '../../output/html.ts';

export function all<T extends Element = HTMLElement>(selector: string, root: ParentNode = document): T[] {
  return [...root.querySelectorAll<T>(selector)];
}

/** For an element that the page is known to hold. */
export const one = <T extends Element = HTMLElement>(selector: string, root: ParentNode = document): T =>
  root.querySelector(selector) as T;

/** The only way in which the script writes HTML, so that all text is escaped. */
export function fill(element: Element, content: Content): void {
  element.innerHTML = markup`${content}`.markup;
}
