import { groupBy } from '../../schema/group-by.ts';
import type { Assessment } from '../../schema/types.generated.ts';
import { abridgeSources } from '../edition/abridge.ts';
import type { Extraction } from '../extraction.ts';
import type { EtaText } from '../read/lines.ts';
import { accountForSentences } from '../sentences/account.ts';
import { confirmIdentity } from './assessment/confirm-identity.ts';
import { coverPage } from './assessment/cover-page.ts';
import { readAssessment } from './assessment/read-assessment.ts';
import { readIdentity } from './cover.ts';
import { markNotData } from './not-data.ts';
import { addUnusedPatterns } from './pattern-lookup.ts';
import { completeBoltSizes } from './patterns/bolt-sizes.ts';
import { readPatterns } from './patterns/read-patterns.ts';
import { checkProductList } from './products/product-list.ts';
import { readProducts } from './products/read-products.ts';
import { tablesAmong, takeTable } from './reading.ts';
import { readRecipeFacts } from './recipe-facts.ts';
import { checkTableReferences, reportLostTables } from './table-references.ts';

/** Reads what the tables refer to: the cover and general part, products and nail patterns. */
export function readFacts(extraction: Extraction, text: EtaText): Assessment {
  const cover = coverPage(extraction.blocks, extraction.quotations);
  const identity = readIdentity(cover, text);
  confirmIdentity(extraction, text, identity);
  for (const table of tablesAmong(cover.blocks)) {
    if (extraction.quotations.some(({ block }) => block === table) || /Trade nam/.test(table.text)) {
      takeTable(extraction, table, 'cover');
    }
  }
  const annexes = groupBy(extraction.blocks, ({ annex }) => annex);
  readProducts(extraction, annexes);
  checkProductList(extraction, annexes);
  const assessment = readAssessment(extraction, identity, cover, annexes.get(null) ?? []);
  markNotData(extraction);
  readPatterns(extraction, annexes);
  return assessment;
}

/** Reads the conditions of use, and whatever else has to wait for the tables. */
export function readConditions(extraction: Extraction, assessment: Assessment): void {
  addUnusedPatterns(extraction);
  checkTableReferences(extraction);
  const annexes = groupBy(extraction.blocks, ({ annex }) => annex);
  completeBoltSizes(extraction, annexes);
  readRecipeFacts(extraction, annexes);
  reportLostTables(extraction, annexes);
  accountForSentences(extraction, assessment);
  abridgeSources(extraction);
}
