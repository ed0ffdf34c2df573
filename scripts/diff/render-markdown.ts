import type { Change, ChangeSide, Diff } from '../../schema/types.generated.ts';
import { printable } from '../output/terminal.ts';
import { diffSectionsOf } from './outline.ts';
import type { DiffSection, ShownEntry } from './outline.ts';
import { countOf, mostSerious, diffNotesOf, provenanceOf, diffTitleOf, totalsOf } from './overview.ts';
import { effectOf, changePlaceText, valueOf } from './phrases.ts';
import { entryLine } from './render-text.ts';

/** Escapes all that Markdown, inline HTML, maths and automatic links would act on. */
export function asText(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|~&$#!]|:(?=\/\/)|(?<=www)\./gi, '\\$&');
}

function sideCell(side: ChangeSide | null): string {
  return side ? [valueOf(side), changePlaceText(side)].filter(Boolean).map(asText).join('<br>') : '';
}

function row(change: Change, what: string, remarks: string[] = [], fingerprint = ''): string {
  const effect = [`**${asText(effectOf(change))}**`, ...[...change.notes, ...remarks].map(asText)];
  const cells = [asText(what), sideCell(change.old), sideCell(change.new), effect.join('<br>')];
  return `| ${cells.join(' | ')} | ${fingerprint && `\`${fingerprint}\``} |`;
}

const entryRows = ({ lead, subject, remarks, fingerprint, beside }: ShownEntry): string[] => [
  row(lead, `${lead.entity} ${subject}`, remarks, fingerprint),
  ...beside.map((change) => row(change, `With it, ${change.entity} ${change.subject}`)),
];

function tableOf({ places }: DiffSection): string {
  const rows = places.flatMap(([heading, entries]) => [
    `| **${asText(heading)}** | | | | |`,
    ...entries.flatMap(entryRows),
  ]);
  return ['| What | Old | New | Change | Fingerprint |', '|---|---|---|---|---|', ...rows].join('\n');
}

const list = (items: string[]): string => items.map((item) => `- ${asText(item)}`).join('\n');

export function renderMarkdown(diff: Diff): string {
  const sections = diffSectionsOf(diff);
  const serious = mostSerious(sections).map(entryLine);
  const parts = [
    `# ${asText(diffTitleOf(diff))}`,
    totalsOf(diff),
    list(sections.map(countOf)),
    serious.length > 0 && `Most serious:\n\n${list(serious)}`,
    ...diffNotesOf(diff).map((note) => `Note: ${asText(note)}`),
    ...sections.flatMap((section) => [`## ${section.title}`, tableOf(section)]),
    list(provenanceOf(diff).map(([label, text]) => `${label}: ${text}`)),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
