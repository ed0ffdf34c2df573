import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpackIssue } from '../../dataset/packed-issue.ts';
import type { Duration, Issue, IssueEntry } from '../../schema/types.generated.ts';
import { loadEntries, loadEntry } from '../load-dataset.ts';
import type { DatasetOptions } from '../load-dataset.ts';
import { COMPILED_LIBRARY } from '../locations.ts';
import { productFolder } from '../product-folder.ts';

/** The capacities of one load duration, or the `rest` of an issue, as the compile step has cut them for `select`. */
export const selectionFile = (part: Duration | 'rest'): string => `select-${part}.json.gz`;

function compiledSelection(entry: IssueEntry, duration: Duration): Issue | undefined {
  const folder = join(COMPILED_LIBRARY, productFolder(entry));
  if (!existsSync(folder)) return undefined;
  // Asked for here, since the other queries would pay for an import at their start.
  const { gunzipSync } = process.getBuiltinModule('node:zlib');
  const read = (part: Duration | 'rest'): Partial<Issue> =>
    unpackIssue(JSON.parse(gunzipSync(readFileSync(join(folder, selectionFile(part)))).toString()));
  return { ...read('rest'), ...read(duration) } as Issue;
}

/** Reading whole issues would take longer than the selection itself, which needs a quarter of their rows. */
export async function loadForSelection(
  options: DatasetOptions,
  duration: Duration | undefined,
): Promise<Issue[]> {
  const load = (entry: IssueEntry): Issue | Promise<Issue> =>
    (options.data === undefined && duration && compiledSelection(entry, duration)) ||
    loadEntry(entry, options.data);
  return Promise.all((await loadEntries(options)).map(load));
}
