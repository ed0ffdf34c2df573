import { printExpression } from '../../schema/expression/print.ts';
import type { Capacity, Corrections, Finding } from '../../schema/types.generated.ts';
import type { Cell } from '../cells/figure.ts';
import type { Draft, Extraction } from '../extraction.ts';
import { addCellFindings } from './cell-findings.ts';
import { applyCorrections, reportContradictedCorrections } from './corrections.ts';
import { DUPLICATE_MESSAGE, separateDuplicates } from './duplicate-keys.ts';
import { judge } from './judge.ts';
import { RECORD_RULES } from './rules/index.ts';
import { verdictOn } from './status.ts';
import type { Verdict } from './status.ts';
import { applyAcknowledgements, checkRecipe, makeIdsUnique } from './upkeep.ts';

function capacityOf(draft: Draft, verdict: Verdict, findings?: string[]): Capacity {
  const {
    id,
    product,
    connection,
    brackets,
    nailing,
    pattern,
    fastener,
    force,
    direction,
    duration,
    variant,
    basis,
    unit,
  } = draft;
  const { value, expression, status } = verdict;
  // Fields are added one by one to keep the schema's order, which the published files have.
  const capacity = { id, product, connection, brackets, nailing, pattern, fastener, force, ...(direction && { direction }), duration, variant, basis, unit, value, expression, status } as Capacity; // prettier-ignore
  if (verdict.reason) capacity.reason = verdict.reason;
  if (verdict.printed) capacity.printed = verdict.printed;
  if (verdict.expected) capacity.expected = verdict.expected;
  if (verdict.confirmedBy) capacity.confirmedBy = verdict.confirmedBy;
  if (findings) capacity.findings = findings;
  if (verdict.correction) capacity.correction = verdict.correction;
  if (draft.cell.formula) capacity.formula = draft.cell.formula;
  capacity.table = draft.table;
  capacity.source = draft.cell.source;
  return capacity;
}

function rivalVerdict({ cell }: Draft): Verdict {
  const printed = printExpression(cell.reading);
  return { value: null, expression: null, status: 'disputed', reason: DUPLICATE_MESSAGE, printed };
}

function findingIdsByRecord(findings: readonly Finding[]): Map<string, string[]> {
  const ids = new Map<string, string[]>();
  findings.forEach(({ id, records }) => {
    for (const record of records) ids.set(record, [...(ids.get(record) ?? []), id]);
  });
  return ids;
}

/** Runs the rules over the drafts, applies the corrections, and gives each capacity its status. */
export function settle(extraction: Extraction, corrections: Corrections | undefined): Capacity[] {
  const { drafts, rivals } = separateDuplicates(extraction, applyCorrections(extraction, corrections));
  const judgement = judge(drafts.filter((draft) => !rivals.has(draft)));
  addCellFindings(extraction, judgement);
  reportContradictedCorrections(extraction, judgement);
  for (const rule of RECORD_RULES) rule.check(extraction, judgement.checked);
  checkRecipe(extraction);

  makeIdsUnique(extraction.findings);
  applyAcknowledgements(extraction, corrections?.acknowledgements ?? []);
  makeIdsUnique(extraction.findings);
  const findings = findingIdsByRecord(extraction.findings);
  const verdicts = new Map<Cell, Verdict>();
  judgement.checked.cells.forEach((cell) => {
    verdicts.set(cell.parsed, verdictOn(cell));
  });
  return drafts.map((draft) => {
    const verdict = rivals.has(draft) ? rivalVerdict(draft) : (verdicts.get(draft.cell) as Verdict);
    return capacityOf(draft, verdict, findings.get(draft.id));
  });
}
