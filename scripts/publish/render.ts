import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryOf, issuePath, referenceOf } from '../../dataset/catalogue.ts';
import type { DatasetIndex, Issue } from '../../schema/types.generated.ts';
import { PACKAGE_ROOT } from '../locations.ts';
import { describePackage, DESCRIPTOR } from './data-package.ts';
import type { PublishedFile } from './data-package.ts';
import { toJsonLines } from './json-lines.ts';
import { PRODUCT_SHEETS } from './product-sheets.ts';
import { RULE_SHEETS } from './rule-sheets.ts';
import { VALUE_SHEETS } from './value-sheets.ts';

const SHEETS = [...PRODUCT_SHEETS, ...VALUE_SHEETS, ...RULE_SHEETS];

function issueFile(issue: Issue): PublishedFile {
  const { id, issued } = issue.assessment;
  return {
    path: `json/${issuePath(id, issued)}.json`,
    description: `${id} of ${issued}, whole, as issue.schema.json describes it.`,
    bytes: Buffer.from(toJsonLines(issue, 2)),
  };
}

/** The bytes of every published file, by path. They depend on nothing but the issues. */
export function renderDataset(issues: readonly Issue[]): Map<string, Buffer> {
  const index: DatasetIndex = { formatVersion: 1, issues: issues.map(entryOf) };
  const files: PublishedFile[] = [
    ...SHEETS.map((sheet) => ({
      path: `csv/${sheet.name}.csv`,
      description: sheet.description,
      bytes: Buffer.from(sheet.write(issues)),
      sheet,
    })),
    ...issues.map(issueFile),
    {
      path: 'json/index.json',
      description: 'The issues and the names of their products, as index.schema.json describes them.',
      bytes: Buffer.from(toJsonLines(index, 4)),
    },
    {
      path: 'types.d.ts',
      description: 'TypeScript types of the JSON files.',
      bytes: readFileSync(join(PACKAGE_ROOT, 'schema', 'types.generated.ts')),
    },
  ];
  const descriptor = describePackage(files, index.issues.map(referenceOf));
  return new Map(files.map(({ path, bytes }) => [path, bytes])).set(DESCRIPTOR, descriptor);
}
