import type { NumberAndDate } from '../../extract/facts/assessment/given-identity.ts';
import type { Issue } from '../../schema/types.generated.ts';
import { loadSources } from '../find-sources.ts';
import { extractSource } from '../load-source.ts';
import { warn } from '../output/terminal.ts';
import { renderDataset } from './render.ts';
import { replaceOutput } from './replace-output.ts';

const orderOf = ({ assessment }: Issue): string => `${assessment.id} ${assessment.issued}`;

/** Every issue in the files and folders, validated. */
export async function extractAll(inputs: readonly string[], identity?: NumberAndDate): Promise<Issue[]> {
  const issues: Issue[] = [];
  for await (const source of loadSources(inputs, identity)) {
    if (source.borrowedFrom)
      warn(`${source.file}: read with the recipe and corrections of ${source.borrowedFrom}`);
    issues.push(extractSource(source));
  }
  return issues;
}

/** Publishes validated issues, and gives them back in order, each but an ETA's newest marked as superseded. */
export function publishIssues(issues: readonly Issue[], folder: string): Issue[] {
  const published = issues
    .toSorted((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1))
    .map((issue, index, all) =>
      all[index + 1]?.assessment.id === issue.assessment.id
        ? { ...issue, assessment: { ...issue.assessment, superseded: true } }
        : issue,
    );
  replaceOutput(folder, renderDataset(published));
  return published;
}
