import type { Issue } from '../../schema/types.generated.ts';
import { loadSources } from '../find-sources.ts';
import { extractSource } from '../load-source.ts';
import { warn } from '../output/terminal.ts';
import { withNeedlessCorrections } from './needless-corrections.ts';

/** Every issue in the files and folders as a build gives it, with the findings that a build does not look for. */
export async function checkSources(inputs: readonly string[]): Promise<Issue[]> {
  const issues: Issue[] = [];
  for await (const source of loadSources(inputs)) {
    const issue = extractSource(source);
    if (source.borrowedFrom)
      warn(`${source.file}: read with the recipe and corrections of ${source.borrowedFrom}`);
    issues.push(withNeedlessCorrections(issue, source));
  }
  return issues;
}
