import { parse } from 'yaml';
import type { Diff, SignOff } from '../../schema/types.generated.ts';
import { readText } from '../files/read-file.ts';
import { printable } from '../output/terminal.ts';
import { UsageError } from '../usage-error.ts';
import { diffSectionsOf } from './outline.ts';
import { diffTitleOf } from './overview.ts';
import { entryLine } from './render-text.ts';

const FORMAT_VERSION = 1;
const FINGERPRINT = /^[0-9a-f]{16}$/;
/** A fingerprint as the diff prints it, then a separator, then the reason. */
const LINE = /^\[?([0-9a-f]{16})\b\]?[\s:,;#]*(.*)$/i;

type Unchecked = Partial<Record<keyof SignOff, unknown>>;

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function fromLines(file: string, lines: string[]): Unchecked[] {
  return lines.map((line) => {
    const [, fingerprint, reason] = LINE.exec(line) ?? [];
    if (fingerprint) return { fingerprint, reason };
    throw new UsageError(`${file}: expected a fingerprint and its reason, found "${line.slice(0, 60)}".`);
  });
}

function parsed(file: string, text: string): unknown {
  try {
    // Every scalar stays text, since a fingerprint may look like a number.
    return parse(text, { schema: 'failsafe', logLevel: 'error' });
  } catch (error) {
    throw new UsageError(`${file}: expected valid YAML or JSON. ${(error as Error).message}`);
  }
}

/** A list of sign-offs, or reasons by fingerprint: at the top of the file, or under `accepted`. */
function fromYaml(file: string, data: unknown): Unchecked[] {
  const isWrapped = isMapping(data) && ('accepted' in data || 'formatVersion' in data);
  if (isWrapped && Number(data.formatVersion ?? FORMAT_VERSION) !== FORMAT_VERSION)
    throw new UsageError(`${file}: formatVersion: expected ${FORMAT_VERSION}, found ${data.formatVersion}.`);
  const items = isWrapped ? data.accepted : data;
  if (items === '') return [];
  if (Array.isArray(items)) return items.map((item) => (isMapping(item) ? item : { fingerprint: item }));
  if (isMapping(items))
    return Object.entries(items).map(([fingerprint, it]) => ({
      fingerprint,
      reason: isMapping(it) ? it.reason : it,
    }));
  throw new UsageError(
    `${file}: expected a list "accepted", as "timber-eta diff --format sign-off" drafts it.`,
  );
}

export function readSignOffs(file: string): SignOff[] {
  const text = readText(file).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const isPlain = lines.every((line, place) => (place > 0 || LINE.test(line)) && !line.startsWith('reason:'));
  return (isPlain ? fromLines(file, lines) : fromYaml(file, parsed(file, text))).map((item) => {
    const fingerprint = String(item.fingerprint ?? '').toLowerCase();
    const place = fingerprint ? text.toLowerCase().indexOf(fingerprint) : -1;
    const at = place < 0 ? file : `${file}:${text.slice(0, place).split('\n').length}`;
    if (!FINGERPRINT.test(fingerprint))
      throw new UsageError(`${at}: expected a fingerprint of 16 hexadecimal digits, found "${fingerprint}".`);
    const reason = typeof item.reason === 'string' ? item.reason.trim() : '';
    if (/^(?:|null|~|""|'')$/.test(reason))
      throw new UsageError(`${at}: ${fingerprint} has no reason. Write why it is accepted, or take it out.`);
    return { fingerprint, reason };
  });
}

const comment = (text: string): string => `# ${printable(text).replace(/\s+/g, ' ')}`;

/** A file for --accepted: what is signed off already, and each entry that needs it, with its reason left to write. */
export function draftSignOffs(diff: Diff): string {
  const items = diffSectionsOf(diff).flatMap(({ entries }) =>
    entries.flatMap((entry) => {
      const item = (fingerprint: string, reason?: string): string =>
        `  ${comment(entryLine(entry))}\n  - fingerprint: '${fingerprint}'\n    reason:${reason ? ` ${JSON.stringify(reason)}` : ''}`;
      if (entry.reduces) return item(entry.fingerprint);
      if (entry.group === 'accepted' && new Set(entry.changes.map(({ accepted }) => accepted)).size === 1)
        return item(entry.fingerprint, entry.lead.accepted);
      return entry.changes.flatMap(({ fingerprint, accepted }) =>
        accepted ? item(fingerprint, accepted) : [],
      );
    }),
  );
  return [comment(diffTitleOf(diff)), `formatVersion: ${FORMAT_VERSION}`, 'accepted:', ...items, ''].join(
    '\n',
  );
}
