import { groupBy } from '../../../schema/group-by.ts';
import type { ChangeSide, Finding, Issue } from '../../../schema/types.generated.ts';
import { unique } from '../../../schema/unique.ts';
import type { Alignment } from './alignment.ts';
import { sideOf } from './difference.ts';
import type { Difference } from './difference.ts';
import { isMatched, mapBoth, otherAge } from './pairing.ts';
import type { Age } from './pairing.ts';
import { nameList } from './rules.ts';
import type { Texts } from './texts.ts';
import { unreadBlocks } from './unread-tables.ts';

const HASH = /^[bcdfghj-np-tv-xz]{12}$/;
const WHOLE_ETA = '';

const notUnderstood = ({ findings }: Issue): Finding[] =>
  findings.filter(({ rule }) => rule === 'unexplained' || rule === 'unreviewed');

/** A sentence or equation is known by its hash, and words of a table by themselves. */
const wordingOf = ({ printed, message }: Finding): string => printed ?? message;
const isSentence = ({ printed }: Finding): boolean => HASH.test(printed ?? '');

/**
 * Text that no reader understood and no recipe accounts for, as far as only one of the issues has it. Nobody knows
 * what it does to the products of both issues, so if it is new it is a possible reduction.
 */
export function compareSentences(alignment: Alignment, texts: Texts): Difference[] {
  const { issues, productName } = alignment;
  const inBoth = new Set(alignment.products.filter(isMatched).map((pair) => pair.new.name));
  // Another printing of the same equation has another hash, so nothing says that the document has changed.
  const unreadEquations = new Set<number | null>(
    unreadBlocks(issues.new).flatMap(({ block, line }) => (block === 'formula' ? line : [])),
  );
  const findings = mapBoth(issues, (issue) => groupBy(notUnderstood(issue), wordingOf));
  function reachOf({ products, table }: Finding, age: Age): string[] {
    const names =
      products.length > 0 ? products : issues[age].tables.find(({ id }) => id === table)?.products;
    return names?.length ? names.map((name) => productName(name, age)) : [WHOLE_ETA];
  }

  function sideFor(finding: Finding, age: Age): ChangeSide {
    const [source] = finding.sources;
    const quote = source && isSentence(finding) ? texts.quote(age, source) : undefined;
    return {
      ...sideOf(isSentence(finding) ? `#${finding.printed}` : wordingOf(finding), source),
      ...(source?.endLine && { endLine: source.endLine }),
      ...(finding.table && { table: finding.table }),
      ...(quote && { quote }),
    };
  }

  function onlyIn(age: Age, finding: Finding): Difference[] {
    const twins = findings[otherAge(age)].get(wordingOf(finding)) ?? [];
    const covered = new Set(twins.flatMap((twin) => reachOf(twin, otherAge(age))));
    const reach = unique(reachOf(finding, age)).filter((name) => !covered.has(name));
    if (reach.length === 0) return [];
    const products = reach.filter((name) => name !== WHOLE_ETA).sort();
    const isRespelled =
      isSentence(finding) &&
      finding.sources.length > 0 &&
      finding.sources.every((source) => texts.isInBoth(age, source));
    const side = sideFor(finding, age);
    const found = { entity: 'sentence', subject: nameList(products) || 'the whole ETA', products } as const;
    // That we no longer stumble over words of a table is no news: the values show what it changes.
    if (age === 'old') return isSentence(finding) && !isRespelled ? [{ ...found, old: side, new: null }] : [];
    if (isRespelled && finding.records.length === 0) return [];
    return [
      {
        ...found,
        cause:
          isSentence(finding) && !isRespelled && !unreadEquations.has(side.line) ? 'document' : 'unknown',
        possible: !isRespelled && reach.some((name) => name === WHOLE_ETA || inBoth.has(name)),
        withholds: finding.records,
        notes: [finding.message],
        old: null,
        new: side,
      },
    ];
  }

  return (['new', 'old'] as const).flatMap((age) =>
    [...findings[age].values()].flat().flatMap((finding) => onlyIn(age, finding)),
  );
}
