import type { Issue } from '../../schema/types.generated.ts';
import { loadSources } from '../find-sources.ts';
import { extractSource } from '../load-source.ts';
import { warn } from '../output/terminal.ts';
import { renderDataset } from './render.ts';
import { replaceOutput } from './replace-output.ts';

const orderOf = ({ assessment }: Issue): string => `${assessment.id} ${assessment.issued}`;

/** Every issue in the files and folders, validated, by ETA and then by date. */
export async function extractAll(inputs: readonly string[]): Promise<Issue[]> {
  const issues: Issue[] = [];
  for await (const source of loadSources(inputs)) {
    if (source.borrowedFrom)
      warn(`${source.file}: read with the recipe and corrections of ${source.borrowedFrom}`);
    issues.push(extractSource(source));
  }
  issues.sort((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1));
  issues.forEach(({ assessment }, index) => {
    assessment.superseded ||= issues[index + 1]?.assessment.id === assessment.id;
  });
  return issues;
}

/** Publishes the issues in `inputs` to `folder`. Nothing is written unless all of them are valid. */
export async function buildDataset(inputs: readonly string[], folder: string): Promise<Issue[]> {
  const issues = await extractAll(inputs);
  replaceOutput(folder, renderDataset(issues));
  return issues;
}
