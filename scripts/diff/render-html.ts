import { diffWordsWithSpace } from 'diff';
import type { Age } from '../../dataset/diff/compute/pairing.ts';
import type { Change, Diff } from '../../schema/types.generated.ts';
import { escaped } from '../output/html.ts';
import { effectOf, placeOf, sectionsOf, titleOf, totalsOf, valueOf } from './phrases.ts';
import type { Section } from './phrases.ts';

const STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #1c1c1c; max-width: 80rem; margin: 0 auto; padding: 1rem }
h1 { font-size: 1.4rem } h2 { font-size: 1.15rem; margin-top: 2rem; break-after: avoid }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
th, td { padding: .45rem .6rem; border-top: 1px solid #ccc; text-align: left; vertical-align: top; overflow-wrap: anywhere }
thead th { background: #f0f0f0 } tbody th { font-weight: 500 } tr { break-inside: avoid } tr:target { background: #fff8dc }
small { display: block; color: #555; font-weight: 400 } small a { color: inherit; font-family: monospace }
del { background: #ffdcdc } ins { background: #d5f5dc }
#reduction h2, #reduction strong { color: #a30000 }
@media (max-width: 45rem) {
  thead { display: none } tr, th, td { display: block; border: 0; padding: .15rem 0 }
  tr { border-top: 1px solid #ccc; padding: .5rem 0 } td:empty { display: none }
  td[data-label]::before { content: attr(data-label) ": "; color: #555 }
}`;

/** Texts that differ in more words than this are shown without marks. */
const MOST_MARKS = 200;
/** In shorter texts the difference is plain without marks. */
const SHORTEST_MARKED = 30;

const small = (text: string): string => text && `<small>${escaped(text)}</small>`;

function marked(change: Change, age: Age): string {
  const [old, now] = [change.old, change.new].map((side) => (side ? valueOf(side) : '')) as [string, string];
  const isLong = old && now && Math.max(old.length, now.length) > SHORTEST_MARKED;
  const parts = isLong ? diffWordsWithSpace(old, now, { maxEditLength: MOST_MARKS }) : undefined;
  if (!parts) return escaped(age === 'old' ? old : now);
  const tag = age === 'old' ? 'del' : 'ins';
  return parts
    .filter(({ added, removed }) => !(age === 'old' ? added : removed))
    .map(({ value, added, removed }) =>
      added || removed ? `<${tag}>${escaped(value)}</${tag}>` : escaped(value),
    )
    .join('');
}

function sideCell(change: Change, age: Age): string {
  const side = change[age];
  return `<td data-label="${age}">${side ? marked(change, age) + small(placeOf(side)) : ''}</td>`;
}

function row(change: Change): string {
  const { fingerprint, entity, subject, notes } = change;
  const link = `<small>${entity} <a href="#${fingerprint}">${fingerprint}</a></small>`;
  const effect = `<td><strong>${escaped(effectOf(change))}</strong>${notes.map(small).join('')}</td>`;
  const sides = sideCell(change, 'old') + sideCell(change, 'new');
  return `<tr id="${fingerprint}"><th scope="row">${escaped(subject)}${link}</th>${sides}${effect}</tr>`;
}

function section({ group, title, changes }: Section): string {
  const head = ['What', 'Old', 'New', 'Change'].map((name) => `<th scope="col">${name}</th>`).join('');
  return `<section id="${group}"><h2>${title}</h2>
<table><thead><tr>${head}</tr></thead><tbody>
${changes.map(row).join('\n')}
</tbody></table></section>`;
}

/** One page that needs no other file and runs no script. */
export function renderHtml(diff: Diff): string {
  const title = escaped(titleOf(diff));
  const sections = sectionsOf(diff);
  const links = sections.map(({ group, title: name }) => `<li><a href="#${group}">${name}</a></li>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<p>${totalsOf(diff)} The ETA itself is the authority.</p>
${diff.summary.notes.map((note) => `<p><b>Note:</b> ${escaped(note)}</p>`).join('\n')}
<nav><ul>${links.join('')}</ul></nav>
${sections.map(section).join('\n')}
</body>
</html>
`;
}
