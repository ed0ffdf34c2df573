import { figure } from '../../../extract/cells/figure.ts';
import type { Cell, Figure } from '../../../extract/cells/figure.ts';
import type { Entry, Slot } from '../../../extract/check/entries.ts';
import { groupBy } from '../../../schema/group-by.ts';
import { judge } from '../../../extract/check/judge.ts';
import { verdictOn } from '../../../extract/check/status.ts';
import { isIntact } from '../../../extract/check/withhold.ts';
import type { Draft } from '../../../extract/extraction.ts';
import { asCapacity, compileExpression } from '../../../schema/expression/compile.ts';
import { parseExpression } from '../../../schema/expression/parse.ts';
import { rewrite } from '../../../schema/expression/tree.ts';
import { KINDS, pick } from './kinds.ts';
import type { Random } from './kinds.ts';

export interface Trial {
  kind: string;
  place: 'number' | 'coefficient' | 'limit';
  byDuration: boolean;
  /** The error as a share of the true figure. */
  size: number;
  /** The cell is no longer served in full, and wherever it gives a value, that is the true one. */
  caught: boolean;
  /** Other cells that are no longer served in full. */
  collateral: number;
  description: string;
}

/** A figure of a cell that is served in full, with the capacities of its annex, which are all that the rules compare it with. */
interface Target {
  slot: Slot;
  drafts: Draft[];
  served: Entry[];
}

const LENGTHS = [1, 3, 6, 10, 15, 20, 27, 35, 45, 55, 70, 90, 120, 160, 220, 300, 450];
const SAMPLES = [45, 80, 140].flatMap((b) =>
  LENGTHS.map((x) => ({ b, e: x, f: x, kmod: 0.8, R_lat: 1.8, R_ax: 0.7 })),
);

export function targetsIn(drafts: readonly Draft[], annexOf: (table: string) => string): Target[] {
  return [...groupBy(drafts, ({ table }) => annexOf(table)).values()].flatMap((ofAnnex) => {
    const served = judge(ofAnnex).sheet.entries.filter(isIntact);
    return served.flatMap(({ slots }) => slots.map((slot) => ({ slot, drafts: ofAnnex, served })));
  });
}

const asRead = ({ figure: { kind, decimals }, value }: Slot): Figure => ({
  kind,
  decimals,
  value: Number(value),
});

/** The same figure in the cells one row up or down, and one column aside. */
function neighboursOf({ slot, served }: Target): Figure[] {
  const [own] = slot.entry.drafts;
  const sameForm = served.filter(({ drafts: [other], slots }) => {
    const differing = [other.duration !== own.duration, other.fastener !== own.fastener].filter(Boolean);
    const keys = ['product', 'pattern', 'brackets', 'force'] as const;
    return (
      differing.length === 1 &&
      keys.every((key) => other[key] === own[key]) &&
      String(other.variant) === String(own.variant) &&
      slots.length === slot.entry.slots.length
    );
  });
  const rowOf = ({ duration }: Draft): number => 'PLMSI'.indexOf(duration ?? '');
  return sameForm
    .filter(({ drafts: [other] }) => Math.abs(rowOf(other) - rowOf(own)) <= 1)
    .map(({ slots }) => asRead(slots[slot.entry.slots.indexOf(slot)] as Slot));
}

function servesOnlyTruth(planted: Entry, original: Entry): boolean {
  const [served, truth] = [planted, original].map((entry) =>
    compileExpression(parseExpression(verdictOn(entry).expression ?? 'null')),
  );
  return SAMPLES.every((inputs) => {
    const value = asCapacity(served?.(inputs) ?? NaN);
    return value === null || value === truth?.(inputs);
  });
}

/** Plants one misprint, with no mark of damage, and runs the rules. Nothing if this kind cannot change the figure. */
function runTrial(target: Target, kind: string, random: Random): Trial | undefined {
  const { slot, drafts, served } = target;
  const { entry } = slot;
  const truth = asRead(slot);
  const digits = KINDS[kind]?.(truth, neighboursOf(target), random);
  if (digits === undefined || Number(digits) === truth.value) return undefined;
  const reading = rewrite(entry.cell.reading, (node) => (node === slot.figure ? figure(digits) : undefined));
  const cell: Cell = { ...entry.cell, reading };
  const { entries } = judge(
    drafts.map((draft) => (draft.cell === entry.cell ? { ...draft, cell } : draft)),
  ).sheet;
  const planted = entries.find((other) => other.cell === cell) as Entry;
  const stillServed = new Set(entries.filter(isIntact).map((other) => other.cell));
  return {
    kind,
    place: slot.role === 'limit' ? 'limit' : reading.kind === 'number' ? 'number' : 'coefficient',
    byDuration: entry.drafts[0].duration !== null,
    size: Math.abs(Number(digits) / truth.value - 1),
    caught: !isIntact(planted) && servesOnlyTruth(planted, entry),
    collateral: served.filter((other) => other !== entry && !stillServed.has(other.cell)).length,
    description: `${entry.drafts[0].id}, line ${entry.cell.source.line}: ${digits} for ${truth.value}`,
  };
}

/** `count` trials, each of a random kind in a random figure. */
export function runTrials(targets: readonly Target[], count: number, random: Random): Trial[] {
  const trials: Trial[] = [];
  while (trials.length < count && targets.length > 0) {
    const trial = runTrial(
      pick(targets, random) as Target,
      pick(Object.keys(KINDS), random) as string,
      random,
    );
    if (trial) trials.push(trial);
  }
  return trials;
}
