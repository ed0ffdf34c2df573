import type { Condition } from '../../../schema/types.generated.ts';

/** A list that runs to dozens of products or fasteners is told by its first. */
const shortly = (list: readonly (string | number)[]): string =>
  list.length > 3 ? `${list.map(String).sort()[0]}…` : list.join(',');

/** An ETA may say a thing twice: the first statement is kept. */
export function addCondition(conditions: Map<string, Condition>, condition: Omit<Condition, 'id'>): void {
  const { code, subject, input, scope } = condition;
  const { products, tables, connections, patterns, forces, variants, brackets } = scope;
  if (Object.values(scope).some((list: unknown[]) => list.length === 0)) return;
  const places = [
    products,
    tables,
    connections,
    patterns,
    forces,
    variants,
    brackets?.map((count) => `${count}x`),
  ];
  const id = [code, subject?.replaceAll(' ', '-'), input, ...places.map((list) => list && shortly(list))]
    .filter(Boolean)
    .join(':');
  if (!conditions.has(id)) conditions.set(id, { id, ...condition });
}
