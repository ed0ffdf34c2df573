import type { Change, ChangeSide, Diff } from '../../schema/types.generated.ts';
import { printable } from '../output/terminal.ts';
import { effectOf, placeOf, sectionsOf, titleOf, totalsOf, valueOf } from './phrases.ts';

/** Escapes all that Markdown, inline HTML, maths and automatic links would act on. */
export function asText(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|~&$#!]|:(?=\/\/)|(?<=www)\./gi, '\\$&');
}

function sideCell(side: ChangeSide | null): string {
  return side ? [valueOf(side), placeOf(side)].filter(Boolean).map(asText).join('<br>') : '';
}

function row(change: Change): string {
  const cells = [
    asText(`${change.entity} ${change.subject}`),
    sideCell(change.old),
    sideCell(change.new),
    [`**${asText(effectOf(change))}**`, ...change.notes.map(asText)].join('<br>'),
    `\`${change.fingerprint}\``,
  ];
  return `| ${cells.join(' | ')} |`;
}

export function renderMarkdown(diff: Diff): string {
  const { notes } = diff.summary;
  const tables = sectionsOf(diff).flatMap(({ title, changes }) => [
    `## ${title}`,
    ['| What | Old | New | Change | Fingerprint |', '|---|---|---|---|---|', ...changes.map(row)].join('\n'),
  ]);
  const parts = [
    `# ${asText(titleOf(diff))}`,
    totalsOf(diff),
    notes.map((note) => `- ${asText(note)}`).join('\n'),
    ...tables,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
