import type { Assessment, Corrections, Issue, Recipe } from '../schema/types.generated.ts';
import { splitIntoBlocks } from './blocks/split.ts';
import { withholdNearDestroyedSigns } from './check/destroyed-signs.ts';
import { settle } from './check/settle.ts';
import { readDirections } from './directions/read-directions.ts';
import { startExtraction } from './extraction.ts';
import type { Extraction } from './extraction.ts';
import { reportMissingFacts } from './facts/assessment/read-assessment.ts';
import { readConditions, readFacts } from './facts/read-facts.ts';
import { declareInputs } from './formulas/inputs.ts';
import { readFormulas } from './formulas/read-formulas.ts';
import { ledgerOf, withUnreadCells } from './ledger.ts';
import type { EtaText } from './read/lines.ts';
import { withholdUnexplained } from './records/unexplained.ts';
import { mergeRepeatedRecords } from './records/repeated-records.ts';
import { readTables } from './tables/read-tables.ts';

/** Every stage before the checks. */
export function readRecords(
  text: EtaText,
  recipe?: Recipe,
): { assessment: Assessment; extraction: Extraction } {
  const extraction = startExtraction(splitIntoBlocks(text.lines), recipe);
  const assessment = readFacts(extraction, text);
  readFormulas(extraction);
  readTables(extraction, assessment);
  reportMissingFacts(extraction, assessment);
  readDirections(extraction);
  readConditions(extraction, assessment);
  return { assessment, extraction };
}

export function extractIssue(text: EtaText, recipe?: Recipe, corrections?: Corrections): Issue {
  const { assessment, extraction } = readRecords(text, recipe);
  mergeRepeatedRecords(extraction);
  const capacities = settle(extraction, corrections);
  const issue: Issue = {
    formatVersion: 1,
    assessment,
    inputs: declareInputs(extraction, capacities),
    products: extraction.products,
    patterns: extraction.patterns,
    tables: extraction.tables,
    capacities,
    coefficients: extraction.coefficients,
    durationFactors: extraction.durationFactors,
    boltFactors: extraction.boltFactors,
    slipModuli: extraction.slipModuli,
    formulas: extraction.formulas,
    conditions: extraction.conditions,
    ledger: ledgerOf(extraction),
    findings: extraction.findings,
  };
  return withUnreadCells(withholdUnexplained(withholdNearDestroyedSigns(issue, text.lines)));
}
