import { PAGE_MARK } from '../../blocks/pages.ts';
import { addFinding } from '../../extraction.ts';
import type { Extraction } from '../../extraction.ts';
import type { EtaText } from '../../read/lines.ts';
import { isoDate } from './dates.ts';
import type { NumberAndDate } from './given-identity.ts';

/** The legible numbers and dates in the running heads, each once. */
export function inRunningHeads({ lines }: EtaText): Record<keyof NumberAndDate, string[]> {
  const heads = lines
    .filter((line) => line.includes(' of '))
    .map((line) => PAGE_MARK.exec(line)?.groups ?? {});
  const dates = new Set(heads.map(({ issued, besidePage }) => issued ?? besidePage));
  return {
    id: [...new Set(heads.flatMap(({ number }) => (number ? `ETA-${number}` : [])))],
    issued: [...dates].flatMap((date) => isoDate(date) ?? []),
  };
}

/** Issuers leave an old head on some pages, so one that agrees is enough. */
export function confirmIdentity(extraction: Extraction, text: EtaText, identity: NumberAndDate): void {
  const heads = inRunningHeads(text);
  for (const [field, name] of [
    ['id', 'number'],
    ['issued', 'date'],
  ] as const) {
    const [other] = heads[field];
    if (!other || heads[field].includes(identity[field])) continue;
    addFinding(extraction, name, {
      rule: 'running-head',
      severity: 'oddity',
      message: `The ETA's ${name} is taken as ${identity[field]}, but its running head has ${other}. Check the cover.`,
      printed: other,
      expected: identity[field],
    });
  }
}
