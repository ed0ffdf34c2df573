import type { Table } from '../../schema/types.generated.ts';
import { unique } from '../../schema/unique.ts';
import type { Extraction } from '../extraction.ts';
import { reportUnexplained } from './unexplained.ts';

const NUMBER = String.raw`(?:[A-Z]{1,2}[. ]?)?\d+(?:[.-]\d+)*[a-z]?\b`;
const CITATION = new RegExp(String.raw`\b[Tt]ables? ${NUMBER}(?:(?:,| and| or| to) ${NUMBER})*`, 'g');
const ONE_OR_RANGE = new RegExp(`(${NUMBER})(?: to (${NUMBER}))?`, 'g');

const keyOf = (number: string): string => number.replace(/(?<=[A-Z])[. ]/, '');

export const citationsIn = (text: string): RegExpExecArray[] => [...text.matchAll(CITATION)];

/** The ids of the tables that a text names by number, as in "Table 2" or "Tables B.1 to B.4". */
export function citedTables(tables: readonly Table[], text: string): string[] {
  const placeOf = (number: string): number => tables.findIndex(({ id }) => keyOf(id) === keyOf(number));
  const ranges = citationsIn(text).flatMap(([citation]) => [...citation.matchAll(ONE_OR_RANGE)]);
  const cited = ranges.flatMap(([, first = '', last = first]) => {
    const places = [first, last].map(placeOf).filter((place) => place >= 0);
    return places.length > 0 ? tables.slice(Math.min(...places), Math.max(...places) + 1) : [];
  });
  return unique(cited.map(({ id }) => id));
}

/** A label that names another table, in words that are not understood, may cap or replace that table's values. */
export function withholdCitedTables(extraction: Extraction): void {
  const { findings, tables, drafts } = extraction;
  const unknown = findings.filter(({ rule, printed }) => rule === 'unexplained' && printed !== null);
  const reported = new Set<string>();
  for (const { table: citing, sources } of unknown) {
    for (const table of citedTables(tables, sources[0]?.raw ?? '')) {
      const subject = `${table}:cited in ${citing}`;
      const own = drafts.filter((draft) => draft.table === table);
      if (table === citing || own.length === 0 || reported.has(subject)) continue;
      reported.add(subject);
      reportUnexplained(extraction, subject, {
        message: `Table ${citing} refers to these values in words that are not understood.`,
        printed: null,
        table,
        products: unique(own.map(({ product }) => product)),
        records: own.map(({ id }) => id),
        sources: sources.slice(0, 1),
      });
    }
  }
}
