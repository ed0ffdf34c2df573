import { nameKey } from '../../schema/names.ts';
import { inScope } from '../../schema/scope.ts';
import type { Condition, Pattern } from '../../schema/types.generated.ts';
import { EvaluationError } from './error.ts';
import { withFastener } from './fasteners.ts';
import { conditionsWith } from './issue-index.ts';
import type { ProductIndex } from './issue-index.ts';
import type { Rating } from './ratings.ts';
import { CONFIGURATION_KEYS } from './query.ts';
import type { ConfigurationKey, Query } from './query.ts';
import { patternKey, readFastener } from './spelling.ts';

/** One key that a query gives. */
export interface RatingFilter {
  key: ConfigurationKey;
  asked: string;
  apply(index: ProductIndex, ratings: Rating[]): Rating[];
}

export const connectionKey = (connection: string): string =>
  nameKey(connection.replace(/[\s_-]to[\s_-]|\//i, '-'));

export const listedConnections = ({ code, subject = '' }: Condition): string[] =>
  code === 'for-connection' ? subject.split(/, ?/) : [];

/** The connections that a rating holds for; none where the ETA does not say. */
export function connectionsOf(index: ProductIndex, rating: Rating): string[] {
  if (rating.connection !== null) return [rating.connection];
  return conditionsWith(index, 'for-connection')
    .filter(({ scope }) => inScope(scope, rating))
    .flatMap(listedConnections);
}

function isCalled({ id, name, figure, nailing }: Pattern, asked: string): boolean {
  return [id, name, figure, nailing].some((text) => text && patternKey(text) === patternKey(asked));
}

/** A row that names no pattern holds for those of its connection. */
function onPatterns(ratings: Rating[], patterns: Pattern[]): Rating[] {
  return ratings.filter(({ pattern, connection }) =>
    patterns.some((wanted) => (pattern ? wanted.id === pattern : wanted.connection === connection)),
  );
}

function filterFor(key: ConfigurationKey, asked: string, nail: Query['nail']): RatingFilter['apply'] {
  switch (key) {
    case 'connection': {
      const wanted = connectionKey(asked);
      const fits = (connections: string[]): boolean =>
        connections.length === 0 || connections.some((connection) => connectionKey(connection) === wanted);
      return (index, ratings) => ratings.filter((rating) => fits(connectionsOf(index, rating)));
    }
    case 'brackets':
      if (!/^[1-9]\d*$/.test(asked)) {
        throw new EvaluationError(
          'invalid-input',
          `The number of brackets must be 1 or more, and whole; it is ${asked}.`,
          key,
        );
      }
      return (_, ratings) => ratings.filter(({ brackets }) => (brackets ?? 1) === Number(asked));
    case 'nailing':
      return ({ patterns }, ratings) =>
        onPatterns(
          ratings,
          patterns.filter(({ nailing }) => nailing === nameKey(asked)),
        );
    case 'pattern':
      return ({ patterns }, ratings) =>
        onPatterns(
          ratings,
          patterns.filter((pattern) => isCalled(pattern, asked)),
        );
    case 'fastener': {
      const size = readFastener(asked);
      if (size) return (index, ratings) => withFastener(index, ratings, size, nail);
      const message = `"${asked}" is no fastener. Write its kind, then diameter x length in mm, as in CNA4.0x60.`;
      throw new EvaluationError('invalid-input', message, key);
    }
  }
}

export function filtersOf(query: Pick<Query, ConfigurationKey | 'nail'>): RatingFilter[] {
  return CONFIGURATION_KEYS.filter((key) => query[key] !== undefined && query[key] !== null).map((key) => {
    const asked = String(query[key]);
    return { key, asked, apply: filterFor(key, asked, query.nail) };
  });
}
