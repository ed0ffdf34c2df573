import { NO_VALUE } from '../../schema/expression/tree.ts';
import type { Cell, Reading } from '../cells/figure.ts';
import type { Draft } from '../extraction.ts';
import { isCorrected } from './corrected-cell.ts';
import { isIntact, soundReading } from './withhold.ts';
import { isConfirmed, withValues } from './checked-cell.ts';
import type { CheckedCell, CheckedFigure } from './checked-cell.ts';
import { boundLostCaps } from './lost-cap.ts';
import type { Conflict, Oddity, Suspect } from './rule.ts';
import { BEHAVIOUR_RULES, RESTORING_RULES, RULES } from './rules/index.ts';
import { checkedIssueOf } from './checked-issue.ts';
import type { CheckedIssue } from './checked-issue.ts';

type Ruled<T> = T & { rule: string };

export interface Judgement {
  /** Its figures hold what confirms or contradicts each figure. */
  checked: CheckedIssue;
  /** Each with only the suspects that it is laid on. */
  contradictions: Ruled<Conflict>[];
  oddities: Ruled<Oddity>[];
}

/** A suggested value has no more digits than the printed one, and a limit errs away from it. */
function rounded({ figure, expected }: Suspect): number | null {
  if (expected === null || !(expected > 0)) return null;
  const decimals = Math.max(Math.round(-Math.log10(figure.step)), expected < 10 ? 1 : 0);
  return Number(
    expected.toFixed(
      figure.role === 'limit' || figure.role === 'geometry' ? Math.max(decimals, 2) : decimals,
    ),
  );
}

/** Lays each conflict on the suspects that nothing confirms. If all are confirmed, it is an oddity. */
function assignBlame(conflicts: Ruled<Conflict>[], { contradictions, oddities }: Judgement): void {
  for (const conflict of conflicts) {
    const { rule, message, suspects, firm } = conflict;
    const explained = suspects.filter(({ figure }) => figure.fault).length;
    if (explained > 0 && (explained === suspects.length || !conflict.all)) continue;
    const unconfirmed = suspects.filter(({ figure }) => !isConfirmed(figure));
    const blamed = conflict.all || (firm && unconfirmed.length === 0) ? suspects : unconfirmed;
    for (const suspect of blamed) suspect.figure.fault ??= { message, expected: rounded(suspect) };
    const [first, ...others] = suspects.map(({ figure }) => figure.cell);
    if (blamed.length > 0) contradictions.push({ ...conflict, suspects: blamed });
    else if (first) {
      const printed = suspects
        .filter(({ figure }) => figure.role === 'strength')
        .map(({ figure }) => figure.value)
        .join(' against ');
      // Of two figures that disagree, the first is the one that the relation is about.
      const [{ figure, expected }] = suspects as [Suspect];
      const high = expected === null ? undefined : Number(figure.value) > expected ? [first] : [];
      oddities.push({ rule, message, cells: [first, ...others], printed, high });
    }
  }
}

/** A figure that is withheld explains whatever was odd about its cell. */
function isExplained({ cells }: Oddity): boolean {
  const hasFault = ({ figures }: CheckedCell): boolean => figures.some(({ fault }) => fault);
  return cells.every(hasFault) || cells.some((cell) => cell.plain && hasFault(cell));
}

/** A restored figure counts as damaged, and what was held against its misreading is dropped. */
function restoreFigures(judgement: Judgement): void {
  for (const { name, restore } of RESTORING_RULES) {
    for (const { figure, value } of restore(judgement.checked)) {
      Object.assign(figure, { value, fault: undefined, confirmedBy: [name], damage: 'ghost row' });
      judgement.oddities = judgement.oddities.filter(({ cells }) => !cells.includes(figure.cell));
    }
  }
  for (const contradiction of judgement.contradictions)
    contradiction.suspects = contradiction.suspects.filter(({ figure }) => figure.fault);
}

/** A correction is served whatever the rules make of its figures. */
function settledReading(cell: CheckedCell): Reading {
  const { parsed, figures } = cell;
  if (isCorrected(parsed)) return parsed.reading;
  return isIntact(cell) ? withValues(parsed.reading, figures) : soundReading(cell);
}

function settleReadings(cells: CheckedCell[]): void {
  for (const cell of cells) cell.served = settledReading(cell);
  for (const cell of cells) {
    const restsOn = (isCorrected(cell.parsed) && cell.parsed.restsOn) || [];
    const isAsPrinted = (other: Cell): boolean =>
      cells.some(({ parsed, served }) => parsed === other && served === other.reading && !other.lost);
    if (!restsOn.every(isAsPrinted)) cell.served = NO_VALUE;
  }
}

function judgeBehaviour({ checked, oddities }: Judgement): void {
  for (const { name: rule, check } of BEHAVIOUR_RULES) {
    check(checked, {
      restrain(cell, reading, message) {
        cell.served = reading;
        cell.restraints.push({ rule, message });
      },
      oddity: (oddity) => oddities.push({ ...oddity, rule }),
    });
  }
}

/** Runs every rule over the capacities as read. */
export function judge(drafts: readonly Draft[]): Judgement {
  const checked = checkedIssueOf(drafts);
  const judgement: Judgement = { checked, contradictions: [], oddities: [] };
  const conflicts: Ruled<Conflict>[] = [];
  for (const { name: rule, check } of RULES) {
    check(checked, {
      confirm(figure: CheckedFigure, reading?: number) {
        figure.value ??= reading ?? null;
        if (figure.value !== null && !figure.confirmedBy.includes(rule)) figure.confirmedBy.push(rule);
      },
      conflict: (conflict) => conflicts.push({ ...conflict, rule }),
      oddity: (oddity) => judgement.oddities.push({ ...oddity, rule }),
    });
  }
  assignBlame(conflicts, judgement);
  restoreFigures(judgement);
  checked.series.forEach(boundLostCaps);
  settleReadings(checked.cells);
  judgeBehaviour(judgement);
  judgement.oddities = judgement.oddities.filter((oddity) => !isExplained(oddity));
  for (const { high = [] } of judgement.oddities) for (const cell of high) cell.looksHigh = true;
  return judgement;
}
