import { markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';

const isThere = (content: Content): boolean =>
  Array.isArray(content) ? content.some(isThere) : Boolean(content) || content === 0;

/** What is too wide for the screen scrolls by itself, and leaves the page as it is. */
export const scrolling = (content: Content): Html => markup`<div class="scroll">${content}</div>`;

/** A column with nothing in it is left out, and so is a table with no row. */
export function listTable(titles: Content[], rows: Content[][], style = ''): Content {
  const used = titles.map((_, column) => rows.some((row) => isThere(row[column])));
  const kept = (cells: Content[]): Content[] => cells.filter((_, column) => used[column]);
  const head = kept(titles).map((title) => markup`<th scope="col">${title}</th>`);
  const body = rows.map((row) => markup`<tr>${kept(row).map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  const table = markup`<table class="list ${style}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
  return rows.length > 0 && scrolling(table);
}

/** Facts with no value are left out. */
export function factList(facts: [name: Content, value: Content][]): Content {
  const items = facts
    .filter(([, value]) => isThere(value))
    .map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`);
  return items.length > 0 && markup`<dl class="facts">${items}</dl>`;
}

export function bullets(items: Content[], style = ''): Content {
  return (
    items.length > 0 && markup`<ul class="${style}">${items.map((item) => markup`<li>${item}</li>`)}</ul>`
  );
}

export const folded = (summary: Content, body: Content): Content =>
  isThere(body) && markup`<details><summary>${summary}</summary>${body}</details>\n`;

interface PageSection {
  id: string;
  title: string;
  body: Content;
}

/** The sections that hold something, after a row of links to them. */
export function sectionsWithLinks(sections: PageSection[]): Html {
  const shown = sections.filter(({ body }) => isThere(body));
  const links = shown.map(({ id, title }) => markup`<a href="#${id}">${title}</a>`);
  return markup`<nav class="contents" aria-label="On this page">${links}</nav>
${shown.map(({ id, title, body }) => markup`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}`;
}
