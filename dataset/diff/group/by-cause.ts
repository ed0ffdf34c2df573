import { groupBy } from '../../../schema/group-by.ts';
import type { Change } from '../../../schema/types.generated.ts';
import type { Alignment } from '../compute/alignment.ts';
import type { Difference } from '../compute/difference.ts';
import { AGES, latestOf, mapBoth } from '../compute/pairing.ts';
import { sharing } from './ties.ts';
import type { CapacitiesOf, Ties } from './ties.ts';

/** A note or a revised value, and what is withheld for it. */
export function byConsequence(judged: Map<Change, Difference>, capacitiesOf: CapacitiesOf): Ties {
  const changes = [...judged.keys()];
  const ofRecord = groupBy(changes, (change) => change.cause !== 'document' && change.new?.id);
  const underNote = new Set([...judged.values()].flatMap(({ withholds = [] }) => withholds));
  const citing = groupBy(
    changes.flatMap((change) => {
      const { old, new: now } = capacitiesOf(change);
      const raised = now?.findings?.filter((id) => !old?.findings?.includes(id)) ?? [];
      return old && !underNote.has(now?.id ?? '') ? raised.map((id) => ({ id, change })) : [];
    }),
    ({ id }) => id,
  );
  const disputes = [...citing.values()].flatMap((cited) => {
    const all = cited.map(({ change }) => change);
    const revised = all.find(({ cause }) => cause === 'document');
    return revised ? [[revised, ...all.filter(({ cause }) => cause === 'reading')]] : [];
  });
  return [
    ...disputes,
    ...changes.map((change) => [
      change,
      ...(judged.get(change)?.withholds?.flatMap((id) => ofRecord.get(id) ?? []) ?? []),
    ]),
  ];
}

/**
 * A capacity and the changed constants that it is filled in from, or else the changed formulas. A formula that this
 * leaves with no capacity to show its effect joins those constants.
 */
export function byFormula(changes: Change[], { issues }: Alignment, capacitiesOf: CapacitiesOf): Ties {
  const records = new Map(issues.new.formulas.map((formula) => [formula.id, formula]));
  const formulas = groupBy(changes, ({ entity, new: now }) => entity === 'formula' && now?.id);
  const symbols = new Map(issues.new.coefficients.map(({ id, symbol }) => [id, symbol]));
  const constants = changes.filter(({ entity }) => entity === 'coefficient');
  const causes = changes.flatMap((change) => {
    const { formula, product = '' } = capacitiesOf(change).new ?? {};
    if (!formula) return [];
    const ids = new Set([formula]);
    for (const id of ids) for (const used of records.get(id)?.uses ?? []) ids.add(used);
    const revised = [...ids].flatMap((id) => formulas.get(id) ?? []);
    const takes = new Set([...ids].flatMap((id) => records.get(id)?.constants ?? []));
    const isTaken = ({ new: now, products }: Change): boolean =>
      takes.has(symbols.get(now?.id ?? '') ?? '') && (products.length === 0 || products.includes(product));
    return { change, revised, taken: constants.filter(isTaken) };
  });
  const shown = new Set(causes.flatMap(({ revised, taken }) => (taken.length > 0 ? [] : revised)));
  const filledIn = causes.map(({ change, revised, taken }) => [
    change,
    ...taken,
    ...revised.filter((formula) => taken.length === 0 || !shown.has(formula)),
  ]);
  // Where one symbol has several formulas, nothing says which has become which.
  const unpaired = sharing(
    changes,
    ({ entity, kind, subject }) => entity === 'formula' && kind !== 'changed' && subject,
  );
  return [...filledIn, ...unpaired.filter((alike) => alike.some(({ kind }) => kind !== alike[0]?.kind))];
}

/** A changed paragraph, and what was read from its lines. */
export function byParagraph(changes: Change[]): Ties {
  const read = changes.filter(({ entity, cause }) => entity !== 'paragraph' && cause !== 'reading');
  const atLine = mapBoth({ old: read, new: read }, (all, age) => groupBy(all, (change) => change[age]?.line));
  return changes
    .filter(({ entity }) => entity === 'paragraph')
    .map((paragraph) => [
      paragraph,
      ...AGES.flatMap((age) => {
        const { line = null, endLine = line } = paragraph[age] ?? {};
        const length = line === null || endLine === null ? 0 : endLine - line + 1;
        return Array.from({ length }, (_, step) => atLine[age].get((line ?? 0) + step) ?? []).flat();
      }),
    ]);
}

/** A note and the table that does not count as read for it; and the only sentence that went with the only that came. */
export function bySentence(changes: Change[]): Ties {
  const ofTable = sharing(
    changes.filter(({ entity, new: now }) => now && (entity === 'sentence' || entity === 'table')),
    (change) => latestOf(change).table ?? false,
  );
  const ofReach = sharing(changes, ({ entity, subject }) => entity === 'sentence' && subject);
  return [...ofTable, ...ofReach.filter(([first, second, third]) => !third && first?.kind !== second?.kind)];
}

/** A blank line may part two paragraphs that follow each other. */
const NEXT_PARAGRAPH = 2;

/** Paragraphs that nothing was read from: the title of a pattern that came or went, and a run of them in one place. */
export function byNeighbour(paragraphs: Change[], patterns: Change[]): Ties {
  const titles = paragraphs.flatMap((paragraph) => {
    const words = latestOf(paragraph)
      .text.toLowerCase()
      .split(/[^\p{L}\d+]+/u);
    const pattern = patterns.find(
      (other) =>
        other.kind === paragraph.kind &&
        other.products.every((name) => paragraph.products.includes(name)) &&
        words.includes(other.subject.split(', ').at(-1)?.toLowerCase() ?? ''),
    );
    return pattern ? [[pattern, paragraph]] : [];
  });
  const oneSided = paragraphs.filter(({ kind }) => kind !== 'changed');
  const runs = sharing(oneSided, ({ kind, subject }) => `${kind} ${subject}`).flatMap((alike) =>
    alike.slice(1).flatMap((next, place) => {
      const before = alike[place] as Change;
      const gap = Number(latestOf(next).line) - Number(latestOf(before).line);
      return gap <= NEXT_PARAGRAPH ? [[before, next]] : [];
    }),
  );
  return [...titles, ...runs];
}
