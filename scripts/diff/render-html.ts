import { diffWordsWithSpace } from 'diff';
import { AGES } from '../../dataset/diff/compute/pairing.ts';
import type { Age } from '../../dataset/diff/compute/pairing.ts';
import type { Change, Diff } from '../../schema/types.generated.ts';
import { htmlDocument } from '../output/html-document.ts';
import { markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import { pageFiltersOf } from './html-filters.ts';
import type { Filters } from './html-filters.ts';
import { STYLE } from './html-style.ts';
import { diffSectionsOf } from './outline.ts';
import type { DiffSection, ShownEntry } from './outline.ts';
import { countOf, mostSerious, diffNotesOf, provenanceOf, diffTitleOf, totalsOf } from './overview.ts';
import { effectOf, changePlaceText, valueOf } from './phrases.ts';
import type { PicturesOf } from './pictures.ts';
import { entryLine } from './render-text.ts';

/** Texts that differ in more words than this are shown without marks. */
const MOST_MARKS = 200;
/** In shorter texts the difference is plain without marks. */
const SHORTEST_MARKED = 30;

const small = (text: string): Content => text && markup`<small>${text}</small>`;

function marked(change: Change, age: Age): Content {
  const [old = '', now = ''] = [change.old, change.new].map((side) => (side ? valueOf(side) : ''));
  const isLong = old && now && Math.max(old.length, now.length) > SHORTEST_MARKED;
  const parts = isLong ? diffWordsWithSpace(old, now, { maxEditLength: MOST_MARKS }) : undefined;
  if (!parts) return age === 'old' ? old : now;
  return parts.map(({ value, added, removed }) => {
    if (removed) return age === 'old' && markup`<del>${value}</del>`;
    return added ? age === 'new' && markup`<ins>${value}</ins>` : value;
  });
}

function cellsOf(change: Change, remarks: string[] = []): Html {
  const sides = AGES.map((age) => {
    const side = change[age];
    return markup`<td data-label="${age}">${side && [marked(change, age), small(changePlaceText(side))]}</td>`;
  });
  return markup`${sides}<td><strong>${effectOf(change)}</strong>${[...change.notes, ...remarks].map(small)}</td>`;
}

function recordItem(change: Change): Html {
  const values = [change.old, change.new].flatMap((side) => (side ? valueOf(side) : [])).join(' → ');
  return markup`<li>${change.entity} ${change.subject}: ${values} (${effectOf(change)}) <code>${change.fingerprint}</code></li>`;
}

function rowsOf(entry: ShownEntry, classes: string): Html {
  const { fingerprint, lead, subject, beside, changes, remarks } = entry;
  return markup`<tr id="${fingerprint}" class="${classes}"><th scope="row">${subject}<small>${lead.entity} <a href="#${fingerprint}">${fingerprint}</a></small></th>${cellsOf(lead, remarks)}</tr>
${beside.map((change) => markup`<tr class="beside ${classes}"><th scope="row"><small>With it, ${change.entity} ${change.subject}</small></th>${cellsOf(change)}</tr>`)}${
    changes.length > 1 &&
    markup`<tr class="more ${classes}"><td colspan="4"><details><summary>Its ${changes.length} records</summary><ul>${changes.map(recordItem)}</ul></details></td></tr>`
  }`;
}

function sectionOf({ group, title, places }: DiffSection, filters: Filters, picturesOf: PicturesOf): Html {
  const bodies = places.map(([heading, entries]) => {
    const pictures = picturesOf(entries);
    return markup`<tbody><tr class="place"><th colspan="4" scope="rowgroup">${heading}</th></tr>
${entries.map((entry) => rowsOf(entry, filters.classesOf(entry)))}${
      pictures &&
      markup`<tr class="more pictures"><td colspan="4"><details${entries.some(({ reduces }) => reduces) && ' open'}><summary>As printed</summary><div class="sides"><div>${pictures.old}</div><div>${pictures.new}</div></div></details></td></tr>`
    }</tbody>\n`;
  });
  const head = ['What', 'Old', 'New', 'Change'].map((name) => markup`<th scope="col">${name}</th>`);
  return markup`<section id="${group}"><h2>${title}</h2><table><thead><tr>${head}</tr></thead>${bodies}</table></section>\n`;
}

function headerOf(diff: Diff, sections: DiffSection[]): Html {
  const serious = mostSerious(sections).map(
    (entry) => markup`<li><a href="#${entry.fingerprint}">${entryLine(entry)}</a></li>`,
  );
  return markup`<header><h1>${diffTitleOf(diff)}</h1>
<p><b>${totalsOf(diff)}</b> The ETA itself is the authority.</p>
<div class="overview"><nav><ul>${sections.map((section) => markup`<li><a href="#${section.group}">${countOf(section)}</a></li>`)}</ul></nav>
${serious.length > 0 && markup`<div><h2>Most serious</h2><ol>${serious}</ol></div>`}</div>
${diffNotesOf(diff).map((note) => markup`<p><b>Note:</b> ${note}</p>`)}
<dl>${provenanceOf(diff).map(([label, text]) => markup`<dt>${label}</dt><dd>${text}</dd>`)}</dl></header>`;
}

/** One page that needs no other file and runs no script. */
export function renderHtml(diff: Diff, picturesOf: PicturesOf = () => undefined): string {
  const sections = diffSectionsOf(diff);
  const filters = pageFiltersOf(sections);
  const hasPictures = sections.some(({ places }) => places.some(([, entries]) => picturesOf(entries)));
  const body = markup`${hasPictures && markup`<p class="with-pictures"><label><input type="checkbox" id="print-pictures"> Print the open pictures too</label></p>`}
${filters.form}
<main>${sections.map((section) => sectionOf(section, filters, picturesOf))}<p class="shown"> of ${diff.entries.length} changes are shown.</p></main>`;
  return htmlDocument({
    policy: "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
    title: diffTitleOf(diff),
    head: markup`<style>${{ markup: `${STYLE}\n${filters.style}` }}</style>`,
    body: markup`${headerOf(diff, sections)}
${sections.length > 0 && body}`,
  });
}
