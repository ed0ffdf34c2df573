import type { Source } from '../../../schema/types.generated.ts';
import type { EtaText } from '../../read/lines.ts';

export interface NumberAndDate {
  id: string;
  issued: string;
}

const STAMP = /^\[filed as (ETA-\d\d\/\d{4})@(\d{4}-\d\d-\d\d)\]$/;

const lastLineOf = ({ lines }: EtaText): number => lines.findLastIndex(Boolean);

/** The identity that a maintainer gave the text, in place of its cover's. */
export function givenIdentity(text: EtaText): (NumberAndDate & { source: Source }) | null {
  const at = lastLineOf(text);
  const [raw, id, issued] = STAMP.exec(text.lines[at] ?? '') ?? [];
  return raw && id && issued ? { id, issued, source: { page: null, line: at + 1, raw } } : null;
}

/** It stands on the last line, where it moves no line number and is filed with the text. */
export function withIdentity<Text extends EtaText>(text: Text, { id, issued }: NumberAndDate): Text {
  const lines = givenIdentity(text) ? text.lines.slice(0, lastLineOf(text) - 1) : text.lines;
  return { ...text, lines: [...lines, '', `[filed as ${id}@${issued}]`, ''] };
}
