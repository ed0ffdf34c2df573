/** Text that is HTML already. Any other text is escaped where it is put in. */
export interface Html {
  readonly markup: string;
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

export const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

function markupOf(content: Content): string {
  if (content === false || content === null || content === undefined) return '';
  if (typeof content !== 'object') return escaped(String(content));
  return 'markup' in content ? content.markup : content.map(markupOf).join('');
}

/** A template tag. Lists are joined, and false, null and undefined give nothing. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return { markup: parts.reduce((text, part, index) => text + markupOf(contents[index - 1]) + part) };
}

export function separatedBy(contents: readonly Content[], separator: Content): Content[] {
  return contents.flatMap((content, index) => (index === 0 ? [content] : [separator, content]));
}

/** Data for a page's script. With no `<` in it, no text can end the element. */
export function jsonScript(id: string, data: unknown): Html {
  const json = { markup: JSON.stringify(data).replaceAll('<', '\\u003c') };
  return markup`<script type="application/json" id="${id}">${json}</script>`;
}
