import type { Change, ChangeSide, Source } from '../../../schema/types.generated.ts';

export type Trend = Change['direction'];

/** A change as found, before it is judged. */
export interface Difference extends Pick<Change, 'entity' | 'subject' | 'products' | 'old' | 'new'> {
  direction?: Trend;
  cause?: Change['cause'];
  withdrawn?: boolean;
  /** It may reduce, and nothing shows that it does not. */
  possible?: boolean;
  /** Ids of the new issue's records that are withheld because of it. */
  withholds?: string[];
  percent?: number | null;
  notes?: string[];
  /** The direction that is worse for a design: a capacity's is lower, and a load's higher. */
  adverse?: 'lower' | 'higher';
}

export function directionOf(falls: boolean, rises: boolean): Trend {
  if (falls) return rises ? 'mixed' : 'lower';
  return rises ? 'higher' : 'none';
}

export function sideOf(text: string, source: Pick<Source, 'page' | 'line'> | undefined): ChangeSide {
  return { text, page: source?.page ?? null, line: source?.line ?? null };
}

export const bracketsText = (count: number | null): string | null =>
  count === null ? null : `${count} bracket${count === 1 ? '' : 's'}`;

/** Joins the parts of a description, leaving out those that are not given. */
export function describedBy(...parts: (string | number | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}
