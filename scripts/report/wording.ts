import type { Assessment, Basis, Finding, Source, Status } from '../../schema/types.generated.ts';
import { markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';

/** Each status has a sign of its own, so that none rests on colour. */
export const STATUSES: Readonly<Record<Status, { sign: string; meaning: string }>> = {
  verified: { sign: '✓', meaning: 'as printed, and confirmed by other figures' },
  read: { sign: '~', meaning: 'as printed, with nothing to confirm it' },
  repaired: { sign: '✱', meaning: 'restored from damaged text, on evidence' },
  partial: { sign: '!', meaning: 'served only in its sound ranges' },
  disputed: { sign: '≠', meaning: 'withheld: contradicted, or not understood' },
  unreadable: { sign: '?', meaning: 'withheld: the text is lost' },
};
export const STATUS_NAMES = Object.keys(STATUSES) as Status[];

export const SEVERITIES: Readonly<Record<Finding['severity'], string>> = {
  contradiction: 'a value is withheld',
  gap: 'something is damaged or missing',
  oddity: 'noted, and the value is served',
  upkeep: 'a recipe or a correction needs attention',
};

export const BASIS_TEXTS: Readonly<Record<Basis, Content>> = {
  characteristic: markup`characteristic: k<sub>mod</sub> and γ<sub>M</sub> still to apply`,
  modified: markup`k<sub>mod</sub> included, γ<sub>M</sub> still to apply`,
  design: 'design values',
  ultimate: markup`<strong>ultimate values, for accidental situations only</strong>`,
};

export const statusSign = (status: Status): Html =>
  markup`<span class="sign ${status}" role="img" aria-label="${status}">${STATUSES[status].sign}</span>`;

export const statusLabel = (status: Status): Html =>
  markup`<span class="status"><span class="sign ${status}" aria-hidden="true">${STATUSES[status].sign}</span> ${status}</span>`;

export const issueTitle = ({ id, issued }: Assessment): string => `${id} of ${issued}`;

export function sourceText({ page, line, endLine = line }: Omit<Source, 'raw'>): string {
  return `${page ? `page ${page}, ` : ''}${endLine > line ? `lines ${line}–${endLine}` : `line ${line}`}`;
}

/** R1 resists F1. */
export const resistanceOf = (force: string): Html => markup`<i>R</i><sub>${force.replace(/^F/, '')}</sub>`;

/** The parts that are there, in one line. */
export const listed = (...parts: (string | number | false | null | undefined)[]): string =>
  parts.filter(Boolean).join(', ');
