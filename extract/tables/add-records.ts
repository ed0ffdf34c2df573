import { groupBy } from '../../schema/group-by.ts';
import type { BoltFactor, Duration, Table } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import type { Draft } from '../extraction.ts';
import { connectionOfFigure } from '../facts/patterns/catalogue.ts';
import { addCapacities } from '../records/drafts.ts';
import type { Keys } from '../records/drafts.ts';
import {
  addBoltFactors,
  addCoefficient,
  addDurationFactors,
  addSlipModuli,
  lackingDurations,
} from '../records/factors.ts';
import { addRequirements, addTableConditions } from '../records/table-conditions.ts';
import type { KeyedValue } from './keyed-values.ts';
import type { TableInHand } from './table-in-hand.ts';
import { compareHoles, noteBasis } from './table-oddities.ts';
import { limitMisplacedKmod } from './misplaced-kmod.ts';

/** A figure is cited with or without the letter of its annex, and may show which connection a pattern is for. */
function withFigure({ extraction, block }: TableInHand, keys: Keys): Keys {
  if (!keys.figure) return keys;
  const figure = /^\d+-/.test(keys.figure)
    ? `${block.annex?.replace(/\d+$/, '') ?? ''}${keys.figure}`
    : keys.figure;
  const connection = keys.connections ? null : connectionOfFigure(extraction, figure);
  return { ...keys, figure, ...(connection && { connections: [connection] }) };
}

/** A table of bolt factors is for the products that stand on a rigid support above it, unless it names others. */
function withBolted(keys: Keys, namesProducts: boolean, above: readonly Draft[]): Keys {
  const bolted = above.filter(({ connection }) => connection?.endsWith('rigid'));
  const brackets = keys.brackets ?? bolted.at(-1)?.brackets ?? undefined;
  return {
    ...keys,
    brackets,
    ...(!namesProducts && bolted.length > 0 && { products: unique(bolted.map(({ product }) => product)) }),
  };
}

/**
 * Adds the records of a table's values, and gives the ids of each value's.
 * `above` are the capacities that stand above it in its annex, which its factors are for.
 */
export function addRecords(
  inHand: TableInHand,
  tableRecord: () => Table,
  values: readonly KeyedValue[],
  above: readonly Draft[],
): Map<KeyedValue, string[]> {
  const { extraction } = inHand;
  const { drafts } = extraction;
  const start = drafts.length;
  let lacking: Draft[][] | undefined;

  function add({ quantity, cell, meaning, gaps }: KeyedValue, keys: Keys): string[] {
    const complain = (message: string): string[] => (
      gaps.push({ words: null, message, source: cell.source }),
      []
    );
    if (quantity === 'duration-factor') {
      lacking ??= lackingDurations(extraction, [...above, ...drafts.slice(start)]);
      if (lacking.length === 0 && meaning.from)
        return complain('It is not clear which capacities the factors are for.');
      return lacking.flatMap((own) =>
        addDurationFactors(extraction, own, keys, cell, meaning.from?.[0] as Duration | undefined),
      );
    }
    if (quantity === 'bolt-factor') {
      const own = withBolted(
        keys,
        Boolean(meaning.product ?? meaning.series) || drafts.length > start,
        drafts.length > start ? [] : above,
      );
      const [action, bolt = null] = [
        meaning.action?.[0] as BoltFactor['action'] | undefined,
        meaning.bolt?.[0],
      ];
      if (!action || !own.products?.length)
        return complain('The labels do not say which load on which bolt the factor gives.');
      return addBoltFactors(extraction, own, cell, { action, bolt });
    }
    const table = tableRecord();
    if (quantity === 'capacity') {
      const known = drafts.length;
      addCapacities(extraction, table, keys, cell, keys.basis ?? 'characteristic');
      if (keys.basis === 'characteristic') limitMisplacedKmod(extraction, table, cell);
      if (meaning.density ?? meaning.basis?.includes('design'))
        addTableConditions(extraction, table, meaning, keys.variant ?? [], cell.source);
      if (meaning.requires) addRequirements(extraction, keys, meaning.requires, cell.source);
      return drafts.slice(known).map(({ id }) => id);
    }
    table.products = unique([...table.products, ...(keys.products ?? [])]);
    if (quantity !== 'coefficient')
      return addSlipModuli(extraction, table.id, keys, cell, quantity.startsWith('ultimate'));
    const at = Object.fromEntries(
      meaning.at?.map((point) => point.split('=')).map(([name = '', value]) => [name, Number(value)]) ?? [],
    );
    return addCoefficient(extraction, table.id, keys, cell, {
      symbol: meaning.symbol?.[0] ?? '',
      unit: meaning.otherUnit?.at(-1) ?? null,
      at,
    });
  }

  // Capacities come first, since they settle the nail patterns that the other records refer to.
  const byKind = groupBy(values, ({ quantity }) => quantity === 'capacity');
  const ids = new Map(
    [...(byKind.get(true) ?? []), ...(byKind.get(false) ?? [])].map((value) => [
      value,
      value.keys.flatMap((keys) => add(value, withFigure(inHand, keys))),
    ]),
  );
  if (drafts.length > start) {
    noteBasis(inHand, tableRecord(), values);
    compareHoles(inHand, tableRecord(), values);
  }
  return ids;
}
