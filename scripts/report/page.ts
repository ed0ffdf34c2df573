import { outOfDateNotice } from '../../dataset/notice.ts';
import type { Assessment } from '../../schema/types.generated.ts';
import { htmlDocument } from '../output/html-document.ts';
import { markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import { INDEX_PAGE, SELECT_PAGE } from './paths.ts';

/** Nothing is loaded from a network, and no script runs but the report's own file. */
const POLICY =
  "default-src 'none'; script-src 'self' file:; img-src 'self' file:; style-src 'self' file: 'unsafe-inline'";

interface PageParts {
  title: string;
  /** The way from the page to the report's folder. */
  root: string;
  /** Links to the pages between the product list and this one. */
  trail?: Content;
  body: Content;
}

export function page({ title, root, trail, body }: PageParts): string {
  return htmlDocument({
    policy: POLICY,
    title: `${title} · timber-eta`,
    head: markup`<link rel="stylesheet" href="${root}report.css">
<script defer src="${root}report.js"></script>`,
    body: markup`<nav class="trail" aria-label="Pages"><b>timber-eta</b><a href="${root}${SELECT_PAGE}">Select a connector</a><a href="${root}${INDEX_PAGE}">All products</a>${trail}</nav>
<main>
${body}
</main>`,
  });
}

export function notice(assessment: Assessment): Html {
  const text = outOfDateNotice(assessment) ?? 'The ETA itself is the authority.';
  return markup`<p class="notice"><strong>${text}</strong> These figures were read from its text by a program: check them before you design with them.</p>`;
}
