import { DURATIONS } from '../../schema/durations.ts';
import { printExpression } from '../../schema/expression/print.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { BoltFactor, Coefficient, Duration, SlipModulus } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import type { Cell } from '../cells/figure.ts';
import type { Draft, Extraction } from '../extraction.ts';
import { patternsOfProduct } from '../facts/pattern-lookup.ts';
import type { Keys } from './drafts.ts';

// Each builder adds the records of one cell, and gives back their ids.

const idOf = (...parts: (string | number | null | undefined)[]): string => parts.filter(Boolean).join(':');

function numberIn({ reading, lost }: Cell): Pick<SlipModulus, 'value' | 'status' | 'reason'> {
  if (reading.kind === 'number' && !reading.doubt) return { value: reading.value, status: 'read' };
  return { value: null, status: 'unreadable', reason: lost ?? 'It is no plain number.' };
}

const added = <R extends { id: string }>(list: R[], records: R[]): string[] => {
  list.push(...records);
  return records.map(({ id }) => id);
};

export function addSlipModuli(
  extraction: Extraction,
  table: string,
  keys: Keys,
  cell: Cell,
  isUltimate: boolean,
): string[] {
  const { products = [], forces = [], brackets = null, pattern = null, variant = [] } = keys;
  const records = products.flatMap((product) => {
    // The pattern that the capacities have under that name, or the only one of the connection.
    const [known, another] = patternsOfProduct(extraction, product).filter(
      (own) =>
        (!pattern || own.name === pattern) && (keys.connections?.includes(own.connection ?? '') ?? true),
    );
    const sole = another ? undefined : known;
    const nailing = keys.nailing ?? sole?.nailing ?? null;
    const place = pattern
      ? [pattern, brackets && `${brackets}x`]
      : [brackets && `${brackets}x`, keys.nailing];
    return (keys.connections ?? [sole?.connection ?? null]).flatMap((connection) =>
      (keys.fasteners ?? [null]).flatMap((fastener) =>
        forces.map((force): SlipModulus => ({
          id: idOf(product, connection, ...place, fastener, force, ...variant, isUltimate ? 'K_u' : null),
          ...{ product, connection, brackets, nailing, pattern, fastener, force },
          ...(variant.length > 0 && { variant }),
          ...(isUltimate && { ultimate: true }),
          ...numberIn(cell),
          table,
          source: cell.source,
        })),
      ),
    );
  });
  return added(extraction.slipModuli, records);
}

export function addBoltFactors(
  extraction: Extraction,
  keys: Keys,
  cell: Cell,
  { action, bolt }: Pick<BoltFactor, 'action' | 'bolt'>,
): string[] {
  const { products = [], forces = [], brackets = null, pattern = null, variant = [] } = keys;
  const { reading, lost, source } = cell;
  const records = products.flatMap((product) =>
    forces.map((force): BoltFactor => ({
      id: idOf(
        product,
        brackets && `${brackets}x`,
        pattern,
        force,
        action,
        bolt && `bolt ${bolt}`,
        ...variant,
      ),
      ...{ product, brackets, pattern, force, action, bolt, variant },
      expression: lost ? null : printExpression(reading),
      unit: action.startsWith('moment') ? 'mm' : '1',
      ...(lost ? { status: 'unreadable', reason: lost } : { status: 'read' }),
      source,
    })),
  );
  return added(extraction.boltFactors, records);
}

export function addCoefficient(
  extraction: Extraction,
  table: string,
  keys: Keys,
  cell: Cell,
  { symbol, unit, at }: Pick<Coefficient, 'symbol' | 'unit' | 'at'>,
): string[] {
  const { products = [], brackets = null, nailing = null, duration = null } = keys;
  const { value, status } = numberIn(cell);
  const place = Object.entries(at).map((point) => point.join('='));
  const records = (keys.fasteners ?? [null]).map((fastener) => ({
    id: idOf(products.join('+'), brackets && `${brackets}x`, nailing, fastener, duration, symbol, ...place),
    ...{ symbol, products, brackets, nailing, fastener, duration, at, value, unit, status, table },
    source: cell.source,
  }));
  return added(extraction.coefficients, records);
}

/** Of the capacities above a table of duration factors, those of the tables that lack durations and have no factors yet. */
export function lackingDurations({ durationFactors }: Extraction, above: readonly Draft[]): Draft[][] {
  const byTable = groupBy(
    above.filter(({ duration }) => duration),
    ({ table }) => table,
  );
  return [...byTable.values()].filter(
    (own) =>
      unique(own.map(({ duration }) => duration)).length < DURATIONS.length &&
      !durationFactors.some(({ table }) => table === own[0].table),
  );
}

/** The factor for R4/5 is not for a table that prints R4 and R5 apart, nor the other way round. */
function isFor(capacities: readonly Draft[], { forces, variant = [] }: Keys): boolean {
  const byCell = [...groupBy(capacities, ({ cell }) => cell).values()];
  return (
    (!forces || byCell.some((own) => unique(own.map(({ force }) => force)).join() === forces.join())) &&
    capacities.some((own) => variant.every((tag) => own.variant.includes(tag)))
  );
}

/** `capacities` are those of one table. With no `from`, the factor starts from the one duration that they have. */
export function addDurationFactors(
  extraction: Extraction,
  capacities: readonly Draft[],
  keys: Keys,
  cell: Cell,
  printedFrom?: Duration,
): string[] {
  const [first] = capacities;
  const { duration: to, variant = [] } = keys;
  const from = printedFrom ?? first?.duration;
  if (!first || !from || !to || from === to || !isFor(capacities, keys)) return [];
  const forces = keys.forces ?? unique(capacities.map(({ force }) => force));
  const multiplied = capacities.filter(({ force }) => forces.includes(force));
  const products = unique(multiplied.map(({ product }) => product));
  const patterns = unique(multiplied.flatMap(({ pattern }) => pattern ?? []));
  const { value: factor, ...status } = numberIn(cell);
  const records = (keys.fasteners ?? [null]).map((fastener) => ({
    id: idOf(
      first.pattern ?? first.product,
      `${first.brackets}x`,
      fastener,
      forces.join('/'),
      ...new Set([...first.variant, ...variant]),
      to,
    ),
    ...{ table: first.table, products, patterns, forces, fastener, variant, from, to, factor, ...status },
    source: cell.source,
  }));
  return added(extraction.durationFactors, records);
}
