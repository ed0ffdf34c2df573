import { figure as printedFigure } from '../../../extract/cells/figure.ts';
import type { Figure } from '../../../extract/cells/figure.ts';
import { figuresIn } from '../../../extract/check/checked-cell.ts';
import type { CheckedCell, CheckedFigure } from '../../../extract/check/checked-cell.ts';
import { judge } from '../../../extract/check/judge.ts';
import { verdictOn } from '../../../extract/check/status.ts';
import { isIntact } from '../../../extract/check/withhold.ts';
import type { Draft } from '../../../extract/extraction.ts';
import { rewrite } from '../../../schema/expression/tree.ts';
import { groupBy } from '../../../schema/group-by.ts';
import type { Table } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import { KINDS, pick } from './kinds.ts';
import type { Random } from './kinds.ts';
import { servesOnlyTruth } from './only-truth.ts';
import { byPrintedFigure } from './printed-figures.ts';
import type { Copies } from './printed-figures.ts';

export interface Misprint {
  kind: string;
  place: 'number' | 'coefficient' | 'limit';
  /** A formula that the extractor fills in for each product is printed once, and is no table. */
  printedIn: 'table by duration' | 'other table' | 'formula';
  /** The error as a share of the true figure. */
  size: number;
  /** The rules withhold more of the cell than before, and wherever it gives a value, that is the true one. */
  caught: boolean;
  /** Other cells of which more is withheld than before. */
  collateral: number;
  description: string;
}

/** A figure of a cell in which none is blamed, with the capacities of its annex, which are all that the rules compare it with. */
interface Target {
  figure: CheckedFigure;
  copies: Copies;
  drafts: Draft[];
  served: CheckedCell[];
}

/**
 * Each printed figure once, though a formula's constants are filled into many cells.
 * With `perUse`, each of those copies is a target, and is misprinted alone.
 */
export function targetsIn(drafts: readonly Draft[], tables: readonly Table[], perUse = false): Target[] {
  const annexes = new Map(tables.map(({ id, annex }) => [id, annex]));
  return [...groupBy(drafts, ({ table }) => annexes.get(table) ?? '').values()].flatMap((ofAnnex) => {
    const served = judge(ofAnnex).checked.cells.filter(isIntact);
    const figures = figuresIn(served);
    const printed = perUse ? figures.map((figure): Copies => [figure]) : byPrintedFigure(figures, tables);
    return printed.map((copies) => ({ figure: copies[0], copies, drafts: ofAnnex, served }));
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

const withholdsMore = (now: CheckedCell, before: CheckedCell): boolean =>
  !isIntact(now) || now.restraints.length > before.restraints.length;

/** Plants one misprint, with no mark of damage, and runs the rules. Nothing if this kind cannot change the figure. */
function plant(target: Target, kind: string, random: Random): Misprint | undefined {
  const { figure, copies, drafts, served } = target;
  const cells = unique(copies.map(({ cell }) => cell));
  const originals = new Set<unknown>(copies.map(({ asRead }) => asRead));
  const truth = asSettled(figure);
  const digits = KINDS[kind]?.(truth, neighboursOf(target), random);
  if (digits === undefined || Number(digits) === truth.value) return undefined;
  const wrong = printedFigure(digits);
  const misprinted = new Map(
    cells.map(({ parsed }) => {
      const reading = rewrite(parsed.reading, (node) => (originals.has(node) ? wrong : undefined));
      // The true glyphs must not be there for a rule to fall back on.
      return [parsed, { ...parsed, reading, source: { ...parsed.source, raw: digits } }];
    }),
  );
  const judged = judge(drafts.map((draft) => ({ ...draft, cell: misprinted.get(draft.cell) ?? draft.cell })));
  const after = new Map(judged.checked.cells.map((cell) => [cell.parsed, cell]));
  const now = ({ parsed }: CheckedCell): CheckedCell =>
    after.get(misprinted.get(parsed) ?? parsed) as CheckedCell;
  const {
    parsed,
    plain,
    drafts: [{ id, duration }],
  } = figure.cell;
  return {
    kind,
    place: figure.role === 'limit' ? 'limit' : plain ? 'number' : 'coefficient',
    printedIn: duration ? 'table by duration' : parsed.formula ? 'formula' : 'other table',
    size: Math.abs(Number(digits) / truth.value - 1),
    caught: cells.every(
      (cell) =>
        withholdsMore(now(cell), cell) &&
        servesOnlyTruth(verdictOn(now(cell)).expression, verdictOn(cell).expression),
    ),
    collateral: served.filter((other) => !cells.includes(other) && withholdsMore(now(other), other)).length,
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
