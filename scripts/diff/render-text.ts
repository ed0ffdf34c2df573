import type { Change, ChangeSide, Diff } from '../../schema/types.generated.ts';
import { printable } from '../output/terminal.ts';
import { effectOf, placeOf, sectionsOf, titleOf, totalsOf, valueOf } from './phrases.ts';

/** Longer values stand one above the other, where the eye can compare them. */
const SHORT_VALUE = 30;

function sideLines(change: Change): string[] {
  const { old, new: now } = change;
  if (old && now && [old, now].every((side) => valueOf(side).length <= SHORT_VALUE)) {
    const places = [`old: ${placeOf(old) || 'not stated'}`, `new: ${placeOf(now) || 'not stated'}`];
    return [`${valueOf(old)} → ${valueOf(now)}: ${effectOf(change)}`, places.join('; ')];
  }
  const line = (label: string, side: ChangeSide | null): string[] =>
    side ? [`${label}: ${valueOf(side)}${placeOf(side) && `  (${placeOf(side)})`}`] : [];
  return [effectOf(change), ...line('old', old), ...line('new', now)];
}

export function changeLines(change: Change): string[] {
  const details = [...sideLines(change), ...change.notes];
  return [
    `  ${change.entity} ${change.subject}  [${change.fingerprint}]`,
    ...details.map((detail) => `    ${detail.replace(/\s*\n\s*/g, ' ')}`),
  ];
}

export function renderText(diff: Diff): string {
  const lines = [
    titleOf(diff),
    totalsOf(diff),
    ...diff.summary.notes.map((note) => `Note: ${note}`),
    ...sectionsOf(diff).flatMap(({ title, changes }) => ['', title, ...changes.flatMap(changeLines)]),
  ];
  return `${printable(lines.join('\n'))}\n`;
}
