import type { Change, ChangeSide, Diff } from '../../schema/types.generated.ts';
import { printable } from '../output/terminal.ts';
import { diffSectionsOf } from './outline.ts';
import type { DiffSection, ShownEntry } from './outline.ts';
import { countOf, mostSerious, diffNotesOf, provenanceOf, diffTitleOf, totalsOf } from './overview.ts';
import { effectOf, changePlaceText, valueOf } from './phrases.ts';

/** Longer values stand one above the other, where the eye can compare them. */
const SHORT_VALUE = 30;

function sideLines(change: Change): string[] {
  const { old, new: now } = change;
  if (old && now && [old, now].every((side) => valueOf(side).length <= SHORT_VALUE)) {
    const places = [
      `old: ${changePlaceText(old) || 'not stated'}`,
      `new: ${changePlaceText(now) || 'not stated'}`,
    ];
    return [`${valueOf(old)} → ${valueOf(now)}: ${effectOf(change)}`, places.join('; ')];
  }
  const line = (label: string, side: ChangeSide | null): string[] =>
    side ? [`${label}: ${valueOf(side)}${changePlaceText(side) && `  (${changePlaceText(side)})`}`] : [];
  return [effectOf(change), ...line('old', old), ...line('new', now)];
}

function entryLines({ lead, subject, fingerprint, beside, remarks }: ShownEntry): string[] {
  const details = [
    ...sideLines(lead),
    ...lead.notes,
    ...beside.flatMap((change) => {
      const [first, ...rest] = sideLines(change);
      return [`With it, ${change.entity} ${change.subject}: ${first}`, ...rest];
    }),
    ...remarks,
  ];
  return [
    `  ${lead.entity} ${subject}  [${fingerprint}]`,
    ...details.map((detail) => `    ${detail.replace(/\s*\n\s*/g, ' ')}`),
  ];
}

/** An entry in one line. */
export const entryLine = ({ lead, subject }: ShownEntry): string =>
  `${lead.entity} ${subject}: ${effectOf(lead)}`;

const sectionLines = ({ title, places }: DiffSection): string[] => [
  '',
  title,
  '='.repeat(title.length),
  ...places.flatMap(([heading, entries]) => [heading, ...entries.flatMap(entryLines)]),
];

export function renderText(diff: Diff): string {
  const sections = diffSectionsOf(diff);
  const serious = mostSerious(sections).map((entry) => `  ${entryLine(entry)}`);
  const provenance = provenanceOf(diff).map(([label, text]) => `${label}: ${text}`);
  const lines = [
    diffTitleOf(diff),
    totalsOf(diff),
    ...sections.map((section) => `  ${countOf(section)}`),
    ...(serious.length > 0 ? ['Most serious:', ...serious] : []),
    ...diffNotesOf(diff).map((note) => `Note: ${note.replace(/\s+/g, ' ')}`),
    ...sections.flatMap(sectionLines),
    ...(provenance.length > 0 ? ['', ...provenance] : []),
  ];
  return `${printable(lines.join('\n'))}\n`;
}
