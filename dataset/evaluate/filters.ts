import { nameKey } from '../../schema/names.ts';
import type { Pattern } from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';
import { withFastener } from './fasteners.ts';
import type { ProductIndex } from './issue-index.ts';
import type { Offer } from './offers.ts';
import type { Query } from './query.ts';
import { patternKey, readFastener } from './spelling.ts';

export const KEYS = ['connection', 'brackets', 'nailing', 'pattern', 'fastener'] as const;
export type Key = (typeof KEYS)[number];

/** One key that a query gives. */
export interface Filter {
  key: Key;
  asked: string;
  apply(index: ProductIndex, offers: Offer[]): Offer[];
}

export const connectionKey = (connection: string): string =>
  nameKey(connection.replace(/[\s_-]to[\s_-]|\//i, '-'));

function isCalled({ id, name, figure, nailing }: Pattern, asked: string): boolean {
  return [id, name, figure, nailing].some((text) => text && patternKey(text) === patternKey(asked));
}

/** A row that names no pattern holds for those of its connection. */
function onPatterns(offers: Offer[], patterns: Pattern[]): Offer[] {
  return offers.filter(({ pattern, connection }) =>
    patterns.some((wanted) => (pattern ? wanted.id === pattern : wanted.connection === connection)),
  );
}

function filterFor(key: Key, asked: string): Filter['apply'] {
  switch (key) {
    case 'connection': {
      const wanted = connectionKey(asked);
      return (_, offers) =>
        offers.filter(({ connection }) => !connection || connectionKey(connection) === wanted);
    }
    case 'brackets':
      if (!/^[1-9]\d*$/.test(asked)) {
        throw new EvaluationError(
          'invalid-input',
          `The number of brackets must be 1 or more, and whole; it is ${asked}.`,
          key,
        );
      }
      return (_, offers) => offers.filter(({ brackets }) => (brackets ?? 1) === Number(asked));
    case 'nailing':
      return ({ patterns }, offers) =>
        onPatterns(
          offers,
          patterns.filter(({ nailing }) => nailing === nameKey(asked)),
        );
    case 'pattern':
      return ({ patterns }, offers) =>
        onPatterns(
          offers,
          patterns.filter((pattern) => isCalled(pattern, asked)),
        );
    case 'fastener': {
      const size = readFastener(asked);
      if (size) return (index, offers) => withFastener(index, offers, size);
      const message = `"${asked}" is no fastener. Write its kind, then diameter x length in mm, as in CNA4.0x60.`;
      throw new EvaluationError('invalid-input', message, key);
    }
  }
}

export function filtersOf(query: Pick<Query, Key>): Filter[] {
  return KEYS.filter((key) => query[key] !== undefined && query[key] !== null).map((key) => {
    const asked = String(query[key]);
    return { key, asked, apply: filterFor(key, asked) };
  });
}
