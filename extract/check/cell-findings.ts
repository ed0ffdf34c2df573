import { compileExpression } from '../../schema/expression/compile.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { Finding } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import { foldSpace } from '../cells/glyphs.ts';
import { addFinding } from '../extraction.ts';
import type { Draft, Extraction } from '../extraction.ts';
import { withValues } from './checked-cell.ts';
import type { CheckedCell, CheckedFigure } from './checked-cell.ts';
import { isCorrected } from './corrected-cell.ts';
import type { Judgement } from './judge.ts';
import { expectedOf, lossOf, repairOf } from './status.ts';
import { isIntact } from './withhold.ts';

/** The fields of a finding that say which cells it is about. */
export function about(
  cells: [CheckedCell, ...CheckedCell[]],
): Pick<Finding, 'table' | 'products' | 'records' | 'sources'> {
  const distinct = [...new Set(cells)];
  const drafts: Draft[] = [];
  distinct.forEach((cell) => drafts.push(...cell.drafts));
  return {
    table: cells[0].drafts[0].table,
    products: [...new Set(drafts.map(({ product }) => product))],
    records: [...new Set(drafts.map(({ id }) => id))],
    sources: distinct.map(({ parsed }) => parsed.source),
  };
}

/** Whether the term of a figure gives more as printed than as expected. */
function isUnsafe(figure: CheckedFigure): boolean | null {
  const term = figure.cell.terms.find(({ figures }) => figures.includes(figure));
  if (!term || !figure.fault?.expected) return null;
  const printed = compileExpression(withValues(term.node, term.figures));
  const expected = compileExpression(withValues(term.node, [figure], ({ fault }) => fault?.expected));
  const inputs = [10, 200].map((e) => ({ b: 80, e, f: 50, kmod: 0.8 })).find((one) => expected(one) > 0);
  return inputs ? printed(inputs) > expected(inputs) : null;
}

function addContradictions(extraction: Extraction, { contradictions }: Judgement): void {
  const blamed = contradictions.flatMap(({ rule, message, suspects }) =>
    suspects.map(({ figure }) => ({ rule, message, figure })),
  );
  for (const [cell, ofCell] of groupBy(blamed, ({ figure }) => figure.cell)) {
    if (isCorrected(cell.parsed)) continue;
    for (const [rule, faults] of groupBy(ofCell, (fault) => fault.rule)) {
      const sides = faults.map(({ figure }) => isUnsafe(figure));
      addFinding(extraction, cell.drafts[0].id, {
        rule,
        severity: 'contradiction',
        message: [...new Set(faults.map(({ message }) => message))].join(' '),
        ...about([cell]),
        printed: printExpression(cell.parsed.reading),
        expected: expectedOf(cell) ?? null,
        unsafe: sides.includes(true) || (sides.includes(null) ? null : false),
      });
    }
  }
}

function addRestraints(extraction: Extraction, cell: CheckedCell): void {
  for (const [rule, restraints] of groupBy(cell.restraints, ({ rule }) => rule)) {
    addFinding(extraction, cell.drafts[0].id, {
      rule,
      severity: 'contradiction',
      message: unique(restraints.map(({ message }) => message)).join(' '),
      ...about([cell]),
      printed: printExpression(cell.parsed.reading),
      unsafe: true,
    });
  }
}

function addOddities(extraction: Extraction, { oddities }: Judgement): void {
  const subjectOf = ({ drafts: [{ product, connection, brackets, force }] }: CheckedCell): string =>
    [product, connection, brackets && `${brackets}x`, force].filter(Boolean).join(':');
  for (const group of groupBy(oddities, ({ rule, cells }) => rule + subjectOf(cells[0])).values()) {
    const [{ rule, message, cells }] = group;
    const sides = group.map(({ high }) => high && high.length > 0);
    addFinding(extraction, subjectOf(cells[0]), {
      rule,
      severity: 'oddity',
      message,
      ...about([cells[0], ...group.flatMap((oddity) => oddity.cells)]),
      printed: [...new Set(group.map(({ printed }) => printed))].join('; '),
      unsafe: sides.includes(true) || (sides.includes(undefined) ? null : false),
    });
  }
}

function isDamaged(cell: CheckedCell): boolean {
  if (cell.parsed.lost || cell.figures.some(({ damage }) => damage)) return true;
  return !cell.plain && !isIntact(cell);
}

function addDamage(extraction: Extraction, cell: CheckedCell): void {
  const loss = lossOf(cell);
  const repair = loss ? undefined : repairOf(cell);
  if (!loss && !repair) return;
  const finding = addFinding(extraction, cell.drafts[0].id, {
    rule: 'damaged-cell',
    severity: 'gap',
    message: loss ?? 'The text of the cell is damaged.',
    printed: foldSpace(cell.parsed.source.raw) || null,
  });
  Object.assign(finding, about([cell]), repair && { state: 'settled', note: repair });
}

/** One finding for each cell at fault and each damaged cell, and one for the oddities of each connection and force. */
export function addCellFindings(extraction: Extraction, judgement: Judgement): void {
  addContradictions(extraction, judgement);
  for (const cell of judgement.checked.cells.filter(({ restraints }) => restraints.length > 0))
    addRestraints(extraction, cell);
  addOddities(extraction, judgement);
  for (const cell of judgement.checked.cells.filter((one) => !isCorrected(one.parsed) && isDamaged(one)))
    addDamage(extraction, cell);
}
