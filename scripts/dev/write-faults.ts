import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { faultsPage } from '../check/faults-page.ts';
import { loadIssues } from '../load-dataset.ts';
import { PACKAGE_ROOT } from '../locations.ts';

// Writes docs/document-faults.md from the findings in dataset/data.
const filepath = join(PACKAGE_ROOT, 'docs', 'document-faults.md');
writeFileSync(
  filepath,
  await format(faultsPage(await loadIssues({})), { ...(await resolveConfig(filepath)), filepath }),
);
