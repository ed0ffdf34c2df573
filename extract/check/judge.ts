import type { Draft } from '../extraction.ts';
import { isConfirmed } from './entries.ts';
import type { Entry, Slot } from './entries.ts';
import { boundLostCaps } from './lost-cap.ts';
import type { Conflict, Oddity, Suspect } from './rule.ts';
import { RULES } from './rules/index.ts';
import { sheetOf } from './sheet.ts';
import type { Sheet } from './sheet.ts';

type Ruled<T> = T & { rule: string };

export interface Judgement {
  /** Its slots hold what confirms or contradicts each figure. */
  sheet: Sheet;
  /** Each with only the suspects that it is laid on. */
  contradictions: Ruled<Conflict>[];
  oddities: Ruled<Oddity>[];
}

/** A suggested value has no more digits than the printed one, and a limit errs away from it. */
function rounded({ slot, expected }: Suspect): number | null {
  if (expected === null || !(expected > 0)) return null;
  const decimals = Math.max(Math.round(-Math.log10(slot.step)), expected < 10 ? 1 : 0);
  return Number(
    expected.toFixed(slot.role === 'limit' || slot.role === 'geometry' ? Math.max(decimals, 2) : decimals),
  );
}

/** Lays each conflict on the suspects that nothing confirms. If all are confirmed, it is an oddity. */
function assignBlame(conflicts: Ruled<Conflict>[], { contradictions, oddities }: Judgement): void {
  for (const conflict of conflicts) {
    const { rule, message, suspects, firm } = conflict;
    const explained = suspects.filter(({ slot }) => slot.fault).length;
    if (explained > 0 && (explained === suspects.length || !conflict.all)) continue;
    const unconfirmed = suspects.filter(({ slot }) => !isConfirmed(slot));
    const blamed = conflict.all || (firm && unconfirmed.length === 0) ? suspects : unconfirmed;
    for (const suspect of blamed) suspect.slot.fault ??= { message, expected: rounded(suspect) };
    const [first, ...others] = suspects.map(({ slot }) => slot.entry);
    if (blamed.length > 0) contradictions.push({ ...conflict, suspects: blamed });
    else if (first) {
      const printed = suspects
        .filter(({ slot }) => slot.role === 'strength')
        .map(({ slot }) => slot.value)
        .join(' against ');
      // Of two figures that disagree, the first is the one that the relation is about.
      const [{ slot, expected }] = suspects as [Suspect];
      const high = expected === null ? undefined : Number(slot.value) > expected ? [first] : [];
      oddities.push({ rule, message, entries: [first, ...others], printed, high });
    }
  }
}

/** A figure that is withheld explains whatever was odd about its cell. */
function isExplained({ entries }: Oddity): boolean {
  const hasFault = ({ slots }: Entry): boolean => slots.some(({ fault }) => fault);
  return entries.every(hasFault) || entries.some((entry) => entry.plain && hasFault(entry));
}

/** Runs every rule over the capacities as read. */
export function judge(drafts: readonly Draft[]): Judgement {
  const sheet = sheetOf(drafts);
  const judgement: Judgement = { sheet, contradictions: [], oddities: [] };
  const conflicts: Ruled<Conflict>[] = [];
  for (const { name: rule, check } of RULES) {
    check(sheet, {
      confirm(slot: Slot, reading?: number) {
        slot.value ??= reading ?? null;
        if (slot.value !== null && !slot.confirmedBy.includes(rule)) slot.confirmedBy.push(rule);
      },
      conflict: (conflict) => conflicts.push({ ...conflict, rule }),
      oddity: (oddity) => judgement.oddities.push({ ...oddity, rule }),
    });
  }
  assignBlame(conflicts, judgement);
  sheet.series.forEach(boundLostCaps);
  judgement.oddities = judgement.oddities.filter((oddity) => !isExplained(oddity));
  for (const { high = [] } of judgement.oddities) for (const entry of high) entry.looksHigh = true;
  return judgement;
}
