import { figure as printedFigure } from '../../../extract/cells/figure.ts';
import type { Figure } from '../../../extract/cells/figure.ts';
import type { CheckedCell, CheckedFigure } from '../../../extract/check/checked-cell.ts';
import { judge } from '../../../extract/check/judge.ts';
import { verdictOn } from '../../../extract/check/status.ts';
import { isIntact } from '../../../extract/check/withhold.ts';
import type { Draft } from '../../../extract/extraction.ts';
import { rewrite } from '../../../schema/expression/tree.ts';
import { groupBy } from '../../../schema/group-by.ts';
import { KINDS, pick } from './kinds.ts';
import type { Random } from './kinds.ts';
import { servesOnlyTruth } from './only-truth.ts';

export interface Misprint {
  kind: string;
  place: 'number' | 'coefficient' | 'limit';
  /** A formula that the extractor fills in for each product is printed once, and is no table. */
  printedIn: 'table by duration' | 'other table' | 'formula';
  /** The error as a share of the true figure. */
  size: number;
  /** The rules withhold more of the cell than before, and wherever it gives a value, that is the true one. */
  caught: boolean;
  /** Other cells in which a figure is blamed. */
  collateral: number;
  description: string;
}

/** A figure of a cell in which none is blamed, with the capacities of its annex, which are all that the rules compare it with. */
interface Target {
  figure: CheckedFigure;
  drafts: Draft[];
  served: CheckedCell[];
}

export function targetsIn(drafts: readonly Draft[], annexOf: (table: string) => string): Target[] {
  return [...groupBy(drafts, ({ table }) => annexOf(table)).values()].flatMap((ofAnnex) => {
    const served = judge(ofAnnex).checked.cells.filter(isIntact);
    return served.flatMap(({ figures }) => figures.map((figure) => ({ figure, drafts: ofAnnex, served })));
  });
}

const asSettled = ({ asRead: { kind, decimals }, value }: CheckedFigure): Figure => ({
  kind,
  decimals,
  value: Number(value),
});

/** The same figure in the cells one row up or down, and one column aside. */
function neighboursOf({ figure, served }: Target): Figure[] {
  const [own] = figure.cell.drafts;
  const sameForm = served.filter(({ drafts: [other], figures }) => {
    const differing = [other.duration !== own.duration, other.fastener !== own.fastener].filter(Boolean);
    const keys = ['product', 'pattern', 'brackets', 'force'] as const;
    return (
      differing.length === 1 &&
      keys.every((key) => other[key] === own[key]) &&
      String(other.variant) === String(own.variant) &&
      figures.length === figure.cell.figures.length
    );
  });
  const rowOf = ({ duration }: Draft): number => 'PLMSI'.indexOf(duration ?? '');
  return sameForm
    .filter(({ drafts: [other] }) => Math.abs(rowOf(other) - rowOf(own)) <= 1)
    .map(({ figures }) => asSettled(figures[figure.cell.figures.indexOf(figure)] as CheckedFigure));
}

/** Plants one misprint, with no mark of damage, and runs the rules. Nothing if this kind cannot change the figure. */
function plant(target: Target, kind: string, random: Random): Misprint | undefined {
  const { figure, drafts, served } = target;
  const { cell } = figure;
  const truth = asSettled(figure);
  const digits = KINDS[kind]?.(truth, neighboursOf(target), random);
  if (digits === undefined || Number(digits) === truth.value) return undefined;
  const reading = rewrite(cell.parsed.reading, (node) =>
    node === figure.asRead ? printedFigure(digits) : undefined,
  );
  const parsed = { ...cell.parsed, reading };
  const { cells } = judge(
    drafts.map((draft) => (draft.cell === cell.parsed ? { ...draft, cell: parsed } : draft)),
  ).checked;
  const planted = cells.find((other) => other.parsed === parsed) as CheckedCell;
  const stillServed = new Set(cells.filter(isIntact).map((other) => other.parsed));
  const [{ id, duration }] = cell.drafts;
  return {
    kind,
    place: figure.role === 'limit' ? 'limit' : reading.kind === 'number' ? 'number' : 'coefficient',
    printedIn: duration ? 'table by duration' : parsed.formula ? 'formula' : 'other table',
    size: Math.abs(Number(digits) / truth.value - 1),
    caught: !isIntact(planted) && servesOnlyTruth(verdictOn(planted).expression, verdictOn(cell).expression),
    collateral: served.filter((other) => other !== cell && !stillServed.has(other.parsed)).length,
    description: `${id}, line ${parsed.source.line}: ${digits} for ${truth.value}`,
  };
}

/** `count` misprints, each of a random kind in a random figure. */
export function runTrials(targets: readonly Target[], count: number, random: Random): Misprint[] {
  const misprints: Misprint[] = [];
  while (misprints.length < count && targets.length > 0) {
    const target = pick(targets, random) as Target;
    const misprint = plant(target, pick(Object.keys(KINDS), random) as string, random);
    if (misprint) misprints.push(misprint);
  }
  return misprints;
}
