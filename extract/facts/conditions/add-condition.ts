import type { Condition } from '../../../schema/types.generated.ts';
import type { Extraction } from '../../extraction.ts';
import { describe } from './descriptions.ts';

/** A condition whose id and description may be left to be made from the rest. */
export type ConditionDraft = Omit<Condition, 'id' | 'description'> &
  Partial<Pick<Condition, 'id' | 'description'>>;

export interface ConditionList {
  /** Whether it was new. An ETA may say a thing twice: the first statement is kept. */
  add(condition: ConditionDraft): boolean;
}

/** A list that runs to dozens of products or fasteners is told by its first. */
const shortly = (list: readonly (string | number)[]): string =>
  list.length > 3 ? `${list.map(String).sort()[0]}…` : list.join(',');

function idOf({ code, subject, input, scope }: ConditionDraft): string {
  const { products, tables, connections, patterns, forces, variants, brackets } = scope;
  const counts = brackets?.map((count) => `${count}x`);
  const places = [products, tables, connections, patterns, forces, variants, counts];
  return [code, subject?.replaceAll(' ', '-'), input, ...places.map((list) => list && shortly(list))]
    .filter(Boolean)
    .join(':');
}

const meaningOf = ({ code, subject, input, min, max, durations, scope }: ConditionDraft): string =>
  JSON.stringify([code, subject, input, min, max, durations, Object.entries(scope).sort()]);

export function conditionList({ conditions }: Extraction): ConditionList {
  const meanings = new Set(conditions.map(meaningOf));
  const ids = new Set(conditions.map(({ id }) => id));
  return {
    add({ id: givenId, description, ...draft }) {
      const { code, scope, source, ...details } = draft;
      const isKnown = meanings.has(meaningOf(draft)) || meanings.has(meaningOf({ ...draft, scope: {} }));
      const isEmpty = Object.values(scope).some((list: unknown[]) => list.length === 0);
      if (isKnown || isEmpty || (givenId && ids.has(givenId))) return false;
      // A second limit on the same thing binds as well.
      const stem = givenId ?? idOf(draft);
      let id = stem;
      for (let count = 2; ids.has(id); count++) id = `${stem}:${count}`;
      meanings.add(meaningOf(draft));
      ids.add(id);
      conditions.push({ id, code, description: description ?? describe(draft), scope, ...details, source });
      return true;
    },
  };
}
