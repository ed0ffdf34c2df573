import { parse } from 'yaml';
import { extractIssue } from '../../../extract/extract-issue.ts';
import { textToLines } from '../../../extract/read/lines.ts';
import { issueFaults } from '../../../schema/validate/issue.ts';

const COVER = `European Technical Assessment ETA-99/0001 of 2021-03-15

Trade name of the construction product:|Norda connectors
Manufacturer:|Norda GmbH

Annex B

`;

/** Reads an ETA whose annex B is this text, in which `|` parts the cells. The recipe is YAML. */
export function readAnnex(text: string, recipe?: string) {
  const lines = textToLines((COVER + text).replace(/^ +/gm, '').replaceAll('|', '\t'));
  const issue = extractIssue(lines, recipe ? { formatVersion: 2, ...parse(recipe) } : undefined);
  const faults = issueFaults(issue);
  if (faults.length > 0) throw new Error(JSON.stringify(faults));
  return {
    issue,
    /** The expression of each served capacity, by id. */
    served: Object.fromEntries(
      issue.capacities.flatMap(({ id, expression }) => (expression ? [[id, expression]] : [])),
    ),
    unexplained: issue.findings.filter(({ rule }) => rule === 'unexplained'),
  };
}
